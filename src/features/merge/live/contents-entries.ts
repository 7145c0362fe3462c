import { plainId } from "../../../docx/edit/id-markers";
import { OBJECT } from "../../../core/snapshot";
import { markupOf, type ParagraphMark, piecesIn } from "../../../fields/document/markup";
import { findSwitch, instructionOf, literalOf } from "../../../fields/instruction";
import { type Field, firstFormat, type Piece, textOf, textPiece } from "../../../fields/pieces";
import { isEdge } from "../serialize/lines";
import { isFieldOf } from "./paragraphs";

/** A line of a table of contents: perhaps a number, then a title, and perhaps a tab and a page number. */
export interface Entry {
  pieces: Piece[];
  /** The last has none if the field ends in its paragraph. */
  mark?: ParagraphMark;
  /** The bookmark that it leads to, in lower case. */
  anchor?: string;
}

/** What an entry quotes. */
export interface Heading {
  text: string;
  /** From 1. */
  level: number;
  bookmarks: string[];
  isNumbered?: boolean;
  /** It reads the same in every letter. */
  isFixed?: boolean;
}

/** Stands for a PAGEREF field in an entry's text. */
const PAGE = "\uFDD0";
const PAGE_NUMBER = /(\t|\s*[-–—,:]\s*|\s?)\uFDD0|\t(\d{1,4}|[ivxl]{1,6})\s*$/;

export function entriesIn(result: readonly Piece[]): Entry[] {
  const entries: Entry[] = [{ pieces: [] }];
  for (const piece of result) {
    const [entry, markup] = [entries.at(-1)!, markupOf(piece)];
    if (markup?.role === "mark") {
      entry.mark = markup;
      entries.push({ pieces: [] });
    } else {
      entry.pieces.push(piece);
      entry.anchor ??= [...piecesIn([piece])].map(anchorOf).find(Boolean)?.toLowerCase();
    }
  }
  return entries;
}

function anchorOf(piece: Piece): string | undefined {
  if (piece.kind !== "field") {
    const markup = markupOf(piece);
    return markup?.role === "wrapper" ? plainId(markup.node?.get("w:anchor")) : undefined;
  }
  const instruction = instructionOf(piece);
  if (instruction.type === "PAGEREF") return literalOf(instruction.arguments[0]);
  return instruction.type === "HYPERLINK" ? literalOf(findSwitch(instruction, "l")?.argument) : undefined;
}

/** For an entry whose bookmark is not in the letter. */
export function withoutLinks(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece) => (piece.kind === "field" ? withoutLinks(piece.result) : isEdge(piece) ? [] : piece));
}

/** The entry with the heading's text as its title. These same pieces if it has that title already. */
export function withTitle(pieces: Piece[], heading: Heading): Piece[] {
  const link = pieces.find((piece): piece is Field => isFieldOf("HYPERLINK", piece));
  if (link) {
    const result = withTitle(link.result, heading);
    return result === link.result ? pieces : pieces.map((piece) => (piece === link ? { ...link, result } : piece));
  }
  const texts = pieces.map((piece) => (isFieldOf("PAGEREF", piece) ? PAGE : textOf([piece])));
  const text = texts.join("");
  const end = PAGE_NUMBER.exec(text)?.index ?? text.length;
  const start = numberBefore(text.slice(0, end), heading).length;
  const squeezed = (each: string): string => each.replaceAll(OBJECT, "").replace(/\s/g, "");
  const [title, wanted] = [squeezed(text.slice(start, end)), squeezed(heading.text)];
  if (title === wanted || (heading.isFixed && squeezed(text).includes(wanted))) return pieces;

  const [before, old, after]: [Piece[], Piece[], Piece[]] = [[], [], []];
  let at = 0;
  for (const [index, piece] of pieces.entries()) {
    if (piece.kind === "text") {
      const [from, to] = [Math.max(0, start - at), Math.max(0, end - at)];
      before.push({ ...piece, text: piece.text.slice(0, from) });
      old.push({ ...piece, text: piece.text.slice(from, to) });
      after.push({ ...piece, text: piece.text.slice(to) });
    } else if (at < start || (at === start && texts[index] === "")) before.push(piece);
    else if (at >= end || isEdge(piece)) after.push(piece);
    at += texts[index]!.length;
  }
  return [...before, textPiece(heading.text, firstFormat(old)), ...after];
}

function numberBefore(entry: string, { text, isNumbered }: Heading): string {
  if (isNumbered) return /^[^\t]*\t|^(\p{L}+ )?\S*[\d.)] /u.exec(entry)?.[0] ?? "";
  // A number that is typed in the heading is part of its text.
  return text.includes("\t") ? "" : (/^\d[\d.]*\t/.exec(entry)?.[0] ?? "");
}
