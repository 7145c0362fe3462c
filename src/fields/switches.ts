import type { Cell } from "../data/tables/cell";
import type { Call } from "./call";
import { LEFT_TO_WORD } from "./errors";
import { applySwitches } from "./format";
import { literalOf, type Switch } from "./instruction";
import { firstFormat, isBlank, type Piece, pushAll, textOf, textPiece, valueOf, withFormat } from "./pieces";

const CASE_SWITCH = /^(upper|lower|caps|firstcap)$/i;
const FORMATTING_SWITCH = /^(mergeformat|charformat|mergeformatinet)$/i;

/** Noncharacters, which no document holds, stand in a picture for what must come through it untouched. */
const FIRST_STAND_IN = 0xfdd0;
const STAND_INS = 32;
const AROUND_STAND_IN = /([\uFDD0-\uFDEF])/;

/** Applies a field's `\#` and `\@` switches to its result, then each `\*` in turn. */
export function formatResult(call: Call, result: Piece[]): Piece[] {
  let pieces = result;
  let formatting: string | undefined;
  const { switches } = call.instruction;
  if (switches.length === 0) return result;
  const pictures = switches.filter(({ name }) => name === "#" || name === "@");
  for (const each of [...pictures, ...switches.filter(({ name }) => name === "*")]) {
    const keyword = each.name === "*" ? (literalOf(each.argument) ?? "") : "";
    if (FORMATTING_SWITCH.test(keyword)) formatting = formatting === "charformat" ? formatting : keyword.toLowerCase();
    else if (CASE_SWITCH.test(keyword)) pieces = changeCase(pieces, keyword, call.environment.locale);
    else pieces = reformat(call, pieces, each);
  }
  if (formatting === "charformat") return withFormat(pieces, call.codeFormat);
  const oldFormat = formatting === "mergeformat" ? firstFormat(call.field.result) : undefined;
  return oldFormat && takesOldFormat(call, pieces) ? withFormat(pieces, oldFormat) : pieces;
}

/** MERGEFORMAT gives way to formatting that the author put inside a branch. */
function takesOldFormat(call: Call, pieces: readonly Piece[]): boolean {
  if (call.instruction.type !== "IF") return true;
  return pieces.every((piece) => piece.kind !== "text" || isBlank(piece) || piece.format === call.codeFormat);
}

/** Works on the whole text, then deals it out to the pieces again so that they keep their formats. */
function changeCase(pieces: readonly Piece[], argument: string, locale: string): Piece[] {
  const change = (text: string): string => applySwitches({ text }, [{ name: "*", argument }], locale);
  const before = textOf(pieces);
  const after = change(before);
  let end = 0;
  return pieces.map((piece) => {
    const start = end;
    end += textOf([piece]).length;
    if (piece.kind !== "text" || piece.text === "") return piece;
    return { ...piece, text: after.length === before.length ? after.slice(start, end) : change(piece.text) };
  });
}

function reformat(call: Call, pieces: Piece[], { name, argument }: Switch): Piece[] {
  if (pieces.some((piece) => piece.kind === "field")) throw LEFT_TO_WORD;
  const picture = argument && new Picture(call, argument.pieces);
  const value = zeroPrefixed(pieces) ?? valueOf(pieces);
  const text = applySwitches(value, [{ name, argument: picture?.text }], call.environment.locale);
  const format = firstFormat(pieces) ?? call.format;
  return picture?.fill(text, format) ?? [textPiece(text, format)];
}

/** {QUOTE "0«Amount»"} is the usual way to make a blank count as zero, and must not spoil "-5" or "$5". */
function zeroPrefixed(pieces: readonly Piece[]): Cell | undefined {
  const [zero, ...rest] = pieces;
  const value = zero?.kind === "text" && zero.text === "0" && zero.number === undefined ? valueOf(rest) : undefined;
  return value?.number === undefined ? undefined : value;
}

/** A picture in which nested results are literal text, and each section may have a format of its own. */
class Picture {
  text = "";
  private readonly inserts: ({ pieces: Piece[] } | { format: object | undefined })[] = [];

  constructor(call: Call, source: readonly Piece[]) {
    // A picture that is one nested field and nothing else is meant to come from that field.
    if (source.length === 1 && source[0]!.kind === "field") {
      this.text = call.value(source).text;
      return;
    }
    for (const piece of source) {
      if (piece.kind === "field") this.standIn({ pieces: call.pieces([piece], "content") });
      else if (piece.kind === "object") this.text += piece.text;
      else {
        for (const part of piece.text.split(/(;)/)) {
          const startsSection = part !== "" && part !== ";" && (this.text === "" || this.text.endsWith(";"));
          if (startsSection && piece.format !== call.codeFormat) this.standIn({ format: piece.format });
          this.text += part;
        }
      }
    }
  }

  fill(formatted: string, usualFormat: object | undefined): Piece[] {
    const pieces: Piece[] = [];
    let format = usualFormat;
    for (const part of formatted.split(AROUND_STAND_IN)) {
      const insert = part.length === 1 ? this.inserts[part.charCodeAt(0) - FIRST_STAND_IN] : undefined;
      if (!insert) pieces.push(textPiece(part, format));
      else if ("format" in insert) format = insert.format;
      else pushAll(pieces, insert.pieces);
    }
    return pieces;
  }

  private standIn(insert: Picture["inserts"][number]): void {
    if (this.inserts.length === STAND_INS) throw LEFT_TO_WORD;
    this.text += String.fromCharCode(FIRST_STAND_IN + this.inserts.push(insert) - 1);
  }
}
