import { type Lexicon, phrase } from "../../languages/lexicon";
import { splitSentences } from "../../text/sentences";
import { countWords, isCapitalised, textBefore } from "../../text/words";
import { plainText } from "./lines";
import { isAbbreviation, longFormStart } from "./short-forms";
import { mentions, statesARule } from "./wording";

const LONGEST = 240;
/** How many words before its main one a phrase may start. */
const MOST_ATTRIBUTES = 6;
const CLAUSE_START = phrase(
  (any) => String.raw`[;:]\s+(?!\d)|\((?=[^()]*$)|\s\((?:\d|[a-h]|[ivx]{1,3})\)\s|${any.partyLeads}\s`,
  "gi",
);
const JOINING = phrase((any) => String.raw`^(?:[\s,;.)–-]|${any.conjunctions}(?=\s)|${any.partyLeads})+`, "i");
/** What is left of `…shall be referred to as` before the naming itself. */
const LEFT_OVER = phrase((any) => String.raw`(?:[\s,;:(–-]|${any.auxiliaries}|${any.namedWords}){1,20}$`);
const WORD_OF_NAME = String.raw`(?:\p{Lu}[\p{L}\d&'’.-]*|\[[^\]]+\]|\{[^}]+\})`;
const NAME = String.raw`${WORD_OF_NAME}(?:\s(?:&\s)?${WORD_OF_NAME}){0,8}`;
/** A party is a name and then its description: "Alder Mills Ltd, a company registered in…". */
const PARTY = phrase((any) => {
  const nextClause = `(?!${any.indefinites})(?:${any.articles}|${any.subjects}|${any.demonstratives})`;
  return String.raw`^${NAME}(?:\s${any.companyForms})?(?:$|,\s(?!${nextClause})|\s\(|\s${any.partyDetails})`;
});
const DESCRIBED_NAME = phrase((any) => String.raw`(?<=\s${any.objectLeads}\s)${NAME},\s${any.indefinites}\s`);
const TRAILING_NAME = phrase((any) => String.raw`(?<=\s${any.objectLeads}\s)${WORD_OF_NAME}\s${NAME}$`);
/** The phrase may go on after the brackets: `a report (the "Review") setting out…`. */
const GOES_ON = phrase((any) => String.raw`^${any.modifiers}\s(?:[^.,;:]|[.,](?=\S))+`);
const DATE_OR_SUM =
  /(?:(?:\d{1,2}(?:\p{Ll}{2}|\.)?\s\p{L}+|\p{Lu}\p{L}+\s\d{1,2},)\s\d{4}|(?:\p{Sc}|\b[A-Z]{3})\s?\d[\d,.]*|\d[\d,.\s]*(?:\p{Sc}|\p{L}{3,5}))$/u;
const MODAL = phrase((any) => String.raw`\s${any.modals}`);
const DETERMINER = phrase((any) => `^(?!${any.prepositions})${any.allDeterminers}`, "i");

/** A phrase that names a thing starts with no subject pronoun, verb or condition. */
const NO_PHRASE = ["subjects", "conditions", "auxiliaries", "copulas"] as const;

/** These tie the phrase after them to the one before, so that it starts no clause of its own. */
const TIES = ["prepositions", "conjunctions", "gerunds"] as const;

export interface Referent {
  text: string;
  /** No phrase could be picked out, so the text is a statement that merely holds it. */
  isClause?: boolean;
}

/**
 * What a name in brackets stands for, given the text before it. Without a parser the start of that phrase can only
 * be estimated, so where the signs are weak the whole clause is kept: it is longer, but not wrong.
 */
export function referentIn(before: string, after: string, term: string, lexicon: Lexicon): Referent {
  const text = phraseIn(lastClause(before, lexicon), after, term, lexicon);
  const startsMidway =
    NO_PHRASE.some((list) => lexicon.after(list, text) !== text) ||
    (!isCapitalised(text) && lexicon.starts("objectLeads", text));
  return { text, isClause: startsMidway || statesARule(`${text} `, lexicon) };
}

/** A name, perhaps with its description. */
export function isParty(text: string, lexicon: Lexicon): boolean {
  const name = lexicon.after("companyLeads", text);
  return PARTY(lexicon).test(name) && !lexicon.starts("allDeterminers", name) && !MODAL(lexicon).test(text);
}

function phraseIn(clause: string, after: string, term: string, lexicon: Lexicon): string {
  const words = clause.slice(phraseStart(clause, term, lexicon));
  const rest = GOES_ON(lexicon).exec(plainText(after.slice(0, 400)).replace(/\s\([^()]*["“«„][^()]*\)/g, ""))?.[0];
  if (rest && countWords(words) <= 4 && !PARTY(lexicon).test(words) && !isAbbreviation(term))
    return `${words} ${rest}`.trim();
  // "The report" says nothing about a Report.
  const addsNothing = (word: string): boolean =>
    lexicon.starts("allDeterminers", word) || term.toLowerCase().includes(word.toLowerCase());
  if (words !== clause && !words.split(" ").every(addsNothing)) return words;
  if (clause.length <= LONGEST || PARTY(lexicon).test(lexicon.after("companyLeads", clause))) return clause;
  return `…${clause.slice(clause.indexOf(" ", clause.length - LONGEST) + 1)}`;
}

function lastClause(before: string, lexicon: Lexicon): string {
  const text = plainText(before.slice(-1000)).replace(LEFT_OVER(lexicon), "");
  // Before a name, a number or a short word with a full stop is more often part of a date, an address or a citation.
  const startsAnew = ({ start }: { start: number }): boolean =>
    /^[\p{Lu}[{]/u.test(text[start]!) && !/\b(?:\d{1,2}|\p{Lu}\p{Ll}{1,2})\.\s+$/u.test(textBefore(text, start));
  const sentence = text.slice(splitSentences(text, lexicon).findLast(startsAnew)?.start);
  const boundary = [...sentence.matchAll(CLAUSE_START(lexicon))].at(-1);
  return sentence.slice(boundary ? boundary.index + boundary[0].length : 0).replace(JOINING(lexicon), "");
}

/** The first sign that applies decides. */
function phraseStart(clause: string, term: string, lexicon: Lexicon): number {
  // A citation may stand between a name and its abbreviation.
  const longForm = (text: string): number | undefined =>
    isAbbreviation(term) ? longFormStart(text, term, lexicon) : undefined;
  const words = [...clause.matchAll(/\S+/g)];
  return (
    longForm(clause) ??
    longForm(clause.split(",")[0]!) ??
    (isParty(clause, lexicon) ? 0 : undefined) ??
    (lexicon.has("valueTerms", term) ? DATE_OR_SUM.exec(clause)?.index : undefined) ??
    DESCRIBED_NAME(lexicon).exec(clause)?.index ??
    repeatedPhrase(words, term, lexicon) ??
    (PARTY(lexicon).test(clause) ? undefined : TRAILING_NAME(lexicon).exec(clause)?.index) ??
    objectOfVerb(words, lexicon) ??
    0
  );
}

/** The term often repeats the phrase's main word: `a written report on the tests (the "Test Report")`. */
function repeatedPhrase(words: RegExpExecArray[], term: string, lexicon: Lexicon): number | undefined {
  const main = words.findLastIndex(([word]) => mentions(word, term, lexicon));
  for (let at = main; at >= 0 && at >= main - MOST_ATTRIBUTES; at--) {
    const { 0: word, index } = words[at]!;
    if (DETERMINER(lexicon).test(word)) return index;
    const isBorder = lexicon.starts("prepositions", word) || lexicon.is("relatives", word) || word.endsWith(",");
    if (at < main && isBorder) return words[at + 1]!.index;
  }
  return undefined;
}

/** The first phrase with a determiner that nothing ties to an earlier one, and that is no subject itself. */
function objectOfVerb(words: RegExpExecArray[], lexicon: Lexicon): number | undefined {
  for (let at = 1; at < words.length && !lexicon.is("relatives", words[at - 1]![0]); at++) {
    const [previous, { 0: word, index, input }] = [words[at - 1]![0], words[at]!];
    const isTied = previous.endsWith(",") || lexicon.starts("allDeterminers", previous) || lexicon.is(TIES, previous);
    if (DETERMINER(lexicon).test(word) && !isTied && !MODAL(lexicon).test(input.slice(index))) return index;
  }
  return undefined;
}
