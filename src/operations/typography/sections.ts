import { detectionOf, documentLanguage, type DocumentLanguage, localeOf } from "../../analysis/language";
import { paragraphLanguages, shownLanguage } from "../../analysis/paragraph-languages";
import type { QuoteReading } from "../../analysis/prose";
import { groupBy } from "../../core/helpers/collections";
import { counted } from "../../core/report/report";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { lexiconFor, LINGUA_FRANCA, loadLexicon, PROFILES } from "../../languages";
import { LOCALES, nameOfLanguage, OTHER_LOCALE } from "../../languages/locales";

/** The paragraphs that are in one language, wherever they stand. */
export interface Section extends QuoteReading {
  /** A code, or the name of a language that we lack. */
  language: string;
  locale: string;
  paragraphs: Paragraph[];
}

export interface Division {
  /** The first has the chosen locale. */
  sections: Section[];
  /** By id, those paragraphs of the first section that may be in another of the languages. */
  unsure: ReadonlySet<number>;
  notes: string[];
}

/** Fetches the languages that `divideByLanguage` may need. */
export async function loadSections(snapshot: Snapshot, chosen: string): Promise<void> {
  const locales = [chosen, OTHER_LOCALE].map((tag) => LOCALES.get(tag)!.language);
  await loadLexicon([...new Set([...locales, LINGUA_FRANCA, ...languagesShownIn(snapshot)])]);
}

function languagesShownIn({ paragraphs }: Snapshot): Set<string> {
  return new Set(paragraphs.flatMap((paragraph) => detectionOf(paragraph).language ?? []));
}

/**
 * The chosen locale is for the text in its language. Where there is none, the user means it for the document's main
 * language. Any other language gets its own, unless `isForAll`.
 */
export function divideByLanguage(snapshot: Snapshot, chosen: string, isForAll: boolean): Division {
  const own = LOCALES.get(chosen)!.language;
  const main = documentLanguage(snapshot);
  const isPresent = main.language === own || snapshot.paragraphs.some((each) => shownLanguage(each) === own);
  const expected = isPresent ? own : (main.language ?? main.lacking ?? own);
  const loaded = languagesShownIn(snapshot.original ?? snapshot);
  const languages = (isForAll ? [] : paragraphLanguages(snapshot, expected)).map((language) =>
    PROFILES.some(({ code }) => code === language && !loaded.has(code)) ? expected : language,
  );
  const byLanguage = groupBy(snapshot.paragraphs, ({ id }) => languages[id] ?? expected);
  const sections = [...new Map([[expected, []], ...byLanguage])].map(([language, paragraphs]): Section => {
    const locale = language === expected ? chosen : localeOf(language, paragraphs);
    const codes = new Set([LINGUA_FRANCA, LOCALES.get(locale)!.language]);
    const has = (id: number): boolean => (languages[id] ?? expected) === language;
    return { language, locale, paragraphs, lexicon: lexiconFor([...codes]), has };
  });
  const unsure = new Set(languages.flatMap((language, id) => (language ? [] : id)));
  const notes = [noteOnChoice(main, chosen, isPresent), sections.length > 1 ? noteOn(sections) : undefined];
  return { sections, unsure, notes: notes.filter((note) => note !== undefined) };
}

function noteOnChoice({ language, lacking }: DocumentLanguage, chosen: string, isPresent: boolean): string | undefined {
  const name = lacking ?? (language && nameOfLanguage(language));
  if (chosen !== OTHER_LOCALE) {
    return name && !isPresent ? `The text reads as ${name}, but ${chosen} was chosen for its typography.` : undefined;
  }
  if (language) return undefined;
  const found = name
    ? `The text reads as ${name}, a language that DocumentFixer does not know`
    : "The text shows no language that DocumentFixer knows";
  return `${found}. Typography was checked only by the rules that hold in any language.`;
}

function noteOn(sections: Section[]): string {
  const parts = sections.flatMap(({ language, locale, paragraphs }) => {
    const count = paragraphs.filter(({ text }) => text.trim()).length;
    const how = locale === OTHER_LOCALE ? "only the rules that hold in any language" : locale;
    return count > 0 ? `${nameOfLanguage(language)} in ${counted(count, "paragraph")} (${how})` : [];
  });
  return `Typography followed each paragraph’s language: ${parts.join(", ")}.`;
}
