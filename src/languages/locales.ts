import { lexiconFor, PROFILES } from ".";
import { type Conventions, NARROW_SPACE, NO_BREAK_SPACE } from "./conventions";
import { other } from "./other/profile";

/** The locales that have conventions, by tags such as "en-GB". The first is the default. */
export const LOCALES = new Map(
  PROFILES.flatMap(({ code, locales }) => locales?.map((locale) => ({ ...locale, language: code })) ?? []).map(
    (locale) => [locale.tag as string, locale],
  ),
);

export const DEFAULT_LOCALE = [...LOCALES.keys()][0]!;
/** For any language that has none. */
export const OTHER_LOCALE = other.locales![0]!.tag;

/** For people. A language that we lack goes by its name already. */
export function nameOfLanguage(language: string): string {
  return LOCALES.get(localeFor(language) ?? "")?.name.split(" (")[0] ?? language;
}

/** Its language must have been loaded. */
export function conventionsOf(tag: string, narrowSpaces = true): Conventions {
  const conventions = lexiconFor([LOCALES.get(tag)!.language]).languages[0]!.conventions![tag]!;
  if (narrowSpaces) return conventions;
  const wide = Object.entries(conventions.spaces).map(([at, space]) => [
    at,
    space.replace(NARROW_SPACE, NO_BREAK_SPACE),
  ]);
  return { ...conventions, spaces: Object.fromEntries(wide) as Conventions["spaces"] };
}

/** The locale that fits a language and its variety best, if the language has any. */
export function localeFor(language: string, variety = ""): string | undefined {
  const own = [...LOCALES.values()].filter((locale) => locale.language === language);
  return (own.find(({ tag, followedBy }) => tag === variety || followedBy?.includes(variety)) ?? own[0])?.tag;
}
