import { InputError } from "../../core/errors";
import { enforceLimit } from "../../core/limits";
import { type Cell, EMPTY_CELL, textCell } from "../tables/cell";
import { plainNumber, withoutNoise } from "../values/number-text";

export type JsonObject = Record<string, unknown>;

const MAX_DEPTH = 20;

/** A row for each object, and a column for each path that any of them has. */
export function tabulate(
  objects: readonly object[],
  locale: string,
  spreadsLists = true,
): { columns: string[]; rows: Cell[][] } {
  const columns = new Map<string, number>();
  const rows = objects.map((object, index) => {
    const cells: Cell[] = [];
    for (const [path, value] of flatten(object, "", 0, spreadsLists)) {
      if (!columns.has(path)) columns.set(path, columns.size);
      cells[columns.get(path)!] = toCell(value, locale);
    }
    enforceLimit("dataCells", columns.size * (index + 1), "The number of cells");
    return cells;
  });
  const names = [...columns.keys()];
  return { columns: names, rows: rows.map((cells) => names.map((_, at) => cells[at] ?? EMPTY_CELL)) };
}

/** `{address: {city}}` gives the column `address.city`, and a list of objects gives `items.1.name`. */
function* flatten(object: object, prefix: string, depth: number, spreadsLists: boolean): Generator<[string, unknown]> {
  checkDepth(depth);
  for (const [key, value] of Object.entries(object)) {
    const path = prefix + (Array.isArray(object) ? Number(key) + 1 : key);
    if (!isNested(value) || (Array.isArray(value) && !value.some(isNested))) yield [path, value];
    else if (spreadsLists || isObject(value)) yield* flatten(value, `${path}.`, depth + 1, spreadsLists);
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new InputError(`The JSON is nested more than ${MAX_DEPTH} levels deep.`);
}

export function toCell(value: unknown, locale: string): Cell {
  if (typeof value === "number" && Number.isFinite(value)) {
    return { text: plainNumber(value, locale), number: withoutNoise(value) };
  }
  if (Array.isArray(value) && !value.some(isNested)) {
    return textCell(value.map((item) => toCell(item, locale).text).join(", "));
  }
  if (isNested(value)) throw new InputError("A row of the JSON holds an object. Use a list of objects instead.");
  const text = String(value ?? "").trim();
  return textCell(text.replace(/\r\n?/g, "\n"));
}

export function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function isObject(value: unknown): value is JsonObject {
  return isNested(value) && !Array.isArray(value);
}
