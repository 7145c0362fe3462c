import { SOFT_HYPHEN, type Span } from "../core/snapshot";
import { type Lexicon, phrase } from "../languages/lexicon";
import { labelOf } from "./lines";
import { countWords, textAfter, textBefore } from "./words";

/** "word" is no punctuation at all. "speech" is the end of a sentence inside quotation marks. */
export type Ending = "word" | "hyphen" | "comma" | "semicolon" | "colon" | "sentence" | "speech";

const STOPS = ".!?…。！？";
const MARKS: [Ending, string][] = [
  ["sentence", STOPS],
  ["comma", ",，、"],
  ["semicolon", ";；"],
  ["colon", ":："],
];
const CLOSERS = /[”’"'»«“)\]」』*_\uFFFC\s]*$/;
/** The mark of a footnote in text that has lost its formatting: "as he said.12", but not "p.12". */
const NOTE_NUMBER = /(?<=(?:\p{Ll}{4}|\))[.!?][”’)]?)\d{1,2}$/u;
/** A stop, with the closing quotes, brackets and note marks that go with it. French puts a space before ». */
const STOP = new RegExp(
  String.raw`(?:[${STOPS}](?:[ \u00A0]\.(?=[ \u00A0.]|$))*)+(?:[ \u00A0\u202F]»(?!\p{L})|["'”’“»«)\]」』\uFFFC])*`,
  "gu",
);
const SPEECH_TAG = phrase((any) => String.raw`^\s(?:\p{Lu}\p{L}*\.? ){1,2}${any.speechVerbs}[.,]`);
/** "; and", as at the end of an item of a list. */
const JOINS_ITEMS = phrase((any) => `; ${any.conjunctions}$`);
/** In characters. Longer than this, a line is running text however it ends, and no heading or title. */
export const LONGEST_SHORT_LINE = 120;
const FEWEST_WORDS = 4;

/** How a piece of text ends, whatever follows it. */
export function endingOf(text: string, lexicon: Lexicon): Ending {
  const tail = text.slice(-12).replace(NOTE_NUMBER, "");
  if (tail.endsWith(SOFT_HYPHEN) || /[\p{L}\d][-‐]$/u.test(tail)) return "hyphen";
  if (tail.includes("; ") && JOINS_ITEMS(lexicon).test(tail)) return "semicolon";
  const closers = CLOSERS.exec(tail)![0];
  const last = tail[tail.length - closers.length - 1] ?? " ";
  if (/[”’"'»«“]/.test(closers) && `${STOPS}—–`.includes(last)) return "speech";
  if (tail.endsWith(".") && leadsOn(wordAtEnd(tail.slice(0, -1)), lexicon)) return "word";
  return MARKS.find(([, marks]) => marks.includes(last))?.[0] ?? "word";
}

/** The sentence is not finished, nor even a clause of it. */
export function goesOn(ending: Ending): boolean {
  return ending === "word" || ending === "hyphen" || ending === "comma";
}

/** A sentence or more, as against a title, a label or an item. */
export function isRunningText(line: string): boolean {
  if (line.length > LONGEST_SHORT_LINE) return true;
  return /[^.…][.!?][”’»")]?\s*$/.test(line) && countWords(line) >= FEWEST_WORDS;
}

/** The sentences of one paragraph, without the white space between them. */
export function splitSentences(text: string, lexicon: Lexicon, within: Span = { start: 0, end: text.length }): Span[] {
  const part = text.slice(within.start, within.end);
  const cuts = [...part.matchAll(STOP)].filter((match) => endsSentence(part, match, lexicon));
  const ends = [...cuts.map((match) => within.start + match.index + match[0].length), within.end];
  return ends
    .map((end, index) => trimmed(text, ends[index - 1] ?? within.start, end))
    .filter(({ start, end }) => start < end);
}

/** A word at this offset would have a capital anyway: it starts a line, a cell of a typed table or a sentence. */
export function startsSentence(text: string, offset: number, lexicon: Lexicon): boolean {
  const before = textBefore(text, offset);
  const lead = before.replace(/[ \u00A0\u202F"'“‘«([\uFFFC»”’)\]\d-]*$/, "");
  if (before.length === offset && (lead === "" || labelOf(before)?.end === offset)) return true;
  return /[\t\v•—–]$/.test(lead) || ["sentence", "speech", "colon"].includes(endingOf(lead, lexicon));
}

export function trimmed(text: string, start: number, end: number): Span {
  const part = text.slice(start, end);
  return { start: end - part.trimStart().length, end: start + part.trimEnd().length };
}

/** With the full stops inside it, as in "e.g". */
function wordAtEnd(text: string): string {
  return /[\p{L}\p{N}.]*$/u.exec(text)![0].replace(/^\.+/, "");
}

function leadsOn(word: string, lexicon: Lexicon): boolean {
  return word.length <= 6 && (lexicon.is("titles", word) || lexicon.is("leadingAbbreviations", word));
}

function endsSentence(text: string, { 0: stop, index }: RegExpExecArray, lexicon: Lexicon): boolean {
  if (/^[。！？]/.test(stop)) return true;
  const after = textAfter(text, index + stop.length);
  const next = /[\p{L}\p{N}]+/u.exec(after)?.[0] ?? "";
  if (!/^\s/.test(after) || /^\p{Ll}\P{Lu}*$/u.test(next)) return false;
  // “Stop!” Anna said.
  if (/^[!?…]+["”’']/.test(stop)) return !SPEECH_TAG(lexicon).test(after);
  if (!/^\.\uFFFC*$/.test(stop)) return true;

  const word = wordAtEnd(text.slice(Math.max(0, index - 12), index));
  const isListNumber = /^\d+$/.test(word) && index === word.length;
  if (isListNumber || leadsOn(word, lexicon)) return false;
  if (/^\d{1,3}$/.test(word) && isOrdinal(textBefore(text, index - word.length), next, lexicon)) return false;
  if (/^\d/.test(next) && lexicon.is("numberAbbreviations", word)) return false;
  if (lexicon.is("timesOfDay", word)) return !/^\p{Lu}{2,4}$/u.test(next) && !lexicon.is("weekdays", next);
  const isShortened = /^(?:(?:\p{L}\.)+\p{L}|(?!I)\p{Lu})$/u.test(word) || lexicon.is("finalAbbreviations", word);
  // In "J. A. Reed", the "A" is an initial and no article.
  const startsAnew = lexicon.is("firstWords", next) && !/^\s+\p{L}\./u.test(after);
  return !isShortened || startsAnew || /^\s+["“‘«]/.test(after);
}

/** A bracket is still open at the end of the text. */
export function isInBrackets(text: string): boolean {
  return text.lastIndexOf("(") > text.lastIndexOf(")");
}

/** "am 3. Oktober", "der 2. Senat". But a sentence may end in "die 7", and the next start with "Er". */
function isOrdinal(before: string, next: string, lexicon: Lexicon): boolean {
  if (lexicon.is("afterOrdinals", next)) return true;
  return lexicon.ends("beforeOrdinals", before.trimEnd()) && !lexicon.is("firstWords", next);
}
