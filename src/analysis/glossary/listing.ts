import { InputError } from "../../core/errors";
import { tally } from "../../core/helpers/collections";
import { placeLabel } from "../../core/report/report";
import type { Place, Snapshot } from "../../core/snapshot";
import { quoteCell } from "../../data/csv/delimited";
import { glossaryOf, type GlossarySource } from "./glossary";
import { useFinder } from "./uses";

/** A term as `docfixer terms` and the pane list it. */
export interface ListedTerm {
  term: string;
  /** Its other names, whose uses count as its own. */
  aliases?: string[];
  definition: string;
  /** For people: "Page 3", or "Glossary" for a term from a list or another file. */
  where: string;
  place?: Place;
  /** How often it occurs outside its own definition. */
  uses: number;
  /** Why it may be no term. Its tooltips are then suggestions. */
  doubt?: string;
}

export interface ListingOptions extends GlossarySource {
  /** Counts plurals as uses. */
  plurals?: boolean;
}

export function listTerms(snapshot: Snapshot, options: ListingOptions = {}): ListedTerm[] {
  const glossary = glossaryOf(snapshot, options);
  if (glossary.terms.length === 0) return [];
  const uses = snapshot.paragraphs.flatMap(useFinder(snapshot, glossary, options.plurals === true));
  const counts = tally(uses, ({ value }) => value);
  return glossary.terms.map((each) => {
    const { term, aliases, definition, place, doubt } = each;
    const where = place ? placeLabel(snapshot, place) : "Glossary";
    return { term, aliases, definition, where, place, uses: counts.get(each) ?? 0, doubt };
  });
}

/** One document's glossary as the text of a list, for use in another. Quotation marks keep a term's capitals meant. */
export function glossaryAsList(snapshot: Snapshot): string {
  const { terms } = glossaryOf(snapshot);
  const sure = terms.filter(({ doubt }) => !doubt);
  // A document that was chosen as the glossary is one, even if it does not say so.
  const rows = new Map<string, string>();
  for (const { term, aliases = [], definition, matchCase } of sure.length > 0 ? sure : terms) {
    for (const name of [term, ...aliases].filter((each) => each === term || !rows.has(each)))
      rows.set(name, `${matchCase ? `“${name}”` : name}\t${quoteCell(definition)}`);
  }
  if (rows.size === 0) throw new InputError("No glossary was found in this document.");
  return ["Term\tDefinition", ...rows.values()].join("\n");
}
