import { type Cell, type DataTable, EMPTY_CELL } from "../../data/tables/cell";
import type { Records } from "../../fields/environment";
import type { ListShape } from "./list-shape";

/** The data as the template's fields name it. A column of undefined is a field that stays empty. */
export interface Binding {
  table: DataTable;
  shape: ListShape;
  /** The name that the user has mapped a field to, or its own. Null if it is to stay empty. */
  nameOf(field: string): string | null;
  columnOf(field: string): { column?: number } | undefined;
  addressColumnOf(role: string): number | undefined;
}

/** The item of a list that a region has come to. */
interface Item {
  shape: ListShape;
  table: DataTable;
  index: number;
}

/** Moves through the records that are open to one document, and through the lists in them. */
export class RecordCursor implements Records {
  /** Of the current record among them. It is negative on the labels that were used before. */
  offset: number;
  /** The offset of the furthest record that the document has come to. */
  furthest = 0;
  /** The offset of the first record that a SKIPIF has turned down. */
  skipped: number | undefined;
  /** The offsets of the records that some field has shown. */
  readonly shown = new Set<number>();
  /** A group's own values, which stand in for its first record's outside the rows and regions that repeat. */
  groupValues: readonly Cell[] | undefined;
  /** One for each region around the current place that a list feeds, the outermost first. */
  private readonly items: Item[] = [];
  private isTesting = false;

  /** `recordAt` gives a record's number; `before` is how many records earlier documents took. */
  constructor(
    readonly binding: Binding,
    readonly recordAt: (offset: number) => number | undefined,
    private readonly before: number,
    usedLabels = 0,
  ) {
    this.offset = 0 - usedLabels;
  }

  get isInList(): boolean {
    return this.items.length > 0;
  }

  value(field: string): Cell | undefined {
    const name = this.isInList ? this.binding.nameOf(field) : null;
    const item = name === null ? undefined : this.items.findLast(({ shape }) => shape.column(name) !== undefined);
    if (item) return item.table.rows[item.index]?.[item.table.columns.indexOf(item.shape.column(name!)!)] ?? EMPTY_CELL;
    const match = this.binding.columnOf(field);
    return match && this.cell(match.column);
  }

  addressPart(role: string): string {
    return this.cell(this.binding.addressColumnOf(role)).text;
  }

  number(): number | undefined {
    const item = this.items.at(-1);
    if (item) return item.index < item.table.rows.length ? item.index + 1 : undefined;
    return this.read();
  }

  sequence(): number | undefined {
    return this.isInList ? this.number() : this.read() && this.before + this.offset + 1;
  }

  next(): void {
    if (this.isInList) return void this.items.at(-1)!.index++;
    this.offset++;
    if (this.recordAt(this.offset) !== undefined) this.furthest = Math.max(this.furthest, this.offset);
  }

  skip(): void {
    if (this.recordAt(this.offset) !== undefined) this.skipped ??= this.offset;
  }

  test(condition: () => boolean): boolean {
    const { isTesting } = this;
    this.isTesting = true;
    try {
      return condition();
    } finally {
      this.isTesting = isTesting;
    }
  }

  /** Calls `visit` on each item of the nearest list of that name. False if the data has no such list. */
  forEachItem(name: string, visit: () => void): boolean {
    const { table, shape } = this.binding;
    const owner =
      this.items.findLast((item) => item.shape.list(name)) ??
      (shape.list(name) && { table, shape, index: (this.read() ?? 0) - 1 });
    if (!owner) return false;
    const listShape = owner.shape.list(name)!;
    const list = owner.table.lists?.[owner.index]?.get(listShape.name);
    if (!list) return true;
    const item = { shape: listShape, table: list, index: 0 };
    this.items.push(item);
    for (; item.index < list.rows.length; item.index++) visit();
    this.items.pop();
    return true;
  }

  /** The current record's number, for a field that is about to use it. */
  private read(): number | undefined {
    if (!this.isTesting) this.shown.add(this.offset);
    return this.recordAt(this.offset);
  }

  private cell(column: number | undefined): Cell {
    const record = this.read();
    if (record === undefined || column === undefined) return EMPTY_CELL;
    return (this.groupValues ?? this.binding.table.rows[record - 1]!)[column]!;
  }
}
