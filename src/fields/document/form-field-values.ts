import { InputError } from "../../core/errors";
import type { Cell } from "../../data/tables/cell";
import { parseDate } from "../../data/values/date-text";
import { withoutNoise } from "../../data/values/number-text";
import type { FormField } from "../../docx/model/form-fields";
import { element } from "../../docx/xml/element";
import { applySwitches, formatDate, formatNumber, parseNumber } from "../format";
import { formatDigits } from "../format/number-picture";
import { requireChoice, requireYesNo } from "./form-choices";
import type { ValueContext } from "./form-control-values";

/** What a value becomes in a legacy form field. */
export interface FormFieldValue {
  /** As the user would give it: "yes" or "no" for a check box. */
  value: string;
  /** A text field's result. Word draws check boxes and lists from their settings. */
  result?: string;
  /** Records the value in the field's settings. */
  record?(): void;
}

type TextSettings = NonNullable<FormField["text"]>;

/** What Word shows in a text form field that is empty. */
const BLANK = "\u2002".repeat(5);

/** A text field's formats (ECMA-376 §17.16.15), as the arguments of `\*` that do the same. */
const CASES = new Map([
  ["uppercase", "Upper"],
  ["lowercase", "Lower"],
  ["first capital", "FirstCap"],
  ["title case", "Caps"],
]);

/** Throws an `InputError` for a value that Word would not let be typed there. */
export function formFieldValue({ settings, list, text }: FormField, cell: Cell, context: ValueContext): FormFieldValue {
  if (text) {
    const value = cell.text.trim() === "" ? "" : formatted(text, cell, context);
    // The limit is on what is typed, before a picture adds to it.
    if (text.maxLength > 0 && Math.min(value.length, cell.text.length) > text.maxLength) {
      throw refusal(context, `takes at most ${text.maxLength} characters`);
    }
    return { value, result: value || BLANK };
  }
  if (list) {
    const choices = list.entries.map((entry) => ({ shown: entry, stored: entry }));
    const choice = requireChoice(context.name, choices, cell.text);
    const record = (): void => {
      const own = settings.child("w:ddList")!;
      own.child("w:result")?.remove();
      own.insert(0, element("w:result", { "w:val": String(choices.indexOf(choice)) }));
    };
    return { value: choice.shown, record };
  }
  const checked = requireYesNo(context.name, cell.text);
  const record = (): void => {
    const box = settings.child("w:checkBox")!;
    box.child("w:checked")?.remove();
    box.append(element("w:checked", { "w:val": checked ? "1" : "0" }));
  };
  return { value: checked ? "yes" : "no", record };
}

/** A calculation, or the current date or time. */
export function isWorkedOutByWord({ text }: FormField): boolean {
  return text !== undefined && ["calculated", "currentDate", "currentTime"].includes(text.type);
}

function formatted({ type, format }: TextSettings, cell: Cell, context: ValueContext): string {
  const { locale } = context;
  if (type === "number") return formattedNumber(format, cell, context);
  if (type === "date") {
    const date = cell.date ?? parseDate(cell.text, locale);
    if (!date) throw refusal(context, `takes a date or time, such as 2030-12-31, not "${cell.text}"`);
    return format ? formatDate(date, format, locale) : cell.text;
  }
  const argument = CASES.get(format.toLowerCase());
  return argument ? applySwitches({ text: cell.text }, [{ name: "*", argument }], locale) : cell.text;
}

function formattedNumber(picture: string, cell: Cell, context: ValueContext): string {
  const { locale } = context;
  const code = picture ? formatDigits(cell.text.trim(), picture, locale) : undefined;
  if (code !== undefined) return code.trim();
  // An account number is too long to count with, and stays as it is.
  if (!picture && /^\d+$/.test(cell.text)) return cell.text;
  const number = cell.number ?? parseNumber(cell.text, locale);
  if (number === undefined) throw refusal(context, `takes a number, not "${cell.text}"`);
  if (!picture) return cell.text;
  const isPercentage = picture.includes("%");
  if (isPercentage && Math.abs(number) >= 1 && !cell.text.includes("%")) {
    throw refusal(context, `takes a percentage: give it with its sign, as in ${cell.text}%`);
  }
  const shown = formatNumber(isPercentage ? withoutNoise(number * 100) : number, picture, locale);
  // A picture leaves a space for each digit that the number lacks.
  return picture.includes(" ") ? shown.trim().replace(/ {2,}/g, " ") : shown.replaceAll(" ", "");
}

function refusal({ name }: ValueContext, reason: string): InputError {
  return new InputError(`"${name}" ${reason}.`, { option: name });
}
