import { InputError, messageOf } from "../../core/errors";
import { enforceLimit } from "../../core/limits";
import { counted } from "../../core/report/report";
import type { TableSource } from "../tables/build-table";
import { textCell } from "../tables/cell";
import { listsOf, tableWithLists } from "./lists";
import { isObject, type JsonObject, tabulate, toCell } from "./values";

/** Reads a list of objects (bare, wrapped in an object, or one a line), a list of rows, or one object. */
export function readJson(text: string, name: string, locale: string): TableSource {
  const warnings: string[] = [];
  const root = parse(text, name);
  const records = findRecords(root, warnings);
  enforceLimit("records", records.length, "The number of records");
  if (records.every(Array.isArray)) {
    const rows = records.map((row, at) => ({ line: at + 1, cells: row.map((value) => toCell(value, locale)) }));
    return { name, warnings, rows };
  }
  const stray = records.findIndex((record) => !isObject(record));
  if (stray >= 0) throw new InputError(`Record ${stray + 1} of ${name} is not an object like {"Name": "Ann"}.`);

  const { columns, rows } = tabulate(records as JsonObject[], locale);
  const lists = listsOf(records as JsonObject[], locale);
  const namesList = (at: number): boolean =>
    Object.keys(records[at] as JsonObject).some((key) => lists?.[at]!.has(key));
  const blanks = rows.filter((cells, at) => cells.every(({ text }) => text === "") && !namesList(at)).length;
  if (blanks > 0) warnings.push(`Skipped for having no values: ${counted(blanks, "record")}.`);
  return {
    name,
    warnings,
    hasOwnNames: true,
    rows: [
      { line: 1, cells: columns.map(textCell) },
      ...rows.map((cells, at) => ({ line: at + 2, cells, lists: lists?.[at], namesList: namesList(at) })),
    ],
    readWhole: isObject(root) && records[0] !== root ? () => tableWithLists([root], locale) : undefined,
  };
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
