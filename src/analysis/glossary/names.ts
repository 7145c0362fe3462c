import type { Span } from "../../core/snapshot";
import { stripQuotes } from "../../data/lists/list";
import type { Name } from "./definition";
import { plainText, wordCount } from "./lines";
import { isAbbreviation, spellsOut } from "./short-forms";
import { anyOf, isPointer } from "./wording";

const MOST_WORDS_IN_A_TERM = 10;

export const OPENING_QUOTE = /["“„«»‘‚]|(?<![\p{L}\p{N}])'/u;
/** Marks are often mismatched, as in "Fee”. A single mark that a letter follows is an apostrophe. */
const QUOTED =
  /(?<![\p{L}\p{N}](?=[^«]))(?:["“”„](?!\s\p{Ll})([^"“”„]{1,100})["”“]|«([^«»]{1,100})»|»(?!\s)([^«»]{1,100})«|[‘‚']((?:[^‘’']|['’](?=\p{L})){1,100})[’‘'](?!\p{L}))/gu;
const BETWEEN_NAMES = /^[\s,/]*(?:\(?(?:or|and|and\/or|ou|et|oder|und|bzw\.)\s+(?:the\s+|an?\s+|l[ae]s?\s+)?|\()?$/i;
const ALTERNATIVE = /\s+(?:or|ou|oder|bzw\.)\s+|\s\/\s/i;
const LEADING_ARTICLE = /^(?:(?:[Tt]he|[Tt]his|an?|[Ll]es?|[Ll]a|[Dd]er|[Dd]ie|[Dd]as)\s+|[Ll]['’])(?=\p{Lu})/u;
/** Where a standard took the term from: `audit log [SP 800-53]`. */
const SOURCE = /(?<=[\p{L}\d)])(?:\s\[[^\]]+\])+$/u;
/** A template's brackets around a definition that may be left out. */
const OPTIONAL = /^\[(?=["“«„])/;
/** "i. d. R." */
const DOTTED = /^(?:\p{L}{1,4}\.\s?)+$/u;
/** They introduce a remark or a part of the document, not a term. */
const LABELS = new RegExp(
  `^(?:${anyOf(
    "notes?|nb|n\\.b\\.?|examples?|e\\.g\\.?|sources?|see(?: also)?|warning|caution|important|tip|deprecated|synonyms?|" +
      "remarques?|exemples?|voir|anmerkung|beispiel|hinweis|quelle|siehe|" +
      "interpretation|construction|headings|general|introduction|interprétation|généralités|auslegung|allgemeines",
  )}(?:\\s+\\d.*)?$|${anyOf(
    "(?:table|figure|tableau|tabelle|abbildung|(?:sub)?section|paragraph|clause|article|artikel|schedule|annexe?|appendix|part|step) (?:\\d[\\d.]*|[A-Z]|[IVX]+)",
  )})`,
  "iu",
);
const STARTS_A_SENTENCE = new RegExp(
  `^${anyOf("this|that|these|it|which|what|there|here|we|you|they|if|when|where|unless|for the|in this|in the|as used|cela|ceci|ce|il|dans|aux fins|au sens|im sinne|dies|das|es")}(?:\\s|$)`,
  "iu",
);

/** Terms in quotation marks that stand together, as in `"Buyer" or "Purchaser"`. */
export interface QuotedNames extends Span {
  names: (Span & { term: string })[];
}

export function quotedNamesIn(text: string): QuotedNames[] {
  const groups: QuotedNames[] = [];
  for (const match of text.matchAll(QUOTED)) {
    const inner = match.slice(1).find((each) => each !== undefined)!;
    const term = plainText(inner)
      .replace(/[,:]$|(?<=\p{Ll}{3})\.$/u, "")
      .replace(LEADING_ARTICLE, "");
    if (!isTerm(term)) continue;
    const start = match.index + 1 + Math.max(0, inner.indexOf(term));
    const name = { term, start, end: Math.min(start + term.length, match.index + match[0].length) };
    const last = groups.at(-1);
    const between = last ? text.slice(last.end, match.index) : "";
    let end = match.index + match[0].length;
    if (last && between.length < 20 && BETWEEN_NAMES.test(between)) {
      if (between.includes("(") && text[end] === ")") end++;
      last.names.push(name);
      last.end = end;
    } else groups.push({ start: match.index, end, names: [name] });
  }
  return groups;
}

/** Reads the head of an entry: `Fee:`, `"Fee" or "Charge"`, `Tide table (TT)`. Empty if it is no term. */
export function namesIn(head: string, definition = ""): Name[] {
  const text = plainText(head).replace(/\s*:$/, "").replace(SOURCE, "").replace(OPTIONAL, "");
  const [quoted] = OPENING_QUOTE.test(text[0] ?? "") ? quotedNamesIn(text) : [];
  if (quoted?.start === 0) {
    const bracketed = /^\s*\(([^()]+)\)$/.exec(text.slice(quoted.end))?.[1];
    const aliases = bracketed && isAbbreviation(bracketed) ? [bracketed] : undefined;
    return quoted.names.map(({ term }) => ({ aliases, ...withoutBrackets(term), isQuoted: true }));
  }
  // A quotation mark whose partner was forgotten.
  const bare = stripQuotes(text).replace(/^["“„«]\s*(?=[^"”“»]*$)|(?<=^[^"“„«]*)\s*["”»]$/, "");
  if (/^[^;]+(?:;\s\p{Lu}[^;]*)+$/u.test(bare)) return bare.split(";").flatMap((each) => namesIn(each));
  // Several terms may be taken over from a law at once.
  if (bare.includes(", ") && isPointer(definition))
    return bare.split(/,? (?:and|et|und) |, /).flatMap((each) => namesIn(each));
  const name = withoutBrackets(bare);
  if (!isTerm(name.term)) return [];
  const [first, second, third] = name.term.split(ALTERNATIVE) as [string, string?, string?];
  if (!second || third || !(name.term.includes(" / ") || areAlternatives(first, second))) return [name];
  return [{ term: first, aliases: [second.replace(LEADING_ARTICLE, ""), ...(name.aliases ?? [])] }];
}

/** "Buyer or Purchaser" gives two names, but "Goods or Services Order" is one. */
function areAlternatives(first: string, second: string): boolean {
  const isShortForm = isAbbreviation(first) || isAbbreviation(second);
  return isShortForm || LEADING_ARTICLE.test(second) || wordCount(first) > 1 === wordCount(second) > 1;
}

function withoutBrackets(text: string): Name {
  const [, stem, ending] = /^(.*\p{L})\((e?s|e?n|x|e)\)$/u.exec(text) ?? [];
  if (stem) return { term: text, aliases: [stem, stem + ending!] };
  const [, term, bracketed] = /^([^()]+?)\s+\(([^()]+)\)$/.exec(text) ?? [];
  if (!term) return { term: text };
  const other = stripQuotes(bracketed!.split(",")[0]!.replace(/^(?:or|ou|oder|also|kurz)\s+/, ""));
  const isOtherName = other.split(" ").some(isAbbreviation) ? wordCount(other) <= 3 : spellsOut(other, term);
  return { term, aliases: isOtherName ? [other] : undefined };
}

export function isTerm(text: string): boolean {
  return /\p{L}/u.test(text) && wordCount(text) <= MOST_WORDS_IN_A_TERM && !/[`{}[\]<>=;?!|]|:\/\/|__/.test(text);
}

/** "Note" and "Source" mostly introduce a remark, but a contract may define them. */
export function isLabel(text: string): boolean {
  return LABELS.test(text);
}

/** Whether words without quotation marks could be a term, rather than a label or the start of a sentence. */
export function couldBeTerm(text: string): boolean {
  if (isLabel(text) || (STARTS_A_SENTENCE.test(text) && !isAbbreviation(text))) return false;
  return !/^[^(]*[,.]\s\p{Ll}/u.test(text) || DOTTED.test(text);
}

export function isCapitalised(text: string): boolean {
  return /^\p{Lu}/u.test(text);
}

/** Every word but the short ones has a capital: "Event of Default". */
export function isTitleCase(text: string): boolean {
  return isCapitalised(text) && !/\s\p{Ll}{5}|\s\p{Ll}+$/u.test(text);
}
