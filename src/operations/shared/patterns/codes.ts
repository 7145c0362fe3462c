import { LINE_BREAK, NO_BREAK_HYPHEN, PAGE_BREAK, SOFT_HYPHEN } from "../../../core/snapshot";
import { windows1252 } from "../../../data/encoding/code-pages";

/** What is wrong with a pattern or its replacement. The list's reader adds the line. */
export class PatternError extends Error {}

/** In the text that patterns search, these stand for the objects that a code can name. */
export const OBJECT_SIGNS = { picture: "\x01", footnote: "\x02", endnote: "\x03", note: "\x04" } as const;
/** A snapshot has one character for page and column breaks, but ^m must not find the second, nor ^n the first. */
export const COLUMN_BREAK = "\x0E";

const CHARACTERS: Record<string, string> = {
  p: "\n",
  l: LINE_BREAK,
  t: "\t",
  m: PAGE_BREAK,
  n: COLUMN_BREAK,
  s: "\u00A0",
  "~": NO_BREAK_HYPHEN,
  "-": SOFT_HYPHEN,
  "+": "—",
  "=": "–",
  "^": "^",
  "%": "§",
  v: "¶",
  f: OBJECT_SIGNS.footnote,
  e: OBJECT_SIGNS.endnote,
  g: OBJECT_SIGNS.picture,
};

/** Numbers that mean something of Word's own. */
const NUMBERED: Record<number, string> = { 13: "\n", 30: NO_BREAK_HYPHEN, 31: SOFT_HYPHEN };

/** A picture, a note mark, a tab, the breaks and paragraph marks, and the two hyphens. */
const KNOWN_CONTROL_NUMBERS = [1, 2, 9, 10, 11, 12, 13, 14, 30, 31];

const NOT_OFFERED: Record<string, string> = {
  b: "^b (a section break) is not offered, because replacing one would change the page layout",
  d: "^d (a field) is not offered, because fields are never changed",
  c: "^c (the clipboard) is not offered; type the text itself",
};

/** Reads the ^ code at `at` that stands for one character. */
export function readCharacterCode(source: string, at: number): { character: string; length: number } {
  const [code = "^", unicode, number, sign = ""] = /^\^(?:u(\d{1,7})|(0\d{3}|\d{1,3})|([^]?))/iu.exec(
    source.slice(at),
  )!;
  const character = unicode ? ofUnicode(Number(unicode)) : number ? ofNumber(Number(number)) : CHARACTERS[sign];
  if (character !== undefined) return { character, length: code.length };
  throw new PatternError(NOT_OFFERED[sign] ?? `${code} is not one of Word's codes here. For a caret, write ^^`);
}

/**
 * Word has numbers for things that are no characters here, such as ^19 for the start of a field. They may bound a
 * range, but alone they would match nothing.
 */
export function refuseUnknownNumber(code: string): void {
  const number = Number(/^\^(\d+)$/.exec(code)?.[1]);
  if (!(number < 32) || KNOWN_CONTROL_NUMBERS.includes(number)) return;
  const isField = number >= 19 && number <= 21;
  throw new PatternError(
    `${code} ${isField ? "(part of a field) is not offered, because fields are never changed" : "is not one of Word's codes here"}`,
  );
}

function ofUnicode(number: number): string | undefined {
  const isCharacter = number >= 32 && number <= 0x10ffff && (number < 0xd800 || number > 0xdfff);
  return isCharacter ? String.fromCodePoint(number) : undefined;
}

function ofNumber(number: number): string | undefined {
  if (number === 0 || number > 255) return undefined;
  return NUMBERED[number] ?? windows1252(number);
}
