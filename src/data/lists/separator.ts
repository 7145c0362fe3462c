import { InputError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { isFilled, sampleRows, type TextRow } from "../csv/delimited";
import { isHeaderRow, type ListKind } from "./header";

/** As a separator, this leaves each line whole. */
const WHOLE_LINES = "\n";
const SAMPLE = 200;

/** The character between a list's columns, or `WHOLE_LINES`. */
export function chooseListSeparator(text: string, kind: ListKind, warnings: string[]): string {
  const tabbed = sampleRows(text, "\t", LIMITS.listEntries);
  const paired = tabbed.filter(({ cells }) => cells.filter(isFilled).length > 1).length;
  // In a replace list, a tab with nothing or a space beside it still makes an entry.
  if (kind === "replace" && tabbed.filter(({ cells }) => cells.length > 1).length * 2 > tabbed.length) return "\t";
  if (paired > 0 && (paired * 2 >= tabbed.length || kind === "keywords" || kind === "find")) return "\t";

  if (kind === "replace" && hasBarsBetweenColumns(text)) {
    throw new InputError('The columns seem to be separated by "|". Add a first line: sep=| if so, or else sep=,', {
      option: "list",
    });
  }

  const candidates = kind === "glossary" ? ["=", ";", ","] : [";", ","];
  const scored = candidates.map((separator) => {
    const rows = sampleRows(text, separator, SAMPLE);
    const headed = rows.slice(0, 5).some(({ cells }) => isHeaderRow(cells[0]!, cells[1] ?? "", kind));
    const score = rows.reduce((sum, row) => sum + evidence(row, separator, candidates), headed ? 10 * SAMPLE : 0);
    return { separator, rows, headed, score };
  });
  const [best, second] = scored.sort((a, b) => b.score - a.score);
  const { separator, rows, headed, score } = best!;
  if (score === 0) return kind === "find" && paired === 0 ? WHOLE_LINES : "\t";
  if (headed) return separator;

  const split = rows.filter((row) => evidence(row, separator, candidates) > 0);
  const saved = split.filter((row) => isTight(row, separator));
  const wholeLines =
    kind === "find"
      ? rows.length < 2 || saved.length < rows.length
      : kind === "keywords" &&
        split.length * 2 <= rows.length &&
        saved.length === 0 &&
        !split.some(({ cells }) => cells.length > 2 || looksLikeSentence(cells[1]!));
  if (wholeLines) {
    const advice = "Put each entry on a line of its own, and a tab before a second column.";
    warnings.push(`Line ${split[0]!.line} has "${separator}" in it and was read as one entry. ${advice}`);
    return WHOLE_LINES;
  }
  if (second!.score >= score * 0.75) {
    const advice = `If they are separated by "${second!.separator}", add the first line sep=${second!.separator}`;
    warnings.push(`The columns were split at "${separator}". ${advice}`);
  }
  return separator;
}

/** As in lists for the FRedit macro. Split at its comma, the line " ,|," would turn every space into a bar. */
function hasBarsBetweenColumns(text: string): boolean {
  const rows = sampleRows(text, "|", SAMPLE);
  const pairs = rows.filter(({ cells }) => cells.length === 2);
  return pairs.length > rows.length * 0.75 && pairs.some(({ cells }) => !/[,;]/.test(cells.join("")));
}

export function looksLikeSentence(text: string): boolean {
  const words = text.trim().split(/\s+/, 5);
  // A short last word with a full stop is an abbreviation, as in "Acme Inc."
  return words.length > 4 || (words.length > 1 && /^(?!\p{Lu}\p{L}{0,3}\.$).{3,}[.!?]["”]?$/u.test(words.at(-1)!));
}

/** How strongly one row suggests the separator: most when no rival comes before it and it is not prose punctuation. */
function evidence(row: TextRow, separator: string, candidates: string[]): number {
  const [first = "", second] = row.cells;
  if (second === undefined) return 0;
  if (row.strayQuote) return 0.5;
  if (row.quoted) return 5;
  if (separator === "," && /\d$/.test(first) && /^\d/.test(second)) return /^[\d,.]+$/.test(first + second) ? 0.5 : 1;
  const rivalFirst = candidates.some((rival) => rival !== separator && first.includes(rival));
  return 1 + (rivalFirst ? 0 : 1) + (isTight(row, separator) ? (separator === "," ? 2 : 2.5) : 0);
}

/** Programs write no space after a separator; prose has one after a comma or a semicolon. */
function isTight({ cells, quoted }: TextRow, separator: string): boolean {
  return separator === "=" || quoted !== undefined || !/^\s+\S/.test(cells[1]!);
}
