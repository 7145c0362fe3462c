import type { Conventions } from "./conventions";
import type { anywhere } from "./en/anywhere";
import type { definitions } from "./en/definitions";
import type { counting, editing } from "./en/editing";
import type { aroundMarks } from "./en/typography";
import type { wording } from "./en/wording";

// A list of words is a regular expression's alternatives, parted by "|" or a new line. A space stands for any white
// space, and ' for either apostrophe. The English files say what each list is for; other languages may leave one out.

export type WordList =
  keyof typeof wording | keyof typeof definitions | keyof typeof aroundMarks | keyof typeof editing;
export type AnywhereList = keyof typeof anywhere;
export type Wording<List extends string = WordList> = Partial<Record<List, string>>;

/** What is known of a language before it is loaded. */
export interface Profile<Locale extends string = never> {
  /** Its ISO 639-1 code. */
  code: string;
  /**
   * Common words, with spaces between them. One that is common in another language too must be in both lists, so those
   * that many share are in none: "a", "de", "la", "in".
   */
  commonWords: string;
  /** Letters that few other languages have. */
  ownLetters?: string;
  /** By a tag such as "en-GB", what gives that variety away in lower-case text. The first is the usual one. */
  varieties: Record<string, RegExp>;
  anywhere: Wording<AnywhereList>;
  /** The varieties that have conventions of typography, and those that follow them. The first is the usual one. */
  locales?: { tag: Locale; name: string; followedBy?: string[]; hasNarrowSpaces?: boolean }[];
  load(): Promise<{ default: Language }>;
}

/** Its words are in lower case. */
export interface Dictionary {
  has(word: string): boolean;
  /** Without its hyphen, this would be another word. */
  needsHyphen(word: string): boolean;
  /** An accent on it may make another word: "résumé". */
  needsAccent(word: string): boolean;
  /** It has no ending that a verb or an adverb could have. */
  mayBeNoun(word: string): boolean;
  /** With a space after it, it describes the noun: a black bird is not always a blackbird. */
  isPlainAdjective(word: string): boolean;
}

export interface Language {
  code: string;
  wording: Wording;
  /** By the tag of each of the profile's locales. */
  conventions?: Record<string, Conventions>;
  /** It is large, so it is loaded only where it is needed. */
  loadDictionary?(): Promise<{ default: Dictionary }>;
  /** The words for numbers, months and weekdays. */
  counting?: typeof counting;
  /** Its pairs of quotation marks that face otherwise than “”, ‘’ and «». */
  turnedQuotes?: string[];
  /** The end of a singular, and what it becomes. A form that is no word does no harm, since no text holds it. */
  plurals: [singular: RegExp, plural: string][];
  /** Other endings that a word can take and still be that word. */
  endings: string[];
  /** An adjective takes its noun's plural ending. */
  adjectivesAgree?: boolean;
  /** What the end of a stem is compared as, where endings change it: "party" and "parties". */
  stemEnd?: [end: RegExp, comparedAs: string];
  /** The letters that a singular may lose to its plural ending. */
  lostInPlural?: string[];
  /** Every noun has a capital, so a capital marks neither a name nor a defined term. */
  capitalisesNouns?: boolean;
  /** A compound can be written with a space, as well as with a hyphen. */
  hasOpenCompounds?: boolean;
  /** Where accents are part of the grammar: the endings, and the words without their accents, that they tell apart. */
  accents?: { endings: RegExp; homographs: RegExp };
}
