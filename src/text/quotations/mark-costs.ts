import { type Lexicon, phrase } from "../../languages/lexicon";
import { textAfter, textBefore } from "../words";
import { type Elisions, wordAfter, wordBefore } from "./elisions";
import { isReversed } from "./facing";

/**
 * How unlikely each role is for a mark, from its neighbours alone. 0 is what one would expect, and a role that is left
 * out is impossible. `doubtful` is the price of giving up on the mark.
 */
export interface Costs {
  open?: number;
  close?: number;
  apostrophe?: number;
  /** A foot or inch mark, or the guillemet that carries a quotation on. */
  sign?: number;
  doubtful?: number;
}

const STRAY = 8;

const QUOTE_CHARACTERS = "\"'“”‘’";
const OPENS_BEFORE = /[\s([{«‹¿¡\uE000—–/-]/;
const CLOSES_AFTER = /[\s.,;:!?…)\]}»›\uE000\uFFFC—–/-]/;
/** No quotation ends with an article or a preposition. */
const LEADS_ON = phrase((any) => `(?:^|\\s)(?:${any.beforeNouns}|${any.leadingWords})$`, "i");

export function doubleMarkCosts(text: string, at: number, lexicon: Lexicon): Costs {
  const character = text[at]!;
  if (character === "»" && at === 0 && text.length > 1) return { sign: 0 };
  if (character === "»" || character === "”") return { close: 0, doubtful: STRAY };
  if (isReversed(text, at)) return { open: 1, close: 0, doubtful: STRAY };
  if (character !== '"') return { open: 0, doubtful: STRAY };
  const { before, mayOpen, mayClose } = sidesOf(text, at);
  if (/\p{N}/u.test(text[at - 1] ?? "") && (!mayOpen || /^x\d/.test(textAfter(text, at + 1)))) {
    return { close: 0, sign: 1 };
  }
  if (mayOpen && (!mayClose || /[:,]/.test(before) || /\p{L}['’]$/u.test(text.slice(Math.max(0, at - 2), at)))) {
    // Speech that breaks off at a dash may have its next word close behind it.
    return { open: 0, close: /[—–-]/.test(before) ? 4 : undefined, doubtful: STRAY };
  }
  if (!mayOpen && (mayClose || text[at - 1] === '"' || /\S[—–-]$/.test(textBefore(text, at)))) {
    return { close: 0, doubtful: STRAY };
  }
  return { ...looseMarkCosts(text, at, lexicon), doubtful: STRAY - 1 };
}

/** A mark with a space on both sides, as French typists set it, or on neither. The punctuation around it tells. */
function looseMarkCosts(text: string, at: number, lexicon: Lexicon): Costs {
  const before = textBefore(text, at).trimEnd();
  const after = textAfter(text, at + 1).trimStart();
  if (/^[—–-]*$/.test(before)) return { open: 0 };
  if (/^(?:$|[,;:!?)\]\uFFFC]|\.(?!\.\.))/.test(after)) return { close: 0 };
  if (/[:([]$/.test(before)) return { open: 0, close: 6 };
  if (LEADS_ON(lexicon).test(before)) return { open: 0, close: 5 };
  const startsSentence = /^\p{Lu}/u.test(after);
  if (/[.!?…]$/.test(before)) return { open: startsSentence ? 1.5 : 3, close: 0 };
  if (/[,;]$/.test(before)) return { open: 1, close: 1 };
  return { open: 0, close: startsSentence ? 3 : 1 };
}

/** What is known around a single mark. */
interface Setting {
  lexicon: Lexicon;
  elisions: () => Elisions;
  /** It stands inside another quotation. */
  isSpoken: boolean;
}

export function singleMarkCosts(text: string, at: number, setting: Setting): Costs {
  const { lexicon, elisions } = setting;
  const character = text[at]!;
  const { before, mayOpen, mayClose } = sidesOf(text, at);
  const isLeading = mayOpen && (!mayClose || /[:,;]/.test(before));
  if (character === "‘" || isLeading) return leadingMarkCosts(text, at, setting);
  if (mayOpen)
    return /\d/.test(before) && !lexicon.is("numberEndings", wordAfter(text, at)) ? { sign: 0 } : { apostrophe: 0 };
  if (/\p{N}/u.test(text[at - 1] ?? "")) return { close: 0, sign: 1 };
  const word = wordBefore(text, at);
  if (!word) return mayClose || /[—–-]/.test(before) || character === "’" ? { close: 0, doubtful: STRAY } : LONE_MARK;
  if (isDoubleElision(word, lexicon) || elisions().lostItsEnd(word)) return { close: 4, apostrophe: 0 };
  if (lexicon.is("clippedWords", word)) return { close: elisions().hasDialect ? 3 : 1, apostrophe: 0 };
  return { close: 0, apostrophe: lexicon.is("possessors", word) || elisions().hasDialect ? 1 : 3 };
}

const LONE_MARK: Costs = { doubtful: 0 };

function leadingMarkCosts(text: string, at: number, { lexicon, elisions, isSpoken }: Setting): Costs {
  if (text[at] === "’") return { apostrophe: 0 };
  const word = wordAfter(text, at);
  const rest = textAfter(text, at + 1 + word.length);
  const opening: Costs = { open: 0, doubtful: STRAY };
  // A word with a mark on either side is quoted, unless it has lost both ends. An initial has lost nothing.
  const lostBothEnds = isDoubleElision(word, lexicon);
  if (!word || (!lostBothEnds && /^['’](?!\p{L})/u.test(rest)) || /^\p{Lu}\./u.test(word + rest)) return opening;
  const isYear = /^\d\d$/.test(word) && lexicon.is("yearLeads", wordBefore(text, at - 1));
  // Word's AutoCorrect turns the apostrophe of '90s the wrong way, but a turned mark more often opens.
  const isTurned = text[at] === "‘";
  if (isYear || (lexicon.is("usualElisions", word) && !rest.startsWith("-")) || elisions().lostItsStart(word)) {
    return isTurned && !lostBothEnds ? { open: 0, apostrophe: 1.5 } : { open: 4, apostrophe: 0 };
  }
  if (lexicon.is("possibleElisions", word)) return { open: 0, apostrophe: isTurned ? 3 : 0.75 };
  if (isTurned) return opening;
  if (/['‘]/.test(text[at - 1] ?? "")) return { open: 0, apostrophe: 1 };
  const isLowerCase = /^\p{Ll}/u.test(word);
  if (elisions().hasDialect && (isLowerCase || isSpoken)) return { open: 0, apostrophe: isLowerCase ? 2 : 6 };
  if (!isLowerCase) return opening;
  // In speech, a scrap of a word that occurs nowhere else: 'im, 'un.
  if (isSpoken && word.length === 2 && !lexicon.is("shortWords", word)) return { open: 0, apostrophe: 0.75 };
  return isSpoken && word.length <= 6 && !elisions().standsAlone(word) ? { open: 0, apostrophe: 3.5 } : opening;
}

/** In capitals it is a letter that is being quoted. */
function isDoubleElision(word: string, lexicon: Lexicon): boolean {
  return word === word.toLowerCase() && lexicon.is("doubleElisions", word);
}

function sidesOf(text: string, at: number): { before: string; mayOpen: boolean; mayClose: boolean } {
  const [before, after] = [neighbour(text, at, -1), neighbour(text, at, 1)];
  const mayClose = !OPENS_BEFORE.test(before);
  // Speech may take up again after dots or a dash.
  const resumes = !mayClose && /^(?:(?:\.\.\.|…)\s*|—|--)[\p{L}\d]/u.test(text.slice(at + 1, at + 8));
  return { before, mayOpen: !CLOSES_AFTER.test(after) || resumes, mayClose };
}

/** The nearest character past other quotation marks, or the edge of a quotation; a space at the paragraph's edge. */
function neighbour(text: string, at: number, step: 1 | -1): string {
  for (let distance = 1; distance <= 4; distance++) {
    const character = text[at + step * distance] ?? " ";
    const holdsWords = character === (step === 1 ? "“" : "”");
    if (holdsWords || !QUOTE_CHARACTERS.includes(character)) return character;
  }
  return " ";
}
