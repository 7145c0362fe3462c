import { fromSerial, parseDate } from "../../data/values/date-text";
import { parseNumber, withoutNoise } from "../../data/values/number-text";
import { spreadsheetErrorIn } from "../../data/values/spreadsheet-words";

/**
 * The number that Word finds in a text. Words are passed over and several numbers are added up,
 * each with its sign: `12 boxes` is 12, and `123-45-6789` is -6711. The digits of `#DIV/0!` are no number.
 */
export function readNumber(text: string, locale: string): number | undefined {
  const whole = parseNumber(text, locale);
  if (whole !== undefined) return whole;
  if (spreadsheetErrorIn(text)) return undefined;
  let sum: number | undefined;
  const terms =
    /([-−(]\s?)?\p{Sc}?((?:\d{1,3}(?:[\u00A0\u202F]\d{3}){1,5}|\d+|(?<![\p{L}.])\.\d+)(?:[.,]\d+)*%?)(\))?/gu;
  for (const [, sign, digits, closer] of text.matchAll(terms)) {
    const value = parseNumber(digits!, locale) ?? Number(digits);
    if (!Number.isFinite(value)) return undefined;
    sum = (sum ?? 0) + (sign && (!sign.startsWith("(") || closer) ? -value : value);
  }
  return sum === undefined ? undefined : withoutNoise(sum);
}

/**
 * The date or time that a text spells, for `\@`.
 * Asked for a date, we also take `20240403` and a spreadsheet's `45385`.
 */
export function readDate(text: string, locale: string): Date | undefined {
  const trimmed = text.trim();
  if (/^[1-7]\d{4}([.,]\d+)?$/.test(trimmed)) return fromSerial(Number(trimmed.replace(",", ".")));
  return parseDate(trimmed.replace(/^([12]\d{3})(\d\d)(\d\d)$/, "$1-$2-$3"), locale);
}
