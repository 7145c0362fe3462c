import { defineFact } from "../core/document/facts";
import type { Paragraph } from "../core/snapshot";
import { type Locale, LOCALES } from "../languages/locales";

export type Language = "en" | "fr" | "de";

export interface DocumentLanguage {
  /** Absent for any other language, and where there is too little to tell. */
  language?: Language;
  /** A tag such as "en-GB", where the text or the proofing language shows it. */
  variety?: string;
  /** The conventions of the typography operation that fit best. There are none for German. */
  locale?: Locale;
}

/** Common words that the neighbouring languages lack: not "a", "de", "la", "in" or "die". */
const COMMON_WORDS: Record<Language, string> = {
  en: "the and of that with this which are not you be by from have it or shall she they his any were",
  fr: "les et est une dans pour qui pas sur au aux avec ce cette sont vous nous elle être ou par à du le",
  de: "und ist nicht das mit von auf für eine sich werden wird auch dem zu ein sie ich oder sind im",
};
/** In running text they are a fifth of the words. In a related language, a few occur by chance. */
const LEAST_SHARE = 0.06;
const SAMPLED_PARAGRAPHS = 400;
const SAMPLED_LENGTH = 600;

/** What gives a variety away. The first of each language is the usual one. */
const SIGNS: Record<Language, Record<string, RegExp>> = {
  en: {
    "en-US":
      /\b(?:(?:col|fav|hon|lab|behavi|neighb|endeav)or(?:s|ed|ing|able|ite)?|centers?|defense|offense|analyz(?:e|ed|ing)|(?:travel|label|cancel)ed|gray)\b/g,
    "en-GB":
      /\b(?:(?:col|fav|hon|lab|behavi|neighb|endeav)our|centres?\b|defence|offence|licence|programmes?\b|(?:travel|label|cancel)led|(?:organ|author|recogn|real|minim|util)is(?:e|ing|ation))/g,
  },
  fr: {
    "fr-FR": /€|\b(?:euros?|tva|siret|cedex)\b/g,
    "fr-CA": /\d\s\$|\b(?:québec|tvq|cégep|clavardage)/g,
    "fr-CH": /\b(?:chf|huitante|cantonale?s?|cantonaux)\b/g,
  },
  de: { "de-DE": /ß/g, "de-AT": /\bjänner\b/g, "de-CH": /\b(?:chf|gemäss|strasse|grosse[mnrs]?|ausserdem)\b/g },
};

let languageOfWord: Map<string, Language> | undefined;

/** The language of some text, from its commonest words. It takes a sentence or so. */
export function languageOfText(text: string): Language | undefined {
  languageOfWord ??= new Map(
    Object.entries(COMMON_WORDS).flatMap(([language, words]) =>
      words.split(" ").map((word) => [word, language as Language] as const),
    ),
  );
  const words = wordsOf(text);
  const counts = new Map<Language, number>();
  const seen = new Set<string>();
  for (const word of words) {
    const language = languageOfWord.get(word);
    if (!language) continue;
    counts.set(language, (counts.get(language) ?? 0) + 1);
    seen.add(word);
  }
  const best = commonest(counts);
  return best && seen.size >= 2 && counts.get(best)! >= words.length * LEAST_SHARE ? best : undefined;
}

/**
 * The text decides. The proofing language is often that of the computer the file was started on, so it only settles
 * what the text leaves open.
 */
export const documentLanguage = defineFact(({ paragraphs }): DocumentLanguage => {
  const filled = paragraphs.filter(({ text }) => text.length > 1);
  const step = Math.ceil(filled.length / SAMPLED_PARAGRAPHS);
  const sample = filled.filter((_, index) => index % step === 0);
  const text = sample.map((paragraph) => paragraph.text.slice(0, SAMPLED_LENGTH).toLowerCase()).join("\n");
  const proofing = proofingLanguageOf(sample);
  const claimed = (Object.keys(SIGNS) as Language[]).find((each) => proofing?.split("-")[0] === each);
  const isTooShort = wordsOf(text).length < 30 && !/[\u0370-\u1DFF\u3040-\uD7AF]/.test(text);
  const language = languageOfText(text) ?? (isTooShort ? claimed : undefined);
  if (!language) return {};
  const signs = new Map(Object.entries(SIGNS[language]).map(([tag, sign]) => [tag, text.match(sign)?.length ?? 0]));
  // The proofing language outweighs a single stray word.
  if (proofing && claimed === language) signs.set(proofing, (signs.get(proofing) ?? 0) + 1.5);
  const variety = commonest(signs);
  return { language, variety, locale: localeFor(language, variety) };
});

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-zß-ÿœ\u0100-\u1FFF]+/g) ?? [];
}

function localeFor(language: Language, variety: string | undefined): Locale | undefined {
  if (language === "de") return undefined;
  const exact = LOCALES.find((locale) => locale === variety);
  if (exact || language === "fr") return exact ?? "fr-FR";
  return /-(?:AU|IE|IN|NZ|ZA)$/.test(variety ?? "") ? "en-GB" : "en-US";
}

function proofingLanguageOf(paragraphs: Paragraph[]): string | undefined {
  const lengths = new Map<string, number>();
  for (const { runs, language } of paragraphs) {
    for (const { start, end, format } of runs) {
      const tag = format.language ?? language;
      if (tag) lengths.set(tag, (lengths.get(tag) ?? 0) + end - start);
    }
  }
  return commonest(lengths);
}

function commonest<Key>(counts: Map<Key, number>): Key | undefined {
  const [first, second] = [...counts].sort((a, b) => b[1] - a[1]);
  return first && first[1] > (second?.[1] ?? 0) ? first[0] : undefined;
}
