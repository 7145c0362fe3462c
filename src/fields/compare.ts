import type { Cell } from "../data/tables/cell";
import { isSpreadsheetError } from "../data/values/spreadsheet-words";
import type { Call } from "./call";
import { FieldError } from "./errors";
import { parseNumber, readDate, readNumber } from "./format";
import { calculate } from "./formula/calculate";
import { literalOf } from "./instruction";
import { textOf, valueOf } from "./pieces";
import type { Token } from "./tokens";
import { bookmarkContent } from "./types/bookmarks";
import { matchesWildcards, type Pattern, patternOf } from "./wildcards";

const OPERATORS: Record<string, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};
const BOOLEAN = /^(true|false)$/i;
const ARITHMETIC = /^[\d .,]+([-+*/][\d .,]+)+$/;
/** Past this many digits two different account numbers can be the same floating-point number. */
const LONG_INTEGER = /^\d{16,}$/;

const collators = new Map<string, Intl.Collator>();

/** Tests the comparison that IF, COMPARE, SKIPIF and NEXTIF begin with, and returns the arguments after it. */
export function testCondition(call: Call): { holds: boolean; rest: Token[] } {
  const left = call.argument(0, "condition");
  const [, operator, right, ...rest] = call.instruction.arguments;
  const { locale } = call.environment;
  if (operator?.kind !== "operator") {
    const value = operandOf(call, left);
    const number = numberOf(value, locale);
    const holds = number === undefined ? /^true$/i.test(value.text) : number !== 0;
    if (number === undefined && !BOOLEAN.test(value.text) && value.text !== "") {
      throw new FieldError("Its condition has no =, <>, <, <=, > or >=.", "Error! Unknown op code for conditional.");
    }
    return { holds, rest: call.instruction.arguments.slice(1) };
  }
  const sign = textOf(operator.pieces);
  if (!right) throw new FieldError(`Nothing follows its ${sign}.`, "Error! Missing second part of test condition.");
  const [first, second] = [operandOf(call, left), operandOf(call, right)];
  const error =
    sign === "=" || sign === "<>" ? undefined : [first, second].find(({ text }) => isSpreadsheetError(text));
  if (error) call.environment.report?.(call.field, `It compares the error ${error.text} as text, not as an amount.`);
  const pattern = patternOf(right.pieces, (piece) => call.value([piece]).text);
  const isFormula = second.number !== undefined;
  return { holds: compareValues(first, sign, second, locale, isFormula ? undefined : pattern), rest };
}

/** As numbers if both are numbers, as dates if both are dates, and otherwise as text. Equality minds case. */
export function compareValues(left: Cell, sign: string, right: Cell, locale: string, pattern?: Pattern): boolean {
  if (!Object.hasOwn(OPERATORS, sign)) {
    throw new FieldError(`${sign} is not a comparison.`, "Error! Unknown op code for conditional.");
  }
  const isEquality = sign === "=" || sign === "<>";
  if (isEquality && pattern) return matchesWildcards(left.text, pattern) === (sign === "=");
  return OPERATORS[sign]!(orderOf(left, right, isEquality, locale));
}

function orderOf(left: Cell, right: Cell, isEquality: boolean, locale: string): number {
  if (left.text === right.text) return 0;
  if (LONG_INTEGER.test(left.text) && LONG_INTEGER.test(right.text)) {
    return Number(BigInt(left.text) - BigInt(right.text));
  }
  if (left.date || right.date) {
    const [first, second] = [left, right].map(({ text, date }) => date ?? readDate(text, locale));
    if (first && second) return first.getTime() - second.getTime();
  }
  let [first, second] = [numberOf(left, locale), numberOf(right, locale)];
  // Word works out "12345-6789" before it asks whether that is above a number.
  if (!isEquality && second !== undefined && ARITHMETIC.test(left.text)) first ??= readNumber(left.text, locale);
  if (!isEquality && first !== undefined && ARITHMETIC.test(right.text)) second ??= readNumber(right.text, locale);
  if (first !== undefined && second !== undefined) return first - second;
  if (BOOLEAN.test(left.text) && left.text.toLowerCase() === right.text.toLowerCase()) return 0;
  if (isEquality) return left.text.normalize() === right.text.normalize() ? 0 : 1;
  if (!collators.has(locale)) collators.set(locale, new Intl.Collator(locale));
  return collators.get(locale)!.compare(left.text, right.text);
}

function numberOf({ text, number }: Cell, locale: string): number | undefined {
  return number ?? parseNumber(text, locale);
}

/** Without quotes, a word may be a bookmark and `«Price»*2` is a formula. */
function operandOf(call: Call, token: Token): Cell {
  if (token.quoted) return call.value(token.pieces);
  const literal = literalOf(token);
  const bookmark = literal && /^[\p{L}_][\p{L}\p{N}_]*$/u.test(literal) && bookmarkContent(call.environment, literal);
  if (bookmark) return valueOf(bookmark);
  // Word's own calendar templates write `= 0,""`.
  if (literal && /^\d+,$/.test(literal)) return { text: literal.slice(0, -1) };
  const value = call.value(token.pieces);
  const hasOperator = token.pieces.some((piece) => piece.kind === "text" && /[-+*/^(]/.test(piece.text));
  if (!hasOperator || (literal && /^\d+([-/]\d+)+$/.test(literal))) return value;
  try {
    return { text: value.text, number: calculate(call, token.pieces).number };
  } catch (error) {
    if (error instanceof FieldError) return value;
    throw error;
  }
}
