import type { Span } from "../../core/snapshot";
import { plainText } from "./lines";
import { isAbbreviation, longFormStart } from "./short-forms";
import { anyOf, DETERMINERS, SENTENCE_END, statesARule } from "./wording";

const LONGEST = 240;
const CLAUSE_START =
  /(?<!\b(?:\p{Lu}|e\.g|i\.e|No|no|Inc|Ltd|Co|Corp|Art|Nr|Abs|Mr|Mrs|Ms|Dr|St|Str|Cal|Civ|\d{1,2}))[.?!]\s+(?=[\p{Lu}[{])|[;:]\s+(?!\d)|\((?=[^()]*$)|\s\((?:\d|[a-h]|[ivx]{1,3})\)\s|(?:^|\s)(?:between|BETWEEN|[Ee]ntre|[Zz]wischen)\s/gu;
const JOINING = /^(?:[\s,;.)–-]|(?:and|or|et|ou|und|oder|d['’]une part)\b)+/i;
const NAME = "(?:\\p{Lu}[\\p{L}\\d&'’.-]*|\\[[^\\]]+\\]|\\{[^}]+\\})";
/** A party is a name and then its description: "Alder Mills Ltd, a company registered in…". */
const PARTY = new RegExp(
  `^(?:[Ll]a société |[Dd](?:ie|er) (?:Firma )?)?${NAME}(?:\\s(?:&\\s)?${NAME}){0,8}` +
    `(?:\\s(?:plc|ltd|limited))?(?:$|,\\s(?!${anyOf("the|we|you|it|this")})|\\s\\(|\\s${anyOf("of|an?|incorporated|registered|whose|having|located|dont|au capital|mit Sitz")})`,
  "u",
);
const MODAL = new RegExp(`\\s${anyOf("shall|will|must|may|agrees?|doit|s'engage|wird|muss")}`, "u");
const DETERMINER = new RegExp(`^${anyOf(DETERMINERS)}`, "iu");
const LINK = new RegExp(
  `^${anyOf(
    "of|to|in|on|at|by|for|from|with|within|under|upon|into|as|and|or|than|during|after|before|including|" +
      "de|à|dans|sur|par|pour|avec|et|ou|von|mit|für|auf|aus|zu|an|im|bei|über|und|oder",
  )}`,
  "iu",
);
/** The phrase may go on after the brackets: `a report (the "Review") setting out…`. */
const GOES_ON = /^(?:\p{Ll}{3,}(?:ing|ed)|set out|for|of|which|that|qui)\s(?:[^.,;:]|[.,](?=\S))+/u;
const RELATIVE = /^(?:that|which|who|whose|whom|where|if|qui|que|dont)$/i;
const DATE_OR_SUM =
  /(?:(?:\d{1,2}(?:st|nd|rd|th|er|\.)?\s\p{L}+|\p{Lu}\p{L}+\s\d{1,2},)\s\d{4}|(?:\p{Sc}|EUR|USD|GBP|CHF)\s?\d[\d,.]*|\d[\d,.\s]*(?:\p{Sc}|EUR|euros))$/u;
const TRAILING_NAME = new RegExp(`(?<=\\s(?:to|from|by|with|and|à|avec|von|mit)\\s)${NAME}(?:\\s${NAME}){1,6}$`, "u");

/** A subject and its verb, or a question. */
const SENTENCE = new RegExp(
  `^${anyOf("we|you|i|he|she|it|they|have you|do you|please|nous|vous|il|elle|wir|sie|er|es")}\\s`,
  "iu",
);
/** A phrase that names a thing starts with neither a verb nor a condition. */
const STARTS_MIDWAY = new RegExp(
  `^${anyOf("[Ii]f|[Ww]hen|[Uu]nder|for|to|with|even|shall|will|may|must|is|are|ha(?:s|ve)|hereby|est|sont|s'\\p{L}+|ist|sind|wird")}`,
  "u",
);

export interface Referent {
  text: string;
  /** No phrase could be picked out, so the text is a statement that merely holds it. */
  isClause?: boolean;
}

/**
 * What a name in brackets stands for, given the text before it. Without a parser the start of that phrase can only
 * be estimated, so where the signs are weak the whole clause is kept: it is longer, but not wrong.
 */
export function referentIn(before: string, after: string, term: string): Referent {
  const text = phraseIn(lastClause(before), after, term);
  return { text, isClause: SENTENCE.test(text) || STARTS_MIDWAY.test(text) || statesARule(`${text} `) };
}

export function sentenceAround(text: string, { start, end }: Span): string {
  const stops = [...text.matchAll(new RegExp(SENTENCE_END, "gu"))].map(({ index }) => index + 1);
  return plainText(
    text.slice(
      stops.findLast((stop) => stop <= start),
      stops.find((stop) => stop >= end),
    ),
  );
}

/** A name, perhaps with its description. */
export function isParty(text: string): boolean {
  return (
    PARTY.test(text) && !DETERMINER.test(text.replace(/^(?:[Ll]a société|[Dd]ie|[Dd]er) /, "")) && !MODAL.test(text)
  );
}

function phraseIn(clause: string, after: string, term: string): string {
  let phrase = clause.slice(phraseStart(clause, term));
  const rest = GOES_ON.exec(plainText(after.slice(0, 400)).replace(/\s\([^()]*["“«„][^()]*\)/g, ""))?.[0];
  if (rest && phrase.split(" ").length <= 4 && !PARTY.test(phrase) && !isAbbreviation(term))
    return `${phrase} ${rest}`.trim();
  // "The report" says nothing about a Report.
  if (phrase.split(" ").every((word) => DETERMINER.test(word) || term.toLowerCase().includes(word.toLowerCase())))
    phrase = clause;
  if (phrase.length <= LONGEST || phrase !== clause || PARTY.test(clause)) return phrase;
  return `…${phrase.slice(phrase.indexOf(" ", phrase.length - LONGEST) + 1)}`;
}

/** Whether the text has a word like the term's last. */
export function mentions(text: string, term: string): boolean {
  const stem = term
    .split(/[\s-]/)
    .at(-1)!
    .toLowerCase()
    .replace(/(?:ies|s|y)$/, "");
  return stem.length > 2 && ` ${text.toLowerCase()}`.includes(` ${stem}`);
}

function lastClause(before: string): string {
  const text = plainText(before.slice(-1000)).replace(
    /(?:[\s,;:(–-]|\b(?:is|are|be|shall|will|may|sometimes|also|each|being)\b|\bd(?:ésign|énomm)ée?s?){1,20}$/,
    "",
  );
  const boundary = [...text.matchAll(CLAUSE_START)].at(-1);
  return text.slice(boundary ? boundary.index + boundary[0].length : 0).replace(JOINING, "");
}

function phraseStart(clause: string, term: string): number {
  // A citation may stand between a name and its abbreviation.
  const spelt = isAbbreviation(term)
    ? (longFormStart(clause, term) ?? longFormStart(clause.split(",")[0]!, term))
    : undefined;
  if (spelt !== undefined) return spelt;
  if (isParty(clause)) return 0;
  const value = DATE_OR_SUM.exec(clause);
  if (value && /date|datum|price|prix|preis|fee|amount|sum|rent|deposit/i.test(term)) return value.index;

  const words = [...clause.matchAll(/\S+/g)].map((match) => ({ word: match[0], index: match.index }));
  const described = clause.search(
    new RegExp(`(?<=\\s(?:to|from|by|with|and)\\s)${NAME}(?:\\s${NAME}){0,6},\\san?\\s`, "u"),
  );
  if (described >= 0) return described;
  // The term often repeats the phrase's main word: `a written report on the tests (the "Test Report")`.
  const main = words.findLastIndex(({ word }) => mentions(word, term));
  for (let at = main; at >= 0 && at > main - 7; at--) {
    const { word, index } = words[at]!;
    if (DETERMINER.test(word)) return index;
    if (at < main && (LINK.test(word) || RELATIVE.test(word) || word.endsWith(",")) && !/^(?:and|or)$/.test(word))
      return words[at + 1]!.index;
  }
  const name = TRAILING_NAME.exec(clause);
  if (name && !PARTY.test(clause)) return name.index;
  // Otherwise it is the verb's object: the first phrase with an article that no preposition ties to an earlier one.
  for (let at = 1; at < words.length && !RELATIVE.test(words[at - 1]!.word); at++) {
    const previous = words[at - 1]!.word;
    const isObject = DETERMINER.test(words[at]!.word) && !LINK.test(previous) && !DETERMINER.test(previous);
    if (isObject && !/,$|ing$/.test(previous) && !MODAL.test(clause.slice(words[at]!.index))) return words[at]!.index;
  }
  return 0;
}
