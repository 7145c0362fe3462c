import { memoize } from "../core/helpers/collections";
import { czech } from "./cs/profile";
import { german } from "./de/profile";
import { english } from "./en/profile";
import { spanish } from "./es/profile";
import { french } from "./fr/profile";
import { italian } from "./it/profile";
import type { AnywhereList, Dictionary, Language } from "./language";
import { alternativesOf, Lexicon } from "./lexicon";
import { dutch } from "./nl/profile";
import { other } from "./other/profile";
import { polish } from "./pl/profile";
import { portuguese } from "./pt/profile";

export const PROFILES = [english, french, german, spanish, italian, portuguese, dutch, polish, czech, other] as const;

/** Templates, tools and borrowed words leave it in documents of every language. */
export const LINGUA_FRANCA = english.code;

/** The languages that a few words are taken to be in until they show another. Their lists were tuned together. */
export const ASSUMED = [english.code, french.code, german.code];

/** A pattern for any entry of the list, in any language. Unlike a lexicon's, it can match a part of a word. */
export function inAnyLanguage(list: AnywhereList): string {
  return alternativesOf(PROFILES.map(({ anywhere }) => anywhere[list]));
}

/** Tells whether a style's name has an entry of the list in it. */
export function styleTest(list: AnywhereList): (style?: string) => boolean {
  const pattern = new RegExp(inAnyLanguage(list), "i");
  return (style = "") => pattern.test(style);
}

const loaded = new Map<string, Language>();

/** The lexicon of languages that have been loaded, by their codes with spaces between them. */
const lexicons = memoize((codes: string) => {
  const missing = codes.split(" ").find((code) => !loaded.has(code));
  if (missing) throw new Error(`The language "${missing}" was used before it was loaded.`);
  return new Lexicon(codes.split(" ").map((code) => loaded.get(code)!));
});

export function lexiconFor(codes: readonly string[]): Lexicon {
  return lexicons(codes.join(" "));
}

export async function loadLexicon(codes: readonly string[] = PROFILES.map(({ code }) => code)): Promise<Lexicon> {
  const missing = PROFILES.filter(({ code }) => codes.includes(code) && !loaded.has(code));
  for (const { default: language } of await Promise.all(missing.map(({ load }) => load()))) {
    loaded.set(language.code, language);
  }
  return lexiconFor(codes);
}

const dictionaries = new Map<string | undefined, Dictionary | undefined>();

/** Fetches the language's dictionary, if we have one. */
export async function loadDictionary(code: string | undefined): Promise<void> {
  const [language] = code ? (await loadLexicon([code])).languages : [];
  dictionaries.set(code, (await language?.loadDictionary?.())?.default);
}

/** Await `loadDictionary` first. */
export function dictionaryOf(code: string | undefined): Dictionary | undefined {
  return dictionaries.get(code);
}
