import type { Call } from "./call";
import { plainNumber } from "./format";
import { bookmarkNumber } from "./formula/references";
import { escapeArgument } from "./notation";
import { type Piece, pushAll, textOf, textPiece, valueOf } from "./pieces";
import type { Token } from "./tokens";

/** The code of a field that stays, with the results of its nested fields written in so that Word reads them as text. */
export function keptCode(call: Call): Piece[] {
  const { field, instruction, codeFormat } = call;
  const isFormula = instruction.type === "=";
  if (!isFormula && field.code.every((piece) => piece.kind !== "field")) return call.pieces(field.code, "content");

  const code: Piece[] = [textPiece(` ${instruction.word}`, codeFormat)];
  for (const piece of instruction.expression) pushAll(code, keptOperand(call, piece));
  for (const token of instruction.tokens) {
    code.push(textPiece(token.kind === "switch" ? " \\" : " ", codeFormat));
    pushAll(code, keptToken(call, token));
  }
  code.push(textPiece(" ", codeFormat));
  return code;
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
    // SET fields are gone from the output, and their bookmarks with them.
    const text = piece.text.replace(/[\p{L}_][\p{L}\p{N}_]*/gu, (name) => {
      const variable = environment.variables.get(name.toLowerCase());
      return variable ? plainNumber(bookmarkNumber(valueOf(variable), environment.locale), environment.locale) : name;
    });
    return [{ ...piece, text }];
  }
  const pieces = call.pieces([piece], "content");
  if (pieces.some((each) => each.kind !== "text")) return escaped(pieces);
  const { number } = valueOf(pieces);
  if (number !== undefined) return [textPiece(plainNumber(number, environment.locale), call.codeFormat)];
  return /^[\d .,-]*$/.test(textOf(pieces)) ? pieces : quoted(call, pieces);
}

function quoted(call: Call, pieces: readonly Piece[]): Piece[] {
  const quote = textPiece('"', call.codeFormat);
  return [quote, ...escaped(pieces), quote];
}

function escaped(pieces: readonly Piece[]): Piece[] {
  return pieces.map((piece) => (piece.kind === "text" ? textPiece(escapeArgument(piece.text), piece.format) : piece));
}
