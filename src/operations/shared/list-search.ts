import { InputError } from "../../core/errors";
import { checkbox, type OptionValues } from "../../core/options";
import { counted } from "../../core/report/report";
import { type ListEntry, type ParsedList, parseList } from "../../data/lists/list";
import { type MatchEntry, Matcher } from "../../text/matcher";
import { isInCapitals } from "../../text/words";
import { PatternRow } from "./patterns/rows";

export interface ListOptions {
  list: string;
  patterns: boolean;
}

export interface SearchList extends ParsedList {
  /** The entries as wildcard patterns, if the list is one of patterns. */
  rows?: PatternRow[];
}

export type SearchKind = "replace" | "find" | "keywords";

const NO_BREAK_SPACES = /[\u00A0\u202F]/g;

const IF_EMPTY: Record<SearchKind, string> = {
  replace: "The replace list is empty. Give two columns: what to find, then its replacement.",
  find: "The find list is empty. Give one string a line.",
  keywords: "The keyword list is empty.",
};
const ENTRY_NAMES: Record<SearchKind, string> = { replace: "replacement", find: "string", keywords: "keyword" };

/** The option that makes a list one of patterns. */
export function patternsOption(flag: string): ReturnType<typeof checkbox> {
  const help = "As in Word’s Find with “Use wildcards”: [0-9]@, (groups), ^p. Capitals must match.";
  return checkbox(flag, "Wildcard patterns", { help });
}

export function isPlainList({ patterns }: OptionValues): boolean {
  return patterns !== true;
}

/** The command line, the runner and the planner each check the settings, and a long list takes a while to read. */
const lastRead = new Map<SearchKind, ListOptions & { read: SearchList }>();

/** Throws an `InputError` for an empty list or a bad pattern. */
export function readSearchList({ list, patterns }: ListOptions, kind: SearchKind): SearchList {
  const last = lastRead.get(kind);
  const read =
    last?.list === list && last.patterns === patterns ? last.read : parseSearchList({ list, patterns }, kind);
  lastRead.set(kind, { list, patterns, read });
  return read;
}

function parseSearchList({ list, patterns }: ListOptions, kind: SearchKind): SearchList {
  const parsed = parseList(list, { kind, patterns });
  if (parsed.entries.length === 0)
    throw new InputError([IF_EMPTY[kind], ...parsed.warnings].join(" "), { option: "list" });
  return patterns
    ? { ...parsed, rows: parsed.entries.map((entry) => new PatternRow(entry, kind === "replace")) }
    : parsed;
}

/** For a list's `describe`: "4 keywords", "2 keywords with comments". */
export function describeList(values: OptionValues, kind: SearchKind): { summary: string; warnings: string[] } {
  const options = { list: String(values.list), patterns: !isPlainList(values) };
  const { entries, warnings, rows } = readSearchList(options, kind);
  const comments = kind === "keywords" ? entries.filter(({ second }) => second).length : 0;
  const all = counted(entries.length, rows ? "pattern" : ENTRY_NAMES[kind]);
  if (comments === 0) return { summary: all, warnings };
  const howMany = comments === entries.length ? "" : `, ${comments}`;
  return { summary: `${all}${howMany} with ${comments === 1 ? "a comment" : "comments"}`, warnings };
}

/** Characters are matched exactly, since a list may be about kinds of quote or dash; apostrophes in words vary. */
export function listMatcher(
  entries: readonly ListEntry[],
  { matchCase, wholeWords }: { matchCase: boolean; wholeWords: boolean },
  kind: SearchKind,
): Matcher<ListEntry> {
  const asWritten = entries.map((value) => ({ text: value.first, matchCase: true, value }));
  const otherApostrophes = asWritten.flatMap((entry) =>
    ["'", "’"]
      .map((mark) => ({ ...entry, text: entry.text.replace(/(?<=\p{L})['’](?=\p{L})/gu, mark) }))
      .filter(({ text }) => text !== entry.text),
  );
  const exact: MatchEntry<ListEntry>[] = [...asWritten, ...otherApostrophes];
  // Replacing the acronym "US" must leave the word "us" alone.
  const inAnyCase = exact.filter(({ text }) => !matchCase && !(kind === "replace" && isInCapitals(text)));
  const all = [...exact, ...inAnyCase.map((entry) => ({ ...entry, matchCase: false }))];
  return new Matcher(all, { wholeWords, looseCharacters: false });
}

/** Gives the text to search, with the same offsets: no-break spaces read as spaces, unless the list looks for one. */
export function searchableFor(entries: readonly ListEntry[]): (text: string) => string {
  const isAboutSpaces = entries.some(({ first }) => first.search(NO_BREAK_SPACES) >= 0);
  return (text) => (isAboutSpaces ? text : text.replace(NO_BREAK_SPACES, " "));
}
