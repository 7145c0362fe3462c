import { InputError } from "../../core/errors";
import { Matcher } from "../../core/matcher";
import type { OptionValues } from "../../core/options";
import type { Snapshot, Span } from "../../core/snapshot";
import { parseList } from "../../data/list";
import { type Entry, findGlossary, type Glossary } from "./document-glossary";
import { pluralsOf } from "./plurals";

/** From `text` if there is any, else from the document. A term defined twice keeps its first definition. */
export function readGlossary(snapshot: Snapshot, text: string): Glossary {
  const glossary = text.trim() ? glossaryOfList(text) : findGlossary(snapshot);
  const byTerm = new Map<string, Entry>();
  for (const entry of glossary.entries) {
    const earlier = byTerm.get(entry.term);
    if (!earlier) byTerm.set(entry.term, entry);
    else if (earlier.definition !== entry.definition) {
      glossary.notes.push({
        message: `"${entry.term}" is defined twice; the first definition is used.`,
        place: entry.place,
      });
    }
  }
  if (byTerm.size > 0) return { ...glossary, entries: [...byTerm.values()] };
  const where = text.trim() ? "in the text given" : "in the document";
  const message = `No glossary was found ${where}. It needs two columns, or lines such as "term = definition".`;
  throw new InputError(message, { option: "glossary" });
}

function glossaryOfList(text: string): Glossary {
  const { entries, warnings } = parseList(text, { kind: "glossary" });
  return {
    entries: entries.map(({ first, second }) => ({ term: first, definition: second })),
    paragraphs: new Set(),
    notes: warnings.map((warning) => ({ message: `Glossary: ${warning}` })),
  };
}

/** A term with a capital matches case; a lower-case one matches any. */
export function termMatcher(entries: Entry[], plurals: boolean): Matcher<Entry> {
  const form = (text: string, entry: Entry): { text: string; matchCase: boolean; value: Entry } => ({
    text,
    matchCase: entry.term !== entry.term.toLowerCase(),
    value: entry,
  });
  const forms = entries.map((entry) => form(entry.term, entry));
  const pluralForms = plurals ? entries.flatMap((entry) => pluralsOf(entry.term).map((text) => form(text, entry))) : [];
  return new Matcher([...forms, ...pluralForms], { wholeWords: true, looseCharacters: true });
}

/** For showing definitions in the pane, where Word cannot add tooltips. */
export function termFinder(snapshot: Snapshot, options: OptionValues): (text: string) => (Span & Entry)[] {
  const matcher = termMatcher(readGlossary(snapshot, String(options.glossary ?? "")).entries, options.plurals === true);
  return (text) => matcher.find(text).map(({ start, end, value }) => ({ start, end, ...value }));
}
