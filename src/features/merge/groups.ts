import { groupBy } from "../../core/helpers/collections";
import type { Cell, DataTable } from "../../data/tables/cell";
import { isMissingKey } from "../../data/values/spreadsheet-words";

export interface Group {
  /** Their numbers. */
  records: number[];
  /** What the group shows outside its repeated rows: the first record, with what only another of its lines gives. */
  shared: Cell[];
}

export interface Grouping {
  /** In order of their first record. */
  groups: Group[];
  /** The columns that differ from line to line within some group. */
  varying: Set<number>;
  /** The columns where a group has one value and leaves its other lines blank, as it often does with an address. */
  givenOnce: Set<number>;
  /** The records that have no value to be grouped by. Each is a group of its own. */
  ungrouped: number[];
}

/**
 * Neither case nor spacing makes another group, and the data need not be sorted. What varies is judged on `allRows`,
 * so that a letter is the same whichever other records are chosen. Without a `column`, the records are one group.
 */
export function groupRecords(
  { rows }: DataTable,
  records: readonly number[],
  column: number | undefined,
  allRows: readonly Cell[][] = rows,
): Grouping {
  const keyOf = (row: Cell[]): string => {
    const text = column === undefined ? "all" : row[column]!.text;
    return isMissingKey(text) ? "" : text.normalize().trim().replace(/\s+/g, " ").toLowerCase();
  };
  const linesByKey = groupBy(column === undefined ? records.map((record) => rows[record - 1]!) : allRows, keyOf);
  linesByKey.delete("");
  const varying = new Set<number>();
  const givenOnce = new Set<number>();
  for (const lines of linesByKey.values()) {
    lines[0]!.forEach((first, index) => {
      if (index === column || lines.every((line) => line[index]!.text === first.text)) return;
      const values = new Set(lines.map((line) => line[index]!.text).filter(Boolean));
      (values.size === 1 && column !== undefined ? givenOnce : varying).add(index);
    });
  }

  const ungrouped = records.filter((record) => keyOf(rows[record - 1]!) === "");
  const members = groupBy(records, (record) => keyOf(rows[record - 1]!) || record);
  const groups = [...members].map(([key, numbers]): Group => {
    const lines = linesByKey.get(key as string) ?? [];
    const shared = rows[numbers[0]! - 1]!.map((cell, index) =>
      cell.text !== "" || varying.has(index) ? cell : (lines.find((line) => line[index]!.text !== "")?.[index] ?? cell),
    );
    return { records: numbers, shared };
  });
  return { groups, varying, givenOnce, ungrouped };
}
