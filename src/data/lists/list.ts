import { InputError } from "../../core/errors";
import { enforceLimit } from "../../core/limits";
import { isFilled, prepareText, type TextRow } from "../csv/delimited";
import { cite, LineWarnings } from "../warnings";
import { findFormatHeader, type FormatHeader, type Formatting, readFormatColumns } from "./format-columns";
import { isHeaderRow, type ListKind, stripQuotes } from "./header";
import { hasColumnHeader, looksLikePattern, shieldSeparators, unshielded } from "./patterns";
import { filledRows, findHeader, inColumnOrder, listRows } from "./rows";
import { chooseListSeparator, looksLikeSentence } from "./separator";

export { isHeaderRow, type ListKind, stripQuotes };

export interface ListEntry {
  first: string;
  /** The definition, comment or replacement; "" where there is none. */
  second: string;
  line: number;
  /** Set in a replace list with columns for formatting, where `WHOLE_MATCH` means the same in plain rows as in patterns. */
  hasFormatColumns?: boolean;
  /** With `sought`, `first` may be empty: the row then finds all text that is so formatted. */
  sought?: Formatting;
  given?: Formatting;
}

/** In a replacement, the text that was found. */
export const WHOLE_MATCH = "^&";

export interface ParsedList {
  entries: ListEntry[];
  warnings: string[];
}

interface Layout {
  kind: ListKind;
  separator: string;
  /** Cells after the second are columns of their own, not the rest of a definition. */
  moreColumns: boolean;
  /** Every row has a space after its separator, as in a typed `colour, color`. */
  padded: boolean;
  patterns: boolean;
  notes: LineWarnings;
}

/**
 * Reads a list as people type or save it. Whatever was a judgement is in `warnings`. Repeats are dropped, except among
 * wildcard `patterns`, whose rows run one after another.
 */
export function parseList(
  source: string,
  { kind, patterns = false }: { kind: ListKind; patterns?: boolean },
): ParsedList {
  const { text, declared } = prepareText(patterns ? shieldSeparators(source) : source);
  const warnings: string[] = [];
  const notes = new LineWarnings();
  const formatHeader = kind === "replace" && findFormatHeader(text, declared ? [declared] : ["\t", ";", ","]);
  if (formatHeader) return parseWithFormats(text, formatHeader, patterns);
  const isOneALine = patterns && kind !== "replace" && ![",", ";"].some((each) => hasColumnHeader(text, each, kind));
  const separator = declared ?? (isOneALine ? "\t" : chooseListSeparator(text, kind, warnings));
  const filled = filledRows(listRows(text, separator, kind, patterns), kind).map((row) =>
    patterns ? unshielded(row, separator) : row,
  );
  const all = inColumnOrder(filled, kind);
  const header = findHeader(all, kind, notes);
  const rows = all.slice(header + 1);
  const typed = !declared && separator !== "\t";

  let entries: ListEntry[];
  if (kind === "keywords" && typed && header < 0 && isRunOfKeywords(rows, separator)) {
    entries = rows.flatMap(({ cells, line }) => cells.map((cell) => ({ first: stripQuotes(cell), second: "", line })));
    if (rows.length > 1 || entries.length === 2) {
      warnings.push(`Each item between "${separator}" was read as a keyword. Put a tab before a keyword's comment.`);
    }
  } else {
    // Patterns may each hold a comma, so only a header shows that they have a third column.
    const moreColumns =
      separator === "\t" || (header < 0 ? !patterns && hasEvenColumns(rows) : isFilled(all[header]!.cells[2]));
    const layout = { kind, separator, moreColumns, padded: isPadded(rows, separator), patterns, notes };
    const read = kind === "replace" ? readReplacement : readEntry;
    entries = rows.flatMap((row) => read(row, layout) ?? []);
    const wide = moreColumns && header < 0 && rows.find(({ cells }) => cells.slice(2).some(isFilled));
    if (wide) notes.add(wide.line, "only the first two columns are used.");
    if (kind === "keywords" && typed && header < 0) noteShortComments(entries, separator, notes);
  }
  enforceLimit("listEntries", entries.length, "The number of entries in the list");
  if (!patterns) entries = withoutRepeats(entries, notes);
  if (!patterns && kind !== "glossary") notePatterns(entries, kind, notes);
  return { entries, warnings: [...warnings, ...notes.list()] };
}

function parseWithFormats(text: string, header: FormatHeader, patterns: boolean): ParsedList {
  const { separator, find, replace } = header;
  const notes = new LineWarnings();
  const rows = [...listRows(text, separator, "replace", patterns)]
    .map((row) => (patterns ? unshielded(row, separator) : row))
    .filter(({ line, cells }) => line >= header.line && (cells.some(isFilled) || (cells[find] && cells.length > 1)));
  enforceLimit("listEntries", rows.length - 1, "The number of entries in the list");
  const padded = isPadded(rows.slice(0, 1), separator);
  const layout = { kind: "replace", separator, moreColumns: true, padded, patterns, notes } as const;
  const entries = rows.slice(1).flatMap((row): ListEntry | [] => {
    const { sought, given } = readFormatColumns(row, header);
    const cellAt = (at: number): string | undefined =>
      padded && !row.quoted?.includes(at) ? row.cells[at]?.trim() : row.cells[at];
    // As in Word, formatting with no replacement keeps the text.
    const second = replace === undefined || (given && !cellAt(replace)) ? WHOLE_MATCH : cellAt(replace);
    const cells = [cellAt(find) ?? "", ...(second === undefined ? [] : [second])];
    const quoted = row.quoted?.map((at) => [find, replace].indexOf(at)).filter((at) => at >= 0);
    const texts = { ...row, cells, quoted: quoted?.length ? quoted : undefined };
    const entry = readReplacement(texts, layout, sought !== undefined);
    return entry ? { ...entry, hasFormatColumns: true, sought, given } : [];
  });
  if (patterns) return { entries, warnings: notes.list() };
  const kept = withoutRepeats(entries, notes);
  notePatterns(
    kept.map((entry) => ({ ...entry, second: entry.second.replaceAll(WHOLE_MATCH, "") })),
    "replace",
    notes,
  );
  return { entries: kept, warnings: notes.list() };
}

function isPadded(rows: TextRow[], separator: string): boolean {
  return separator !== "\t" && rows.every(({ cells }) => cells.length < 2 || /^ +\S/.test(cells[1]!));
}

/** `alpha, beta, gamma`, as opposed to a keyword and its comment. */
function isRunOfKeywords(rows: TextRow[], separator: string): boolean {
  if (rows.some(({ cells }) => cells.slice(1).some(looksLikeSentence))) return false;
  if (rows.length === 1) return rows[0]!.cells.length > 1 && !isGroupedNumber(rows[0]!, separator);
  return rows.some(({ cells }) => cells.filter(isFilled).length > 2) && !hasEvenColumns(rows);
}

/** `urgent, warning` may be a keyword and its comment, or two keywords. */
function noteShortComments(entries: ListEntry[], separator: string, notes: LineWarnings): void {
  const short = entries.filter(({ second }) => second !== "" && !looksLikeSentence(second));
  for (const { line } of short) {
    const advice = "If it is a keyword too, give it a line of its own.";
    notes.add(
      line,
      `what follows "${separator}" was read as the keyword's comment, as in ${cite(short[0]!.second)}. ${advice}`,
    );
  }
}

function notePatterns(entries: ListEntry[], kind: ListKind, notes: LineWarnings): void {
  const flag = `--${kind === "keywords" ? "keyword" : kind}-patterns`;
  for (const { first, second, line } of entries) {
    if (!looksLikePattern(first) && !(kind === "replace" && looksLikePattern(second))) continue;
    notes.add(
      line,
      `this looks like a wildcard pattern, but was read as plain text. To use it as one, choose "Wildcard patterns" (${flag}).`,
    );
  }
}

function hasEvenColumns(rows: TextRow[]): boolean {
  const width = rows[0]?.cells.length ?? 0;
  return rows.length > 1 && width > 2 && rows.every(({ cells }) => cells.length === width && cells[2]![0] !== " ");
}

function readEntry(row: TextRow, { kind, separator, moreColumns, patterns, notes }: Layout): ListEntry | undefined {
  const { line, quoted } = row;
  let { cells } = row;
  let joiner = separator;
  if (kind === "glossary" && cells.length === 1) cells = cells[0]!.split((joiner = "="));
  if (kind === "keywords" && !patterns && isGroupedNumber(row, separator)) cells = [cells.join(separator)];
  const [raw = ""] = cells;
  let end = moreColumns && joiner === separator ? 2 : cells.length;
  while (end > 2 && !isFilled(cells[end - 1])) end--;
  if (quoted?.includes(1) && end > 2) {
    notes.add(line, "only the first two columns are used.");
    end = 2;
  }
  const second = cells.slice(1, end).join(joiner).trim();
  const keepsSpaces = quoted?.includes(0) || !/[\p{L}\p{N}]/u.test(raw);
  const first = patterns ? raw : kind !== "find" ? stripQuotes(raw) : keepsSpaces ? raw : raw.trim();
  if (first === "") return void notes.add(line, "skipped, because the first column is empty.");
  if (kind === "glossary" && second === "") {
    return void notes.add(line, `${cite(first)} has no definition and was skipped.`);
  }
  if (first.includes("\n")) notes.add(line, `${cite(first)} runs over several lines. Is a quotation mark astray?`);
  if (row.strayQuote && kind !== "find") notes.add(line, "a quotation mark is not closed, and was read as text.");
  return { first, second, line };
}

function isGroupedNumber({ cells, quoted }: TextRow, separator: string): boolean {
  return separator === "," && !quoted && /^\D?\d{1,3}(,\d+)+$/.test(cells.join(",").trim());
}

function readReplacement(row: TextRow, layout: Layout, seeksFormat = false): ListEntry | undefined {
  const { cells, quoted, line } = row;
  const { separator, moreColumns, padded, patterns, notes } = layout;
  const skip = (why: string): undefined => {
    const text = cite(cells.join(separator));
    // Each pattern works on the result of the last, so the rest of the list could do harm without this one.
    if (patterns) throw new InputError(`${text} on line ${line} cannot be used: ${why}`, { option: "list" });
    notes.add(line, `${text} was skipped: ${why}`);
  };
  if (cells.length < 2) return skip("it has no replacement. To delete text, end the line with the separator.");
  if (cells[0] === "" && !seeksFormat) return skip("its first column is empty.");
  if (!moreColumns && cells.slice(2).some(isFilled)) {
    return skip(`it has more than one "${separator}". Put quotation marks around text that holds one.`);
  }
  const [first = "", second = ""] = cells.map((cell, at) =>
    padded && isFilled(cell) && !quoted?.includes(at) ? cell.trim() : cell,
  );
  const edges = (cell: string): string => `${cell.startsWith(" ")}${cell.endsWith(" ")}`;
  if (padded && !quoted) {
    notes.add(line, `the spaces around "${separator}" were ignored. To keep a space, put quotation marks around it.`);
  } else if (!quoted && isFilled(second) && edges(first) !== edges(second)) {
    notes.add(line, "a space at the start or end of a column counts as part of the text.");
  }
  if (separator === "\t" && quoted?.length === 1 && !/[",;=\t\n]|^\s|\s$|^$/.test(cells[quoted[0]!]!)) {
    notes.add(line, 'the quotation marks only enclose the text. To include them, write """text""".');
  }
  if (patterns && quoted?.includes(0) && /[“”«»]/.test(second) && !/["“”«»]|\^0?34/.test(first)) {
    notes.add(line, "the quotation marks only enclose the pattern. To find one, write ^34.");
  }
  if (first.includes("\n")) return skip("it runs over several lines. Is a quotation mark astray?");
  return { first, second, line };
}

function withoutRepeats(entries: ListEntry[], notes: LineWarnings): ListEntry[] {
  const seen = new Map<string, ListEntry>();
  for (const entry of entries) {
    const key = entry.sought ? JSON.stringify([entry.first, entry.sought]) : entry.first;
    const earlier = seen.get(key);
    if (!earlier && key !== "") seen.set(key, entry);
    if (earlier && (earlier.second !== entry.second || JSON.stringify(earlier.given) !== JSON.stringify(entry.given))) {
      notes.add(entry.line, `${cite(entry.first)} is already on line ${earlier.line}, which is the one used.`);
    }
  }
  return [...seen.values()];
}
