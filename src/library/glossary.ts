import type { ListedTerm, ListingOptions } from "../analysis/glossary";
import { loadLanguages } from "../analysis/language";
import type { Monitor } from "../core/progress";
import { FileHost } from "../docx/file-host";
import { bytesOf, type DocumentBytes } from "./input";

export type { ListedTerm, ListingOptions as GlossaryOptions };

/** The terms that a .docx defines, with their places and how often each is used. Throws an `InputError` for bad input. */
export async function glossary(
  document: DocumentBytes,
  options: ListingOptions = {},
  monitor?: Monitor,
): Promise<{ terms: ListedTerm[] }> {
  const bytes = bytesOf(document);
  const { listTerms } = await import(/* webpackChunkName: "terms" */ "../analysis/glossary");
  const { snapshot } = await new FileHost(bytes).read(monitor);
  await loadLanguages(snapshot);
  return { terms: listTerms(snapshot, options) };
}
