import { documentLanguage } from "../analysis/language";
import type { Settings } from "../core/settings";
import type { Snapshot } from "../core/snapshot";
import { OTHER_LOCALE } from "../languages/locales";

/** What `docfixer check FILE` and the pane's first screen run on this document. */
export function generalCheck(snapshot: Snapshot): Settings {
  const operations: Settings["operations"] = {
    joinLines: { enabled: true },
    whitespace: { enabled: true },
    // Closing up a document that is spaced by empty lines would leave a wall of text.
    blankLines: { enabled: true, options: { keepSpacing: true } },
    consistency: { enabled: true },
    proofread: { enabled: true },
    references: { enabled: true },
    leftovers: { enabled: true },
    checkTerms: { enabled: true },
  };
  const { locale = OTHER_LOCALE } = documentLanguage(snapshot);
  operations.typography = { enabled: true, options: { locale } };
  return { operations };
}

/** With `general`, the general check runs too, and the report has a verdict. */
export type GeneralSettings = Settings & { general?: boolean };

/** The general check's operations, with the given ones added to them and their options laid over its own. */
export function withGeneralCheck(snapshot: Snapshot, given: Settings): Settings {
  const { operations } = generalCheck(snapshot);
  for (const [id, chosen] of Object.entries(given.operations)) {
    if (chosen) operations[id] = { ...chosen, options: { ...operations[id]?.options, ...chosen.options } };
  }
  return { ...given, operations };
}
