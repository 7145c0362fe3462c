import type { Operation } from "../../../core/operation";
import type { Option, OptionValue, OptionValues } from "../../../core/options";
import { counted } from "../../../core/report/report";
import { readingOf } from "./list-reading";

/** An option as it is set, in a few words. */
export function describe(option: Option, value: OptionValue, values: OptionValues): string {
  switch (option.type) {
    case "boolean":
      return value ? option.label : `${option.label}: off`;
    case "choice":
      return option.choices.find((choice) => choice.value === value)?.label ?? String(value);
    case "list":
      return (
        readingOf(option, value, values)?.summary ??
        `${option.label}: ${counted(String(value).trim().split("\n").length, "line")}`
      );
    case "switches":
      return Object.keys(value).length > 0 ? `${option.label}: changed` : "";
    default:
      return `${option.label}: ${String(value).replace(/^(.{40}).+/su, "$1…")}`;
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
    .map(([key, option]) => describe(option, values[key]!, values))
    .filter(Boolean)
    .join(" · ");
}
