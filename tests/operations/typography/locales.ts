import { lexiconFor, loadLexicon } from "../../../src/languages";
import { conventionsOf, LOCALES } from "../../../src/languages/locales";
import { rulesFor } from "../../../src/operations/typography/rules";
import { correctedExample } from "../../../src/operations/typography/run-rule";

beforeAll(() => loadLexicon());

/** The rule in each locale that has it, French first, with what it makes of its example. */
export function usesOf(id: string) {
  const frenchFirst = [...LOCALES.values()].sort((a, b) => +(b.language === "fr") - +(a.language === "fr"));
  return frenchFirst.flatMap((locale) => {
    const conventions = conventionsOf(locale.tag);
    const rule = rulesFor(conventions).find((each) => each.id === id);
    return rule
      ? { ...locale, rule, corrected: correctedExample(rule, conventions, lexiconFor(["en", locale.language])) }
      : [];
  });
}
