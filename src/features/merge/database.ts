import { InputError } from "../../core/errors";
import { memoize } from "../../core/helpers/collections";
import { parseQuery } from "../../data/query/parse";
import { runQuery } from "../../data/query/run";
import { parameter } from "../../data/query/syntax";
import type { Cell, DataTable } from "../../data/tables/cell";
import type { Database } from "../../fields/environment";
import { FieldError } from "../../fields/errors";
import { applySwitches } from "../../fields/format";
import { MOST_COLUMNS, resultTable } from "./result-table";
import { roomFor } from "./room";
import type { CompiledTemplate } from "./template/compile";

/** Answers DATABASE fields from all of the supplied data, whichever records were chosen for the merge. */
export function databaseOf(data: DataTable, template: CompiledTemplate, locale: string, now: Date): Database {
  const parse = memoize(parseQuery);
  const format = (value: Cell, picture: string): string =>
    applySwitches(value, [{ name: value.date ? "@" : "#", argument: picture }], locale);
  return {
    query(parts) {
      const values: Cell[] = [];
      try {
        const query = parse(
          parts.map((part) => (typeof part === "string" ? part : parameter(values.push(part) - 1))).join(""),
        );
        let lacksKey = false;
        const onMissingKey = (): void => void (lacksKey = true);
        const found = runQuery(query, tableNamed(query.table, data), { locale, values, now, format, onMissingKey });
        return { ...found, lacksKey: lacksKey && found.sources.every((row) => row < 0) };
      } catch (error) {
        throw error instanceof InputError ? new FieldError(error.message) : error;
      }
    },
    table(field, result) {
      if (result.rows[0]!.length > MOST_COLUMNS) throw new FieldError(`A table has at most ${MOST_COLUMNS} columns.`);
      return resultTable(result, roomFor(field, template).width);
    },
  };
}

/** A workbook's sheet of that name. Data that has only one table is that table, whatever the query calls it. */
function tableNamed(name: string | undefined, data: DataTable): DataTable {
  const sheets = data.sheets ?? [];
  if (name === undefined || sheets.length < 2) return data;
  const sheet = sheets.find((each) => each.toLowerCase() === name.toLowerCase());
  const table = sheet === undefined ? undefined : sheet === data.sheet ? data : data.otherSheet?.(sheet);
  if (!table) throw new FieldError(`The workbook has no sheet "${name}". Its sheets are: ${sheets.join(", ")}.`);
  return table;
}
