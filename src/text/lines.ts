import { LINE_BREAK, type Span } from "../core/snapshot";

const WHITE = /[\p{Zs}\t\v\u200B\u2060\uFEFF]/u;

/** Text between two line breaks, or a paragraph's ends. The span leaves out the white space around it. */
export interface TextLine extends Span {
  text: string;
  /** The white space before and after it. */
  indent: string;
  trail: string;
}

/** Empty lines too. */
export function splitLines(text: string): TextLine[] {
  let offset = 0;
  return text.split(LINE_BREAK).map((whole) => {
    const start = textStart(whole);
    const end = Math.max(start, textEnd(whole));
    const [indent, own, trail] = [whole.slice(0, start), whole.slice(start, end), whole.slice(end)];
    const line = { start: offset + start, end: offset + end, text: own, indent, trail };
    offset += whole.length + 1;
    return line;
  });
}

/** How far `lineAt` looks each way. Rules ask at every place, and a paragraph may be as long as a book. */
const LINE_REACH = 1000;

/** The text of the line that holds the offset, or the part of it within reach. */
export function lineAt(text: string, offset: number): string {
  const from = Math.max(0, offset - LINE_REACH);
  return splitLines(text.slice(from, offset + LINE_REACH)).find(({ end }) => offset <= from + end)?.text ?? "";
}

/** Where the text starts after any white space. A line break is white space, and a page break is not. */
export function textStart(text: string): number {
  let start = 0;
  while (start < text.length && WHITE.test(text[start]!)) start++;
  return start;
}

export function textEnd(text: string): number {
  let end = text.length;
  while (end > 0 && WHITE.test(text[end - 1]!)) end--;
  return end;
}

export function isWhite(text: string): boolean {
  return textStart(text) === text.length;
}

export function countLineBreaks(text: string): number {
  return text.split(LINE_BREAK).length - 1;
}

export interface Label {
  /** "1.2", "(a)", "•" */
  text: string;
  kind: "bullet" | "number" | "letter";
  /** Where the text after it starts. */
  end: number;
}

const BULLET = String.raw`[•◦▪■●○‣⁃➢✓☐\uF000-\uF8FF]|[-*+·–—](?=\s)|o(?=\t)`;
/** "§ 4a", "A.1.2", "2-1-3", "3.", "(3)", "[3]", and a bare number before a tab or a dash. */
const NUMBER = String.raw`§\s?\d{1,3}[a-z]?|(?:[A-Z]\.)?\d{1,3}(?:\.\d{1,3})+[.)]?|\d{1,3}(?:-\d{1,3}){2}|\(?\d{1,3}(?:°?[a-z]?\)|[.°]|(?=\t|\s[-–]\s+\p{L}))|\[\d{1,3}\]`;
/** "(a)", "iv)", "B.", but not the first of several initials. */
const LETTER = String.raw`\(\p{Ll}{2}\)|\(?(?:\p{L}|[ivx]{2,5}|aa|bb|cc|dd)\)|(?:\p{L}|[ivx]{2,5}|[IVX]{2,4})\.(?!\s\p{L}\.)`;
/** A picture or an anchor may come first, and a dash or a quotation mark may follow. */
const LABEL = new RegExp(
  String.raw`^[\s\u200B\uFFFC]*(?:(${BULLET})\s*|(?:(${NUMBER})|(${LETTER}))(?:\s+[-–]\s+|\s+|$|(?=["“«„‘])))`,
  "u",
);

/** The typed bullet or number that the line starts with. */
export function labelOf(line: string): Label | undefined {
  const [whole, bullet, number, letter] = LABEL.exec(line) ?? [];
  const kind = bullet ? "bullet" : number ? "number" : "letter";
  return whole ? { text: (bullet ?? number ?? letter)!, kind, end: whole.length } : undefined;
}

export function withoutLabel(line: string): string {
  return line.slice(labelOf(line)?.end);
}

/** Numbers that `labelOf` leaves, since they could be anything: "2 Scope", "2.1Scope", "A.1 Scope", "4A. Scope". */
const BARE =
  /^\s*(\d{1,2}(?=\s+\p{Lu})|\d{1,2}(?:\.\d{1,2})*\.?(?=\p{Lu}\p{L})|(?:[A-Z]\.?\d{1,2}(?:\.\d+)*|\d{1,2}(?:\.\d+)*[A-Z])\.?(?=\s))/u;

export function bareNumberOf(line: string): string | undefined {
  return BARE.exec(line)?.[1];
}

/** Like an entry of a table of contents, it has a page's number after a tab or dots. */
export function endsInPageNumber(line: string): boolean {
  return /(?:\t|\.{3}|…)\s*(?:\d{1,3}|[ivx]{1,5}|[IVX]{1,5})\s*$/.test(line.slice(-12));
}
