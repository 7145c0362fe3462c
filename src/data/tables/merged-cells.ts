import { enforceLimit } from "../../core/limits";
import type { LineWarnings } from "../warnings";
import { EMPTY_CELL, type SourceRow } from "./cell";
import { filledCount } from "./header";

/** Cells that Excel shows as one. Only the top left one holds the value. Lines count from 1, columns from 0. */
export interface MergedRange {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

const LAST_COLUMN = 16_383;

/** Gives a merged cell's value to each row that it covers, and to each column there that `isNamed`. */
export function fillMergedCells(
  rows: readonly SourceRow[],
  merges: readonly MergedRange[],
  isNamed: (column: number) => boolean,
  notes: LineWarnings,
): void {
  if (merges.length === 0) return;
  const indexOfLine = new Map(rows.map(({ line }, index) => [line, index]));
  let steps = 0;
  for (const { top, bottom, left, right } of merges) {
    const first = indexOfLine.get(top) ?? -1;
    const cell = rows[first]?.cells[left];
    if (!cell?.text) continue;
    // A heading or a note across the table is the value of no column but its first.
    const last = filledCount(rows[first]!) === 1 ? left : Math.min(right, LAST_COLUMN);
    for (let index = first; rows[index] && rows[index]!.line <= bottom; index++) {
      const { cells, line } = rows[index]!;
      enforceLimit("dataCells", (steps += last - left + 1), "The number of merged cells");
      if (index > first && cell.number !== undefined && !cell.date) {
        notes.add(line, "a number from a merged cell above is repeated here, and would count again in a total.");
      }
      for (let column = left; column <= last; column++) {
        if (column > left && !isNamed(column)) continue;
        while (cells.length < column) cells.push(EMPTY_CELL);
        cells[column] = { ...cell };
      }
    }
  }
}

/**
 * A header in tiers, such as "Name" two rows high beside "Address" over "Street" and "Town", as one row:
 * each column has its lowest name. `first` and `last` are the indexes of its rows, of which `start` is one.
 */
export function mergedHeader(
  rows: readonly SourceRow[],
  start: number,
  merges: readonly MergedRange[],
): { header: SourceRow; first: number; last: number } {
  const { line } = rows[start]!;
  const tall = merges.find(({ top, bottom }) => top <= line && line <= bottom && top < bottom && bottom - top < 3);
  if (!tall) return { header: rows[start]!, first: start, last: start };
  const tiers = rows.slice(0, start + 3).filter((row) => row.line >= tall.top && row.line <= tall.bottom);
  const width = Math.max(...tiers.map(({ cells }) => cells.length));
  const cells = Array.from(
    { length: width },
    (_, column) => tiers.findLast((row) => row.cells[column]?.text)?.cells[column] ?? EMPTY_CELL,
  );
  return { header: { line, cells }, first: rows.indexOf(tiers[0]!), last: rows.indexOf(tiers.at(-1)!) };
}
