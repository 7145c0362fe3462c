import { memoize } from "../core/helpers/collections";
import { german } from "./de/profile";
import { english } from "./en/profile";
import { french } from "./fr/profile";
import type { AnywhereList, Language, Wording } from "./language";
import { alternativesOf, Lexicon } from "./lexicon";

export const PROFILES = [english, french, german] as const;

/** Word's own words in languages that have no folder here. */
const OTHERS: Wording<AnywhereList> = {
  headingStyles: "t[ií]tulo|titolo|kop|rubrik|overskrift|otsikko|nagłówek|nadpis|заголовок|見出し|标题|標題|제목",
  fieldErrors: "¡Error! (?:No se encuentra el origen de la referencia|Marcador no definido)",
};

/** A pattern for any entry of the list, in any language. Unlike a lexicon's, it can match a part of a word. */
export function inAnyLanguage(list: AnywhereList): string {
  return alternativesOf([...PROFILES.map(({ anywhere }) => anywhere[list]), OTHERS[list]]);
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
