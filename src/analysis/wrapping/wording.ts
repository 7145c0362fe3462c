import { SOFT_HYPHEN } from "../../core/snapshot";

// What the words on either side of a gap say about it.

/** "word" is no punctuation at all. "speech" is the end of a sentence inside quotation marks. */
export type Ending = "word" | "hyphen" | "comma" | "semicolon" | "colon" | "sentence" | "speech";
/** Scripts without capitals count as "lower". */
export type Opening = "lower" | "upper" | "quote" | "dash" | "other";

const CLOSERS = /[”’"'»«“)\]*_\uFFFC\s]*$/;
/** An abbreviation that ends no sentence. */
const ABBREVIATION = /(?:^|[\s(“‘"'’])(?:Mrs?|Ms|Dr|St|Prof|MM|Mme|Mlle|Hr|Fr|Nr|No|vs?|cf|e\.g|i\.e|z\. ?B|pp?)\.$/;
const LEADS_ON = new Set(
  [
    "a an and any as at by for from in its of on or the their to with",
    "à dans de des du en et la le les ou par pour que qui un une",
    "das dem den der die oder und von",
  ].flatMap((words) => words.split(" ")),
);
const LONGEST_TITLE = 120;
/** A PDF gives ordinary spaces for the no-break ones, which French has before and after some marks. */
const FIRST_WORD = /^(?:(?:«|Mrs?\.|Dr\.|M\.) )?[^ ]*(?: [:;!?»][^ ]*)*/;
const UNSPACED = /[\u2E80-\u9FFF\uFF00-\uFFEF]/;

export function endingOf(text: string): Ending {
  const tail = text.slice(-12);
  if (tail.endsWith(SOFT_HYPHEN) || /[\p{L}\d][-‐]$/u.test(tail)) return "hyphen";
  // As at the end of an item of a list.
  if (/; (?:and|or|et|ou|und|oder)$/.test(tail)) return "semicolon";
  const closers = CLOSERS.exec(tail)![0];
  const last = tail[tail.length - closers.length - 1] ?? " ";
  const isQuoted = /[”’"'»«“]/.test(closers);
  if (".!?…。！？".includes(last) || (isQuoted && "—–".includes(last))) {
    return isQuoted ? "speech" : ABBREVIATION.test(tail) ? "word" : "sentence";
  }
  return ",，、".includes(last)
    ? "comma"
    : ";；".includes(last)
      ? "semicolon"
      : ":：".includes(last)
        ? "colon"
        : "word";
}

/** The text ends in an article, a conjunction or the like, where no writer would end a line. */
export function leadsOn(text: string): boolean {
  return LEADS_ON.has(text.slice(text.lastIndexOf(" ") + 1));
}

/** A web address by itself, or code that has no style: operators or braces, and no four plain words in a row. */
export function looksLikeCode(text: string): boolean {
  return /[={}]|^https?:\S*$/.test(text) && !/(?: [a-zà-ÿ]+){4}/.test(text);
}

/** A heading or a line of an address: its longer words all start with a capital. */
export function looksLikeTitle(text: string): boolean {
  if (text.length > LONGEST_TITLE || /(?:^| )[a-zà-ÿ]{4}|[.!?](?: |$)/.test(text)) return false;
  return / [A-Z][a-z]/.test(text) && !leadsOn(text) && !isInBrackets(text);
}

/** A bracket is still open at the end of the text. */
export function isInBrackets(text: string): boolean {
  return text.lastIndexOf("(") > text.lastIndexOf(")");
}

export function openingOf(text: string): Opening {
  if (/^[\p{Ll}\p{Lo}]/u.test(text)) return "lower";
  if (/^\p{Lu}/u.test(text)) return "upper";
  return /^[“‘"'«„»]/.test(text) ? "quote" : /^[—–―]/.test(text) ? "dash" : "other";
}

/** As much of the line as would have had to fit on the line above. */
export function firstWord(text: string): string {
  return isUnspaced(text[0]!) ? text[0]! : FIRST_WORD.exec(text)![0];
}

/** Chinese and Japanese, whose lines can end anywhere. */
export function isUnspaced(character: string): boolean {
  return UNSPACED.test(character);
}
