import type { Cell } from "../../data/tables/cell";
import type { Call, FieldType } from "../call";
import type { Database } from "../environment";
import { FieldError, READS_ELSEWHERE } from "../errors";
import { SwitchError } from "../format";
import { findSwitch } from "../instruction";
import type { Piece } from "../pieces";
import { formatResult } from "../switches";

/** Two of the parts of a table's format that the `\b` switch adds up (ECMA-376 §17.16.5.12). */
const BORDERS = 1;
const HEADING_ROW = 32;

/** Runs the `\s` query on the data that the user supplied. The file in `\d` and the connection in `\c` are never opened. */
export const database: FieldType = (call) => {
  const { environment, field } = call;
  if (!environment.database) throw READS_ELSEWHERE;
  call.isFormatted = true;
  try {
    return resultOf(call, environment.database);
  } catch (error) {
    if (!(error instanceof FieldError || error instanceof SwitchError)) throw error;
    // Other fields stay when they fail. This one would take along a path, a password and someone else's rows.
    environment.report?.(field, `${error.message} Its place was left empty.`);
    return [];
  }
};

function resultOf(call: Call, data: Database): Piece[] {
  const { environment, field, instruction } = call;
  const source = findSwitch(instruction, "s")?.argument?.pieces;
  if (!source) throw new FieldError("It has no query: that goes after \\s.");
  const found = data.query(
    source.map((piece): string | Cell => (piece.kind === "field" ? call.value([piece]) : piece.text)),
  );
  if (found.lacksKey && environment.records?.number() !== undefined) {
    environment.report?.(field, "The value that its query looks for is empty or an error, so it has no rows.");
  }
  const rows = found.rows.slice((numberAfter(call, "f") || 1) - 1, numberAfter(call, "t") || undefined);
  const hasHeadings = call.has("h");
  if (rows.length === 0) return [];
  // Word, too, gives a single value without a table.
  if (rows.length === 1 && found.columns.length === 1 && !hasHeadings)
    return formatResult(call, call.result(rows[0]![0]!));

  const parts = call.has("l") ? numberAfter(call, "b") : 0;
  const table = data.table(field, {
    headings: hasHeadings ? found.columns : undefined,
    rows,
    hasBorders: (parts & BORDERS) !== 0,
    hasBoldHeadings: (parts & HEADING_ROW) !== 0,
    format: call.codeFormat,
  });
  // Like any other table, so that formulas can read it through a bookmark.
  return call.pieces([table], "content");
}

/** 0 if the switch is absent or empty. */
function numberAfter(call: Call, name: string): number {
  const number = Number(call.switchText(name) ?? 0);
  if (!Number.isInteger(number) || number < 0) throw new FieldError(`Its \\${name} switch needs a whole number.`);
  return number;
}
