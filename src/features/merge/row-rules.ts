import { InputError } from "../../core/errors";
import { columnKey } from "../../data/tables/columns";
import { compareValues } from "../../fields/compare";
import {
  cellsOf,
  markupOf,
  piecesIn,
  type Row,
  rowsOf,
  type Table,
  type TableCell,
} from "../../fields/document/markup";
import { fieldsIn } from "../../fields/document/survey";
import { instructionOf } from "../../fields/instruction";
import { isBlank, type Piece, textOf, valueOf } from "../../fields/pieces";
import type { MergeOptions } from "./options";
import { columnsOf } from "./template/inspect";

interface Test {
  cell: number;
  /** Undefined tests for an empty cell. */
  text?: string;
}

/** Decides which merged table rows go. A row without fields, such as a heading, always stays. */
export class RowRules {
  /** For each row of the template that has fields. */
  private readonly tests = new Map<Row, Test[]>();

  constructor(
    stories: readonly Piece[][],
    private readonly options: Pick<MergeOptions, "dropEmptyRows" | "dropRows" | "locale">,
  ) {
    const tables = stories
      .flatMap((story) => [...piecesIn(story)].map(markupOf))
      .filter((each) => each?.role === "table");
    const rows = tables.flatMap((table) =>
      rowsOf(table)
        .filter(hasFields)
        .map((row) => ({ row, table })),
    );
    for (const { row } of rows) this.tests.set(row, []);
    for (const rule of options.dropRows ?? []) {
      const [column, ...value] = rule.split("=");
      const text = value.join("=").trim() || undefined;
      const found = rows.map(({ row, table }) => ({ row, cell: cellNamed(column!.trim(), row, table) }));
      if (found.every(({ cell }) => cell < 0)) {
        const message = `No table row with fields has a column "${column}". Give a field's name, a heading or a number.`;
        throw new InputError(message, { option: "dropRows" });
      }
      for (const { row, cell } of found) if (cell >= 0) this.tests.get(row)!.push({ cell, text });
    }
  }

  drops(template: Row, merged: Row): boolean {
    const tests = this.tests.get(template);
    if (!tests) return false;
    const cells = cellsOf(merged);
    if (this.options.dropEmptyRows && cells.every(isEmpty)) return true;
    return tests.some(({ cell, text }) => {
      if (text === undefined) return isEmpty(cells[cell]!);
      const value = valueOf(cells[cell]!.story);
      const shown = { ...value, text: value.text.trim().toLowerCase() };
      return compareValues(shown, "=", { text: text.toLowerCase() }, this.options.locale);
    });
  }
}

function hasFields(row: Row): boolean {
  return cellsOf(row).some(({ story }) => fieldsIn(story).length > 0);
}

function isEmpty({ story }: TableCell): boolean {
  return story.every((piece) => isBlank(piece) || (piece.kind !== "field" && piece.text.trim() === ""));
}

/** By its number, by a merge field in it, or by the heading above it. */
function cellNamed(name: string, row: Row, table: Table): number {
  const cells = cellsOf(row);
  if (/^\d+$/.test(name)) return Number(name) <= cells.length ? Number(name) - 1 : -1;
  const isName = (text: string): boolean => columnKey(text) === columnKey(name);
  const withField = cells.findIndex(({ story }) =>
    fieldsIn(story, false).some((field) => columnsOf(instructionOf(field)).fields.some(isName)),
  );
  if (withField >= 0) return withField;
  const heading = cellsOf(rowsOf(table)[0]!).find(({ story }) => isName(textOf(story)));
  return cells.findIndex(({ gridColumn }) => gridColumn === heading?.gridColumn);
}
