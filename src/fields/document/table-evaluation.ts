import { addTo } from "../../core/helpers/collections";
import type { Cell } from "../../data/tables/cell";
import { toggle } from "../../docx/model/formatting";
import type { TableView } from "../environment";
import { type Piece, valueOf } from "../pieces";
import { cellsOf, type Region, type Row, rowsOf, type Table } from "./markup";

export interface RowHooks {
  /** These call `evaluate` once for each copy: of a region, and of a row that is in none. */
  repeatRegion?(region: Region, evaluate: () => void): void;
  repeatRow?(row: Row, evaluate: () => void): void;
  dropsRow?(template: Row, merged: Row, table: Table): boolean;
}

interface EvaluatedRow {
  template: Row;
  stories: Piece[][];
}

/** One copy of some rows of the template: of them all, of a region, or of a repeated row. */
interface Copy {
  /** Its place among the table's copies, which is the same in each pass. */
  index: number;
  first: number;
  last: number;
  /** What each of those rows has become in it. */
  rows: Map<number, number[]>;
}

/** Evaluates a table's cells in order, and shows them to its formulas. */
export class TableEvaluation implements TableView {
  position = { row: 0, column: 0 };
  private readonly templateRows: Row[];
  private readonly rows: EvaluatedRow[] = [];
  private readonly copies: Copy[] = [];
  /** The copies around the current row, the outermost first. */
  private readonly openCopies: Copy[] = [];
  private templateRow = 0;
  private isFinished = false;

  /** `earlier` is the same table in the pass before, and answers for the cells that this pass has not reached. */
  constructor(
    private readonly table: Table,
    private readonly earlier: TableEvaluation | undefined,
    private readonly onLookAhead: () => void,
  ) {
    this.templateRows = rowsOf(table);
    this.startCopy(0, this.templateRows.length - 1);
  }

  get rowCount(): number {
    return this.isFinished ? this.rows.length : Math.max(this.earlier?.rowCount ?? 0, this.rows.length + 1);
  }

  get columnCount(): number {
    return this.templateRows.reduce((most, row) => Math.max(most, cellsOf(row).length), 0);
  }

  run(evaluate: (story: Piece[]) => Piece[], { repeatRegion, repeatRow, dropsRow }: RowHooks): Table {
    const { table, templateRows } = this;
    const places = table.parts.flatMap((part, place) => (typeof part === "string" ? [] : place));
    const parts: Table["parts"] = [];
    const addRow = (index: number): void => {
      const merged = this.evaluateRow(index, evaluate);
      if (!dropsRow?.(templateRows[index]!, merged, table)) parts.push(merged);
    };
    const inCopy = (first: number, last: number, add: () => void) => (): void => {
      this.startCopy(first, last);
      add();
      this.openCopies.pop();
    };
    const addMarkupBefore = (place: number): void => {
      const markup = table.parts[place - 1];
      if (typeof markup === "string") parts.push(markup);
    };
    /** `depth` is how many regions are open around these rows. */
    const addRows = (first: number, last: number, depth: number): void => {
      for (let index = first; index <= last; index++) {
        if (index > first) addMarkupBefore(places[index]!);
        const [start, row] = [index, templateRows[index]!];
        const region = row.regions?.[depth];
        if (region && repeatRegion) {
          while (index < last && templateRows[index + 1]!.regions?.includes(region)) index++;
          repeatRegion(
            region,
            inCopy(start, index, () => addRows(start, index, depth + 1)),
          );
        } else if (repeatRow)
          repeatRow(
            row,
            inCopy(index, index, () => addRow(index)),
          );
        else addRow(index);
      }
    };
    if (places.length > 0) addMarkupBefore(places[0]!);
    addRows(0, templateRows.length - 1, 0);
    addMarkupBefore(table.parts.length);
    this.isFinished = true;
    return { ...table, parts };
  }

  cell(row: number, column: number): Cell | undefined {
    const story = this.rows[row]?.stories[column];
    if (story) {
      const value = valueOf(story);
      return { ...value, text: value.text.replace(/\r/g, " ").trim() };
    }
    if (this.isFinished || row < this.position.row) return undefined;
    this.onLookAhead();
    return this.earlier ? this.earlier.cell(row, column) : { text: "" };
  }

  columnInLine(row: number): number | undefined {
    const other = (this.rows[row] ?? this.earlier?.rows[row])?.template;
    if (!other) return this.position.column;
    if (toggle(other.node.child("w:trPr"), "w:tblHeader")) return undefined;
    const own = cellsOf(this.rows[this.position.row]!.template)[this.position.column]!.gridColumn;
    return cellsOf(other).findLastIndex(({ gridColumn }) => gridColumn <= own);
  }

  rowsOf(first: number, last: number): number[] {
    return this.templateRows.slice(first, last + 1).flatMap((_, offset) => {
      const row = first + offset;
      const copy = this.openCopies.findLast((each) => each.first <= row && row <= each.last)!;
      if (this.isFinished || row <= this.templateRow) return copy.rows.get(row) ?? [];
      // Not reached yet. In the first pass, any row ahead will do: reading it asks for another pass.
      return this.earlier ? (this.earlier.copies[copy.index]?.rows.get(row) ?? []) : this.rows.length;
    });
  }

  fromOutside(): TableView {
    const { rowCount, columnCount } = this;
    return { rowCount, columnCount, cell: this.cell.bind(this), rowsOf: this.rowsOf.bind(this) };
  }

  texts(): string[][] {
    return this.rows.map(({ stories }) => stories.map((story) => valueOf(story).text));
  }

  private startCopy(first: number, last: number): void {
    const copy = { index: this.copies.length, first, last, rows: new Map() };
    this.copies.push(copy);
    this.openCopies.push(copy);
  }

  private evaluateRow(index: number, evaluate: (story: Piece[]) => Piece[]): Row {
    const template = this.templateRows[index]!;
    const stories: Piece[][] = [];
    const row = this.rows.push({ template, stories }) - 1;
    this.templateRow = index;
    for (const { rows } of this.openCopies) addTo(rows, index, row);
    const parts = template.parts.map((cell) => {
      if (typeof cell === "string") return cell;
      this.position = { row, column: stories.length };
      const story = evaluate(cell.story);
      stories.push(story);
      return { ...cell, story };
    });
    return { ...template, parts };
  }
}
