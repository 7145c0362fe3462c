import type { Span } from "../../core/snapshot";
import { stripQuotes } from "../../data/lists/list";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { countWords, isCapitalised } from "../../text/words";
import { placeIn } from "../lines";
import type { Name, PlacedName } from "./definition";
import { type LabelledLine, plainText } from "./lines";
import { isAbbreviation, spellsOut } from "./short-forms";
import { isPointer } from "./wording";

const MOST_WORDS_IN_A_TERM = 10;
/** Signs of code, an address, a blank, a bracket that stays open, and a binary or hexadecimal value. */
const IN_NO_TERM = /[`{}[\]<>=;?!|]|:\/\/|__|\([^)]*$|^0[xb][\dA-Fa-f]/;

export const OPENING_QUOTE = /["“„«»‘‚]|'(?<![\p{L}\p{N}]')/u;
/** Marks are often mismatched, as in "Fee”. A single mark that a letter follows is an apostrophe. */
const QUOTED =
  /(?<![\p{L}\p{N}](?=[^«]))(?:["“”„](?!\s\p{Ll})([^"“”„]{1,100})["”“]|«([^«»]{1,100})»|»(?!\s)([^«»]{1,100})«|[‘‚']((?:[^‘’']|['’](?=\p{L})){1,100})[’‘'](?!\p{L}))/gu;
const BETWEEN_NAMES = phrase(
  (any) => String.raw`^[\s,/]*\(?(?:(?:${any.conjunctions}/?){1,2}\s+(?:${any.articles}\s+)?)?$`,
  "i",
);
const ALTERNATIVE = phrase((any) => String.raw`\s+(?:${any.alternatives}|/)\s+`, "i");

const IN_A_SERIES = phrase((any) => `,? ${any.conjunctions} |, `);
const ARTICLE = phrase((any) => String.raw`^(?:${any.articles}|${any.demonstratives})(?:\s+|(?<=['’]))`, "i");
const OTHER_NAME_LEAD = phrase((any) => String.raw`^(?:${any.alternatives}|${any.namingWords})\s+`);
/** Where a standard took the term from: `audit log [SP 800-53]`; and a template's bracket around an optional entry. */
const AROUND_TERM = /(?<=[\p{L}\d)])(?:\s\[[^\]]+\])+$|^\[(?=["“«„])/gu;
/** "i. d. R." */
const DOTTED = /^(?:\p{L}{1,4}\.\s?)+$/u;
const LABEL = phrase(
  (any) =>
    String.raw`^(?:(?:${any.remarkLabels}|${any.interpretationTitles})(?:\s+\d.*)?$|(?:${any.allParts}|${any.captionWords})\s+(?:\d|(?:[A-Z]|[IVX]+)(?!\p{L})))`,
  "i",
);
const STARTS_A_SENTENCE = phrase(
  (any) => String.raw`^(?:${any.subjects}|${any.relatives}|${any.clauseOpeners})(?:\s|$)`,
  "i",
);

/** Terms in quotation marks that stand together, as in `"Buyer" or "Purchaser"`. */
export interface QuotedNames extends Span {
  names: PlacedName[];
}

export function quotedNamesIn(text: string, lexicon: Lexicon): QuotedNames[] {
  const groups: QuotedNames[] = [];
  for (const match of OPENING_QUOTE.test(text) ? text.matchAll(QUOTED) : []) {
    const inner = match.slice(1).find((each) => each !== undefined)!;
    const term = withoutArticle(plainText(inner).replace(/[,:]$|(?<=\p{Ll}{3})\.$/u, ""), lexicon);
    if (!isTerm(term)) continue;
    const start = match.index + 1 + Math.max(0, inner.indexOf(term));
    let end = match.index + match[0].length;
    const name = { term, start, end: Math.min(start + term.length, end) };
    const last = groups.at(-1);
    const between = last ? text.slice(last.end, match.index) : "";
    if (last && between.length < 20 && BETWEEN_NAMES(lexicon).test(between)) {
      if (between.includes("(") && text[end] === ")") end++;
      last.names.push(name);
      last.end = end;
    } else groups.push({ start: match.index, end, names: [name] });
  }
  return groups;
}

/** "The Owner" is the term "Owner". The "A" of "A Shares" is no article. */
function withoutArticle(text: string, lexicon: Lexicon): string {
  const rest = text.replace(ARTICLE(lexicon), "");
  return isCapitalised(rest) && !/^\p{Lu}+\s/u.test(text) ? rest : text;
}

/** Reads the head of an entry: `Fee:`, `"Fee" or "Charge"`, `Tide table (TT)`. Empty if it is no term. */
export function namesIn(head: string, lexicon: Lexicon, definition = ""): Name[] {
  const text = plainText(head).replace(/\s*:$/, "").replace(AROUND_TERM, "");
  const [quoted] = quotedNamesIn(text, lexicon);
  if (quoted?.start === 0) {
    const bracketed = /^\s*\(([^()]+)\)$/.exec(text.slice(quoted.end))?.[1];
    const aliases = bracketed && isAbbreviation(bracketed) ? [bracketed] : undefined;
    return quoted.names.map(({ term }) => ({ aliases, ...withoutBrackets(term, lexicon), isQuoted: true }));
  }
  // A quotation mark whose partner was forgotten.
  const bare = stripQuotes(text).replace(/^["“„«]\s*(?=[^"”“»]*$)|(?<=^[^"“„«]*)\s*["”»]$/, "");
  const namesOfEach = (parts: string[]): Name[] => parts.flatMap((each) => namesIn(each, lexicon));
  if (/^[^;]+(?:;\s\p{Lu}[^;]*)+$/u.test(bare)) return namesOfEach(bare.split(";"));
  // Several terms may be taken over from a law at once.
  if (bare.includes(", ") && isPointer(definition, lexicon)) return namesOfEach(bare.split(IN_A_SERIES(lexicon)));
  const name = withoutBrackets(bare, lexicon);
  if (!isTerm(name.term)) return [];
  const [first, second, third] = name.term.split(ALTERNATIVE(lexicon)) as [string, string?, string?];
  if (!second || third) return [name];
  // "Buyer or Purchaser" gives two names, but "Goods or Services Order" is one.
  const areTwo = countWords(first) > 1 === countWords(second) > 1 || [first, second].some(isAbbreviation);
  return [areTwo ? { term: first, aliases: [withoutArticle(second, lexicon), ...(name.aliases ?? [])] } : name];
}

/** The names that stand between two offsets of the line, read from `head` if that differs from the text there. */
export function namesAt(
  line: LabelledLine,
  start: number,
  end: number,
  head = line.text.slice(start, end),
  definition = "",
): Name[] {
  return namesIn(head, line.lexicon, definition).map((name) => ({ ...name, place: placeIn(line, start, end) }));
}

/** Brackets hold an ending, as in "Lot(s)", optional words, as in "(end) user", another name or a remark. */
function withoutBrackets(text: string, lexicon: Lexicon): Name {
  const [, stem, ending] = /^(.*\p{L})\((\p{Ll}{1,2})\)$/u.exec(text) ?? [];
  if (stem) return { term: text, aliases: [stem, stem + ending!] };
  const [, optional, rest] = /^\((\p{Ll}[^()]+)\) (.+)$/u.exec(text) ?? [];
  if (rest && optional!.length > 2) return { term: `${optional} ${rest}`, aliases: [rest] };
  const [, term, bracketed] = /^([^()]+?)\s+\(([^()]+)\)$/.exec(text) ?? [];
  if (!term) return { term: text };
  const other = stripQuotes(bracketed!.split(",")[0]!.replace(OTHER_NAME_LEAD(lexicon), ""));
  const isOtherName = other.split(" ").some(isAbbreviation) ? countWords(other) <= 3 : spellsOut(other, term, lexicon);
  return { term, aliases: isOtherName ? [other] : undefined };
}

export function isTerm(text: string): boolean {
  return /\p{L}/u.test(text) && countWords(text) <= MOST_WORDS_IN_A_TERM && !IN_NO_TERM.test(text);
}

/** "Note" and "Table 2" introduce a remark or a part of the document. A contract may still define "Note". */
export function isLabel(text: string, lexicon: Lexicon): boolean {
  return LABEL(lexicon).test(text);
}

/** Whether words without quotation marks could be a term, rather than a label or the start of a sentence. */
export function couldBeTerm(text: string, lexicon: Lexicon): boolean {
  if (isLabel(text, lexicon) || (STARTS_A_SENTENCE(lexicon).test(text) && !isAbbreviation(text))) return false;
  return !/^[^(]*[,.]\s\p{Ll}/u.test(text) || DOTTED.test(text);
}
