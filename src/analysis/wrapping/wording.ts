import { inAnyLanguage } from "../../languages";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { addressSpans } from "../../text/code/spans";
import { isInBrackets, LONGEST_SHORT_LINE } from "../../text/sentences";
import { isUnspaced } from "../../text/words";

// What the words on either side of a line's end say about it.

/** Scripts without capitals count as "lower". */
export type Opening = "lower" | "upper" | "quote" | "dash" | "other";

/** A PDF gives ordinary spaces for no-break ones, which stand after a title, and in French around some marks. */
const FIRST_WORD = phrase(
  (any) => String.raw`^(?:(?:«|(?:${any.titles}|${inAnyLanguage("shortTitles")})\.) )?[^ ]*(?: [:;!?»][^ ]*)*`,
  "i",
);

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
export function endsInLeadingWord(text: string, lexicon: Lexicon): boolean {
  const last = text.slice(text.lastIndexOf(" ") + 1);
  return last === last.toLowerCase() && lexicon.is("leadingWords", last);
}

/** A heading or a line of an address: its longer words all start with a capital. */
export function looksLikeTitle(text: string, lexicon: Lexicon): boolean {
  if (text.length > LONGEST_SHORT_LINE || /(?:^| )\p{Ll}{4}|[.!?](?: |$)/u.test(text)) return false;
  return / \p{Lu}\p{Ll}/u.test(text) && !endsInLeadingWord(text, lexicon) && !isInBrackets(text);
}

export function endsInAddress(text: string): boolean {
  return addressSpans(text.slice(text.lastIndexOf(" ") + 1)).length > 0;
}

/** Whether a line was broken inside a word or an address, so that no space belongs there. Hyphens are judged apart. */
export function isInsideWord(above: string, below: string, lexicon: Lexicon): "yes" | "no" | "maybe" {
  if (!endsInAddress(above)) return /[\p{L}\d]\/$/u.test(above.slice(-2)) ? "yes" : "no";
  const next = /^\S*/.exec(below)![0];
  if (/^\/./.test(next) || /(?:[_=&#~]|\/\/)$/.test(above)) return "yes";
  const isPath = /^[\w%~#?-]+(?:\/|[._=#?-]\w)/.test(next);
  if (!above.endsWith("/")) return isPath && /[.?]$/.test(above) && !/^\p{Lu}/u.test(next) ? "yes" : "no";
  // An address can end with a slash.
  if (!/^\w/.test(next) || lexicon.is("smallWords", next) || next.includes("://")) return "no";
  return isPath ? "yes" : "maybe";
}
