import type { Option, OptionValue, OptionValues } from "../../../core/options";

export interface ControlProps<Type extends Option["type"] = Option["type"]> {
  option: Extract<Option, { type: Type }>;
  value: OptionValue;
  /** All the operation's values, with defaults filled in. */
  values: OptionValues;
  onChange(value: OptionValue): void;
}
