import { type Lexicon, phrase } from "../../languages/lexicon";
import { stemsOf } from "../../text/inflection";
import { plainText } from "./lines";

// What a piece of text says, as far as the lists in each language's definitions.ts can tell.

const VERB = phrase((any) => {
  const sure = `(?:(?<means>${any.meansVerbs})|${any.pointingVerbs})`;
  const qualifier = String.raw`\([^()]{1,140}\),?\s*|,?\s*${any.qualifiers}[^.;:“”"]{1,140}?\s`;
  const weak = `${any.eventVerbs}|${any.describingVerbs}|${any.weakVerbs}`;
  return String.raw`^[\s\u200B]*[,:–—-]?\s*(?:(?<qualifier>${qualifier})??(?:${sure}|(?<adds>${any.includingVerbs}))|(?<weak>${weak}))`;
}, "i");
/** In "the sum that is owed" and "the sum you must pay", the verb is not the sentence's own. */
const OBLIGATION = phrase(
  (any) => String.raw`^(?:(?!${any.relatives}|(?<=\p{Ll}{3}\s)${any.subjects})[^.;,\s]+\s+){0,6}?${any.modals}`,
);
const FILLER = phrase((any) => String.raw`${any.articles}|['’]s\b`, "gi");
const JOINS_NEXT = phrase((any) => String.raw`\s?[;,](?:\s${any.conjunctions}(?:\s${any.articles})?)?$`);

export interface Verb {
  /** Whether the verb alone shows that this is a definition. */
  isSure: boolean;
  /** What the tooltip shows of the text. */
  definition: string;
}

/** Reads the text after a term, if it starts with a defining verb. */
export function verbAt(text: string, lexicon: Lexicon): Verb | undefined {
  const match = VERB(lexicon).exec(text);
  if (!match) return undefined;
  const { means, adds, weak, qualifier = "" } = match.groups!;
  const rest = text.slice(match[0].length).replace(/^[\s:,–—-]+/, "");
  if (means) {
    const condition = qualifier.replace(/^[\s,]*(?:\p{L}+,)?\s*|[\s,]+$/gu, "");
    return { isSure: true, definition: condition && !condition.startsWith("(") ? `${condition}, ${rest}` : rest };
  }
  const isCopula = weak !== undefined && lexicon.ends("copulas", weak);
  return { isSure: !weak && !adds, definition: isCopula ? rest : text.replace(/^[\s\u200B,:–—-]+/, "") };
}

/** The verb of an entry whose term stands apart. With a capital, "Means of transport" or "Covers" is a noun. */
export function verbOfEntry(text: string, lexicon: Lexicon): Verb | undefined {
  const verb = verbAt(text, lexicon);
  const startsWithVerb = lexicon.starts(["meansVerbs", "modals"], text);
  return /^\p{Ll}/u.test(text) || (verb && startsWithVerb) ? verb : undefined;
}

/** Whether it only sends the reader elsewhere, or adds to a definition that stands elsewhere. */
export function isPointer(definition: string, lexicon: Lexicon): boolean {
  return lexicon.starts(["pointingVerbs", "includingVerbs", "seeAlso"], definition);
}

/** "The tenant shall pay" is a clause of the contract, whatever stands before it. */
export function statesARule(text: string, lexicon: Lexicon): boolean {
  return OBLIGATION(lexicon).test(text);
}

/** Whether the text has the term's last word, in any form. */
export function mentions(text: string, term: string, lexicon: Lexicon): boolean {
  const stem = stemsOf(term, lexicon).at(-1) ?? "";
  return stem.length > 2 && stemsOf(text, lexicon).includes(stem);
}

/** Equal for texts that differ only in capitals, punctuation, articles, endings, and "z" for "s". */
export function wordingOf(text: string, lexicon: Lexicon): string {
  return stemsOf(text.replace(FILLER(lexicon), " "), lexicon)
    .join("")
    .replaceAll("z", "s");
}

/** Without the punctuation that only joined it to the next entry. */
export function tidied(definition: string, lexicon: Lexicon): string {
  return plainText(definition).replace(JOINS_NEXT(lexicon), "");
}
