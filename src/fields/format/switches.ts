import type { Cell } from "../../data/tables/cell";
import { parseNumber } from "../../data/values/number-text";
import { formatDate } from "./date-picture";
import { generalFormat } from "./general-format";
import { formatDigits, formatNumber } from "./number-picture";
import { readDate, readNumber } from "./read-value";
import { SwitchError } from "./switch-error";

export type FieldValue = Cell;

export interface FormatSwitch {
  /** "#", "@" or "*", with or without the backslash. Other switches are passed over. */
  name: string;
  /** Without its double quotes. */
  argument?: string;
}

/**
 * A field's result after its format switches: pictures first, then each `\*` in turn.
 * A switch has no effect on a value of another kind, such as `\#` on a name.
 */
export function applySwitches(value: FieldValue, switches: readonly FormatSwitch[], locale: string): string {
  let current = value;
  for (const each of switches) {
    if (each.name.endsWith("#")) current = withNumberPicture(current, argumentOf(each), locale);
    else if (each.name.endsWith("@")) current = withDatePicture(current, argumentOf(each), locale);
  }
  for (const each of switches) {
    if (each.name.endsWith("*")) current = withGeneralFormat(current, argumentOf(each), locale);
  }
  return current.text;
}

function argumentOf({ name, argument }: FormatSwitch): string {
  if (argument) return argument;
  throw new SwitchError(`The switch \\${name.at(-1)} has no argument.`);
}

function withNumberPicture(value: FieldValue, picture: string, locale: string): FieldValue {
  const code = formatDigits(value.text.trim(), picture, locale);
  if (code !== undefined) return { text: code };
  const number = value.number ?? readNumber(value.text, locale);
  return number === undefined ? value : { text: formatNumber(number, picture, locale) };
}

function withDatePicture(value: FieldValue, picture: string, locale: string): FieldValue {
  const date = value.date ?? readDate(value.text, locale);
  return date ? { text: formatDate(date, picture, locale) } : value;
}

function withGeneralFormat(value: FieldValue, argument: string, locale: string): FieldValue {
  const format = generalFormat(argument);
  if (!format) return value;
  if ("ofText" in format) return { ...value, text: format.ofText(value.text, locale) };
  const number = value.date ? undefined : (value.number ?? parseNumber(value.text, locale));
  return number === undefined ? value : { text: format.ofNumber(number, locale) };
}
