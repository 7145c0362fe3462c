import { tally } from "../../core/helpers/collections";
import { LETTER, type Lexicon } from "../../languages/lexicon";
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
/** A word with no single mark beside it. */
const UNMARKED_WORD = new RegExp(`(?<!${LETTER}|['‘’])${LETTER}+(?!${LETTER}|['‘’])`, "g");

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
  const unmarked = tally(texts.join("\n").toLowerCase().match(UNMARKED_WORD) ?? [], (word) => word);
  const occursUnmarked = (word: string, times: number): boolean => (unmarked.get(word) ?? 0) >= times;
  const elidedAmong = (marked: Map<string, number>, without: (whole: string, lost: number) => string): Set<string> => {
    // One mark is proof only if the word is what is left of another in the document, and half of it at least.
    const proven = new Set([...marked.keys()].filter((word) => marked.get(word)! > 1));
    for (const whole of marked.size > 0 ? unmarked.keys() : []) {
      for (let lost = 1; lost <= MOST_LETTERS_LOST && 2 * lost <= whole.length; lost++)
        if (marked.has(without(whole, lost))) proven.add(without(whole, lost));
    }
    return new Set(
      [...proven].filter((word) => !lexicon.is("usualElisions", word) && !occursUnmarked(word, marked.get(word)!)),
    );
  };
  const lostStart = elidedAmong(starts, (whole, lost) => whole.slice(lost));
  const lostEnd = elidedAmong(ends, (whole, lost) => whole.slice(0, -lost));
  return {
    lostItsStart: (word) => lostStart.has(word.toLowerCase()),
    lostItsEnd: (word) => lostEnd.has(word.toLowerCase()),
    hasDialect: lostStart.size >= LEAST_FOR_DIALECT,
    standsAlone: (word) => occursUnmarked(word.toLowerCase(), starts.get(word.toLowerCase()) ?? 1),
  };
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
