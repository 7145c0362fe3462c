import { isSpreadsheetError } from "../data/values/spreadsheet-words";
import { Call, type Resolve, type Use } from "./call";
import type { FieldEnvironment } from "./environment";
import { FieldError, LEFT_TO_WORD } from "./errors";
import { SwitchError } from "./format";
import { type Instruction, instructionOf } from "./instruction";
import { keptCode } from "./kept-code";
import { type Field, isBlank, type Piece, pushAll, textOf, textPiece, VACANCY } from "./pieces";
import { formatResult } from "./switches";
import { fieldTypeOf, isFieldType } from "./types";

const SHOWS_DATA = /^(MERGE\w+|GREETINGLINE|ADDRESSBLOCK|DATABASE|REF)$/;

/** A story with each field replaced by its result, but for those that stay fields. */
export function evaluateContent(content: readonly Piece[], environment: FieldEnvironment): Piece[] {
  const pieces: Piece[] = [];
  let followsListLine = false;
  for (const piece of content) {
    if (piece.kind !== "field") {
      if (piece.kind === "object" && environment.expand) pushAll(pieces, environment.expand(piece));
      else pieces.push(piece);
      followsListLine = false;
      continue;
    }
    const result = resolve(piece, environment, "content");
    // In a list of fields that each end their own line, the line after the list is not theirs to empty.
    if (followsListLine && textOf(result) === "" && result.includes(VACANCY) && textOf(piece.code).includes("\r"))
      continue;
    pushAll(pieces, result);
    followsListLine = textOf(result).endsWith("\r");
  }
  return pieces;
}

/** A field's new result. Undefined if it has none: only Word knows it, or a problem has been reported. */
export function evaluateField(field: Field, environment: FieldEnvironment): Piece[] | undefined {
  const outcome = attempt(new Call(field, environment, resolve));
  return outcome instanceof FieldError ? undefined : outcome;
}

/** Whether a field that stays can be worked out from the results stored with the fields in its code. */
export function worksFromOtherFields(field: Field): boolean {
  return /^(IF|COMPARE|QUOTE|=)$/.test(instructionOf(field).type) && field.code.some(({ kind }) => kind === "field");
}

/** What such a field shows while those results hold. Nothing if one of them is an error. */
export function likelyResult(field: Field, environment: FieldEnvironment): Piece[] {
  const stored: Resolve = (nested, _, use) => {
    if (use === "content") return [nested];
    const text = textOf(nested.result);
    if (/^(Error)?!/.test(text) || isSpreadsheetError(text)) throw LEFT_TO_WORD;
    return [textPiece(text, nested.format)];
  };
  const outcome = attempt(new Call(field, environment, stored));
  return outcome instanceof FieldError ? [] : outcome;
}

/** A result that was found elsewhere, after the field's format switches, if they can be applied. */
export function formatted(field: Field, result: Piece[], environment: FieldEnvironment): Piece[] {
  const outcome = attempt(new Call(field, environment, resolve), () => result);
  return outcome instanceof FieldError ? result : outcome;
}

function resolve(field: Field, environment: FieldEnvironment, use: Use): Piece[] {
  const call = new Call(field, environment, resolve);
  const treatment = (use === "content" && environment.treatment?.(field)) || "text";
  const outcome = treatment === "leave" ? LEFT_TO_WORD : attempt(call);
  if (outcome instanceof FieldError) {
    const { shown } = outcome;
    if (shown !== undefined) return keep(call, [textPiece(shown, call.format)]);
    if (environment.onUndecided && outcome === LEFT_TO_WORD && worksFromOtherFields(field)) {
      environment.onUndecided();
      return keep(call, []);
    }
    // The old result of a field that holds data is that of whichever record the template last showed.
    const isStale = environment.records && holdsData(field);
    return keep(call, isStale ? [] : call.pieces(field.result, "content"));
  }
  environment.onResult?.(field, outcome);
  if ((treatment === "refresh" || call.instruction.type === "HYPERLINK") && !call.dissolves) return keep(call, outcome);
  // A label must look the same with a NEXT at its start as the first label does without one.
  const movesOn = call.instruction.type === "NEXT" || call.instruction.type === "NEXTIF";
  return outcome.every(isBlank) && !movesOn ? [...outcome, VACANCY] : outcome;
}

function attempt(call: Call, type = fieldTypeOf(call.instruction.type)): Piece[] | FieldError {
  try {
    const result = type(call);
    return call.isFormatted ? result : formatResult(call, result);
  } catch (error) {
    if (error === LEFT_TO_WORD) return LEFT_TO_WORD;
    if (!(error instanceof FieldError || error instanceof SwitchError)) throw error;
    call.environment.report?.(call.field, error.message);
    return error instanceof FieldError ? error : new FieldError(error.message, `Error! ${error.message}`);
  }
}

function keep(call: Call, result: Piece[]): Piece[] {
  return [{ ...call.field, code: keptCode(call), result }];
}

function holdsData({ code }: Field): boolean {
  const mayShowData = ({ type }: Instruction): boolean => SHOWS_DATA.test(type) || !isFieldType(type);
  return code.some((piece) => piece.kind === "field" && (mayShowData(instructionOf(piece)) || holdsData(piece)));
}
