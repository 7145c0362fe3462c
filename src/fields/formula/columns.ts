import type { Cell } from "../../data/tables/cell";
import { toSerial } from "../../data/values/date-text";
import { isFalse } from "../../data/values/spreadsheet-words";
import { parseNumber } from "../format";
import type { Piece } from "../pieces";
import { DIRECTION } from "./references";

// In a merge, a name in a formula that is no bookmark's or cell's may be a column's: {=Months * 2}.

const NAME_THAT_IS_NO_FUNCTION = /(?<![\p{L}\p{N}_])[\p{L}_][\p{L}\p{N}_]*(?![\p{L}\p{N}_]|\s*\()/gu;
/** SUM(Amount) reads like a total of many records, but a column's name stands for one record's value. */
const TOTAL_OF_ONE_NAME = /\b(?:SUM|AVERAGE|COUNT|MIN|MAX|PRODUCT)\s*\(\s*[\p{L}_][\p{L}\p{N}_]*\s*\)/giu;

export function columnNamesIn(expression: readonly Piece[]): string[] {
  const text = expression.map((piece) => (piece.kind === "text" ? piece.text : " 0 ")).join("");
  const names = text.replace(TOTAL_OF_ONE_NAME, "0").match(NAME_THAT_IS_NO_FUNCTION) ?? [];
  return names.filter((name) => !DIRECTION.test(name) && !/^(true|false)$/i.test(name));
}

/** A blank is 0. Undefined for text that is no number. */
export function columnNumber({ text, number, date }: Cell, locale: string): number | undefined {
  if (text.trim() === "" || isFalse(text)) return 0;
  if (/^true$/i.test(text)) return 1;
  return number ?? (date ? toSerial(date) : parseNumber(text, locale));
}
