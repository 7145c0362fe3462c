import { defineFact } from "../../core/document/facts";
import type { Snapshot } from "../../core/snapshot";
import type { Definition, Glossary } from "./definition";
import { byPlace, documentAbbreviations, documentDefinitions } from "./document";
import { readGiven } from "./given";
import { withLetterCase } from "./letter-case";
import { isCapitalised } from "./names";
import { spellsOut } from "./short-forms";
import { isPointer } from "./wording";

export interface GlossarySource {
  /** The text of a list. It takes the place of the document's own definitions. */
  glossary?: string;
  /** Adds the abbreviations that the document spells out. */
  abbreviations?: boolean;
}

const glossaries = defineFact(() => new Map<string, Glossary>());

export function glossaryOf(
  snapshot: Snapshot,
  { glossary = "", abbreviations = false }: GlossarySource = {},
): Glossary {
  const known = glossaries(snapshot);
  const key = `${abbreviations} ${glossary}`;
  if (!known.has(key)) {
    const { definitions, notes } = glossary.trim() ? readGiven(glossary) : documentDefinitions(snapshot);
    const aliases = new Set(definitions.flatMap(({ aliases = [], doubt }) => (doubt ? [] : aliases)));
    const spelt = abbreviations ? documentAbbreviations(snapshot).filter(({ term }) => !aliases.has(term)) : [];
    const all = [...definitions, ...spelt].sort(byPlace);
    known.set(key, { terms: withLetterCase(bestOf(all), snapshot), definitions: all, notes });
  }
  return known.get(key)!;
}

/** For each term, the first of the definitions that say most. */
function bestOf(definitions: Definition[]): Definition[] {
  const best = new Map<string, Definition>();
  for (const definition of definitions) {
    const earlier = best.get(definition.term);
    if (!earlier || rankOf(definition) < rankOf(earlier)) best.set(definition.term, definition);
  }
  return [...best.values()];
}

function rankOf({ doubt, flaw, definition, form, place }: Definition): number {
  if (!place) return 0;
  if (doubt) return 6;
  if (flaw) return 5;
  if (isPointer(definition)) return 4;
  return form === "abbreviation" ? 3 : form === "inline" ? 2 : 1;
}

/** Definitions that compete with the one that is shown. One that points to it, extends it or spells it out does not. */
export function rivalDefinitions({ terms, definitions }: Glossary): { first: Definition; rival: Definition }[] {
  const shown = new Map(terms.map((term) => [term.term, term]));
  const wording = (text: string): string => text.toLowerCase().replace(/^(?:the|an?) |[^\p{L}\d]/gu, "");
  const isFull = ({ term, definition, doubt, form }: Definition): boolean =>
    !doubt &&
    form !== "abbreviation" &&
    (form !== "inline" || isCapitalised(term)) &&
    !isPointer(definition) &&
    !spellsOut(definition, term);
  return definitions.flatMap((rival) => {
    const first = shown.get(rival.term)!;
    if (first.place === rival.place || (first.form === "inline") !== (rival.form === "inline")) return [];
    return isFull(first) && isFull(rival) && wording(first.definition) !== wording(rival.definition)
      ? { first, rival }
      : [];
  });
}
