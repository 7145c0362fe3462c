import { memoize, tally } from "../../core/helpers/collections";
import type { Lexicon } from "../../languages/lexicon";
import { isWordCharacterAt } from "../words";
import { facingAsUsual } from "./facing";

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

const LEAST_FOR_DIALECT = 4;
const MOST_LETTERS_LOST = 3;

/** A single mark at a word's edge. */
interface Edge {
  isLeading: boolean;
  word: string;
}

/** Marks that cannot belong to a pair show which words are elided. Straight and curly marks count alike. */
export function learnElisions(texts: readonly string[], lexicon: Lexicon): Elisions {
  const lone = texts.flatMap((text) => loneEdges(edgesIn(facingAsUsual(text, lexicon))));
  const countsAt = (isLeading: boolean): Map<string, number> =>
    tally(
      lone.filter((edge) => edge.isLeading === isLeading && (isLeading || !lexicon.is("possessors", edge.word))),
      ({ word }) => word,
    );
  const [starts, ends] = [countsAt(true), countsAt(false)];
  const whole = texts.join("\n").toLowerCase();
  const elisionTest = (marked: Map<string, number>, lostAt: "before" | "after"): ((word: string) => boolean) =>
    memoize((word) => {
      const times = marked.get(word);
      if (!times || lexicon.is("usualElisions", word) || occursUnmarked(whole, word, times)) return false;
      // One mark is proof only if the word is what is left of another in the document.
      return times > 1 || occursUnmarked(whole, word, 1, { [lostAt]: Math.min(word.length, MOST_LETTERS_LOST) });
    });
  const [lostItsStart, lostItsEnd] = [elisionTest(starts, "before"), elisionTest(ends, "after")];
  const standsAlone = memoize((word) => occursUnmarked(whole, word, starts.get(word) ?? 1));
  return {
    lostItsStart: (word) => lostItsStart(word.toLowerCase()),
    lostItsEnd: (word) => lostItsEnd(word.toLowerCase()),
    hasDialect: [...starts.keys()].filter(lostItsStart).length >= LEAST_FOR_DIALECT,
    standsAlone: (word) => standsAlone(word.toLowerCase()),
  };
}

/**
 * Whether the word stands so many times with no mark beside it, allowing for some letters `before` or `after` it.
 * Few words are asked about, so searching for them is quicker than an index of all.
 */
function occursUnmarked(text: string, word: string, times: number, { before = 0, after = 0 } = {}): boolean {
  const isEdge = (at: number): boolean => !isWordCharacterAt(text, at) && !/['‘’]/.test(text.charAt(at));
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    let [start, end] = [at, at + word.length];
    while (start > at - before && isWordCharacterAt(text, start - 1)) start--;
    while (end < at + word.length + after && isWordCharacterAt(text, end)) end++;
    if (isEdge(start - 1) && isEdge(end) && --times === 0) return true;
  }
  return false;
}

/** Those that have no mark to pair with, on words in lower case. */
function loneEdges(edges: Edge[]): Edge[] {
  return edges.filter(({ isLeading, word }, index) => {
    const [inner, outer] = isLeading ? [edges[index + 1], edges[index - 1]] : [edges[index - 1], edges[index + 1]];
    const couldPair = inner?.isLeading === !isLeading && (outer?.isLeading !== isLeading || inner.word === word);
    return !couldPair && /^\p{Ll}+$/u.test(word);
  });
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
