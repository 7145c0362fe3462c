import { type Lexicon, phrase } from "../../languages/lexicon";
import { countWords, isCapitalised, isTitleCase } from "../../text/words";
import { placeIn } from "../lines";
import { DOUBTS, type Opening } from "./definition";
import { areTogether, emphasisedLength, isEmphasised, isListItem, type LabelledLine } from "./lines";
import { couldBeTerm, isLabel, namesIn, OPENING_QUOTE, quotedNamesIn } from "./names";
import { isGlossaryTitle, opensSection } from "./sections";
import { isAbbreviation, spellsOut } from "./short-forms";
import { anyDeterminer, startsWithDeterminer, statesARule, verbAt, verbOfEntry } from "./wording";

const SIGN =
  /\s*:(?:\s+|$|(?=\p{Lu}\p{Ll}))|\s+[-–—]+\s+|-\s+(?=\p{Lu})|\s-(?=\p{L})| {3,}(?![\s:–—-])|\s*[–—]\s*|\s*\t\s*|\s*(?:\.{4,}|…{2,})\s*/gu;
const VERB_AFTER_COLON = phrase((any) => String.raw`:\s+${any.formalVerbs}`);
const STAND_IN = phrase((any) => String.raw`^${any.standIns}\s`, "i");
const ADDRESS_ONLY = phrase((any) => String.raw`^(?:${any.seeAlso}[\s:]+)?https?:\S+$`);
const BEFORE_REPEATED_TERM = phrase((any) => String.raw`^(?:${any.articles} )?(?:${any.termWords} )?["“«„‘]?\s?$`, "i");
const TERM_STYLE = /^(?:definition term|terms?(?:\(s\))?|glossary term|defined term)$/i;

/** In a glossary without bold type or signs, a term is a few words before a full stop, or before "is". */
const FEW_WORDS = String.raw`\p{Lu}[\p{L}-]+(?:\s[\p{L}'’-]+){0,3}?`;
const BEFORE_FULL_STOP = new RegExp(String.raw`^${FEW_WORDS}(?=\.\s+\p{Lu}\S*\s\S+\s)`, "u");
const BEFORE_VERB = phrase(
  (any) =>
    String.raw`^${FEW_WORDS}(?=\s(?:${any.copulas},?\s(?!${any.remarkLeads}|${any.prepositions})|${any.eventVerbs}))`,
);
/** Statutes give the verb once, and then list each term with its meaning. */
const BEFORE_MEANING = phrase(
  (any) =>
    String.raw`^${FEW_WORDS}(?=,\s${anyDeterminer(any)})|^(?:\p{L}+\s)?\p{Lu}[\p{L}-]+(?=\s(?:${any.articles}|${any.indefinites}|${any.relatives}))`,
);
const NO_TERM_START = phrase(
  (any) =>
    `^(?:${anyDeterminer(any)}|${any.functionWords}|${any.termWords}|${any.glossaryTitles}|${any.referenceTitles})`,
  "i",
);

/** An entry without a verb: a term, then a colon, dash or tab, or only the end of its bold type or quotation marks. */
export function entryIn(line: LabelledLine, isInSection: boolean): Opening | undefined {
  const { text, lexicon } = line;
  const { end, shape } = splitOf(line, isInSection) ?? {};
  if (!shape) return undefined;
  const [head, rest] = [text.slice(0, end), text.slice(end).replace(/^[\s:,.…–—-]+/, "")];
  const isSetOff = shape === "quoted" || isEmphasised(line, 0, head.length);
  // An index turns its terms round: "Value, net".
  const words = isSetOff ? head.replace(/, (?=\S+$)/, " ") : head;
  const mayBeTerm = shape === "quoted" || couldBeTerm(words, lexicon) || (isInSection && isLabel(words, lexicon));
  const isSpeltOut = spellsOut(rest.replace(/[.;,]$/, ""), head, lexicon);
  if (!(mayBeTerm || isSpeltOut) || isGlossaryTitle(head, lexicon) || saysNothing(rest, shape, lexicon))
    return undefined;
  const names = namesIn(head, lexicon, rest).map((name) => ({ ...name, place: placeIn(line, 0, head.length) }));
  const term = names[0]?.term;
  if (!term || (!isSetOff && startsASentence(term, rest, lexicon))) return undefined;

  const verb = verbOfEntry(isInSection ? rest.replace(STAND_IN(lexicon), "") : rest, lexicon);
  const hasVerb = verb?.isSure ?? false;
  const definition = verb?.definition ?? withoutRepeatedTerm(rest, term, lexicon);
  const meaning = shape === "plain" ? definition : rest;
  // "The seller ships" is a sentence, but "A male bee" and "the box" describe something.
  const isIndefinite = !isCapitalised(meaning) || shape === "quoted" || lexicon.starts("indefinites", meaning);
  const describes =
    isSpeltOut || (isIndefinite && startsWithDeterminer(meaning, lexicon) && !statesARule(meaning, lexicon));
  const opening = { names, definition, signs: { hasVerb, isSetOff, describes }, shape, start: 0, end: text.length };
  if (hasVerb || (isInSection && !(shape === "emphasis" && statesARule(rest, lexicon)))) return opening;
  return isInSection || (describes && (isSetOff || isAbbreviation(head)))
    ? { ...opening, doubt: DOUBTS.line }
    : undefined;
}

/** A source in brackets, an address or a bare number. Nothing at all may mean that the definition is below. */
function saysNothing(rest: string, shape: Opening["shape"], lexicon: Lexicon): boolean {
  const isSource = shape === "emphasis" && /^\[[^\]]*\]$/.test(rest);
  return isSource || ADDRESS_ONLY(lexicon).test(rest) || (rest !== "" && !/\p{L}|\d\W/u.test(rest));
}

/** "A Server:" is the subject of the list below it. */
function leadsIn(words: string, lexicon: Lexicon): boolean {
  return lexicon.starts("indefinites", words) && /^\S+\s/.test(words);
}

/** Plain words before a colon are more often the start of a sentence, the more of them there are. */
function startsASentence(words: string, rest: string, lexicon: Lexicon): boolean {
  if (rest === "" && leadsIn(words, lexicon)) return true;
  if (isTitleCase(words)) return false;
  const hasDeterminer = startsWithDeterminer(words, lexicon);
  if (rest === "") return hasDeterminer || countWords(words) > 3;
  return countWords(words) > (!hasDeterminer && lexicon.has("linkingWords", words) ? 7 : 5);
}

/** Where the term ends, and what shows it. */
function splitOf(line: LabelledLine, isInSection: boolean): { end: number; shape: Opening["shape"] } | undefined {
  const start = line.text.slice(0, 200);
  const [quoted] = OPENING_QUOTE.test(start[0] ?? "") ? quotedNamesIn(start, line.lexicon) : [];
  if (quoted?.start === 0) {
    const after = start.slice(quoted.end);
    const isEntry = isInSection ? after.trim() !== "" : /^\s*[:–—\t-]/.test(after);
    return isEntry ? { end: quoted.end, shape: "quoted" } : undefined;
  }
  const emphasised = emphasisedLength(line);
  const isPlain = emphasised === 0 && !isAbbreviation(/^[^\s:]*/.exec(start)![0]);
  if (!isInSection && isPlain && !VERB_AFTER_COLON(line.lexicon).test(start)) return undefined;
  const signs = [...start.matchAll(SIGN)].filter(({ index }) => index > 0 && !/\([^)]*$/.test(start.slice(0, index)));
  if (emphasised > 0 && emphasised < line.text.length) {
    // A dash may be part of a bold term, but bold type also runs on past the sign by accident.
    const endsBold = ({ 0: found, index }: RegExpExecArray): boolean =>
      index + found.length >= emphasised && /^\s*(?:\([^()]*\)|\[[^\]]*\])?$/.test(start.slice(emphasised, index));
    const sign = signs.find(endsBold) ?? signs.find(({ index }) => index < emphasised);
    if (sign) return { end: sign.index, shape: "sign" };
    const end = start.slice(0, emphasised).replace(/[\s.:,–—-]+$/, "").length;
    return isInSection ? { end, shape: "emphasis" } : undefined;
  }
  const plainEnd = isInSection ? plainTermEnd(line) : undefined;
  // A sign that comes many words later is part of the definition.
  if (signs[0] && !(plainEnd && countWords(start.slice(0, signs[0].index)) > 7))
    return { end: signs[0].index, shape: "sign" };
  return plainEnd ? { end: plainEnd, shape: isAbbreviation(start.slice(0, plainEnd)) ? "sign" : "plain" } : undefined;
}

function plainTermEnd(line: LabelledLine): number | undefined {
  const { text, lexicon } = line;
  const [, first = "", rest = ""] = /^(\S+)\s+(.+)/.exec(text) ?? [];
  const isLikeName =
    /^[^.;:]+$/.test(rest) && countWords(rest) <= 8 && rest !== rest.toUpperCase() && first[0] === rest[0];
  if (isAbbreviation(first) && (isLikeName || spellsOut(rest, first, lexicon))) return first.length;
  if (NO_TERM_START(lexicon).test(text)) return undefined;
  const match =
    BEFORE_FULL_STOP.exec(text) ??
    BEFORE_VERB(lexicon).exec(text) ??
    (isListItem(line) ? BEFORE_MEANING(lexicon).exec(text) : null);
  const end = match?.[0].length;
  return end && !statesARule(text.slice(end + 1).trim(), lexicon) ? end : undefined;
}

/** `Control: "Control" means…` says its term twice. */
export function withoutRepeatedTerm(definition: string, term: string, lexicon: Lexicon): string {
  const at = definition.slice(0, term.length + 12).indexOf(term);
  if (at < 0 || !BEFORE_REPEATED_TERM(lexicon).test(definition.slice(0, at))) return definition;
  const verb = verbAt(definition.slice(at + term.length).replace(/^\s?["”»“’]/, ""), lexicon);
  return verb?.isSure ? verb.definition : definition;
}

/** A term on a line of its own, as standards write it, with the lines from there to the start of its definition. */
export function termAbove(
  lines: LabelledLine[],
  index: number,
  isInSection: boolean,
): { opening: Opening; own: LabelledLine[] } | undefined {
  const line = lines[index]!;
  const { text, lexicon, paragraph } = line;
  const hasTermStyle = TERM_STYLE.test(paragraph.style);
  if ((!isInSection && !hasTermStyle) || !isBareTerm(line) || opensSection(line)) return undefined;
  const isNumbered = lines[index - 1]?.text === "" || /^\d+\.\d/.test(line.label);

  // Synonyms and abbreviations stand under the preferred term.
  const isSynonym = (other: LabelledLine): boolean => {
    const isLikeTerm = isEmphasised(other) || (hasTermStyle && other.paragraph.style === paragraph.style);
    const isOtherName = spellsOut(text, other.text, lexicon) || (isNumbered && isLikeTerm && other.level === undefined);
    return other.label === "" && isBareTerm(other) && isOtherName;
  };
  const following = lines.slice(index + 1, index + 5);
  const below = following.find((other) => !isSynonym(other));
  if (!below?.text || below.level !== undefined || !areTogether(line, below) || opensSection(below)) return undefined;
  const synonyms = following.slice(0, following.indexOf(below));
  const isSetOff =
    hasTermStyle || line.level !== undefined || emphasisedLength(line) > 0 || OPENING_QUOTE.test(text[0]!);
  if ((isEmphasised(below) && isBareTerm(below)) || !(isSetOff || isNumbered || explains(below, text)))
    return undefined;

  const names = namesIn(text, lexicon).map((name) => ({ ...name, place: placeIn(line) }));
  if (!names[0]) return undefined;
  if (synonyms.length > 0) names[0].aliases = [...(names[0].aliases ?? []), ...synonyms.map((each) => each.text)];
  const definition =
    verbOfEntry(below.text, lexicon)?.definition ?? withoutRepeatedTerm(below.text, names[0].term, lexicon);
  const isClause = statesARule(definition, lexicon) || lexicon.starts("ruleOpeners", definition);
  if (isCapitalised(definition) && isClause && !hasTermStyle) return undefined;
  return {
    opening: { names, definition, shape: "own line", start: 0, end: text.length },
    own: [line, ...synonyms, below],
  };
}

/** A typed list of contents is short lines one after another too, so the line must say more than the term. */
function explains(line: LabelledLine, term: string): boolean {
  const [length, termLength] = [countWords(line.text), countWords(term)];
  const isLikeTitle = isBareTerm(line) && isCapitalised(line.text) && length <= 5;
  return termLength <= 4 && (spellsOut(line.text, term, line.lexicon) || (length >= termLength + 2 && !isLikeTitle));
}

function isBareTerm({ text, lexicon }: LabelledLine): boolean {
  if (text.length < 2 || text.length >= 100 || /[.;,]$|:.|\t|\s[-–—]\s/.test(text)) return false;
  if (text.endsWith(":") && leadsIn(text, lexicon)) return false;
  // A standard writes the term "source" small, and the label in capitals.
  return (/^\p{Ll}+$/u.test(text) && isLabel(text, lexicon)) || couldBeTerm(text.replace(/:$/, ""), lexicon);
}
