import { spreadsheetErrorIn } from "../data/values/spreadsheet-words";
import type { Call } from "./call";
import type { FieldEnvironment } from "./environment";
import { plainNumber } from "./format";
import { columnNamesIn, columnNumber } from "./formula/columns";
import { addressOf, bookmarkNumber } from "./formula/references";
import { escapeArgument } from "./notation";
import { type Piece, textOf, textPiece, valueOf } from "./pieces";
import type { Token } from "./tokens";

/** Their code is not made of arguments and switches: Word shows its spaces and quotes, or hands them on. */
const FREE_TEXT = new Set(["EQ", "MACROBUTTON", "GOTOBUTTON", "ADDIN", "PRIVATE"]);

/** The code of a field that stays, with the results of its nested fields written in so that Word reads them as text. */
export function keptCode(call: Call): Piece[] {
  const { field, instruction, codeFormat } = call;
  const isFormula = instruction.type === "=";
  // The same array, which has been parsed already.
  if (!isFormula && field.code.every((piece) => piece.kind === "text")) return field.code;
  if (!isFormula && field.code.every((piece) => piece.kind !== "field")) return call.pieces(field.code, "content");

  if (FREE_TEXT.has(instruction.type)) return field.code.flatMap((piece) => keptFreeText(call, piece));

  const expression = instruction.expression.flatMap((piece) => keptOperand(call, piece));
  return [textPiece(` ${instruction.word}`, codeFormat), ...expression, ...keptTokens(call, instruction.tokens)];
}

/** With a space before each, and after the last. */
export function keptTokens(call: Call, tokens: readonly Token[]): Piece[] {
  const spaceBefore = (token: Token): Piece => textPiece(token.kind === "switch" ? " \\" : " ", call.codeFormat);
  return [
    ...tokens.flatMap((token) => [spaceBefore(token), ...keptToken(call, token)]),
    textPiece(" ", call.codeFormat),
  ];
}

function keptFreeText(call: Call, piece: Piece): Piece[] {
  const pieces = call.pieces([piece], "content");
  if (piece.kind !== "field" || call.instruction.type !== "EQ") return pieces;
  // Where the decimal sign is a comma, EQ's arguments are parted by semicolons.
  const signs = call.field.code.some((each) => each.kind === "text" && each.text.includes(";"))
    ? /[\\();]/g
    : /[\\(),]/g;
  return pieces.map((each) => (each.kind === "text" ? textPiece(each.text.replace(signs, "\\$&"), each.format) : each));
}

function keptToken(call: Call, token: Token): Piece[] {
  if (token.kind !== "argument") return token.pieces;
  const pieces = call.pieces(token.pieces, "content");
  const isBareTemplateText = token.pieces.every((piece) => piece.kind !== "field");
  const needsQuotes = token.quoted || !(isBareTemplateText || pieces.every((piece) => piece.kind === "field"));
  return needsQuotes || pieces.length === 0 ? quoted(call, pieces) : escaped(pieces);
}

function keptOperand(call: Call, piece: Piece): Piece[] {
  const { environment } = call;
  if (piece.kind === "text") {
    // SET fields are gone from the output, and their bookmarks with them. So is the data.
    const columns = columnNamesIn(call.instruction.expression);
    const text = piece.text.replace(/[\p{L}_][\p{L}\p{N}_]*/gu, (name) => {
      const number =
        variableNumber(environment, name) ?? (columns.includes(name) ? dataNumber(environment, name) : undefined);
      return number === undefined ? name : plainNumber(number, environment.locale);
    });
    return [{ ...piece, text }];
  }
  const pieces = call.pieces([piece], "content");
  if (pieces.some((each) => each.kind !== "text")) return escaped(pieces);
  const { number } = valueOf(pieces);
  if (number !== undefined) return [textPiece(plainNumber(number, environment.locale), call.codeFormat)];
  return /^[\d .,-]*$/.test(textOf(pieces)) ? pieces : quoted(call, pieces);
}

function variableNumber({ variables, locale }: FieldEnvironment, name: string): number | undefined {
  const variable = variables.get(name.toLowerCase());
  return variable && !spreadsheetErrorIn(textOf(variable)) ? bookmarkNumber(valueOf(variable), locale) : undefined;
}

/** A bookmark or a table's cell of that name comes before a column. */
function dataNumber(environment: FieldEnvironment, name: string): number | undefined {
  const value = environment.records?.value(name);
  if (!value || environment.bookmark?.(name)) return undefined;
  const isCell = addressOf(name)?.row !== undefined && environment.table?.();
  return isCell ? undefined : columnNumber(value, environment.locale);
}

function quoted(call: Call, pieces: readonly Piece[]): Piece[] {
  const quote = textPiece('"', call.codeFormat);
  return [quote, ...escaped(pieces), quote];
}

function escaped(pieces: readonly Piece[]): Piece[] {
  return pieces.map((piece) => (piece.kind === "text" ? textPiece(escapeArgument(piece.text), piece.format) : piece));
}
