import { memoize } from "../../core/helpers/collections";
import type { Lexicon } from "../../languages/lexicon";

/** What a document shows about words that have lost their start ('bout) or their end (roun'). */
export interface Elisions {
  lostItsStart(word: string): boolean;
  lostItsEnd(word: string): boolean;
  /** It has many such words, so one more is no surprise. */
  hasDialect: boolean;
  /** The document has the word without a mark at least as often as with one that cannot pair. */
  standsAlone(word: string): boolean;
}

export const NO_ELISIONS: Elisions = {
  lostItsStart: () => false,
  lostItsEnd: () => false,
  hasDialect: false,
  standsAlone: () => true,
};

/** The document's words, in lower case. */
export interface Words {
  some(test: (word: string) => boolean): boolean;
  /** How often one stands without a single mark on either side. */
  countUnmarked(word: string): number;
}

const LEAST_FOR_DIALECT = 4;
const MOST_LETTERS_LOST = 3;

/** A single mark at a word's edge. */
interface Edge {
  isLeading: boolean;
  word: string;
}

/** Marks that cannot belong to a pair show which words are elided. Straight and curly marks count alike. */
export function learnElisions(texts: readonly string[], lexicon: Lexicon, words: Words): Elisions {
  const [starts, ends] = [new Map<string, number>(), new Map<string, number>()];
  for (const text of texts) {
    const edges = edgesIn(text);
    edges.forEach(({ isLeading, word }, index) => {
      const [previous, next] = [edges[index - 1], edges[index + 1]];
      const inner = isLeading ? next : previous;
      const outer = isLeading ? previous : next;
      const couldPair = inner?.isLeading === !isLeading && (outer?.isLeading !== isLeading || inner.word === word);
      if (couldPair || !/^\p{Ll}+$/u.test(word) || (!isLeading && lexicon.is("possessors", word))) return;
      const counts = isLeading ? starts : ends;
      counts.set(word, (counts.get(word) ?? 0) + 1);
    });
  }
  const standsAlone = (word: string, marked: Map<string, number>): boolean =>
    words.countUnmarked(word) >= (marked.get(word) ?? 1);
  /** It is marked more than once, or is what is left of one of the document's words. */
  const elisionTest = (marked: Map<string, number>, isCutFrom: (whole: string, rest: string) => boolean) =>
    memoize((word): boolean => {
      if (!marked.has(word) || lexicon.is("usualElisions", word) || standsAlone(word, marked)) return false;
      const longest = word.length + Math.min(word.length, MOST_LETTERS_LOST);
      const isWhole = (whole: string): boolean =>
        whole.length <= longest && isCutFrom(whole, word) && words.countUnmarked(whole) > 0;
      return marked.get(word)! > 1 || words.some(isWhole);
    });
  const lostItsStart = elisionTest(starts, (whole, rest) => whole.endsWith(rest));
  const lostItsEnd = elisionTest(ends, (whole, rest) => whole.startsWith(rest));
  return {
    lostItsStart: (word) => lostItsStart(word.toLowerCase()),
    lostItsEnd: (word) => lostItsEnd(word.toLowerCase()),
    hasDialect: starts.size >= LEAST_FOR_DIALECT && [...starts.keys()].filter(lostItsStart).length >= LEAST_FOR_DIALECT,
    standsAlone: (word) => standsAlone(word.toLowerCase(), starts),
  };
}

function edgesIn(text: string): Edge[] {
  const edges: Edge[] = [];
  for (const { index } of text.matchAll(/['‘’](?!(?<=\p{L}.)\p{L})/gu)) {
    const after = wordAfter(text, index);
    if (after) edges.push({ isLeading: true, word: after });
    else if (text[index - 1]?.trim()) edges.push({ isLeading: false, word: wordBefore(text, index) });
  }
  return edges;
}

export function wordAfter(text: string, mark: number): string {
  return /^(?:\d0['’]\p{Ll}(?!\p{L})|[\p{L}\d\u066B]*)/u.exec(text.slice(mark + 1, mark + 25))![0];
}

export function wordBefore(text: string, mark: number): string {
  return /(?<!\p{L})\p{L}*$/u.exec(text.slice(Math.max(0, mark - 24), mark))![0];
}
