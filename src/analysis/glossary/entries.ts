import { DOUBTS, type Opening } from "./definition";
import { areTogether, emphasisedLength, isEmphasised, type Line, placeIn, wordCount } from "./lines";
import { couldBeTerm, isCapitalised, isLabel, isTitleCase, namesIn, OPENING_QUOTE, quotedNamesIn } from "./names";
import { plainTermEnd } from "./plain-entries";
import { isGlossaryTitle, opensSection, type Section } from "./sections";
import { isAbbreviation, spellsOut } from "./short-forms";
import { anyOf, DETERMINERS, statesARule, verbAt } from "./wording";

const SIGN =
  /\s*:(?:\s+|$|(?=\p{Lu}\p{Ll}))|\s+[-–—]+\s+|-\s+(?=\p{Lu})|\s-(?=\p{L})| {3,}(?![\s:–—-])|\s*[–—]\s*|\s*\t\s*|\s*(?:\.{4,}|…{2,})\s*/gu;
const NOUN_PHRASE = new RegExp(`^${anyOf(DETERMINERS)}`, "iu");
const STARTS_A_CLAUSE = new RegExp(
  `^${anyOf("this (?:specification|document|section|standard)|the following|you|we|if|unless|except|subject to|vous|nous|si|sauf|wir|sofern|soweit")}`,
  "iu",
);
/** Theses write: "Module. This refers to the printed booklet." */
const STANDS_FOR_TERM = /^(?:(?:In this|As used in this) \p{L}+, )?(?:this(?: term)?|it|these|the term)\s/iu;
const ADDRESS_ONLY = /^(?:available at[\s:]|disponible à|verfügbar unter|https?:\S+$)/;
const INDEFINITE = /^(?:\p{Ll}|(?:An?|Any|Une?|Toute?|Eine?)\s)/u;

/** An entry without a verb: a term, then a colon, dash or tab, or only the end of its bold type or quotation marks. */
export function entryIn(line: Line, isInSection: boolean, takesLabel = false): Opening | undefined {
  const { text } = line;
  const split = splitOf(line, isInSection);
  if (!split) return undefined;
  const head = text.slice(0, split.end);
  const rest = text.slice(split.end).replace(/^[\s:,.…–—-]+/, "");
  // Bold words and their source may be all there is, with the definition below.
  if (/^\[[^\]]*\]$/.test(rest) && split.shape === "emphasis") return undefined;
  const isSetOff = split.shape === "quoted" || isEmphasised(line, 0, head.length);
  // An index turns its terms round: "Value, net".
  const words = isSetOff ? head.replace(/, (?=\S+$)/, " ") : head;
  const isAllowed = split.shape === "quoted" || (takesLabel && isLabel(words));
  if (!isAllowed && !couldBeTerm(words) && !spellsOut(rest, head)) return undefined;
  if (ADDRESS_ONLY.test(rest)) return undefined;
  const names = namesIn(head, rest).map((name) => ({ ...name, place: placeIn(line, 0, head.length) }));
  if (names.length === 0 || isGlossaryTitle(head) || (rest !== "" && !/\p{L}|\d\W/u.test(rest))) return undefined;

  const { term } = names[0]!;
  // Plain words before a colon are more often the start of a sentence, the more of them there are.
  const mostWords = rest === "" ? 3 : /\s(?:de|du|des|à|of)\s/.test(term) && !NOUN_PHRASE.test(term) ? 7 : 5;
  if (!isSetOff && !isTitleCase(term) && wordCount(term) > mostWords) return undefined;

  if (!isSetOff && !isTitleCase(term) && rest === "" && NOUN_PHRASE.test(term)) return undefined;

  // A field and its type: `fontid: FONTID`.
  if (/^[^\p{Lu}]+$/u.test(term) && /^[A-Z\d]{4,}(?:$|\s\S+:)/.test(rest)) return undefined;

  const predicate = isInSection ? rest.replace(STANDS_FOR_TERM, "") : rest;
  const verb = /^(?:\p{Ll}|Means\s(?!of)|Refers|Désigne|Shall)/u.test(predicate) ? verbAt(predicate) : undefined;
  const hasVerb = verb?.isSure ?? false;
  const definition = verb?.definition ?? withoutRepeatedTerm(rest, term);
  const phrase = split.shape === "plain" ? definition : rest;
  const isNounPhrase = NOUN_PHRASE.test(phrase) && (INDEFINITE.test(phrase) || split.shape === "quoted");
  const describes = (isNounPhrase && !statesARule(phrase)) || spellsOut(rest.replace(/[.;,]$/, ""), head);
  const signs = { hasVerb, isSetOff, describes };
  const opening = { names, definition, signs, shape: split.shape, start: 0, end: text.length };
  if (hasVerb) return opening;
  if (isInSection)
    return split.shape === "emphasis" && statesARule(rest) ? { ...opening, doubt: DOUBTS.line } : opening;
  return describes && (isSetOff || isAbbreviation(head)) ? { ...opening, doubt: DOUBTS.line } : undefined;
}

function splitOf(line: Line, isInSection: boolean): { end: number; shape: Opening["shape"] } | undefined {
  const start = line.text.slice(0, 200);
  const [quoted] = OPENING_QUOTE.test(start[0] ?? "") ? quotedNamesIn(start) : [];
  if (quoted?.start === 0) {
    const after = start.slice(quoted.end);
    const isEntry = isInSection ? after.trim() !== "" : /^\s*[:–—\t-]/.test(after);
    return isEntry ? { end: quoted.end, shape: "quoted" } : undefined;
  }
  const emphasised = emphasisedLength(line);
  const isPlain = emphasised === 0 && !isAbbreviation(/^[^\s:]*/.exec(start)![0]);
  if (!isInSection && isPlain && !/:\s+(?:means|désigne)/.test(start)) return undefined;
  const isPartlyBold = emphasised > 0 && emphasised < line.text.length;
  const signs = [...start.matchAll(SIGN)].filter(({ index }) => index > 0 && !/\([^)]*$/.test(start.slice(0, index)));
  // A dash may be part of a bold term, but bold type also runs on past the sign by accident.
  const sign = isPartlyBold
    ? (signs.find(
        ({ 0: found, index }) =>
          index + found.length >= emphasised && /^\s*(?:\([^()]*\)|\[[^\]]*\])?$/.test(start.slice(emphasised, index)),
      ) ?? signs.find(({ index }) => index < emphasised))
    : signs[0];
  const plainEnd = isInSection && !isPartlyBold ? plainTermEnd(line) : undefined;
  // A sign that comes many words later is part of the definition.
  if (sign && !(plainEnd && wordCount(start.slice(0, sign.index)) > 7)) return { end: sign.index, shape: "sign" };
  if (plainEnd) return { end: plainEnd, shape: isAbbreviation(start.slice(0, plainEnd)) ? "sign" : "plain" };
  if (!isInSection || !isPartlyBold) return undefined;
  return { end: start.slice(0, emphasised).replace(/[\s.:,–—-]+$/, "").length, shape: "emphasis" };
}

/** `Control: "Control" means…` says its term twice. */
export function withoutRepeatedTerm(definition: string, term: string): string {
  const at = definition.slice(0, term.length + 12).indexOf(term);
  if (at < 0 || !/^(?:The |An? )?(?:term )?["“«„‘]?\s?$/.test(definition.slice(0, at))) return definition;
  const verb = verbAt(definition.slice(at + term.length).replace(/^\s?["”»“’]/, ""));
  return verb?.isSure ? verb.definition : definition;
}

/** A term on a line of its own, as standards write it. Gives the index of the line that starts the definition too. */
export function termAbove(lines: Line[], index: number, section?: Section): [Opening, number] | undefined {
  const line = lines[index]!;
  const hasTermStyle = /^(?:definition term|terms?(?:\(s\))?|glossary term|defined term)$/i.test(line.paragraph.style);
  if ((!section && !hasTermStyle) || !isBareTerm(line) || opensSection(line)) return undefined;
  const isNumbered = lines[index - 1]?.text === "" || /^\d+\.\d/.test(line.label);
  const isSetOff =
    hasTermStyle || line.level !== undefined || emphasisedLength(line) > 0 || OPENING_QUOTE.test(line.text[0]!);

  // Synonyms and abbreviations stand under the preferred term.
  const aliases: string[] = [];
  let next = index + 1;
  for (; lines[next] && isBareTerm(lines[next]!) && lines[next]!.label === "" && aliases.length < 3; next++) {
    const other = lines[next]!;
    const isLikeTerm = isEmphasised(other) || (hasTermStyle && other.paragraph.style === line.paragraph.style);
    if (!spellsOut(line.text, other.text) && !(isNumbered && isLikeTerm && other.level === undefined)) break;
    aliases.push(other.text);
  }
  const below = lines[next];
  if (!below?.text || below.level !== undefined || !areTogether(line, below) || opensSection(below)) return undefined;
  if (isEmphasised(below) && isBareTerm(below)) return undefined;
  const length = wordCount(line.text);
  // A typed list of contents is short lines one after another too.
  const isExplained =
    spellsOut(below.text, line.text) ||
    (wordCount(below.text) >= length + 2 &&
      (!isBareTerm(below) || !isCapitalised(below.text) || wordCount(below.text) > 5));
  if (!isSetOff && !isNumbered && (length > 4 || !isExplained)) return undefined;

  const names = namesIn(line.text).map((name) => ({ ...name, place: placeIn(line) }));
  if (!names[0]) return undefined;
  if (aliases.length > 0) names[0].aliases = [...(names[0].aliases ?? []), ...aliases];
  const verb = /^\p{Ll}/u.test(below.text) ? verbAt(below.text) : undefined;
  const definition = verb?.definition ?? withoutRepeatedTerm(below.text, names[0].term);
  const isClause = isCapitalised(definition) && (statesARule(definition) || STARTS_A_CLAUSE.test(definition));
  if (isClause && !hasTermStyle) return undefined;
  return [{ names, definition, shape: "own line", start: 0, end: line.text.length }, next];
}

function isBareTerm({ text }: Line): boolean {
  const isLetterHeading = text.length < 2;
  // A standard writes the term "source" small, and the label in capitals.
  const isStandardsTerm = /^[a-z]+$/.test(text) && isLabel(text);
  return (
    !isLetterHeading &&
    text.length < 100 &&
    !/[.;,]$|:.|\t|\s[-–—]\s/.test(text) &&
    (isStandardsTerm || couldBeTerm(text.replace(/:$/, "")))
  );
}
