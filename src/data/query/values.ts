import { memoize } from "../../core/helpers/collections";
import { type Cell, EMPTY_CELL } from "../tables/cell";
import { collatorOf } from "../tables/order";
import { parseDate, toSerial } from "../values/date-text";
import { parseNumber, plainNumber, withoutNoise } from "../values/number-text";

/** What an expression gives. An empty cell is SQL's NULL. */
export interface Value extends Cell {
  /** Written or worked out as a number, where a cell's digits may be a code. */
  isNumber?: boolean;
}

/** Access counts true as -1. */
export const TRUE: Value = { text: "TRUE", number: -1, isNumber: true };
export const FALSE: Value = { text: "FALSE", number: 0, isNumber: true };
const TRUE_WORD = /^(true|yes|wahr|vrai|verdadero|vero|waar)$/i;
const FALSE_WORD = /^(false|no|falsch|faux|falso|onwaar)$/i;

export function numberValue(number: number | undefined, locale: string): Value {
  if (number === undefined || !Number.isFinite(number)) return EMPTY_CELL;
  return { text: plainNumber(number, locale), number: withoutNoise(number), isNumber: true };
}

export function dateValue(date: Date, locale: string): Value {
  return { text: date.toLocaleDateString(locale, { timeZone: "UTC" }), date, number: toSerial(date) };
}

/** Text, with the number or date that it spells. */
export function textValue(text: string, locale: string): Value {
  const number = parseNumber(text, locale);
  const date = number === undefined ? parseDate(text, locale) : undefined;
  return { text, date, number: date ? toSerial(date) : number };
}

export function truthValue(truth: boolean | undefined): Value {
  return truth === undefined ? EMPTY_CELL : truth ? TRUE : FALSE;
}

/** Undefined is SQL's "unknown", which neither a condition nor its opposite meets. */
export function truthOf({ text, number }: Value): boolean | undefined {
  if (number !== undefined) return number !== 0;
  return TRUE_WORD.test(text) ? true : FALSE_WORD.test(text) ? false : undefined;
}

export function folded(text: string): string {
  return text.trim().normalize().toLowerCase();
}

/** Case does not count. A blank is empty text, but is neither equal nor unequal to a number or a date. */
export function areEqual(left: Value, right: Value): boolean | undefined {
  if (folded(left.text) === folded(right.text)) return true;
  if ([left, right].some((each) => each === TRUE || each === FALSE)) return truthOf(left) === truthOf(right);
  const isNumeric = left.isNumber || right.isNumber;
  if (left.text === "" || right.text === "") return isNumeric || left.date || right.date ? undefined : false;
  if (left.number === undefined || right.number === undefined) {
    return Boolean(isNumeric) && truthOf(left) !== undefined && truthOf(left) === truthOf(right);
  }
  // "007" and "7" are two codes.
  if (!isNumeric && /^\d+$/.test(left.text) && /^\d+$/.test(right.text)) return false;
  return left.number === right.number;
}

/** Negative if `left` is lower. Undefined for a blank, and for text such as "n/a" against a number or a date. */
export function orderOf(left: Value, right: Value, locale: string): number | undefined {
  if (left.number !== undefined && right.number !== undefined) return left.number - right.number;
  if (left.text === "" || left.isNumber || left.date || right.number !== undefined) return undefined;
  return collatorOf(locale).compare(left.text, right.text);
}

/**
 * Whether the text fits a LIKE pattern, with the wildcards of SQL (`%`, `_`) or of Access (`*`, `?`), and `[a-c]`.
 * The parts between `%`s are found one after the other, so that no pattern takes long.
 */
export function isLike(text: string, pattern: string): boolean {
  const subject = folded(text);
  let position = 0;
  return likeParts(pattern).every((part) => {
    part.lastIndex = position;
    const isFound = part.test(subject);
    position = part.lastIndex;
    return isFound;
  });
}

/** The text as a LIKE pattern that only it fits. */
export function escapeLike(text: string): string {
  return text.replace(/[%_*?[]/g, "[$&]");
}

const likeParts = memoize((pattern): RegExp[] => {
  const code = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  const sources = ["^"];
  for (const [token, negation, set] of folded(pattern).matchAll(/\[([!^]?)([^\]]+)\]|[^]/gu)) {
    if (token === "%" || token === "*") sources.push("");
    else if (set === undefined) sources[sources.length - 1] += token === "_" || token === "?" ? "[^]" : code(token);
    else {
      const members = set.replace(/([^])(?:-([^]))?/gu, (_, from: string, to: string = from) =>
        from <= to ? `${code(from)}-${code(to)}` : "",
      );
      sources[sources.length - 1] += `[${negation ? "^" : ""}${members}]`;
    }
  }
  return sources.map((source, index) => new RegExp(index === sources.length - 1 ? `${source}$` : source, "gu"));
});
