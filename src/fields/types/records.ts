import type { Cell } from "../../data/tables/cell";
import type { Call, FieldType } from "../call";
import { testCondition } from "../compare";
import type { Records } from "../environment";
import { FieldError, LEFT_TO_WORD } from "../errors";
import { findSwitch } from "../instruction";
import { keptTokens } from "../kept-code";
import { escapeArgument } from "../notation";
import { isBlank, type Piece, textPiece } from "../pieces";
import { markerNamed, pictureNamed } from "../prefixes";
import { formatResult } from "../switches";
import { pictureFromData } from "./links";

export function recordsOf({ environment }: Call): Records {
  if (!environment.records) throw LEFT_TO_WORD;
  return environment.records;
}

export const mergeField: FieldType = (call) => {
  const records = recordsOf(call);
  const { field, environment } = call;
  const name = call.value(call.argument(0, "column name").pieces).text;
  const marker = markerNamed(name);
  if (marker) {
    environment.report?.(
      field,
      `The region has no ${marker.isStart ? "end" : "start"} to match, so it is not repeated.`,
    );
    return [];
  }
  const picture = pictureNamed(name);
  const column = picture?.column ?? name;
  call.isFormatted = true;
  if (field.typed && !records.value(column)) {
    environment.report?.(field, "No column has this name, so it stays as it was typed.");
    return field.typed;
  }
  const value = valueIn(records, column);
  if (value.text === "") return [];
  const result = picture
    ? pictureFromData(call, value.text.trim(), picture.box)
    : formatResult(call, call.result(value));
  return result.every(isBlank) ? result : [...textAround(call, "b"), ...result, ...textAround(call, "f")];
};

/** Gives a DISPLAYBARCODE field with the record's value, as Word does ([MS-OI29500] §3.1.3.2.8). */
export const mergeBarcode: FieldType = (call) => {
  const { text } = valueIn(recordsOf(call), call.value(call.argument(0, "column name").pieces).text);
  call.argument(1, "kind of barcode");
  call.isFormatted = true;
  if (text.trim() === "") return [];
  const start = textPiece(` DISPLAYBARCODE "${escapeArgument(text)}"`, call.codeFormat);
  const code = [start, ...keptTokens(call, call.instruction.tokens.slice(1))];
  return [{ kind: "field", code, result: [], format: call.codeFormat }];
};

function valueIn(records: Records, column: string): Cell {
  const value = records.value(column);
  if (!value) throw new FieldError(`The data has no column "${column}".`, `«${column}»`);
  return value;
}

/** It looks like the value unless the author has formatted it. */
function textAround(call: Call, switchName: string): Piece[] {
  const argument = findSwitch(call.instruction, switchName)?.argument;
  if (!argument) return [];
  const { codeFormat, format } = call;
  return call
    .pieces(argument.pieces, "content")
    .map((piece) =>
      piece.kind === "text" && piece.text && piece.format === codeFormat ? { ...piece, format } : piece,
    );
}

const numberResult = (call: Call, number: number | undefined): Piece[] =>
  number === undefined ? [] : call.result({ text: String(number), number });

export const mergeRecord: FieldType = (call) => numberResult(call, recordsOf(call).number());

export const mergeSequence: FieldType = (call) => numberResult(call, recordsOf(call).sequence());

export const next: FieldType = (call) => {
  recordsOf(call).next();
  return [];
};

export const nextIf: FieldType = (call) => {
  if (holds(call)) recordsOf(call).next();
  return [];
};

export const skipIf: FieldType = (call) => {
  if (holds(call)) recordsOf(call).skip();
  return [];
};

function holds(call: Call): boolean {
  const condition = (): boolean => testCondition(call).holds;
  return recordsOf(call).test?.(condition) ?? condition();
}
