import type { Language, WordList } from "./language";

/**
 * A letter or digit of any script. It is written as "no space, sign or symbol", since `\p{L}` takes a millisecond to
 * compile each time that a pattern holds it. The Kelvin, Ohm and Ångström signs count as letters: where case is
 * ignored, leaving them out would leave out "k", "ω" and "å".
 */
export const LETTER =
  "[^\\0-/:-@[-`{-©«-´¶-¹»-¿×÷\\u2000-\\u2125\\u2150-\\u2BFF\\u3000-\\u303F\\uE000-\\uF8FF\\uFEFF\\uFFFC]";
/** In a pattern: not between two letters. */
export const WORD_EDGE = `(?!(?<=${LETTER})${LETTER})`;

/** A pattern for any entry of these lists. */
export function alternativesOf(lists: readonly (string | undefined)[]): string {
  const entries = lists.flatMap((list) => list?.trim().split(/\s*\n\s*/) ?? []);
  return `(?:${entries.join("|").replaceAll(" ", "\\s+").replaceAll("'", "['’]") || "(?!)"})`;
}

/** Lists that rules often need together. */
const UNIONS = {
  allDeterminers: ["articles", "determiners", "demonstratives", "indefinites"],
  /** The parts of a document that go by a number or a letter. */
  allParts: ["numberedParts", "clauses", "annexes"],
  /** They hold a sentence together, and name nothing. */
  smallWords: ["articles", "determiners", "functionWords"],
  beforeNouns: ["articles", "determiners"],
} satisfies Record<string, WordList[]>;

type List = WordList | keyof typeof UNIONS;

/** One list, or several of which any will do. */
type Lists = List | readonly List[];

/** By the name of a list, a pattern for any of its entries as whole words. */
export type Patterns = Record<List, string>;

/** The words of the languages that a text is in. Its tests ignore case. */
export class Lexicon {
  private readonly compiled = new Map<unknown, RegExp>();
  private readonly patterns = new Proxy({} as Patterns, {
    get: (known, list: List) => (known[list] ??= WORD_EDGE + alternativesOf(this.entriesOf(list)) + WORD_EDGE),
  });

  readonly is = this.testFor("^", "$");
  readonly starts = this.testFor("^", "");
  /** It tries each place in the text, so give it only the end of a long one. */
  readonly ends = this.testFor("", "$");
  readonly has = this.testFor("", "");

  constructor(readonly languages: readonly Language[]) {}

  /** The text after its first word and the space, if that word is in the list. */
  after(list: List, text: string): string {
    const firstWord = this.compile(list, (any) => String.raw`^${any[list]}\s+`, "iu");
    return text.replace(firstWord, "");
  }

  /** The list as each language has written it. */
  entriesOf(list: List): string[] {
    const lists = list in UNIONS ? UNIONS[list as keyof typeof UNIONS] : [list as WordList];
    return lists.flatMap((each) => this.languages.flatMap(({ wording }) => wording[each] ?? []));
  }

  /** See `phrase`. */
  compile(key: unknown, source: (patterns: Patterns) => string, flags: string): RegExp {
    return this.compiled.get(key) ?? this.compiled.set(key, new RegExp(source(this.patterns), flags)).get(key)!;
  }

  private testFor(start: string, end: string): (lists: Lists, text: string) => boolean {
    const known: Partial<Record<List, RegExp>> = {};
    const has = (list: List, text: string): boolean =>
      (known[list] ??= new RegExp(start + this.patterns[list] + end, "iu")).test(text);
    return (lists, text) => (typeof lists === "string" ? has(lists, text) : lists.some((list) => has(list, text)));
  }
}

/**
 * A regular expression with word lists in it, compiled once for each lexicon:
 * ``phrase(({ closings }) => `^${closings},?$`, "i")``. The flag "u" is added.
 */
export function phrase(source: (patterns: Patterns) => string, flags = ""): (lexicon: Lexicon) => RegExp {
  return (lexicon) => lexicon.compile(source, source, `${flags}u`);
}
