import { InputError, messageOf } from "../core/errors";
import { enforceLimit } from "../core/limits";
import type { TableSource } from "./build-table";
import { type Cell, EMPTY_CELL, textCell } from "./cell";
import { plainNumber, withoutNoise } from "./number-text";

type JsonObject = Record<string, unknown>;

const MAX_DEPTH = 20;

/** Reads a list of objects (bare, wrapped in an object, or one a line), a list of rows, or one object. */
export function readJson(text: string, name: string, locale: string): TableSource {
  const warnings: string[] = [];
  const records = findRecords(parse(text, name), warnings);
  enforceLimit("records", records.length, "The number of records");
  const source = (rows: Cell[][]): TableSource => ({
    name,
    warnings,
    rows: rows.map((cells, index) => ({ line: index + 1, cells })),
  });
  if (records.every(Array.isArray)) return source(records.map((row) => row.map((value) => toCell(value, locale))));

  const columns = new Map<string, number>();
  const rows = records.map((record, index) => {
    if (!isObject(record))
      throw new InputError(`Record ${index + 1} of ${name} is not an object like {"Name": "Ann"}.`);
    const cells: Cell[] = [];
    for (const [path, value] of flatten(record, "", 0)) {
      if (!columns.has(path)) columns.set(path, columns.size);
      cells[columns.get(path)!] = toCell(value, locale);
    }
    enforceLimit("dataCells", columns.size * (index + 1), "The number of cells");
    return Array.from(cells, (cell) => cell ?? EMPTY_CELL);
  });
  return source([[...columns.keys()].map(textCell), ...rows]);
}

function parse(text: string, name: string): unknown {
  const read = (json: string): unknown => {
    const value: unknown = JSON.parse(json);
    if (!/\d{16}/.test(json)) return value;
    // Once more with long whole numbers as strings: they are ids, which a double would alter.
    const token = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
    return JSON.parse(json.replace(token, (found) => (/^-?\d{16,}$/.test(found) ? `"${found}"` : found)));
  };
  try {
    return read(text);
  } catch (error) {
    try {
      return text.split(/[\r\n]+/).flatMap((line) => (line.trim() ? [read(line)] : []));
    } catch {
      throw new InputError(`${name} is not valid JSON: ${messageOf(error).replace(/\s+/g, " ")}`);
    }
  }
}

function findRecords(root: unknown, warnings: string[]): unknown[] {
  if (Array.isArray(root)) return root;
  const entries = isObject(root) ? Object.entries(root) : [];
  const [list] = entries.filter(([, value]) => Array.isArray(value) && (isObject(value[0]) || Array.isArray(value[0])));
  if (!list) return [root];
  if (entries.length > 1) warnings.push(`The records were taken from "${list[0]}"; the rest of the file is not used.`);
  return list[1] as unknown[];
}

/** `{address: {city}}` gives the column `address.city`. */
function* flatten(object: object, prefix: string, depth: number): Generator<[string, unknown]> {
  if (depth > MAX_DEPTH) throw new InputError(`The JSON is nested more than ${MAX_DEPTH} levels deep.`);
  for (const [key, value] of Object.entries(object)) {
    const path = prefix + (Array.isArray(object) ? Number(key) + 1 : key);
    if (isNested(value) && (!Array.isArray(value) || value.some(isNested)))
      yield* flatten(value, `${path}.`, depth + 1);
    else yield [path, value];
  }
}

function toCell(value: unknown, locale: string): Cell {
  if (typeof value === "number" && Number.isFinite(value)) {
    return { text: plainNumber(value, locale), number: withoutNoise(value) };
  }
  if (Array.isArray(value) && !value.some(isNested)) {
    return textCell(value.map((item) => toCell(item, locale).text).join(", "));
  }
  if (isNested(value)) throw new InputError("A row of the JSON holds an object. Use a list of objects instead.");
  return textCell(String(value ?? "").replace(/\r\n?/g, "\n"));
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isObject(value: unknown): value is JsonObject {
  return isNested(value) && !Array.isArray(value);
}
