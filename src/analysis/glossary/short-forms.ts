import { withoutAccents } from "../../core/helpers/strings";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { singularOfAbbreviation } from "../../text/inflection";
import { countWords, isCapitalised } from "../../text/words";

/** Short words that an abbreviation may leave out. */
const MINOR_WORDS = ["articles", "conjunctions", "prepositions"] as const;
const ONLY_ARTICLE = phrase((any) => String.raw`^\P{L}*(?:${any.articles}\P{L}*)?$`, "i");
const LONGEST = 14;
/** A letter from inside a word costs 1. */
const COSTS = { passedWord: 3, passedInitial: 2 };
/** What a reading may cost, beyond one for each letter. */
const SLACK = 3;

/** One word with two capitals or more and few small letters: "MSL", "ccTLD", "S/MIME", "R&D". */
export function isAbbreviation(text: string): boolean {
  if (!/^[\p{L}\d][\p{L}\d&/.-]{1,11}$/u.test(text)) return false;
  const capitals = text.match(/\p{Lu}/gu)?.length ?? 0;
  return capitals >= 2 && capitals >= (text.match(/\p{Ll}/gu)?.length ?? 0);
}

/** Only the words that it stands for can show that it is an abbreviation: "bpm", "3D", "Epo", "FEV(1)", "Ang II". */
export function mayBeAbbreviation(text: string, lexicon: Lexicon): boolean {
  if (isAbbreviation(text)) return true;
  if (text.length > LONGEST || countWords(text) > 2 || lexicon.is("smallWords", text)) return false;
  return /\p{Lu}/u.test(text)
    ? !/[=<>%:"“”]|^\p{Lu}\p{Ll}{4}|\d{4}/u.test(text)
    : /^\p{Ll}{2,4}$/u.test(text) && !/^[ivx]+$/.test(text);
}

function folded(text: string): string {
  return withoutAccents(text).toLowerCase();
}

/** The letters that the long form must supply. */
function lettersOf(short: string): string {
  return folded(singularOfAbbreviation(short)).replace(/[^\p{L}\d]/gu, "");
}

interface Word {
  /** In lower case, without accents. */
  text: string;
  index: number;
  /** An abbreviation may leave it out at no cost. */
  isMinor: boolean;
  mayStart: boolean;
  isNumber: boolean;
}

/** Where the words that `short` stands for start, given that they end with `text`. */
export function longFormStart(text: string, short: string, lexicon: Lexicon): number | undefined {
  const letters = lettersOf(short);
  const words = [...text.matchAll(/[\p{L}\p{M}]+|\d+/gu)]
    .slice(-Math.min(letters.length + 7, letters.length * 3 - 1))
    .map(({ 0: written, index }): Word => {
      const isMinor = written.length <= 4 && lexicon.is(MINOR_WORDS, written);
      const [mayStart, isNumber] = [!isMinor || isCapitalised(written), lexicon.is("numberWords", written)];
      return { text: folded(written), index, isMinor, mayStart, isNumber };
    });
  // What does not look like an abbreviation must fit more closely.
  const limit = letters.length + (isAbbreviation(short) ? SLACK : 0);
  let first = bestStart(letters, words, limit);
  // A digit at the end may only tell one of a kind from another: "estradiol (E2)".
  if (/\D\d$/.test(letters)) first ??= bestStart(letters.slice(0, -1), words, limit - 1);
  // A symbol puts its subject first: "tidal volume (VT)".
  for (let cut = 1; !first && /\p{Lu}/u.test(short) && cut < letters.length; cut++)
    first = bestStart(letters.slice(cut) + letters.slice(0, cut), words, letters.length / 2);
  if (!first) return undefined;
  // Any single word has a few letters to offer, so it must be much longer than they are.
  const long = text.slice(first.index).trim();
  if (long.length <= letters.length * (/[\s-]/.test(long) ? 1.4 : 2)) return undefined;
  // A name with numbers in it is one word: "2,6-diaminopurine".
  const start = text.slice(0, first.index).search(/(?:[\p{L}\d][\p{L}\d,'′-]*-)?$/u);
  return /^\S*\d/.test(text.slice(start)) ? start : first.index;
}

/** The best reading passes over the fewest words, and then takes the fewest letters from inside words. */
function bestStart(letters: string, words: Word[], limit: number): Word | undefined {
  let best: Word | undefined;
  for (let first = words.length - 1; first >= 0; first--) {
    const word = words[first]!;
    const cost = word.mayStart && initialAt(word, letters[0]) >= 0 ? costOf(letters, words.slice(first)) : Infinity;
    if (cost < limit) [best, limit] = [word, cost];
  }
  return best;
}

/** "Extensible" gives the X of XML, and "three" the 3 of 3D. */
function initialAt({ text, isNumber }: Word, letter = ""): number {
  if (text[0] === letter || (isNumber && /\d/.test(letter))) return 0;
  return letter === "x" && text.startsWith("ex") ? 1 : -1;
}

/** Each word gives its initial and perhaps some later letters, in order, or is passed over. */
function costOf(letters: string, words: Word[]): number {
  // costs[n] is the cheapest way to have supplied n letters.
  let costs = [0];
  for (const word of words) {
    const next: number[] = [];
    const offer = (count: number, cost: number): void => void (next[count] = Math.min(next[count] ?? Infinity, cost));
    costs.forEach((cost, count) => {
      if (count > 0) offer(count, cost + (word.isMinor || word.text.length <= 2 ? 0 : COSTS.passedWord));
      const initial = initialAt(word, letters[count]);
      let at = initial < 0 && count > 0 && count < letters.length ? word.text.indexOf(letters[count]!) : initial;
      for (let taken = 1; at >= 0; taken++) {
        offer(count + taken, cost + taken - 1 + (initial < 0 ? COSTS.passedInitial : 0));
        at = count + taken < letters.length ? word.text.indexOf(letters[count + taken]!, at + 1) : -1;
      }
    });
    costs = next;
  }
  return costs[letters.length] ?? Infinity;
}

export function spellsOut(long: string, short: string, lexicon: Lexicon): boolean {
  return isAbbreviation(short) && isLongForm(long, short, lexicon);
}

/** `short` stands for all of `long`, but for an article. */
export function isLongForm(long: string, short: string, lexicon: Lexicon): boolean {
  const start = long.length < 150 ? longFormStart(long, short, lexicon) : undefined;
  return start !== undefined && !/\d/.test(long.slice(0, start)) && ONLY_ARTICLE(lexicon).test(long.slice(0, start));
}
