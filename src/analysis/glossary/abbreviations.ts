import { stripQuotes } from "../../data/lists/list";
import { phrase } from "../../languages/lexicon";
import { placeIn } from "../lines";
import type { Definition, Opening } from "./definition";
import { emphasisedLength, type LabelledLine, plainText } from "./lines";
import { isAbbreviation, longFormStart, spellsOut } from "./short-forms";

const BRACKETS = /\(([^()]{2,120})\)/g;
const LEAD = phrase(
  (any) => String.raw`^(?:${any.alternatives}|${any.articles}|${any.announcers}|${any.namingWords}):?\s+`,
);
const ITEM = /(?<=^|[;:.]\s+)([^\s,:;=]{2,12})(?:,|\s?[:=–])\s+([^;]+)/g;
const REACH = 160;

/** Finds `mean sea level (MSL)` and `MSL (mean sea level)`. */
export function abbreviationsIn(line: LabelledLine): Definition[] {
  const { text, lexicon } = line;
  if (!text.includes("(")) return [];
  const define = (short: string, at: number, long: string, start: number, end: number): Definition[] => {
    if (long.split(/[^\p{L}\d]+/u).includes(short)) return [];
    const names = /\p{Lu}s$/u.test(short) ? { term: short.slice(0, -1), aliases: [short] } : { term: short };
    const [place, extent] = [placeIn(line, at, at + short.length), [placeIn(line, start, end)]];
    return [{ ...names, definition: plainText(long), form: "abbreviation", place, extent }];
  };
  return [...text.matchAll(BRACKETS)].flatMap(({ 0: whole, 1: content, index }) => {
    const inside = stripQuotes(content!.split(/[;,]\s/)[0]!.replace(LEAD(lexicon), ""));
    const from = Math.max(0, index - REACH);
    const before = text.slice(from, index).replace(/[\s"”»’]+$/, "");
    const end = index + whole.length;
    if (isAbbreviation(inside)) {
      const clause = before.slice(before.search(/(?:[^.;:!?()]|\([^()]*\))*$/));
      const start = longFormStart(clause, inside, lexicon);
      const long = clause.slice(start);
      if (start === undefined || /^[^(]*\)/.test(long)) return [];
      return define(inside, index + whole.indexOf(inside), long, from + before.length - long.length, end);
    }
    const short = before.slice(before.search(/[^\s"“«„‘'’(]*$/));
    const at = from + before.length - short.length;
    const long = [inside, stripQuotes(content!)].find((each) => spellsOut(each, short, lexicon));
    return long ? define(short, at, long, at, end) : [];
  });
}

/** Abbreviations as journals list them: `MSL, mean sea level; HW, high water`, or `Mean sea level (MSL)` on each line. */
export function listedAbbreviations(line: LabelledLine, title: LabelledLine): Opening[] {
  const { text, lexicon } = line;
  const opening = (term: string, definition: string, start: number, end: number): Opening => {
    const at = text.indexOf(term, start);
    return { names: [{ term, place: placeIn(line, at, at + term.length) }], definition, shape: "listed", start, end };
  };
  const subject = title.text.slice(0, 90);
  const hasTermsToo = lexicon.has("termWords", subject) || lexicon.has("meaningHeaders", subject);
  if (!lexicon.has("shortFormHeaders", subject) || hasTermsToo) return [];
  const [, long, short] = /^([^():\t–—]+) \((\S+)\)$/.exec(text) ?? [];
  if (long && line.level === undefined && emphasisedLength(line) === 0 && spellsOut(long, short!, lexicon))
    return [opening(short!, long, 0, text.length)];
  const list = text.slice(line === title ? text.search(/[:.]/) + 1 : 0).trimStart();
  const items = [...list.matchAll(ITEM)].filter(([, term]) => isAbbreviation(term!));
  // One alone is an ordinary entry, unless a comma follows it.
  const isList = items.length > 1 || /^\S+,/.test(list);
  if (!isList || !items.some(([, term, meaning]) => spellsOut(meaning!, term!, lexicon))) return [];
  return items.map(({ 0: whole, 1: term, 2: meaning, index }) => {
    const start = text.length - list.length + index;
    return opening(term!, meaning!.replace(/\.$/, ""), start, start + whole.length);
  });
}
