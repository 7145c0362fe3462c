import { checkedLanguage } from "../../analysis/language";
import { Position, Vocabulary } from "../../analysis/vocabulary";
import { dictionaryOf, LINGUA_FRANCA } from "../../languages";
import type { Dictionary, Language } from "../../languages/language";

/** What the checks look at. */
export interface Text {
  words: Vocabulary;
  language?: Language;
  /** That of the document's language, if we have one, and that of the language which others borrow from. */
  dictionary?: Dictionary;
  english: Dictionary;
  /** The uses that count: those in the author's own prose, in the stories that are being checked. */
  own(uses: Use[]): Use[];
}

export function textOf(words: Vocabulary, stories: ReadonlySet<number>): Text {
  const language = checkedLanguage(words.snapshot);
  return {
    words,
    language,
    dictionary: dictionaryOf(language?.code),
    english: dictionaryOf(LINGUA_FRANCA)!,
    own: (uses) =>
      uses.filter(({ first, last }) => stories.has(words.paragraphAt(first).story) && words.isOwn(first, last)),
  };
}

/** One use of a word, which may be written in several parts. */
export interface Use {
  first: Position;
  last: Position;
}

/** One way to write a word. */
export interface Variant {
  text: string;
  uses: Use[];
  /** Turns any use of the word, in lower case, into this variant with the same ending. */
  respell(word: string): string;
}

export interface Group {
  rule: "hyphenation" | "spelling" | "ise" | "accent" | "name";
  /** The one to suggest comes first. */
  variants: Variant[];
  /** Where the variants were compared, if grammar allows the other elsewhere: "before a noun". */
  position?: string;
}

export function commonestFirst(variants: Variant[]): Variant[] {
  return variants.filter(({ uses }) => uses.length > 0).sort((a, b) => b.uses.length - a.uses.length);
}

export function usesAt(positions: readonly Position[]): Use[] {
  return positions.map((each) => ({ first: each, last: each }));
}
