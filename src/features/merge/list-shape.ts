import { memoize } from "../../core/helpers/collections";
import { columnFinder } from "../../data/tables/columns";
import type { Cell, DataTable } from "../../data/tables/table";
import { isFalse } from "../../data/values/spreadsheet-words";
import type { Region } from "../../fields/document/markup";

/** Whether the value leaves out a region that is named after its column. */
export function saysNo({ text }: Cell): boolean {
  return text === "" || isFalse(text);
}

/**
 * The columns and inner lists that a JSON list has in any record. Names are matched against these, so a field means
 * the same in every document, even where an item leaves its key out.
 */
export class ListShape {
  readonly columns: string[];
  /** The list of that name in its items, if any has one. */
  readonly list: (name: string) => ListShape | undefined;
  private readonly findColumn: (name: string) => number | undefined;

  /** `name` is "" for the data itself. */
  constructor(
    readonly name: string,
    tables: readonly DataTable[],
    /** A column that is false or empty in every record counts as a list that is always empty. */
    readonly standsForColumn = false,
  ) {
    this.columns = [...new Set(tables.flatMap(({ columns }) => columns))];
    this.findColumn = columnFinder(this.columns);
    this.list = memoize((wanted) => {
      const ofItems = tables.flatMap(({ lists }) => lists ?? []);
      const paths = [...new Set(ofItems.flatMap((lists) => [...lists.keys()]))];
      const lastSteps = paths.map((path) => path.split(".").at(-1)!);
      const path = paths[columnFinder(paths)(wanted) ?? columnFinder(lastSteps)(wanted) ?? -1];
      if (path !== undefined)
        return new ListShape(
          path,
          ofItems.flatMap((lists) => lists.get(path) ?? []),
        );
      const column = this.column(wanted);
      if (column === undefined) return undefined;
      const cells = tables.flatMap(({ columns, rows }) => rows.map((row) => row[columns.indexOf(column)]));
      return cells.length > 0 && cells.every((cell) => !cell || saysNo(cell))
        ? new ListShape(column, [], true)
        : undefined;
    });
  }

  /** In the list Items, a field may be called "Price" or "Items.Price". */
  column(field: string): string | undefined {
    const isQualified = field.toLowerCase().startsWith(`${this.name.toLowerCase()}.`);
    const index =
      this.findColumn(field) ?? (isQualified ? this.findColumn(field.slice(this.name.length + 1)) : undefined);
    return this.columns[index ?? -1];
  }

  /** For each of some nested regions, the list that feeds it: one of the nearest item around it that has such a list. */
  listsFor(regions: readonly Region[]): (ListShape | undefined)[] {
    const lists: (ListShape | undefined)[] = [];
    for (const { name } of regions) lists.push([this, ...lists].findLast((each) => each?.list(name))?.list(name));
    return lists;
  }
}
