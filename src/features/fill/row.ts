import { InputError } from "../../core/errors";
import { counted } from "../../core/report/report";
import type { DataTable } from "../../data/tables/cell";

/** One record of a table, by column. `number` counts from 1. */
export function rowOf({ columns, rows }: DataTable, number: number): Record<string, string> {
  const cells = rows[number - 1];
  if (!cells)
    throw new InputError(`There is no record ${number}: the data has ${counted(rows.length, "record")}.`, {
      option: "row",
    });
  return Object.fromEntries(columns.map((column, index) => [column, cells[index]!.text]));
}
