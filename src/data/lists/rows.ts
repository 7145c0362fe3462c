import { enforceLimit } from "../../core/limits";
import { isFilled, splitRows, type TextRow } from "../csv/delimited";
import { cite, type LineWarnings } from "../warnings";
import { isHeaderRow, isLikelyHeaderRow, labelledColumns, type ListKind, mayBeLabel } from "./header";
import { looksLikeSentence } from "./separator";

/**
 * A list's rows. In a list about quotation marks, one that starts a cell and one that ends a cell further down look
 * like the CSV quotes of a cell with several lines. Such lines are read one by one.
 */
export function* listRows(text: string, separator: string, kind: ListKind, patterns: boolean): Generator<TextRow> {
  const isAstray = ({ cells: [first = "", second = ""] }: TextRow): boolean =>
    (patterns && first.includes("\n")) ||
    (kind === "replace" && second.includes(separator) && /^\n|\n.*\t/.test(second));
  let lines: string[] | undefined;
  for (const row of splitRows(text, separator)) {
    if (!isAstray(row)) {
      yield row;
      continue;
    }
    lines ??= text.split("\n");
    const end = row.line + row.cells.join("").split("\n").length;
    for (let line = row.line; line < end; line++) {
      for (const each of splitRows(lines[line - 1]!, separator)) yield { ...each, line, strayQuote: false };
    }
  }
}

export function filledRows(all: Iterable<TextRow>, kind: ListKind): TextRow[] {
  const rows: TextRow[] = [];
  for (const row of all) {
    // Spaces alone can be what a replace or find list looks for.
    const spacesCount = row.quoted?.[0] === 0 ? kind === "replace" || kind === "find" : kind === "replace";
    const [first, second] = row.cells;
    const seeksSpaces = spacesCount && first && (row.quoted || (second && second !== first));
    if (row.cells.some(isFilled) || seeksSpaces) rows.push(row);
    enforceLimit("listEntries", rows.length - 5, "The number of entries in the list");
  }
  // A list that starts in column B.
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  if (margin <= 0) return rows;
  return rows.map((row) => ({ ...row, cells: row.cells.slice(margin), quoted: row.quoted?.map((at) => at - margin) }));
}

/** Moves the two columns that count to the front, where a header such as `Page, Definition, Term` has them elsewhere. */
export function inColumnOrder(rows: TextRow[], kind: ListKind): TextRow[] {
  const header = rows.slice(0, 5).find(({ cells }) => cells.filter(isFilled).length > 1);
  const pair = header && labelledColumns(header.cells, kind);
  if (!pair || (pair[0] === 0 && pair[1] === 1)) return rows;
  return rows.map((row) => {
    if (row.cells.filter(isFilled).length < 2 && row.cells.length <= Math.max(...pair)) return row;
    const order = [...pair, ...[...row.cells.keys()].filter((at) => !pair.includes(at))];
    return {
      ...row,
      cells: order.map((at) => row.cells[at] ?? ""),
      quoted: row.quoted?.map((at) => order.indexOf(at)),
    };
  });
}

/** The index of the last row before the entries (the header, or else a title), or -1. */
export function findHeader(rows: TextRow[], kind: ListKind, notes: LineWarnings): number {
  const skip = (count: number, what: string): void => {
    for (const { line, cells } of rows.slice(0, count)) notes.add(line, `${cite(cells[0]!)} was taken as ${what}.`);
  };
  const isAlone = ({ cells }: TextRow): boolean => cells.filter(isFilled).length < 2;
  const gapAfter = (index: number): boolean => (rows[index + 1]?.line ?? 0) > rows[index]!.line + 1;
  for (const [index, { cells, line }] of rows.slice(0, 5).entries()) {
    const [first = "", second = ""] = cells;
    const sure = isHeaderRow(first, second, kind);
    const mayFollow = index === 0 || kind === "replace" || (index === 1 && gapAfter(0));
    if (sure || (mayFollow && rows.length > index + 1 && isLikelyHeaderRow(first, second, kind))) {
      skip(index, "a title");
      if (!sure) notes.add(line, `${cite(first)} was taken as a heading. If it is an entry, move it down the list.`);
      return index;
    }
    // The upper tier of a header has no second cell.
    if (!isAlone(rows[index]!) && isFilled(second) && !gapAfter(index)) break;
  }
  const [top, next] = rows;
  if (!top || !next) return -1;
  if (kind === "replace" && !top.cells[1] && top.cells.length > 1 && gapAfter(0) && !(rows[2] && gapAfter(1))) {
    // Excel pads a title with a separator, which would otherwise mean "delete this".
    skip(1, "a title");
    return 0;
  }
  if (mayBeLabel(top.cells[0]!, kind) && !looksLikeSentence(top.cells[1] ?? "")) {
    notes.add(top.line, `${cite(top.cells[0]!)} was read as an entry. If it is a heading, delete the line.`);
  }
  return -1;
}
