import { defineFact } from "../../core/document/facts";
import type { Snapshot } from "../../core/snapshot";
import type { LineEnd } from "./line-ends";

/** What a hyphen at a line's end is: put there by wrapping, part of a compound, or hanging, as in "pre- and post-war". */
export type Hyphen = "wrapping" | "compound" | "hanging" | "unknown";

const CONJUNCTION = /^(?:and|or|nor|to|et|ou|und|oder|bzw|bis|sowie)$/;

/** How often the document has each word, and each pair of words with a hyphen between them, in lower case. */
const vocabulary = defineFact(({ paragraphs }) => {
  const counts = new Map<string, number>();
  const count = (word: string): unknown => counts.set(word, (counts.get(word) ?? 0) + 1);
  for (const { text } of paragraphs) {
    for (const [compound] of text.toLowerCase().matchAll(/\p{L}+(?:[-‐‑]\p{L}+)*/gu)) {
      const words = compound.split(/[-‐‑]/);
      for (const [index, word] of words.entries()) {
        count(word);
        if (index > 0) count(`${words[index - 1]}-${word}`);
      }
    }
  }
  return counts;
});

/** The letters on either side of the hyphen that ends the line. */
export function halvesOf({ above, below }: LineEnd): [string, string] {
  return [/\p{L}*(?=.$)/u.exec(above.text.slice(-40))![0], /^\p{L}*/u.exec(below.text)![0]];
}

export function judgeHyphen(snapshot: Snapshot, end: LineEnd): Hyphen {
  const [head, tail] = halvesOf(end);
  if (head === "" || tail === "") return "compound";
  const countOf = (word: string): number => vocabulary(snapshot).get(word.toLowerCase()) ?? 0;
  const [closed, hyphenated] = [countOf(head + tail), countOf(`${head}-${tail}`)];
  if (closed > hyphenated) return "wrapping";
  if (hyphenated > 0) return "compound";
  if (CONJUNCTION.test(tail)) return "hanging";
  // The halves themselves are counted once each.
  const areWords = countOf(head) > 1 && countOf(tail) > 1;
  return areWords || (/^\p{Lu}/u.test(tail) && /\p{Ll}$/u.test(head)) ? "compound" : "unknown";
}
