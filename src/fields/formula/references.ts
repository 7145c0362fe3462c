import type { Cell } from "../../data/tables/cell";
import { isSpreadsheetError, spreadsheetErrorIn } from "../../data/values/spreadsheet-words";
import type { TableView } from "../environment";
import { FieldError } from "../errors";
import { parseNumber, readNumber } from "../format";

interface Address {
  row?: number;
  column?: number;
}

export const DIRECTION = /^(ABOVE|BELOW|LEFT|RIGHT)$/i;

/** A total that passed over an error, as it does over other text, would be wrong and look right. */
export function refuseError({ text }: Cell): void {
  const error = spreadsheetErrorIn(text);
  if (error) throw new FieldError(`A value in its formula is the error ${error}`, error);
}

/** Text with no number in it counts as zero, as in Word. */
export function bookmarkNumber({ text, number }: Cell, locale: string): number {
  return number ?? readNumber(text, locale) ?? 0;
}

/** B3 or R3C2; at the ends of a range, also a whole column (B) or row (3). */
export function addressOf(text: string): Address | undefined {
  const numbered = /^R(\d+)C(\d+)$/i.exec(text);
  if (numbered) return { row: Number(numbered[1]) - 1, column: Number(numbered[2]) - 1 };
  const [, letters, digits] = /^([A-Z]{0,2})(\d*)$/i.exec(text) ?? [];
  if (!letters && !digits) return undefined;
  const column = [...letters!.toUpperCase()].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: digits ? Number(digits) - 1 : undefined, column: letters ? column - 1 : undefined };
}

export function cellAt(table: TableView, { row = 0, column = 0 }: Address, name: string): Cell {
  const [first] = table.rowsOf?.(row, row) ?? [row];
  const cell = first === undefined ? undefined : table.cell(first, column);
  if (!cell) throw new FieldError(`The table has no cell ${name}.`, `!${name} Is Not In Table`);
  return cell;
}

export function cellsBetween(table: TableView, from: Address, to: Address): Cell[] {
  const span = (a: number | undefined, b: number | undefined, count: number): [number, number] =>
    a === undefined || b === undefined ? [0, count - 1] : [Math.min(a, b), Math.min(Math.max(a, b), count - 1)];
  const [top, bottom] = span(from.row, to.row, table.rowCount);
  const [left, right] = span(from.column, to.column, table.columnCount);
  const rows =
    table.rowsOf && from.row !== undefined && to.row !== undefined
      ? table.rowsOf(top, Math.max(from.row, to.row))
      : Array.from({ length: bottom - top + 1 }, (_, index) => top + index);
  const cells: (Cell | undefined)[] = [];
  for (const row of rows) {
    for (let column = left; column <= right; column++) {
      if (row !== table.position?.row || column !== table.position.column) cells.push(table.cell(row, column));
    }
  }
  return cells.filter((cell) => cell !== undefined);
}

/** Only cells that are a number and nothing else, so that a heading such as "Q1" or a label adds nothing. */
export function cellsToward(table: TableView, direction: string, locale: string): Cell[] {
  const { row, column } = table.position!;
  const side = direction.toUpperCase();
  const cells: (Cell | undefined)[] = [];
  if (side === "LEFT" || side === "RIGHT") {
    const [start, end] = side === "LEFT" ? [0, column] : [column + 1, table.columnCount];
    for (let index = start; index < end; index++) cells.push(table.cell(row, index));
  } else {
    const [start, end] = side === "ABOVE" ? [0, row] : [row + 1, table.rowCount];
    for (let index = start; index < end; index++) {
      const inLine = table.columnInLine ? table.columnInLine(index) : column;
      if (inLine !== undefined) cells.push(table.cell(index, inLine));
    }
  }
  return cells.filter((cell): cell is Cell => cell !== undefined && isQuantity(cell, locale));
}

/** A number, with or without a unit after it: "1,200.00", "$5", "12 kg". Or an error, or a failed formula, in its place. */
function isQuantity({ text, number, date }: Cell, locale: string): boolean {
  if (number !== undefined || date) return !date;
  if (isSpreadsheetError(text) || (text.startsWith("!") && spreadsheetErrorIn(text))) return true;
  return parseNumber(text.trim().replace(/(?<=\d) ?\p{L}{1,5}\.?$/u, ""), locale) !== undefined;
}
