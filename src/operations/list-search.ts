import { InputError } from "../core/errors";
import { type MatchEntry, Matcher } from "../core/matcher";
import { type ListEntry, type ParsedList, parseList } from "../data/list";

export interface SearchOptions {
  list: string;
  matchCase: boolean;
  wholeWords: boolean;
}

const NO_BREAK_SPACES = /[\u00A0\u202F]/g;

type Kind = "replace" | "find";

export function readSearchList(list: string, kind: Kind): ParsedList {
  const parsed = parseList(list, { kind });
  if (parsed.entries.length > 0) return parsed;
  const advice = kind === "find" ? "Give one string a line." : "Give two columns: what to find, then its replacement.";
  throw new InputError([`The ${kind} list is empty.`, advice, ...parsed.warnings].join(" "), { option: "list" });
}

export interface ListSearch {
  matcher: Matcher<ListEntry>;
  /** The text to search, with the same offsets: no-break spaces read as spaces, unless the list looks for one. */
  searchable(text: string): string;
}

/** Characters are matched exactly, since a list may be about kinds of quote or dash; apostrophes in words vary. */
export function listSearch(options: SearchOptions, kind: Kind, warn: (message: string) => void): ListSearch {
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
  const matcher = new Matcher([...exact, ...inAnyCase.map((entry) => ({ ...entry, matchCase: false }))], {
    wholeWords: options.wholeWords,
    looseCharacters: false,
  });
  const isAboutSpaces = entries.some(({ first }) => first.search(NO_BREAK_SPACES) >= 0);
  return { matcher, searchable: (text) => (isAboutSpaces ? text : text.replace(NO_BREAK_SPACES, " ")) };
}

export function isInCapitals(text: string): boolean {
  return /\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text);
}
