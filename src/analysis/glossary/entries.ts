import { type Lexicon, phrase } from "../../languages/lexicon";
import { countWords, isCapitalised, isTitleCase } from "../../text/words";
import { DOUBTS, type Opening } from "./definition";
import { emphasisedLength, isEmphasised, isListItem, type LabelledLine } from "./lines";
import { couldBeTerm, isLabel, namesAt, OPENING_QUOTE, quotedNamesIn } from "./names";
import { isGlossaryTitle } from "./sections";
import { isAbbreviation, spellsOut } from "./short-forms";
import { statesARule, verbAt, verbOfEntry } from "./wording";

const SIGN =
  /\s*:(?:\s+|$|(?=\p{Lu}\p{Ll}))|\s+[-–—]+\s+|-\s+(?=\p{Lu})|\s-(?=\p{L})| {3,}(?![\s:–—-])|\s*[–—]\s*|\s*\t\s*|\s*(?:\.{4,}|…{2,})\s*/gu;
const VERB_AFTER_COLON = phrase((any) => String.raw`:\s+${any.formalVerbs}`);
const ADDRESS_ONLY = phrase((any) => String.raw`^(?:${any.seeAlso}[\s:]+)?https?:\S+$`);
const BEFORE_REPEATED_TERM = phrase((any) => String.raw`^(?:${any.articles} )?(?:${any.termWords} )?["“«„‘]?\s?$`, "i");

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
    String.raw`^${FEW_WORDS}(?=,\s${any.allDeterminers})|^(?:\p{L}+\s)?\p{Lu}[\p{L}-]+(?=\s(?:${any.articles}|${any.indefinites}|${any.relatives}))`,
);
const NO_TERM_START = ["allDeterminers", "functionWords", "termWords", "glossaryTitles", "referenceTitles"] as const;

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
  if (!(mayBeTerm || isSpeltOut) || isGlossaryTitle(head, lexicon) || saysNothing(rest, lexicon)) return undefined;
  const names = namesAt(line, 0, head.length, head, rest);
  const term = names[0]?.term;
  if (!term || (!isSetOff && startsASentence(term, rest, lexicon))) return undefined;

  const verb = verbOfEntry(isInSection ? lexicon.after("standIns", rest) : rest, lexicon);
  const hasVerb = verb?.isSure ?? false;
  const definition = verb?.definition ?? withoutRepeatedTerm(rest, term, lexicon);
  const meaning = shape === "plain" ? definition : rest;
  // "The seller ships" is a sentence, but "A male bee" and "the box" describe something.
  const isIndefinite = !isCapitalised(meaning) || shape === "quoted" || lexicon.starts("indefinites", meaning);
  const describes =
    isSpeltOut || (isIndefinite && lexicon.starts("allDeterminers", meaning) && !statesARule(meaning, lexicon));
  const opening = { names, definition, signs: { hasVerb, isSetOff, describes }, shape, start: 0, end: text.length };
  if (hasVerb || (isInSection && !(shape === "emphasis" && statesARule(rest, lexicon)))) return opening;
  const mayBeEntry = isInSection || (describes && (isSetOff || isAbbreviation(head)));
  return mayBeEntry ? { ...opening, doubt: DOUBTS.line } : undefined;
}

/** An address or a bare number. Nothing at all may mean that the definition is below. */
function saysNothing(rest: string, lexicon: Lexicon): boolean {
  return ADDRESS_ONLY(lexicon).test(rest) || (rest !== "" && !/\p{L}|\d\W/u.test(rest));
}

/** "A Server:" is the subject of the list below it. */
export function leadsIn(words: string, lexicon: Lexicon): boolean {
  return lexicon.starts("indefinites", words) && /^\S+\s/.test(words);
}

/** Plain words before a colon are more often the start of a sentence, the more of them there are. */
function startsASentence(words: string, rest: string, lexicon: Lexicon): boolean {
  if (rest === "" && leadsIn(words, lexicon)) return true;
  if (isTitleCase(words)) return false;
  const hasDeterminer = lexicon.starts("allDeterminers", words);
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
  if (lexicon.starts(NO_TERM_START, text)) return undefined;
  const ways = [BEFORE_FULL_STOP, BEFORE_VERB(lexicon), ...(isListItem(line) ? [BEFORE_MEANING(lexicon)] : [])];
  const end = ways.map((way) => way.exec(text)?.[0].length).find(Boolean);
  return end && !statesARule(text.slice(end + 1).trim(), lexicon) ? end : undefined;
}

/** `Control: "Control" means…` says its term twice. */
export function withoutRepeatedTerm(definition: string, term: string, lexicon: Lexicon): string {
  const at = definition.slice(0, term.length + 12).indexOf(term);
  if (at < 0 || !BEFORE_REPEATED_TERM(lexicon).test(definition.slice(0, at))) return definition;
  const verb = verbAt(definition.slice(at + term.length).replace(/^\s?["”»“’]/, ""), lexicon);
  return verb?.isSure ? verb.definition : definition;
}
