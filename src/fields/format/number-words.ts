import * as danish from "n2words/da-DK";
import * as german from "n2words/de-DE";
import * as english from "n2words/en-US";
import * as spanish from "n2words/es-ES";
import * as belgianFrench from "n2words/fr-BE";
import * as french from "n2words/fr-FR";
import * as italian from "n2words/it-IT";
import * as norwegian from "n2words/nb-NO";
import * as dutch from "n2words/nl-NL";
import * as polish from "n2words/pl-PL";
import * as portuguese from "n2words/pt-PT";
import * as russian from "n2words/ru-RU";
import * as swedish from "n2words/sv-SE";
import { localeFacts } from "../../data/values/locale";
import { decimalDigits } from "./decimal";
import { SwitchError } from "./switch-error";

interface Language {
  toCardinal(value: number): string;
  toOrdinal(value: number): string;
  /** Between the amount and the cents. */
  and: string;
  ordinalSuffix(value: number): string;
}

type Words = Pick<Language, "toCardinal" | "toOrdinal">;

function language(words: Words, and: string, suffix: string | Language["ordinalSuffix"]): Language {
  const ordinalSuffix = typeof suffix === "string" ? () => suffix : suffix;
  return { toCardinal: words.toCardinal, toOrdinal: words.toOrdinal, and, ordinalSuffix };
}

const lastDigit = (value: number): number => (Math.floor(value / 10) % 10 === 1 ? 0 : value % 10);
const frenchSuffix = (value: number): string => (value === 1 ? "er" : "e");

/** Word writes no "and" after "hundred" in any English, and templates add their own. */
const LANGUAGES: Record<string, Language> = {
  en: language(english, "and", (value) => ["th", "st", "nd", "rd"][lastDigit(value)] ?? "th"),
  fr: language(french, "et", frenchSuffix),
  "fr-BE": language(belgianFrench, "et", frenchSuffix),
  "fr-CH": language(belgianFrench, "et", frenchSuffix),
  de: language(german, "und", "."),
  es: language(spanish, "con", "º"),
  it: language(italian, "e", "°"),
  nl: language(dutch, "en", "e"),
  pt: language(portuguese, "e", "º"),
  da: language(danish, "og", "."),
  nb: language(norwegian, "og", "."),
  no: language(norwegian, "og", "."),
  sv: language(swedish, "och", (value) => ([1, 2].includes(lastDigit(value)) ? ":a" : ":e")),
  pl: language(polish, "i", "."),
  ru: language(russian, "и", "-й"),
};

function languageOf(locale: string): Language {
  const { tag, language } = localeFacts(locale);
  const found = LANGUAGES[tag] ?? LANGUAGES[language];
  if (found) return found;
  throw new SwitchError(`Numbers cannot be written as words or ordinals in the locale ${tag}.`);
}

export function cardinalText(value: number, locale: string): string {
  return languageOf(locale).toCardinal(value);
}

export function ordinalText(value: number, locale: string): string {
  const words = languageOf(locale);
  return value === 0 && words === LANGUAGES.en ? "zeroth" : words.toOrdinal(value);
}

export function ordinal(value: number, locale: string): string {
  return value + languageOf(locale).ordinalSuffix(Math.abs(value));
}

export function dollarText(value: number, locale: string): string {
  const { whole, fraction } = decimalDigits(value, 2);
  const words = languageOf(locale);
  // The sign is kept apart so that -0.50 does not lose it.
  const minus = value < 0 ? words.toCardinal(-1).slice(0, -words.toCardinal(1).length) : "";
  return `${minus}${words.toCardinal(Number(whole))} ${words.and} ${fraction}/100`;
}
