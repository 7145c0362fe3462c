import { defineLastingFact } from "../core/document/facts";
import { commonest } from "../core/helpers/collections";
import type { Paragraph, Snapshot } from "../core/snapshot";
import { lexiconFor, loadLexicon, PROFILES } from "../languages";
import { detectLanguage } from "../languages/detect";
import type { Dictionary } from "../languages/language";
import type { Lexicon } from "../languages/lexicon";
import { localeFor } from "../languages/locales";

export interface DocumentLanguage {
  /** Its code. Absent for a language that we lack, and where there is too little to tell. */
  language?: string;
  /** A tag such as "en-GB", where the text or the proofing language shows it. */
  variety?: string;
  /** The conventions of the typography operation that fit best. */
  locale?: string;
}

const SAMPLED_PARAGRAPHS = 400;
const SAMPLED_LENGTH = 600;
/** In words. Below this, finding few of a language's words does not rule it out. */
const SHORT_TEXT = 100;
const TOO_SHORT_TO_TELL = 30;
/** Notes and lists of this length may have none of the common words of their language. */
const FEW_WORDS = 70;
/** How many signs of a variety the proofing language is worth: more than one stray word. */
const WEIGHT_OF_PROOFING = 1.5;

const sampleOf = defineLastingFact(({ paragraphs }) => {
  const filled = paragraphs.filter(({ text }) => text.length > 1);
  const step = Math.ceil(filled.length / SAMPLED_PARAGRAPHS);
  const sample = filled.filter((_, index) => index % step === 0);
  const text = sample.map((paragraph) => paragraph.text.slice(0, SAMPLED_LENGTH)).join("\n");
  return { sample, text, ...detectLanguage(text) };
});

/**
 * The text decides. The proofing language is often that of the computer the file was started on, so it only settles
 * what the text leaves open.
 */
export const documentLanguage = defineLastingFact((snapshot): DocumentLanguage => {
  const { sample, text, language: detected, wordCount } = sampleOf(snapshot);
  const proofing = proofingLanguageOf(sample);
  const claimed = proofing?.split("-")[0];
  const mayBeAny = wordCount < TOO_SHORT_TO_TELL && !/[\u0370-\u1DFF\u3040-\uD7AF]/.test(text);
  const profile = PROFILES.find(({ code }) => code === (detected ?? (mayBeAny ? claimed : undefined)));
  if (!profile) return {};
  const lower = text.toLowerCase();
  const signs = new Map(Object.entries(profile.varieties).map(([tag, sign]) => [tag, lower.match(sign)?.length ?? 0]));
  if (proofing && claimed === profile.code) signs.set(proofing, (signs.get(proofing) ?? 0) + WEIGHT_OF_PROOFING);
  const variety = commonest(signs);
  return { language: profile.code, variety, locale: localeFor(profile.code, variety) };
});

/** The language to check its wording in. A text too short to show one is taken for English. */
export function assumedLanguage(snapshot: Snapshot): string | undefined {
  return documentLanguage(snapshot).language ?? (sampleOf(snapshot).wordCount < FEW_WORDS ? "en" : undefined);
}

/** The language of one paragraph, if it is long enough to show it. */
export function languageOf({ text }: Paragraph): string | undefined {
  return detectLanguage(text.slice(0, SAMPLED_LENGTH)).language;
}

/** Each language that some of the text is in. English always counts, since templates and tools leave it everywhere. */
const languagesIn = defineLastingFact((snapshot): string[] => {
  const { sample, traces, wordCount } = sampleOf(snapshot);
  const all = PROFILES.map(({ code }) => code);
  const isShort = wordCount < SHORT_TEXT;
  if (isShort && traces.length === 0) return all;
  const found = isShort || traces.length < 2 ? traces : sample.map(languageOf);
  return all.filter((code) => code === "en" || code === documentLanguage(snapshot).language || found.includes(code));
});

/** Await this before anything asks for the document's lexicon. */
export function loadLanguages(snapshot: Snapshot): Promise<Lexicon> {
  return loadLexicon(languagesIn(snapshot));
}

/** The words of the document's languages. */
export const lexiconOf = defineLastingFact((snapshot) => lexiconFor(languagesIn(snapshot)));

const dictionaries = new Map<string | undefined, Dictionary>();

/** Fetches the dictionary of the document's main language, if we have one. */
export async function loadDictionary(snapshot: Snapshot): Promise<void> {
  const { languages } = await loadLanguages(snapshot);
  const language = languages.find(({ code }) => code === documentLanguage(snapshot).language);
  if (language?.loadDictionary) dictionaries.set(language.code, (await language.loadDictionary()).default);
}

/** Await `loadDictionary` first. */
export function dictionaryOf(snapshot: Snapshot): Dictionary | undefined {
  return dictionaries.get(documentLanguage(snapshot).language);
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
