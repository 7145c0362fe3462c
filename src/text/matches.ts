import type { Paragraph, Place, Span } from "../core/snapshot";

/** A match of a regular expression. */
export interface Matched extends Span {
  text: string;
  /** The pattern's capture groups, from 0. */
  groups: (string | undefined)[];
}

/** The matches of a global pattern. This is quicker than `matchAll`, which copies the pattern at each call. */
export function matchesIn(text: string, pattern: RegExp): Matched[] {
  const found: Matched[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    found.push({ start: match.index, end: pattern.lastIndex, text: match[0], groups: match.slice(1) });
    if (match[0] === "") pattern.lastIndex++;
  }
  return found;
}

export type Found = Matched & Place;

/** The same, as places in a paragraph. */
export function foundIn({ id, text }: Paragraph, pattern: RegExp): Found[] {
  return matchesIn(text, pattern).map((match) => Object.assign(match, { paragraph: id }));
}
