import type { Opening } from "./definition";
import { emphasisedLength, type Line, placeIn } from "./lines";
import type { Section } from "./sections";
import { isAbbreviation, spellsOut } from "./short-forms";

const ITEM = /(?<=^|[;:.]\s+)([^\s,:;=]{2,12})(?:,|\s?[:=–])\s+([^;]+)/g;
const ONLY_ABBREVIATIONS = /^(?!.*(?:d[eé]fini|glos|terms|begriff)).*(?:abb?r[eé]v|acronym|sigles|abkürz)/i;

/** Abbreviations as journals list them: `MSL, mean sea level; HW, high water`, or `Mean sea level (MSL)` on each line. */
export function listedAbbreviations(line: Line, { title }: Section): Opening[] {
  const { text } = line;
  const opening = (term: string, definition: string, start: number, end: number): Opening => {
    const at = text.indexOf(term, start);
    return { names: [{ term, place: placeIn(line, at, at + term.length) }], definition, shape: "listed", start, end };
  };
  if (!ONLY_ABBREVIATIONS.test(title.text.slice(0, 90))) return [];
  const [, long, short] = /^([^():\t–—]+) \((\S+)\)$/.exec(text) ?? [];
  if (long && line.level === undefined && emphasisedLength(line) === 0 && spellsOut(long, short!))
    return [opening(short!, long, 0, text.length)];
  const from = line === title ? text.search(/[:.]/) + 1 : 0;
  const list = text.slice(from).trimStart();
  const items = [...list.matchAll(ITEM)].filter(([, term]) => isAbbreviation(term!));
  const openings = items.map(({ 0: whole, 1: term, 2: meaning, index }) => {
    const start = text.length - list.length + index;
    return opening(term!, meaning!.replace(/\.$/, ""), start, start + whole.length);
  });
  // One alone is an ordinary entry, unless a comma follows it.
  const isList = items.length > 1 || /^\S+,/.test(list);
  return isList && openings.some(({ names, definition }) => spellsOut(definition, names[0]!.term)) ? openings : [];
}
