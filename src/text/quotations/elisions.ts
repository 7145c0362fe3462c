/** What a document shows about words that have lost their start ('bout) or their end (roun'). */
export interface Elisions {
  lostItsStart(word: string): boolean;
  lostItsEnd(word: string): boolean;
  /** It has many such words, so one more is no surprise. */
  hasDialect: boolean;
  /** The document has the word without a mark at least as often as with one that cannot pair. */
  standsAlone(word: string): boolean;
}

/** Elisions of standard English, for a document that shows nothing. */
export const USUAL_ELISION = /^(?:\d0['’]?s|0\d|til|tis|twas|twere|twill|twould|em|er|n|nuff|ello|sup)$/i;
/** These are also the first word of many a quotation. */
export const POSSIBLE_ELISION = /^(?:\d\d|cause|cos|bout|round|till|fraid|neath|tween|gainst|kay)$/i;

const LEAST_FOR_DIALECT = 4;
const MOST_LETTERS_LOST = 3;

/** A single mark at a word's edge. */
interface Edge {
  isLeading: boolean;
  word: string;
}

/** Marks that cannot belong to a pair show which words are elided. Straight and curly marks count alike. */
export function learnElisions(texts: readonly string[]): Elisions {
  const [starts, ends] = [new Map<string, number>(), new Map<string, number>()];
  for (const text of texts) {
    const edges = edgesIn(text);
    edges.forEach(({ isLeading, word }, index) => {
      const [previous, next] = [edges[index - 1], edges[index + 1]];
      const inner = isLeading ? next : previous;
      const outer = isLeading ? previous : next;
      const couldPair = inner?.isLeading === !isLeading && (outer?.isLeading !== isLeading || inner.word === word);
      if (couldPair || !/^\p{Ll}+$/u.test(word) || (!isLeading && word.endsWith("s"))) return;
      const counts = isLeading ? starts : ends;
      counts.set(word, (counts.get(word) ?? 0) + 1);
    });
  }
  let words: Map<string, number> | undefined;
  const vocabulary = (): Map<string, number> => (words ??= countUnmarkedWords(texts));
  const standsAlone = (word: string, marked: Map<string, number>): boolean =>
    (vocabulary().get(word) ?? 0) >= (marked.get(word) ?? 1);
  const elided = (counts: Map<string, number>, cut: (word: string, letters: number) => string): Set<string> => {
    const candidates = [...counts.keys()].filter((word) => !USUAL_ELISION.test(word) && !standsAlone(word, counts));
    const found = new Set(candidates.filter((word) => counts.get(word)! > 1));
    for (const whole of candidates.length > found.size ? vocabulary().keys() : []) {
      for (let letters = 1; letters <= MOST_LETTERS_LOST; letters++) {
        const rest = cut(whole, letters);
        if (rest.length >= letters && counts.has(rest) && !vocabulary().has(rest)) found.add(rest);
      }
    }
    return found;
  };
  const withoutStart = elided(starts, (word, letters) => word.slice(letters));
  const withoutEnd = elided(ends, (word, letters) => word.slice(0, -letters));
  return {
    lostItsStart: (word) => withoutStart.has(word.toLowerCase()),
    lostItsEnd: (word) => withoutEnd.has(word.toLowerCase()),
    hasDialect: withoutStart.size >= LEAST_FOR_DIALECT,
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
  return /^(?:\d0['’]s|[\p{L}\d\u066B]*)/u.exec(text.slice(mark + 1, mark + 25))![0];
}

export function wordBefore(text: string, mark: number): string {
  return /(?<!\p{L})\p{L}*$/u.exec(text.slice(Math.max(0, mark - 24), mark))![0];
}

function countUnmarkedWords(texts: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) {
    for (const word of text.toLowerCase().match(/[a-zß-ÿœ'‘’]+/g) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  for (const word of counts.keys()) if (/['‘’]/.test(word)) counts.delete(word);
  return counts;
}
