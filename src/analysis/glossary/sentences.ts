import type { Span } from "../../core/snapshot";
import { DOUBTS, type Opening } from "./definition";
import { isEmphasised, type Line, placeIn } from "./lines";
import { isCapitalised, namesIn, OPENING_QUOTE, quotedNamesIn, type QuotedNames } from "./names";
import { laterSentences, unquotedInversion, unquotedSentence } from "./unquoted";
import { anyOf, ARTICLES, HAPPENS, SENTENCE_END, verbAt } from "./wording";

/** What may stand between the start of a sentence and its term. */
const INTRODUCTION = new RegExp(
  `(?:^|[.:;,]\\s+)(?:${anyOf(`${ARTICLES}|to|par|unter|als`)}\\s*)?(?:${anyOf("terms?|words?|expressions?|phrase|termes?|mots?|Begriffe?|Ausdruck")}\\s*)?$`,
  "iu",
);
/** Turns of phrase that put the verb first, or on both sides of the term. */
const INVERSIONS: [before: RegExp, after: RegExp][] = [
  [/(?:on entend(?:ra)?|il faut entendre|est entendu) par\s*$/i, /^[\s,:]*/],
  [/(?:^|\s)par\s*$/i, /^[\s,]*(?:on entend(?:ra)?|il faut entendre|il convient d['’]entendre)[\s,:]*/],
  [/(?:est|sont) (?:considérée?s? comme|réputée?s?)(?: une?| des)?\s*$/i, /^[\s,:]*(?=tou|l[ae’']|une?\s)/],
  [/(?:^|\s)(?:by|when we (?:say|refer to|use the (?:term|word)))\s*$/i, /^[\s,]*we mean\s+/],
  [/(?:^|\s)references? to (?:the |an? )?$/i, /^\s(?:is|are)(?: an?)?(?: references?)? to\s+/],
  [/(?:^|\s)unter\s*$/i, /^\s*(?:versteht man|verstehen wir|(?:wird|werden|ist|sind)(?=.*verst(?:anden|ehen)))\s*/],
  [/(?:^|\s)als\s*$/i, /^\s*(?:im Sinne (?:\S+ ){1,4}?)?(?:gilt|gelten|bezeichnet man)\s+/],
  [/(?:^|\s)mit\s*$/i, /^\s*(?:ist|sind)\s(?=[^.]*gemeint)/],
  [/(?:bezeichnet|bedeutet) der (?:Ausdruck|Begriff)\s*$/, /^[\s,:]*/],
];
const SWEEPING = new RegExp(
  `^\\s*${anyOf(`(?:shall )?(?:be deemed to )?includes?|(?:shall )?consists? of|equals|${HAPPENS}|im Sinne|renvoie|se réfère|(?:is|are|est|sont|ist|sind) (?:any|all|toute?s?|tous|jede[rs]?|alle|sämtliche)`)}`,
);
const PLAINLY_IS = new RegExp(`^\\s*(?:is|are|est|sont|ist|sind)\\s${anyOf(ARTICLES)}`, "u");

/** Definitions that have a verb: `"Cargo" means…`, wherever in the line they stand. */
export function sentencesIn(line: Line, isInSection: boolean): Opening[] {
  const { text } = line;
  const groups = OPENING_QUOTE.test(text) ? quotedNamesIn(text) : [];
  const defining = groups.filter((group) => definitionAfter(line, group, text.length, isInSection) !== undefined);
  const starts = defining.map((group) => startOfSentence(text, group));
  const openings = defining.map((group, index): Opening => {
    const start = starts[index]!;
    let end = Math.max(group.end, starts[index + 1] ?? text.length);
    // A definition in the middle of a clause ends with its sentence.
    const sentenceEnd = start > 0 && (!isInSection || index > 0) ? text.slice(group.end, end).search(SENTENCE_END) : -1;
    if (sentenceEnd >= 0) end = group.end + sentenceEnd + 1;
    const names = group.names.flatMap((name) =>
      namesIn(`“${name.term}”`).map((each) => ({ ...each, place: placeIn(line, name.start, name.end) })),
    );
    const after = text.slice(group.end, end);
    // The title of a book is followed by "is a" too.
    const isGuess =
      !isInSection &&
      PLAINLY_IS.test(after) &&
      !isEmphasised(line, group.start, group.end) &&
      !/^(?:Unter|Als|An? .\p{Lu})/u.test(text.slice(start));
    const definition = definitionAfter(line, group, end, isInSection) ?? "";
    return { names, definition, shape: "verb", doubt: isGuess ? DOUBTS.line : undefined, start, end };
  });
  if (openings[0]?.start === 0) return openings;
  if (openings.length === 0) openings.push(...laterSentences(line, isInSection));
  const end = openings[0]?.start ?? text.length;
  const unquoted = unquotedSentence(line, isInSection, end) ?? unquotedInversion(line, isInSection, end);
  return unquoted ? [unquoted, ...openings] : openings;
}

function startOfSentence(text: string, { start }: Span): number {
  const before = text.slice(Math.max(0, start - 30), start);
  const introduction = INTRODUCTION.exec(before)?.[0].replace(/^[.:;,]\s+/, "") ?? "";
  return start - introduction.length;
}

function definitionAfter(line: Line, group: QuotedNames, end: number, isInSection: boolean): string | undefined {
  const before = line.text.slice(Math.max(0, group.start - 40), group.start);
  const after = line.text.slice(group.end, end);
  for (const [first, second] of INVERSIONS) {
    const verb = first.test(before) ? second.exec(after) : null;
    if (verb) return after.slice(verb[0].length).replace(/\s(?:verstanden|zu verstehen|gemeint)(?=[.,])/, "");
  }
  const verb = verbAt(after);
  if (!verb) return undefined;
  const [name] = group.names;
  const startsSentence = INTRODUCTION.test(before);
  // `…is a "commercial item" as defined in the Act` borrows a term.
  if (!startsSentence && /^[\s,]*as defined/.test(after)) return undefined;
  if (verb.isSure) return startsSentence || isCapitalised(name!.term) || isInSection ? verb.definition : undefined;
  const startsLine = startOfSentence(line.text, group) === 0;
  if (isInSection) return startsLine || (startsSentence && isCapitalised(name!.term)) ? verb.definition : undefined;
  const isSetOff =
    isEmphasised(line, name!.start, name!.end) || SWEEPING.test(after) || /\b(?:terme?|Begriff)\s*$/.test(before);
  // No title of a book follows "A".
  if (startsLine && /^An? $/.test(before) && /^\sis\s/.test(after)) return verb.definition;
  return startsSentence && isCapitalised(name!.term) && (isSetOff || (startsLine && PLAINLY_IS.test(after)))
    ? verb.definition
    : undefined;
}
