import { withoutAccents } from "../../core/helpers/strings";
import { type Lexicon, phrase } from "../../languages/lexicon";

/** Short words that an abbreviation may leave out. */
const MINOR_WORD = phrase((any) => `^(?=.{1,4}$)(?:${any.articles}|${any.conjunctions}|${any.prepositions})$`);
const ONLY_ARTICLE = phrase((any) => String.raw`^\P{L}*(?:${any.articles}\P{L}*)?$`, "i");

/** One word with two capitals or more and few small letters: "MSL", "ccTLD", "S/MIME", "R&D". */
export function isAbbreviation(text: string): boolean {
  if (!/^[\p{L}\d][\p{L}\d&/.-]{1,11}$/u.test(text)) return false;
  const capitals = text.match(/\p{Lu}/gu)?.length ?? 0;
  return capitals >= 2 && capitals >= (text.match(/\p{Ll}/gu)?.length ?? 0);
}

function folded(text: string): string {
  return withoutAccents(text).toLowerCase();
}

/** The letters that the long form must supply. The "s" of "CAs" is a plural. */
function lettersOf(short: string): string {
  return folded(short.replace(/(?<=\p{Lu})s$/u, "")).replace(/[^\p{L}\d]/gu, "");
}

/** Where the words that `short` stands for start, given that they end with `text`. */
export function longFormStart(text: string, short: string, lexicon: Lexicon): number | undefined {
  const letters = lettersOf(short);
  const words = [...text.matchAll(/[\p{L}\p{M}\d]+/gu)]
    .slice(-Math.min(letters.length + 5, letters.length * 2 + 1))
    .map((match) => ({
      word: folded(match[0]),
      index: match.index,
      isMinor: MINOR_WORD(lexicon).test(match[0].toLowerCase()),
    }));
  // The best reading passes over the fewest words, and then takes the fewest letters from inside words.
  let best: { index: number; cost: number } | undefined;
  for (let first = words.length - 1; first >= 0; first--) {
    const { word, index, isMinor } = words[first]!;
    if (initialAt(word, letters[0]) < 0 || (isMinor && text[index] === word[0])) continue;
    const cost = costOf(letters, words.slice(first));
    if (cost < (best?.cost ?? letters.length + 2)) best = { index, cost };
  }
  // Any single word has a few letters to offer, so it must be as long as a compound.
  const long = text.slice(best?.index).trim();
  return /[\s-]/.test(long) || long.length >= letters.length * 4 ? best?.index : undefined;
}

/** "Extensible" gives the X of XML. */
function initialAt(word: string, letter: string | undefined): number {
  if (word[0] === letter) return 0;
  return letter === "x" && word.startsWith("ex") ? 1 : -1;
}

const PASSED_WORD = 3;

/** Each word gives its initial and perhaps some later letters, in order, or is passed over: freely, if it has one or two letters. */
function costOf(letters: string, words: { word: string; isMinor: boolean }[]): number {
  // costs[n] is the cheapest way to have supplied n letters.
  let costs = [0];
  for (const { word, isMinor } of words) {
    const next: number[] = [];
    const offer = (count: number, cost: number): void => void (next[count] = Math.min(next[count] ?? Infinity, cost));
    costs.forEach((cost, count) => {
      if (count > 0) offer(count, cost + (isMinor || /^\p{L}{1,2}$/u.test(word) ? 0 : PASSED_WORD));
      let at = initialAt(word, letters[count]);
      for (let taken = 1; at >= 0; taken++) {
        offer(count + taken, cost + taken - 1);
        at = count + taken < letters.length ? word.indexOf(letters[count + taken]!, at + 1) : -1;
      }
    });
    costs = next;
  }
  return costs[letters.length] ?? Infinity;
}

export function spellsOut(long: string, short: string, lexicon: Lexicon): boolean {
  const start = isAbbreviation(short) && long.length < 150 ? longFormStart(long, short, lexicon) : undefined;
  return start !== undefined && !/\d/.test(long.slice(0, start)) && ONLY_ARTICLE(lexicon).test(long.slice(0, start));
}
