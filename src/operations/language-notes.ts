import { documentLanguage, doubtAboutWording, proofingLanguage } from "../analysis/language";
import type { Snapshot } from "../core/snapshot";
import { LOCALES } from "../languages/locales";

/** What the general check took the document's main language to be. Typography has its own note for any others. */
export function languageNotes(snapshot: Snapshot): string[] {
  if (doubtAboutWording(snapshot)) {
    return ["Changes that depend on wording are only suggested, and checks that go by words may have missed things."];
  }
  const { language, locale } = documentLanguage(snapshot);
  if (!locale) return [];
  const proofing = proofingLanguage(snapshot);
  const mismatch =
    proofing && proofing.split("-")[0] !== language ? ` Its proofing language is set to ${proofing}.` : "";
  return [`The text reads as ${LOCALES.get(locale)!.name}.${mismatch}`];
}
