import { counted } from "../../core/report/report";
import { cellsOf, markupOf, type Row, rowsOf } from "../../fields/document/markup";
import { effectivePieces, piecesByRegion } from "../../fields/document/survey";
import type { Piece } from "../../fields/pieces";
import { columnsShownBy } from "./binding";
import type { Grouping } from "./groups";
import type { Binding } from "./record-cursor";

// Where a template has no regions to say so, the data shows which table rows list a group's lines.

/** Whether a row is repeated for each of a group's records: it is if it shows a column that varies within a group. */
export function rowsToRepeat(
  grouping: Grouping,
  groupColumn: number | undefined,
  stories: readonly Piece[][],
  binding: Binding,
  note: (text: string) => void,
): (row: Row) => boolean {
  const columnsOf = (row: Row): number[][] => cellsOf(row).map(({ story }) => columnsUsed(story, binding));
  const varies = (row: Row): boolean =>
    columnsOf(row).some((columns) => columns.some((each) => grouping.varying.has(each)));
  const pieces = stories.flatMap((story) => piecesByRegion(story));
  const rows = pieces
    .map(({ piece }) => markupOf(piece))
    .flatMap((markup) => (markup?.role === "table" ? rowsOf(markup) : []));
  const repeated = new Set(rows.filter(varies).map(({ node }) => node));
  const hasLines = grouping.groups.some(({ records }) => records.length > 1);
  if (repeated.size === 0 && hasLines && pieces.every(({ regions }) => regions.length === 0)) {
    // The lines are all alike, as two pens are. They go in the row that looks most like one of a list.
    const widths = rows.map((row) => listWidth(columnsOf(row), groupColumn, grouping.givenOnce));
    const widest = widths.reduce((most, width) => Math.max(most, width), 1);
    const row = rows[widths.lastIndexOf(widest)];
    const column = row && binding.table.columns[columnsOf(row).flat().at(-1)!];
    if (row) repeated.add(row.node);
    if (row) note(`A group's lines are all alike. The table row that shows "${column}" was repeated for each.`);
    else if (grouping.varying.size === 0) note("A group's lines are all alike, and are shown once.");
  }
  return (row) => repeated.has(row.node);
}

/** Whether there is a region, or a table row that shows a column. */
export function hasPlaceForLines(stories: readonly Piece[][], binding: Binding): boolean {
  return stories
    .flatMap((story) => piecesByRegion(story))
    .some(({ piece, regions }) => {
      const markup = markupOf(piece);
      const cells = markup?.role === "table" ? rowsOf(markup).flatMap(cellsOf) : [];
      return regions.length > 0 || cells.some(({ story }) => columnsUsed(story, binding).length > 0);
    });
}

/** How many of a row's cells show a line's column. 0 for a row like an address, or a label and its value. */
function listWidth(cells: number[][], groupColumn: number | undefined, givenOnce: ReadonlySet<number>): number {
  const ofLines = cells.filter((columns) => columns.some((each) => each !== groupColumn && !givenOnce.has(each)));
  if (ofLines.length > 1) return ofLines.length;
  return ofLines[0] === cells[0] && !cells.flat().some((each) => each === groupColumn || givenOnce.has(each)) ? 1 : 0;
}

export function groupingNotes(
  { varying, ungrouped }: Grouping,
  groupColumn: number | undefined,
  stories: readonly Piece[][],
  binding: Binding,
): string[] {
  const { columns, rows } = binding.table;
  const shownOnce = stories.flatMap((story) => columnsUsed(story, binding)).filter((each) => varying.has(each));
  const notes = shownOnce.map(
    (each) => `"${columns[each]}" varies within a group. Outside table rows, the first record's is shown.`,
  );
  if (ungrouped.length === 0) return notes;
  const numbers = `${ungrouped.slice(0, 10).join(", ")}${ungrouped.length > 10 ? ", …" : ""}`;
  const isAnyError = ungrouped.some((record) => rows[record - 1]![groupColumn!]!.text !== "");
  return [
    `"${columns[groupColumn!]}" is empty${isAnyError ? " or an error" : ""} in ${counted(ungrouped.length, "record")} (${numbers}). Each has a document of its own.`,
    ...notes,
  ];
}

/** The columns that a story's fields show, leaving out the tables and regions in it, which have their own records. */
function columnsUsed(story: readonly Piece[], binding: Binding): number[] {
  return columnsShownBy(effectivePieces(story, false), binding);
}
