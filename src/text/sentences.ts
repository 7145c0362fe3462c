import type { Span } from "../core/snapshot";

const set = (words: string): Set<string> => new Set(words.split(" "));

/** Never the last word of a sentence. */
const LEADS_ON = set(
  "mr mrs ms mx dr prof rev fr hon capt col gen lt sgt maj cmdr gov sen rep pres messrs mme mlle mt e.g i.e cf vs viz",
);
const BEFORE_NUMBERS = set(
  "no nos p pp fig figs vol ch chap sec art ca approx jan feb mar apr aug sep sept oct nov dec",
);
/** These, initials and "U.S." end a sentence only before a word that typically starts one. */
const MAY_END = set("etc st jr sr inc ltd co corp bros ave rd blvd dept esq al ph.d");
const STARTERS = set(
  "a an the he she it i we you they there this that these those his her its my our their your but and so then yet " +
    "now when what why how who where if as at in on by for after before no not nobody nothing everyone still",
);

/** A stop, with the closing quotes, brackets and note marks that go with it. French puts a space before ». */
const ENDING =
  /(?:[.!?…。！？](?:[ \u00A0]\.(?=[ \u00A0.]|$))*)+(?:[ \u00A0\u202F]»(?!\p{L})|["'”’“»«)\]」』\uFFFC])*/gu;
const SPEECH_TAG =
  /^\s(?:(?:Mrs?|Ms|Dr)\.? )?\p{Lu}\p{L}* (?:said|asked|cried|shouted|whispered|called|replied|yelled|muttered)[.,]/u;

/** The sentences of one paragraph, without the white space between them. */
export function sentencesIn(text: string, within: Span = { start: 0, end: text.length }): Span[] {
  const part = text.slice(within.start, within.end);
  const cuts = [...part.matchAll(ENDING)].filter((match) => endsSentence(part, match));
  const ends = [...cuts.map((match) => within.start + match.index + match[0].length), within.end];
  return ends
    .map((end, index) => trimmed(text, ends[index - 1] ?? within.start, end))
    .filter(({ start, end }) => start < end);
}

export function trimmed(text: string, start: number, end: number): Span {
  const part = text.slice(start, end);
  return { start: end - part.trimStart().length, end: start + part.trimEnd().length };
}

function endsSentence(text: string, { 0: ending, index }: RegExpExecArray): boolean {
  const after = text.slice(index + ending.length, index + ending.length + 40);
  if (/^[。！？]/.test(ending)) return true;
  if (!/^\s/.test(after)) return false;
  const next = /[\p{L}\p{N}]+\.?/u.exec(after)?.[0] ?? "";
  if (/^\p{Ll}/u.test(next) && !/\p{Lu}/u.test(next)) return false;
  const before = text.slice(Math.max(0, index - 12), index);
  // “Stop!” Anna said.
  if (/^[!?…]+["”’']/.test(ending) && SPEECH_TAG.test(after)) return false;
  if (!/^\.\uFFFC*$/.test(ending)) return true;

  const written = /[\p{L}\p{N}.'’]*$/u.exec(before)![0].replace(/^['’.]+/, "");
  const word = written.toLowerCase();
  if (LEADS_ON.has(word) || (/^\d+$/.test(word) && index === word.length)) return false;
  if (BEFORE_NUMBERS.has(word)) return !/^\d/.test(next);
  if (/^[ap]\.m$/.test(word)) return !/^(\p{Lu}{2,4}|\p{L}+day)\.?$/u.test(next) || /^(To|Yester)day/.test(next);
  const isShortened = MAY_END.has(word) || /^(\p{L}\.)+\p{L}$/u.test(word) || /^(?!I)\p{Lu}$/u.test(written);
  return !isShortened || STARTERS.has(next.toLowerCase()) || /^\s+["“‘«]/.test(after);
}
