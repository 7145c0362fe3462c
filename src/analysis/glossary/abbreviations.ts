import { stripQuotes } from "../../data/lists/list";
import { phrase } from "../../languages/lexicon";
import { singularOfAbbreviation } from "../../text/inflection";
import { isInBrackets } from "../../text/sentences";
import { countWords } from "../../text/words";
import { placeIn } from "../lines";
import { type Definition, DOUBTS, type Opening } from "./definition";
import { emphasisedLength, type LabelledLine, plainText } from "./lines";
import { isLabel } from "./names";
import { isAbbreviation, isLongForm, longFormStart, mayBeAbbreviation, spellsOut } from "./short-forms";

/** It takes only the opening bracket, so that brackets inside brackets are found too. */
const BRACKETS = /[([](?<=(?=(\((?:[^()]|\([^()]{1,30}\)){1,120}\)|\[[^[\]]{1,60}\])).)/g;
/** The end of a text, from the last mark that no long form holds. */
const CLAUSE = /(?:[^.;:!?()]|\([^()]*\))*$/;
const LEAD = phrase(
  (any) => String.raw`^(?:${any.alternatives}|${any.articles}|${any.announcers}|${any.namingWords}):?\s+`,
);
const ITEM = /(?<=^|[;:.]\s+)([^\s,:;=]{2,12})(?:,|\s?[:=–])\s+([^;]+)/g;
const REACH = 160;
const LONGEST_IN_SQUARE_BRACKETS = 4;

/** Finds `mean sea level (MSL)`, `MSL (mean sea level)` and `(mean sea level, MSL)`, in square brackets too. */
export function abbreviationsIn(line: LabelledLine): Definition[] {
  const { text } = line;
  if (!/[([]/.test(text)) return [];
  return [...text.matchAll(BRACKETS)].flatMap(({ 1: brackets, index }): Definition | [] => {
    const { short, long } = pairAt(line, index, brackets!) ?? {};
    if (!short || !long) return [];
    if (long.split(/[^\p{L}\d]+/u).includes(short)) return [];
    const find = (words: string): number => text.lastIndexOf(words, index + brackets!.length - words.length);
    const inside = brackets!.indexOf(short);
    const at = inside < 0 ? find(short) : index + inside;
    const term = singularOfAbbreviation(short);
    const place = placeIn(line, at, at + short.length);
    const extent = [placeIn(line, Math.min(at, find(long)), index + brackets!.length)];
    const doubt = short.length === 1 ? DOUBTS.everyday : undefined;
    const aliases = term === short ? undefined : [short];
    return { term, aliases, definition: plainText(long), form: "abbreviation", doubt, place, extent };
  });
}

function pairAt(
  { text, lexicon }: LabelledLine,
  index: number,
  brackets: string,
): { short: string; long: string } | undefined {
  const content = brackets.slice(1, -1);
  const [first = "", second = ""] = content.split(/[;,]\s/);
  const inside = stripQuotes(first.replace(LEAD(lexicon), ""));
  const before = text.slice(Math.max(0, index - REACH), index).replace(/[\s"”»’]+$/, "");
  // Square brackets mostly hold a citation's key.
  if (brackets[0] === "[" && inside.length > LONGEST_IN_SQUARE_BRACKETS && !isInBrackets(before)) return undefined;
  // "(s)" is an ending, and "(B)" after "(A)" a label.
  const isAside = /\s$/.test(text[index - 1] ?? "") && /[\p{L}\d]$/u.test(before);
  const previous = `(${String.fromCharCode(inside.charCodeAt(0) - 1)})`;
  const isLabelled = isLabel(inside, lexicon) || (inside.length === 1 && text.includes(previous));
  if (isAbbreviation(inside) || (isAside && !isLabelled && mayBeAbbreviation(inside, lexicon))) {
    const clause = before.slice(before.search(CLAUSE));
    const long = clause.slice(longFormStart(clause, inside, lexicon) ?? Infinity);
    if (long && !/^[^([]*[)\]]/.test(long)) return { short: inside, long };
  }
  const short = before.slice(before.search(/[^\s"“«„‘'’([]*$/));
  const isShort = isAbbreviation(short) || (/^\p{Ll}+$/u.test(short) && countWords(inside) === short.length);
  if (isShort && mayBeAbbreviation(short, lexicon)) {
    const long = [inside, stripQuotes(content)].find((each) => isLongForm(each, short, lexicon));
    if (long) return { short, long };
  }
  return spellsOut(inside, second, lexicon) ? { short: second, long: inside } : undefined;
}

/** Abbreviations as journals list them: `MSL, mean sea level; HW, high water`, or `Mean sea level (MSL)` on each line. */
export function listedAbbreviations(line: LabelledLine, title: LabelledLine): Opening[] {
  const { text, lexicon } = line;
  const opening = (term: string, definition: string, start: number, end: number): Opening => {
    const at = text.indexOf(term, start);
    return { names: [{ term, place: placeIn(line, at, at + term.length) }], definition, shape: "listed", start, end };
  };
  const subject = title.text.slice(0, 90);
  if (!lexicon.has("shortFormHeaders", subject) || lexicon.has(["termWords", "meaningHeaders"], subject)) return [];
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
