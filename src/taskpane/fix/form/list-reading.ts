import { InputError } from "../../../core/errors";
import type { Option, OptionValue, OptionValues } from "../../../core/options";

export interface ListReading {
  /** "4 keywords". */
  summary: string;
  warnings: string[];
}

/** Undefined for a list that is empty, cannot describe itself, or is at fault, which the field's error says. */
export function readingOf(option: Option, value: OptionValue, values: OptionValues): ListReading | undefined {
  if (option.type !== "list" || String(value).trim() === "") return undefined;
  try {
    return option.describe?.(values);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
