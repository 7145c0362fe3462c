import { defineLastingFact } from "../core/document/facts";
import { commonest, remembered, tally } from "../core/helpers/collections";
import type { Paragraph, Snapshot } from "../core/snapshot";
import { ASSUMED, lexiconFor, LINGUA_FRANCA, loadLexicon, PROFILES } from "../languages";
import { type Detection, detectLanguage } from "../languages/detect";
import type { Language, Profile, WordList } from "../languages/language";
import type { Lexicon } from "../languages/lexicon";
import { localeFor, OTHER_LOCALE } from "../languages/locales";
import { maskedText } from "./prose/mask";

export interface DocumentLanguage {
  /** Its code. Absent for a language that we lack, and where there is too little to tell. */
  language?: string;
  /** The name of a language that we lack, where its words show it. */
  lacking?: string;
  /** A tag such as "en-GB", where the text or the proofing language shows it. */
  variety?: string;
  /** The conventions of the typography operation that fit best. */
  locale?: string;
}

const SAMPLED_PARAGRAPHS = 400;
/** In characters. */
const SAMPLED_LENGTH = 600;
const READ_OF_A_PARAGRAPH = 300;
/** In words. Below this, finding few of a language's words does not rule it out. */
const SHORT_TEXT = 100;
const TOO_SHORT_TO_TELL = 30;
/** Notes and lists of this length may have none of the common words of their language. */
const FEW_WORDS = 70;
/** How many signs of a variety the proofing language is worth: more than one stray word. */
const WEIGHT_OF_PROOFING = 1.5;

function readSample(paragraphs: readonly Paragraph[]): { sample: Paragraph[]; text: string; proofing?: string } {
  const filled = paragraphs.filter(({ text }) => text.length > 1);
  const step = Math.ceil(filled.length / SAMPLED_PARAGRAPHS);
  const sample = filled.filter((_, index) => index % step === 0);
  const text = sample.map((paragraph) => paragraph.text.slice(0, SAMPLED_LENGTH)).join("\n");
  return { sample, text, proofing: proofingLanguageOf(sample) };
}

const sampleOf = defineLastingFact(({ paragraphs }) => {
  const sample = readSample(paragraphs);
  return { ...sample, ...detectLanguage(sample.text) };
});

/**
 * The text decides. The proofing language is often that of the computer the file was started on, so it only settles
 * what the text leaves open.
 */
export const documentLanguage = defineLastingFact((snapshot): DocumentLanguage => {
  const { text, proofing, language: detected, lacking, leaders, wordCount } = sampleOf(snapshot);
  if (lacking) return { lacking };
  const claimed = proofing?.split("-")[0];
  const mayBeAny = wordCount < TOO_SHORT_TO_TELL && !/[\u0370-\u1DFF\u3040-\uD7AF]/.test(text);
  const tied = leaders.find((code) => code === claimed) ?? (wordCount < SHORT_TEXT ? undefined : leaders[0]);
  const profile = PROFILES.find(({ code }) => code === (detected ?? tied ?? (mayBeAny ? claimed : undefined)));
  if (!profile) return {};
  const variety = varietyOf(profile, text, proofing);
  return { language: profile.code, variety, locale: localeFor(profile.code, variety) };
});

function varietyOf({ code, varieties }: Profile<string>, text: string, proofing?: string): string | undefined {
  const lower = text.toLowerCase();
  const signs = new Map(Object.entries(varieties).map(([tag, sign]) => [tag, lower.match(sign)?.length ?? 0]));
  if (proofing?.split("-")[0] === code) signs.set(proofing, (signs.get(proofing) ?? 0) + WEIGHT_OF_PROOFING);
  return commonest(signs);
}

/** The conventions that fit paragraphs in this language best. */
export function localeOf(language: string, paragraphs: readonly Paragraph[]): string {
  const profile = PROFILES.find(({ code }) => code === language);
  const { text, proofing } = readSample(paragraphs);
  return (profile && localeFor(language, varietyOf(profile, text, proofing))) ?? OTHER_LOCALE;
}

/** The tag of the language in which Word checks most of the text. */
export function proofingLanguage(snapshot: Snapshot): string | undefined {
  return sampleOf(snapshot).proofing;
}

/** Why a change that goes by the document's words is only a suggestion, if we lack its language. */
export function doubtAboutWording(snapshot: Snapshot): string | undefined {
  const isLacking = documentLanguage(snapshot).lacking ?? !assumedLanguage(snapshot);
  return isLacking ? "This depends on the wording, and DocumentFixer does not know the text’s language." : undefined;
}

/** The language to check its wording in. A text too short to show one is taken for English. */
export function assumedLanguage(snapshot: Snapshot): string | undefined {
  return documentLanguage(snapshot).language ?? (sampleOf(snapshot).wordCount < FEW_WORDS ? LINGUA_FRANCA : undefined);
}

const detected = new WeakMap<Paragraph, Detection>();

/** What a paragraph's own words show of its language, if it is long enough. */
export function detectionOf(paragraph: Paragraph): Detection {
  return remembered(detected, paragraph, () =>
    detectLanguage(maskedText(paragraph).text.slice(0, READ_OF_A_PARAGRAPH)),
  );
}

/** Lists whose words show a language in a text that has none of its common words. */
const TELLING: WordList[] = ["closings", "signing", "captionWords", "referenceTitles", "glossaryTitles", "meansVerbs"];

/**
 * Each language that some of the text is in, and the lingua franca. Undefined for a short text that has too few common
 * words.
 */
const languagesIn = defineLastingFact((snapshot): string[] | undefined => {
  const { sample, traces, wordCount } = sampleOf(snapshot);
  const isShort = wordCount < SHORT_TEXT;
  if (isShort && traces.length === 0) return undefined;
  const detected = ({ text }: Paragraph): string | undefined =>
    detectLanguage(text.slice(0, READ_OF_A_PARAGRAPH)).language;
  const found = isShort || traces.length < 2 ? traces : sample.map(detected);
  const main = documentLanguage(snapshot).language;
  return codesWhere((code) => code === LINGUA_FRANCA || code === main || found.includes(code));
});

function codesWhere(test: (code: string) => boolean): string[] {
  return PROFILES.map(({ code }) => code).filter(test);
}

/** Await this before anything asks for the document's lexicon. */
export async function loadLanguages(snapshot: Snapshot): Promise<Lexicon> {
  await loadLexicon(languagesIn(snapshot));
  return lexiconOf(snapshot);
}

/** The words of the document's languages. */
export const lexiconOf = defineLastingFact((snapshot) => {
  const isLikely = (code: string): boolean =>
    ASSUMED.includes(code) ||
    sampleOf(snapshot).evidence.has(code) ||
    code === documentLanguage(snapshot).language ||
    TELLING.some((list) => lexiconFor([code]).has(list, sampleOf(snapshot).text));
  return lexiconFor(languagesIn(snapshot) ?? codesWhere(isLikely));
});

/** What is known of the language that the document, or a paragraph that shows its own, is checked in. */
export function checkedLanguage(snapshot: Snapshot, paragraph?: Paragraph): Language | undefined {
  const code = (paragraph && detectionOf(paragraph).language) ?? assumedLanguage(snapshot);
  return lexiconOf(snapshot).languages.find((each) => each.code === code);
}

function proofingLanguageOf(paragraphs: Paragraph[]): string | undefined {
  const runs = paragraphs.flatMap(({ runs, language }) =>
    runs.map((run) => [run.format.language ?? language, run] as const),
  );
  const lengths = tally(
    runs,
    ([tag]) => tag,
    ([, { start, end }]) => end - start,
  );
  lengths.delete(undefined);
  return commonest(lengths);
}
