import { type Lexicon, phrase } from "../../languages/lexicon";
import { isUnspaced } from "../../text/words";

// What the words on either side of a line's end say about it.

/** Scripts without capitals count as "lower". */
export type Opening = "lower" | "upper" | "quote" | "dash" | "other";

/** A PDF gives ordinary spaces for no-break ones, which stand after a title, and in French around some marks. */
const FIRST_WORD = phrase((any) => String.raw`^(?:(?:«|${any.titles}\.|M\.) )?[^ ]*(?: [:;!?»][^ ]*)*`, "i");
const LONGEST_TITLE = 120;

export function openingOf(text: string): Opening {
  if (/^[\p{Ll}\p{Lo}]/u.test(text)) return "lower";
  if (/^\p{Lu}/u.test(text)) return "upper";
  return /^[“‘"'«„»]/.test(text) ? "quote" : /^[—–―]/.test(text) ? "dash" : "other";
}

/** As much of the line as would have had to fit on the line above. */
export function firstWord(text: string, lexicon: Lexicon): string {
  return isUnspaced(text[0]!) ? text[0]! : FIRST_WORD(lexicon).exec(text)![0];
}

/** The text ends in an article, a conjunction or the like, where no writer would end a line. "Plan A" does not. */
export function leadsOn(text: string, lexicon: Lexicon): boolean {
  const last = text.slice(text.lastIndexOf(" ") + 1);
  return last === last.toLowerCase() && lexicon.is("leadingWords", last);
}

/** A heading or a line of an address: its longer words all start with a capital. */
export function looksLikeTitle(text: string, lexicon: Lexicon): boolean {
  if (text.length > LONGEST_TITLE || /(?:^| )\p{Ll}{4}|[.!?](?: |$)/u.test(text)) return false;
  return / \p{Lu}\p{Ll}/u.test(text) && !leadsOn(text, lexicon) && !isInBrackets(text);
}

/** A bracket is still open at the end of the text. */
export function isInBrackets(text: string): boolean {
  return text.lastIndexOf("(") > text.lastIndexOf(")");
}
