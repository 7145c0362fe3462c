import { defineFact } from "../../core/document/facts";
import { groupBy, remembered } from "../../core/helpers/collections";
import type { Snapshot } from "../../core/snapshot";
import type { Lexicon } from "../../languages/lexicon";
import { isCapitalised } from "../../text/words";
import { lexiconOf } from "../language";
import type { Definition, Glossary, GlossaryNote } from "./definition";
import { byPlace, documentAbbreviations, documentDefinitions, isDrafted } from "./document";
import { withLetterCase } from "./letter-case";
import { namesIn } from "./names";
import { spellsOut } from "./short-forms";
import { parseGlossaryList } from "./typed-list";
import { isPointer, wordingOf } from "./wording";

export interface GlossarySource {
  /** The text of a list. It takes the place of the document's own definitions. */
  glossary?: string;
  /** Adds the abbreviations that the document spells out. */
  abbreviations?: boolean;
}

/** So many entries whose capitals the text keeps are a list of Defined Terms. */
const FEWEST_WITH_CAPITALS = 5;

const glossaries = defineFact(() => new Map<string, Glossary>());

export function glossaryOf(snapshot: Snapshot, source: GlossarySource = {}): Glossary {
  const { glossary = "", abbreviations = false } = source;
  return remembered(glossaries(snapshot), `${abbreviations} ${glossary}`, () => {
    const lexicon = lexiconOf(snapshot);
    const { definitions, notes } = glossary.trim() ? readGiven(glossary, lexicon) : documentDefinitions(snapshot);
    const aliases = new Set(definitions.flatMap(({ aliases = [], doubt }) => (doubt ? [] : aliases)));
    const spelt = abbreviations ? documentAbbreviations(snapshot).filter(({ term }) => !aliases.has(term)) : [];
    const all = [...definitions, ...spelt].sort(byPlace);
    return { terms: withLetterCase(bestOf(all, lexicon), snapshot), definitions: all, notes };
  });
}

/**
 * Whether its reader relies on each definition, as in a contract. A paper or a manual may also name a few things, or
 * explain some words, and promises nothing by it.
 */
export function worksWithDefinedTerms(snapshot: Snapshot): boolean {
  const sure = glossaryOf(snapshot).terms.filter(({ doubt }) => !doubt);
  if (sure.some(({ form, isQuoted }) => form === "sentence" || (form === "entry" && isQuoted))) return true;
  const withCapitals = sure.filter(
    ({ form, term, matchCase }) => form === "entry" && matchCase && /^\p{Lu}\p{Ll}/u.test(term),
  );
  return withCapitals.length >= FEWEST_WITH_CAPITALS || (sure.length > 0 && isDrafted(snapshot));
}

/** Reads a glossary that was typed, pasted or loaded from a file. Each term counts as it stands, and so do names in it. */
function readGiven(text: string, lexicon: Lexicon): { definitions: Definition[]; notes: GlossaryNote[] } {
  const { entries, warnings } = parseGlossaryList(text);
  const quoted = new Set(Array.from(text.matchAll(/^\s*[“„«]\s?([^”“»\n]+?)\s?[”“»]/gm), (match) => match[1]));
  // An apostrophe keeps Excel from running a cell as a formula.
  const unguarded = (cell: string): string => cell.replace(/^'(?=[-=+@])/, "");
  const definitions = entries.map(({ first, second }): Definition => {
    const term = unguarded(first);
    const names = /[(“"]/.test(term) || lexicon.has("alternatives", term) ? namesIn(term, lexicon) : [];
    const others = names.flatMap((name) => [name.term, ...(name.aliases ?? [])]).filter((name) => name !== term);
    const aliases = others.length > 1 ? others : undefined;
    return { term, aliases, isQuoted: quoted.has(first), definition: unguarded(second), form: "entry", extent: [] };
  });
  return { definitions, notes: warnings.map((warning) => ({ message: `Glossary: ${warning}`, rule: "list" })) };
}

/** For each term, the first of the definitions that say most. */
function bestOf(definitions: Definition[], lexicon: Lexicon): Definition[] {
  const better = (one: Definition, other: Definition): Definition =>
    rankOf(other, lexicon) < rankOf(one, lexicon) ? other : one;
  return [...groupBy(definitions, ({ term }) => term).values()].map((alike) => alike.reduce(better));
}

/** The lower, the better. A list that the user gave comes first. */
function rankOf({ doubt, flaw, definition, form, place }: Definition, lexicon: Lexicon): number {
  if (!place) return -1;
  const faults = [form === "inline", form === "abbreviation", isPointer(definition, lexicon), flaw, doubt];
  return faults.findLastIndex(Boolean) + 1;
}

/** Definitions that compete with the one that is shown. One that points to it, extends it or spells it out does not. */
export function rivalDefinitions(glossary: Glossary, lexicon: Lexicon): { first: Definition; rival: Definition }[] {
  const { terms, definitions } = glossary;
  const shown = new Map(terms.map((term) => [term.term, term]));
  const isFull = ({ term, definition, doubt, form }: Definition): boolean =>
    !doubt &&
    form !== "abbreviation" &&
    (form !== "inline" || isCapitalised(term)) &&
    !isPointer(definition, lexicon) &&
    !spellsOut(definition, term, lexicon);
  return definitions.flatMap((rival) => {
    const first = shown.get(rival.term)!;
    if (first.place === rival.place || (first.form === "inline") !== (rival.form === "inline")) return [];
    const differ = wordingOf(first.definition, lexicon) !== wordingOf(rival.definition, lexicon);
    return differ && isFull(first) && isFull(rival) ? { first, rival } : [];
  });
}
