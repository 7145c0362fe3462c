import { documentLanguage } from "../analysis/language";
import type { Settings } from "../core/settings";
import type { Snapshot } from "../core/snapshot";

/** What `docfixer check FILE` and the pane's first screen run on this document. */
export function generalCheck(snapshot: Snapshot): Settings {
  const operations: Settings["operations"] = {
    joinLines: { enabled: true },
    whitespace: { enabled: true },
    // Closing up a document that is spaced by empty lines would leave a wall of text.
    blankLines: { enabled: true, options: { keepSpacing: true } },
    consistency: { enabled: true },
    leftovers: { enabled: true },
    checkTerms: { enabled: true },
  };
  const { locale } = documentLanguage(snapshot);
  if (locale) operations.typography = { enabled: true, options: { locale } };
  return { operations };
}
