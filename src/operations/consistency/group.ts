import type { Position, Words } from "../../analysis/vocabulary";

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

export function ownUses(words: Words, positions: readonly Position[]): Use[] {
  return positions.filter((each) => words.isOwn(each)).map((each) => ({ first: each, last: each }));
}
