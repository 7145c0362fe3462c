import { InputError } from "../core/errors";
import { type MatchEntry, Matcher } from "../core/matcher";
import { type ListEntry, type ParsedList, parseList } from "../data/list";

export interface SearchOptions {
  list: string;
  matchCase: boolean;
  wholeWords: boolean;
}

type Kind = "replace" | "find";

export function readSearchList(list: string, kind: Kind): ParsedList {
  const parsed = parseList(list, { kind });
  if (parsed.entries.length > 0) return parsed;
  const advice = kind === "find" ? "Give one string a line." : "Give two columns: what to find, then its replacement.";
  throw new InputError([`The ${kind} list is empty.`, advice, ...parsed.warnings].join(" "), { option: "list" });
}

/** Characters are matched exactly, since a list may be about kinds of space or quote; only apostrophes in words vary. */
export function listMatcher(options: SearchOptions, kind: Kind, warn: (message: string) => void): Matcher<ListEntry> {
  const { entries, warnings } = readSearchList(options.list, kind);
  for (const warning of warnings) warn(warning);
  const asWritten = entries.map((value) => ({ text: value.first, matchCase: true, value }));
  const otherApostrophes = asWritten.flatMap((entry) =>
    ["'", "’"]
      .map((mark) => ({ ...entry, text: entry.text.replace(/(?<=\p{L})['’](?=\p{L})/gu, mark) }))
      .filter(({ text }) => text !== entry.text),
  );
  const exact: MatchEntry<ListEntry>[] = [...asWritten, ...otherApostrophes];
  // Replacing the acronym "US" must leave the word "us" alone.
  const inAnyCase = exact.filter(({ text }) => !options.matchCase && !(kind === "replace" && isInCapitals(text)));
  return new Matcher([...exact, ...inAnyCase.map((entry) => ({ ...entry, matchCase: false }))], {
    wholeWords: options.wholeWords,
    looseCharacters: false,
  });
}

export function isInCapitals(text: string): boolean {
  return /\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text);
}
