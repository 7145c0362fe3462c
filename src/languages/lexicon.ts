import type { Language, WordList } from "./language";

/**
 * A letter or digit of any script. It is written as "no space, sign or symbol", since `\p{L}` takes a millisecond to
 * compile each time that a pattern holds it. The Kelvin, Ohm and Ångström signs count as letters: where case is
 * ignored, leaving them out would leave out "k", "ω" and "å".
 */
const LETTER = "[^\\0-/:-@[-`{-©«-´¶-¹»-¿×÷\\u2000-\\u2125\\u2150-\\u2BFF\\u3000-\\u303F\\uE000-\\uF8FF\\uFEFF\\uFFFC]";
/** In a pattern: not between two letters. */
export const WORD_EDGE = `(?!(?<=${LETTER})${LETTER})`;

/** A pattern for any entry of these lists. */
export function alternativesOf(lists: readonly (string | undefined)[]): string {
  const entries = lists.flatMap((list) => list?.trim().split(/\s*\n\s*/) ?? []);
  return `(?:${entries.join("|").replaceAll(" ", "\\s+").replaceAll("'", "['’]") || "(?!)"})`;
}

/** By the name of a list, a pattern for any of its entries as whole words. */
export type Patterns = Record<WordList, string>;

/** The words of the languages that a text is in. Its tests ignore case. */
export class Lexicon {
  private readonly compiled = new Map<unknown, RegExp>();
  private readonly patterns = new Proxy({} as Patterns, {
    get: (known, list: WordList) =>
      (known[list] ??= WORD_EDGE + alternativesOf(this.languages.map(({ wording }) => wording[list])) + WORD_EDGE),
  });

  constructor(readonly languages: readonly Language[]) {}

  is(list: WordList, text: string): boolean {
    return this.between("^", list, "$").test(text);
  }

  starts(list: WordList, text: string): boolean {
    return this.between("^", list, "").test(text);
  }

  /** It tries each place in the text, so give it only the end of a long one. */
  ends(list: WordList, text: string): boolean {
    return this.between("", list, "$").test(text);
  }

  has(list: WordList, text: string): boolean {
    return this.between("", list, "").test(text);
  }

  /** See `phrase`. */
  compile(key: unknown, source: (patterns: Patterns) => string, flags: string): RegExp {
    let pattern = this.compiled.get(key);
    if (!pattern) this.compiled.set(key, (pattern = new RegExp(source(this.patterns), flags)));
    return pattern;
  }

  private between(start: string, list: WordList, end: string): RegExp {
    return this.compile(start + list + end, (patterns) => start + patterns[list] + end, "iu");
  }
}

/**
 * A regular expression with word lists in it, compiled once for each lexicon:
 * ``phrase(({ closings }) => `^${closings},?$`, "i")``. The flag "u" is added.
 */
export function phrase(source: (patterns: Patterns) => string, flags = ""): (lexicon: Lexicon) => RegExp {
  return (lexicon) => lexicon.compile(source, source, `${flags}u`);
}
