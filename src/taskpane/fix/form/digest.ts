import type { Operation } from "../../../core/operation";
import type { Option, OptionValue, OptionValues } from "../../../core/options";
import { counted } from "../../../core/report";

function describe(option: Option, value: OptionValue): string {
  switch (option.type) {
    case "boolean":
      return value ? option.label : `${option.label}: off`;
    case "choice":
      return option.choices.find((choice) => choice.value === value)?.label ?? String(value);
    case "list":
      return `${option.label}: ${counted(String(value).trim().split("\n").length, "line")}`;
    case "switches":
      return Object.keys(value).length > 0 ? `${option.label}: changed` : "";
    default:
      return `${option.label}: ${String(value)}`;
  }
}

/** One line for an operation that is on but folded: its main options, which its flag names, and any that were set. */
export function digestOf(operation: Operation, values: OptionValues): string {
  const isWorthSaying = ([key, option]: [string, Option]): boolean =>
    values[key] !== "" &&
    (values[key] !== option.default || operation.flag.includes(`<${key}>`)) &&
    (option.appliesWhen?.(values) ?? true);
  return Object.entries(operation.options)
    .filter(isWorthSaying)
    .map(([key, option]) => describe(option, values[key]!))
    .filter(Boolean)
    .join(" · ");
}
