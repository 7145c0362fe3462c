export const FRENCH = ["fr-FR", "fr-CA", "fr-CH"] as const;
export const ENGLISH = ["en-US", "en-GB"] as const;
export const LOCALES = [...FRENCH, ...ENGLISH] as const;
export type Locale = (typeof LOCALES)[number];

export const LOCALE_NAMES: Record<Locale, string> = {
  "fr-FR": "French (France)",
  "fr-CA": "French (Canada)",
  "fr-CH": "French (Switzerland)",
  "en-US": "English (United States)",
  "en-GB": "English (United Kingdom)",
};

export const NO_BREAK_SPACE = "\u00A0";
const NARROW_SPACE = "\u202F";

/** The spaces that a locale sets; "" is none. */
export interface Conventions {
  locale: Locale;
  /** Before ; ! and ? */
  beforeHighMark: string;
  beforeColon: string;
  insideGuillemets: string;
  betweenDigitGroups: string;
}

export function conventionsOf(locale: Locale, narrowSpaces = true): Conventions {
  const narrow = narrowSpaces ? NARROW_SPACE : NO_BREAK_SPACE;
  const wide = locale === "fr-CH" ? narrow : NO_BREAK_SPACE;
  return {
    locale,
    beforeHighMark: locale === "fr-CA" ? "" : narrow,
    beforeColon: wide,
    insideGuillemets: wide,
    betweenDigitGroups: narrow,
  };
}

/** The conventions that fit a language and its variety best. There are none for German. */
export function localeFor(language: string | undefined, variety: string | undefined): Locale | undefined {
  const own = LOCALES.filter((locale) => locale.startsWith(`${language}-`));
  const followed = variety?.replace(/^en-(?:AU|IE|IN|NZ|ZA)$/, "en-GB");
  return own.find((locale) => locale === followed) ?? own[0];
}
