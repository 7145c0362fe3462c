import { InputError } from "../core/errors";
import { enforceLimit } from "../core/limits";
import { type Field, type Piece, textPiece } from "./pieces";

// Fields written as text, the way articles print them: {IF «Due» > 0 "Pay→now¶"}.

const CHARACTER_OF: Record<string, string> = { "→": "\t", "↵": "\n", "¶": "\r" };
const SIGN_OF: Record<string, string> = { "\t": "→", "\n": "↵", "\r": "¶" };

export class UnbalancedBraces extends InputError {
  constructor(
    text: string,
    /** Of the brace that has no partner. */
    readonly offset: number,
  ) {
    const near = text.slice(Math.max(0, offset - 20), offset + 21);
    super(`The ${text[offset]} at character ${offset + 1} has no partner: ${near}`);
  }
}

export function parseNotation(text: string): Piece[] {
  const open: { pieces: Piece[]; offset: number }[] = [{ pieces: [], offset: 0 }];
  for (const match of text.matchAll(/«([^«»{}]+)»|[{}]|«?[^{}«]+|«/g)) {
    const [source, column] = match;
    const { pieces } = open.at(-1)!;
    if (source === "{") {
      enforceLimit("fieldDepth", open.length, "The depth of nested fields");
      open.push({ pieces: [], offset: match.index });
    } else if (source === "}") {
      if (open.length === 1) throw new UnbalancedBraces(text, match.index);
      open.pop();
      open.at(-1)!.pieces.push({ kind: "field", code: pieces, result: [] });
    } else if (column) pieces.push(mergeField(column));
    else pieces.push(textPiece(source.replace(/[→↵¶]/g, (sign) => CHARACTER_OF[sign]!)));
  }
  if (open.length > 1) throw new UnbalancedBraces(text, open.at(-1)!.offset);
  return open[0]!.pieces;
}

export function toNotation(pieces: readonly Piece[]): string {
  return pieces
    .map((piece) => {
      if (piece.kind !== "field") return piece.text.replace(/[\t\n\r]/g, (character) => SIGN_OF[character]!);
      const code = toNotation(piece.code);
      const plain = /^ MERGEFIELD (?:"([^"\\«»{}]*\s[^"\\«»{}]*)"|([^\s"\\«»{}]+)) $/.exec(code.slice(0, 300));
      return plain?.[0] === code ? `«${plain[1] ?? plain[2]}»` : `{${code}}`;
    })
    .join("");
}

/** A field for a column, showing «its name» as Word's own do. */
export function mergeField(column: string): Field {
  const name = /[\s"“”„\\]/.test(column) ? `"${escapeArgument(column)}"` : column;
  return { kind: "field", code: [textPiece(` MERGEFIELD ${name} `)], result: [textPiece(`«${column}»`)] };
}

/** For text that goes between the quotes of a field's argument. */
export function escapeArgument(text: string): string {
  return text.replace(/["“”„\\]/g, "\\$&");
}
