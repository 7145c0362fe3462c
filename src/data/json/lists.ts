import { enforceLimit } from "../../core/limits";
import type { DataTable } from "../tables/cell";
import { inferValues } from "../tables/column-values";
import { checkDepth, isNested, type JsonObject, tabulate } from "./values";

type Lists = Map<string, DataTable>;

/** The objects as a table, with their lists. Those of objects are only in `lists`, and make no columns. */
export function tableWithLists(objects: readonly object[], locale: string, depth = 0): DataTable {
  const { columns, rows } = tabulate(objects, locale, false);
  const warnings = inferValues(columns, rows, locale, false);
  return { columns, rows, warnings, lists: listsOf(objects, locale, depth) };
}

/**
 * For each object, the lists and objects in it, as tables. All the lists of one name are read together,
 * so that they have the same columns and read `03/04/2024` the same way. An object that lacks one has it empty.
 */
export function listsOf(objects: readonly object[], locale: string, depth = 0): Lists[] | undefined {
  checkDepth(depth);
  const names = new Set(
    objects.flatMap((object) => Object.entries(object).flatMap(([name, value]) => (isNested(value) ? name : []))),
  );
  if (names.size === 0) return undefined;
  enforceLimit("dataCells", names.size * objects.length, "The number of cells");
  const lists = objects.map((): Lists => new Map());
  for (const name of names) {
    const values = objects.map((object) => (Object.hasOwn(object, name) ? (object as JsonObject)[name] : null));
    const items = values.map((value) => itemsOf(value, name));
    const all = tableWithLists(items.flat(), locale, depth + 1);
    const isList = values.some(Array.isArray);
    const innerNames = isList ? [] : [...(all.lists?.[0] ?? [])];
    let end = 0;
    items.forEach(({ length }, index) => {
      const start = end;
      end += length;
      const table = { ...all, rows: all.rows.slice(start, end), lists: all.lists?.slice(start, end) };
      lists[index]!.set(name, table);
      // What is inside a lone object is also found by its path.
      for (const [inner, sample] of innerNames) {
        lists[index]!.set(`${name}.${inner}`, table.lists?.[0]?.get(inner) ?? { ...sample, rows: [], lists: [] });
      }
    });
  }
  return lists;
}

/** A plain value becomes an object whose one column has the list's name, unless it says that there is no list. */
function itemsOf(value: unknown, name: string): object[] {
  const items = Array.isArray(value) ? value : value === null || value === false || value === "" ? [] : [value];
  return items.map((item) => (isNested(item) ? item : { [name]: item }));
}
