import { quoteCell } from "./delimited";

const STARTS_FORMULA = /^\s*[-=+@＝＋－＠]|^[\t\r]/;
const SIGNED_NUMBER = /^(-\p{Sc}?\d[\d.,\u00A0\u202F]*|\+\d{1,6}([.,]\d+)?)\s?[%\p{Sc}]?$|^-$/u;

/** CSV as Excel opens it: UTF-8 with a byte-order mark. Use ";" where the decimal mark is a comma. */
export function writeCsv(rows: readonly (readonly string[])[], { separator = "," } = {}): Uint8Array {
  const lines = rows.map((row) => `${row.map((cell) => writeCell(cell, separator)).join(separator)}\r\n`);
  return new TextEncoder().encode(`\uFEFF${lines.join("")}`);
}

function writeCell(cell: string, separator: string): string {
  // Quotes do not stop Excel from running a formula; an apostrophe does.
  const guarded = STARTS_FORMULA.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
  const text = guarded.replace(/\r\n?|\v/g, "\n");
  return /[",;\t\n]|^\s|\s$/.test(text) || text.includes(separator) ? quoteCell(text) : text;
}
