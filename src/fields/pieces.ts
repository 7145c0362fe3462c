import type { Cell } from "../data/tables/cell";

// A story as Word itself keeps it: one stream of text, objects and fields, in which a paragraph mark is an object.
// That is why a field can span runs, paragraphs and whole tables.

/** Character formatting, known only to the host. Equal formats are the same object. */
export type Format = object;

/** In the text, "\n" is a line break and "\r" starts a paragraph like the one around it. */
export interface Text extends Cell {
  kind: "text";
  format?: Format;
  /** What SYMBOL asks for, on top of `format`. The size is in points. */
  font?: { name?: string; size?: number };
}

/** A paragraph mark, picture, table or marker. Hosts extend it; fields only move it about. */
export interface Embedded {
  kind: "object";
  /** How it reads as text: "\r" for a paragraph mark, "" for an invisible marker. */
  text: string;
}

export interface Field {
  kind: "field";
  code: Piece[];
  result: Piece[];
  format?: Format;
  /** For a merge field that the template has as typed text, {{Name}}: that text. */
  typed?: Text[];
}

export type Piece = Text | Embedded | Field;

/** Left where a field gave nothing, so that a line it emptied can be told from one that was always blank. */
export const VACANCY: Text = { kind: "text", text: "" };

export function textPiece(text: string, format?: Format): Text {
  return { kind: "text", text, format };
}

/** Line ends in data never start a paragraph. */
export function dataPiece({ text, number, date }: Cell, format?: Format): Text {
  return { kind: "text", text: text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text, number, date, format };
}

export function textOf(pieces: readonly Piece[]): string {
  let text = "";
  for (const piece of pieces) text += piece.kind === "field" ? textOf(piece.result) : piece.text;
  return text;
}

/** The text, with the number or date behind it if it is a single value. */
export function valueOf(pieces: readonly Piece[]): Cell {
  const text = textOf(pieces);
  const shown = pieces.filter((piece) => !isBlank(piece) && textOf([piece]) !== "\r");
  const only = shown.length === 1 ? shown[0] : undefined;
  return only?.kind === "text" ? { text, number: only.number, date: only.date } : { text };
}

/** Spaces, tabs and invisible markers. */
export function isBlank(piece: Piece): boolean {
  return piece.kind !== "field" && !/[^ \t]/.test(piece.text);
}

/** The format of the first visible text. */
export function firstFormat(pieces: readonly Piece[]): Format | undefined {
  for (const piece of pieces) {
    const format = piece.kind === "field" ? firstFormat(piece.result) : undefined;
    if (format) return format;
    if (piece.kind === "text" && piece.text.trim() !== "") return piece.format;
  }
  return undefined;
}

export function withFormat(pieces: readonly Piece[], format: Format | undefined): Piece[] {
  return pieces.map((piece) => (piece.kind === "text" && piece !== VACANCY ? { ...piece, format } : piece));
}

/** Unlike `push(...items)`, for any number of items. */
export function pushAll<Item>(target: Item[], items: readonly Item[]): void {
  for (const item of items) target.push(item);
}
