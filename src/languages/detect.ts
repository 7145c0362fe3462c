import { addTo } from "../core/helpers/collections";
import { capitalised } from "../core/helpers/strings";
import { ASSUMED, PROFILES } from ".";
import { LOOKALIKES } from "./other/profile";

// Counting common words needs a few hundred bytes a language and no time to start. The detectors that use letter
// sequences, such as eld, do better on a few words, but are as large as the pane's whole first screen.

/** In running text, common words are a fifth of all. In a related language, a few occur by chance. */
const LEAST_SHARE = 0.06;
/** A text must have two different words of a language, and one more for each hundred that it has in all. */
const DIFFERENT_WORDS = { least: 2, most: 6, oneIn: 100 };

/** By a common word or a letter, the languages that have it: ours by code, others by name. */
const [BY_WORD, BY_LETTER] = [new Map<string, string[]>(), new Map<string, string[]>()];
for (const [language, { commonWords, ownLetters = "" }] of [
  ...PROFILES.map((profile) => [profile.code, profile] as const),
  ...Object.entries(LOOKALIKES),
]) {
  for (const word of commonWords.split(" ").flatMap(inEachCase)) addTo(BY_WORD, word, language);
  for (const letter of ownLetters) addTo(BY_LETTER, letter, language);
}
const OWN_LETTER = RegExp(`[${[...BY_LETTER.keys()].join("")}]`);

export interface Detection {
  /** The code of the text's language. It takes a sentence or so. */
  language?: string;
  /** Instead, the name of a language that we lack. */
  lacking?: string;
  /** The languages that have the most words, and enough of them. Where there are several, none is clear. */
  leaders: string[];
  /** By the code or name of each language, the words that speak for it. The language with most comes first. */
  evidence: Map<string, string[]>;
  /** The codes of our languages that have the most words, or words that the first has not. Most need two. */
  traces: string[];
  wordCount: number;
}

export function detectLanguage(text: string): Detection {
  // Not the "com" of an address.
  const words = text.match(/(?<![\p{L}@]|\p{Ll}\.)\p{L}+/gu) ?? [];
  const found = new Map<string, string[]>();
  const hasOwnLetters = OWN_LETTER.test(text);
  for (const word of words) {
    const languages = BY_WORD.get(word) ?? (hasOwnLetters ? languagesByLetter(word) : undefined);
    if (languages) for (const language of languages) addTo(found, language, word.toLowerCase());
  }
  // A lookalike has to do better than one of ours, since its list repeats words of ours.
  const strengthOf = ([language, own]: [string, string[]]): number => own.length - (language in LOOKALIKES ? 0.5 : 0);
  const ranked = [...found].sort((a, b) => strengthOf(b) - strengthOf(a));
  const strongest = ranked.filter((each) => strengthOf(each) === strengthOf(ranked[0]!));
  const leaders = strongest.filter(([, own]) => isEnough(own, words)).map(([language]) => language);
  const best = strongest.length === 1 ? leaders[0] : undefined;
  const ours = ranked.filter(([language]) => !(language in LOOKALIKES));
  const leading = ours[0]?.[1] ?? [];
  const traces = ours.filter(([code, own]) => {
    const apart = own.length === leading.length ? own : own.filter((word) => !leading.includes(word));
    return ASSUMED.includes(code) ? apart.length > 0 : apart.length > 1 && apart.some((word) => word.length > 1);
  });
  return {
    ...(best && { [best in LOOKALIKES ? "lacking" : "language"]: best }),
    leaders,
    evidence: new Map(ranked),
    traces: traces.map(([code]) => code),
    wordCount: words.length,
  };
}

/** Looking words up as they are typed is quicker than changing the case of each. An initial is no word. */
function inEachCase(word: string): string[] {
  return word.length > 1 ? [word, capitalised(word), word.toUpperCase()] : [word];
}

/** A name keeps its letters in any language. */
function languagesByLetter(word: string): string[] | undefined {
  return word === word.toLowerCase() ? BY_LETTER.get(OWN_LETTER.exec(word)?.[0] ?? "") : undefined;
}

/** Single letters alone may be a formula's. */
function isEnough(own: string[], words: string[]): boolean {
  if (own.length < words.length * LEAST_SHARE || own.every((word) => word.length === 1)) return false;
  const { least, most, oneIn } = DIFFERENT_WORDS;
  const more = words.length < oneIn ? 0 : Math.floor(new Set(words).size / oneIn);
  return new Set(own).size >= Math.min(least + more, most);
}
