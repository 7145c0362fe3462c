import type { Call, FieldType } from "../call";
import { testCondition } from "../compare";
import type { Records } from "../environment";
import { FieldError, LEFT_TO_WORD } from "../errors";
import { findSwitch } from "../instruction";
import { isBlank, type Piece } from "../pieces";
import { formatResult } from "../switches";

export function recordsOf({ environment }: Call): Records {
  if (!environment.records) throw LEFT_TO_WORD;
  return environment.records;
}

export const mergeField: FieldType = (call) => {
  const records = recordsOf(call);
  const column = call.value(call.argument(0, "column name").pieces).text;
  const value = records.value(column);
  if (!value) throw new FieldError(`The data has no column "${column}".`, `«${column}»`);
  call.isFormatted = true;
  if (value.text === "") return [];
  const result = formatResult(call, call.result(value));
  return result.every(isBlank) ? result : [...textAround(call, "b"), ...result, ...textAround(call, "f")];
};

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
  const records = recordsOf(call);
  if (testCondition(call).holds) records.next();
  return [];
};

export const skipIf: FieldType = (call) => {
  const records = recordsOf(call);
  if (testCondition(call).holds) records.skip();
  return [];
};
