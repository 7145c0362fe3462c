import { DOUBTS, type Opening } from "./definition";
import { emphasisedLength, isEmphasised, type Line, placeIn, wordCount } from "./lines";
import { couldBeTerm, isLabel, isTitleCase, namesIn } from "./names";
import { anyOf, DETERMINERS, SENTENCE_END, statesARule, verbAt } from "./wording";

// Sentences that define a term without quotation marks.

/** Turns of phrase that put the verb first, or on both sides of the term. The first group is the term. */
const PLAIN_INVERSIONS = [
  /^(?:[^.]{0,60}, )?on entend par ([^,:«"“]{3,50}?)[\s,:]+(?=(?:toute?s?|tous|une?|les?|la)\s|l['’])/di,
  /^Als ([^,„"]{3,50}?) im Sinne diese[rs] \S+ (?:gilt|gelten) /d,
  /^Unter (?:eine[mr] )?([^,„"]{3,50}?) (?:versteht man|verstehen wir) /d,
  /^Als ([^,„"]{3,50}?) (?:gilt|gelten|bezeichnet man) /d,
  /^(?:Eine? )?([^,„"]{3,50}?) (?=liegt vor, wenn)/d,
];
const SURE_VERB =
  /\s(?:(?:shall |will )?means?|(?:shall |will )?ha(?:s|ve) the (?:same )?meanings?|refers to|is defined as|désigne(?:nt)?|signifie|s['’]entend|bezeichnet|bedeutet|im Sinne diese[rs]|ist (?:jede|eine) (?:natürliche|juristische))[\s:,]/;
const CLAUSE_START = /^.*(?:[.;:]|(?<comma>,))\s+(?:and\s)?(?:\(\w{1,4}\)\s)?/;
/** "Least Squares means were computed" and "Variables have the meanings below" define no one term. */
const DEFINES_NOTHING = new RegExp(`^\\s(?:means?\\s(?!${anyOf(DETERMINERS)})|have the meanings)`);
const LONGEST_SENTENCE = 2000;

/** Terms without quotation marks, further on in a line: `Secrecy. Trade Secret means…; (b) Know How means…`. */
export function laterSentences(line: Line, isInSection: boolean): Opening[] {
  const { text } = line;
  if (!SURE_VERB.test(text)) return [];
  const openings: Opening[] = [];
  for (const { index } of text.matchAll(new RegExp(SURE_VERB, "g"))) {
    const from = Math.max(0, index - 80);
    const boundary = CLAUSE_START.exec(text.slice(from, index));
    if (!boundary) continue;
    const start = from + boundary[0].length;
    const isSetOff = start < index && isEmphasised(line, start, index);
    const isPlainTerm =
      !boundary.groups!.comma &&
      isTitleCase(text.slice(start, index)) &&
      !DEFINES_NOTHING.test(text.slice(index, index + 20));
    if (!isSetOff && !isPlainTerm) continue;
    const rest = text.slice(start, start + LONGEST_SENTENCE);
    const length = rest.search(SENTENCE_END) + 1 || rest.length;
    const part = { ...line, text: rest.slice(0, length), start: line.start + start };
    const opening = unquotedSentence(part, isInSection, length);
    if (!opening || opening.doubt) continue;
    const last = openings.at(-1);
    if (last && last.end > start) {
      last.definition = last.definition.slice(0, from + boundary[0].search(/[.;:,][^.;:,]*$/) - last.end);
      last.end = start;
    }
    openings.push({ ...opening, start, end: start + length });
  }
  return openings;
}

export function unquotedInversion(line: Line, isInSection: boolean, end: number): Opening | undefined {
  // Outside a glossary, only the first two formulas are sure to define.
  const patterns = isInSection ? PLAIN_INVERSIONS : PLAIN_INVERSIONS.slice(0, 2);
  const match = patterns.map((pattern) => pattern.exec(line.text)).find(Boolean);
  if (!match || wordCount(match[1]!) > 5) return undefined;
  const place = placeIn(line, ...match.indices![1]!);
  const names = namesIn(match[1]!.replace(/ im Sinne .*/, "")).map((name) => ({ ...name, place }));
  return names[0] && { names, definition: line.text.slice(match[0].length, end), shape: "verb", start: 0, end };
}

/** `Business Day means…`, where bold type or capitals take the place of quotation marks. */
export function unquotedSentence(line: Line, isInSection: boolean, end: number): Opening | undefined {
  const { text } = line;
  const article = /^(?:The|An?|L[ea]s?|Une?|D(?:er|ie|as)|Eine?)\s/.exec(text)?.[0].length ?? 0;
  const emphasised = emphasisedLength(line, article);
  const isSetOff = emphasised > article && emphasised < Math.min(100, text.length) && verbAt(text.slice(emphasised));
  const length = isSetOff ? emphasised : text.slice(0, 120).search(SURE_VERB);
  if (length <= 0 || length >= end) return undefined;
  const isPairSetOff = emphasised > 0 && text.startsWith("or ", emphasised + Number(text[emphasised] === " "));
  const head = text.slice(0, length).replace(/[\s:,–—-]+$/, "");
  const verb = verbAt(text.slice(length, end));
  if (/\b(?:terms|words|expressions|termes|mots)\b|^The (?:term|word)$/.test(head)) return undefined;
  if (
    !verb ||
    !(couldBeTerm(head) || (verb.isSure && isLabel(head) && (isSetOff || isInSection))) ||
    /[:"“]|\.\s|\s[-–—]\s/.test(head) ||
    statesARule(`${head} `)
  )
    return undefined;
  const isLegal =
    /^\W*(?:(?:shall |will )?(?:mean|ha)|désigne|s['’]entend|im Sinne|ist \S+ (?:natürliche|juristische))/.test(
      text.slice(length),
    );
  if (!verb.isSure && !isInSection && !isLegal) return undefined;
  const bare = head
    .slice(isSetOff && isEmphasised(line, 0, article) ? 0 : article)
    .replace(/^(?:term|expression) /, "");
  const names = (isPairSetOff ? bare.split(" or ") : [bare]).flatMap((each) => namesIn(each, verb.definition));
  if (
    !names[0] ||
    (!isSetOff && !isPairSetOff && !isTitleCase(names[0].term) && (!isInSection || wordCount(names[0].term) > 4))
  )
    return undefined;
  // "Silence means consent" defines nothing.
  const isSure =
    isInSection ||
    (isLegal && (isSetOff || wordCount(head) > 1 || /^\s*(?::|shall|ha|im|ist)/.test(text.slice(head.length))));
  return {
    names: names.map((name) => ({ ...name, place: placeIn(line, 0, head.length) })),
    definition: verb.definition,
    shape: "verb",
    doubt: isSure ? undefined : DOUBTS.line,
    start: 0,
    end,
  };
}
