import { isFilled, sampleRows, type TextRow } from "../csv/delimited";
import { isHeaderRow, type ListKind } from "./header";

// Wildcard patterns are full of commas and semicolons, as in {1,3} and [,;], and people type them without CSV quotes.

const STAND_INS: Record<string, string> = { ",": "\uF8F0", ";": "\uF8F1" };
const ESCAPE_COUNT_OR_SET = /\\[^\n]|\{[\d ,;]*\}|\[(?:\\[^\n]|(?!"[,;]")[^\]\\\n\t]){0,200}\]/g;
/** A cell that a spreadsheet would save in quotation marks. */
const NEEDS_QUOTES = /[",;=\t\n]|^\s|\s$|^$/;
/** Signs that plain entries do not have: not "[e-mail]", "[1-3]", "M*A*S*H", "Leser*innen", or "C:\1". */
const PATTERN_SIGNS = [
  /\[!?[^\]]*(a-z|A-Z|A-z|0-9|1-9)[^\]]*\]|\[!?([a-z]-[a-z]|[A-Z]-[A-Z])+\]/, // a set
  /[\])\w ]\{\d+([,;]\d*)?\}|[\])]@/, // a count
  /\(\*\)|(?<![:\w])\\[1-9]|\\[()[\]]/, // a group, or an escaped bracket
  /\^([ptlsw&#$?=+~]|13|0\d{3})/, // a code
  /^<[\w([][^>]*$/, // the start of a word
  /^(?!.*\*in(nen)?\b)[a-z]+[*?][a-z]+$/, // one word with one wildcard
];

/** Hides the commas and semicolons that belong to a pattern, so that no column is split there. */
export function shieldSeparators(text: string): string {
  return text.replace(ESCAPE_COUNT_OR_SET, (part) => part.replace(/[,;]/g, (sign) => STAND_INS[sign]!));
}

/** Patterns to look for stand one a line, unless a header shows that the list has columns. */
export function hasColumnHeader(text: string, separator: string, kind: ListKind): boolean {
  return sampleRows(text, separator, 5).some(({ cells }) => isHeaderRow(cells[0]!, cells[1] ?? "", kind));
}

/** Puts the hidden signs back. Between tabs, quotation marks that no spreadsheet would have added are part of the pattern. */
export function unshielded(row: TextRow, separator: string): TextRow {
  const cells = row.cells.map((shielded, index) => {
    const cell = shielded.replaceAll(STAND_INS[","]!, ",").replaceAll(STAND_INS[";"]!, ";");
    return separator === "\t" && row.quoted?.includes(index) && !NEEDS_QUOTES.test(cell) ? `"${cell}"` : cell;
  });
  // The marks are in the cells again, so nothing is left to say about them.
  return {
    line: row.line,
    cells,
    quoted: separator === "\t" ? row.quoted && cells.map((_, index) => index) : row.quoted,
  };
}

export function looksLikePattern(cell: string): boolean {
  return isFilled(cell) && PATTERN_SIGNS.some((sign) => sign.test(cell));
}
