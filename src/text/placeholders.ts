import type { Span } from "../core/snapshot";
import { inAnyLanguage as any } from "../languages";
import { WORD_EDGE } from "../languages/lexicon";
import { isCapitalised, textAfter, textBefore } from "./words";

/** Text in square or angle brackets, or in braces. */
const BRACKETED = /\[\[[^[\]]{1,400}\]\]|\[(?!\[)[^[\]]{1,400}\]|\{\{?[^{}]{1,400}\}\}?|<<?[^<>=/]{1,80}>>?/g;

const NOTE = new RegExp(`^${any("draftingNotes")}${WORD_EDGE}`, "i");
const REQUEST = new RegExp(`^${any("requests")}${WORD_EDGE}|${WORD_EDGE}${any("requestEnds")}$`, "i");
const NAME_OF_A_VALUE = new RegExp(`${WORD_EDGE}${any("valueNames")}$|^${any("valueNames")} ${any("of")} `, "i");
const REMARK = new RegExp(`${WORD_EDGE}${any("bracketedRemarks")}${WORD_EDGE}`, "i");
const DATE_PART = `${any("dateLetters")}{2,4}`;

/** [●], [___], [xx], [Yes/No], [DD/MM/YYYY] */
const BLANK = new RegExp(`^([•●·_*?]+|x{2,}|${any("choices")}|${DATE_PART}([./-]${DATE_PART}){2})$`, "i");
/** [12], [3–5], [RFC 5280], [Smith 2004], [Knu84] */
const CITATION = /^\d|\d{4}|^\S*\d\S*$|^[A-Z.-]+ [\d.-]+$/;
const EDITORIAL = new RegExp(`^${any("editorialMarks")}$`, "i");
const UNIT_AFTER = new RegExp(String.raw`^[\s-]*(%|€|${any("amountUnits")}${WORD_EDGE})`, "i");
const UNIT_BEFORE = new RegExp(String.raw`([£$€§]|${WORD_EDGE}${any("amountLeads")})\s*$`, "i");
const KEY_PRESS = new RegExp(`${WORD_EDGE}${any("pressVerbs")} .(${any("keyNames")}|${any("otherKeys")}).$`, "i");
const MOST_WORDS_IN_A_VALUE = 5;
const MOST_WORDS_IN_A_NAME = 12;
/** A box to tick has up to five spaces. */
const ROOM_TO_WRITE = /^\[[ \u00A0]{6,}\]$/;

/**
 * What the brackets' own text shows. A "value" or a "note" to the drafter is sure. The others need more evidence: a
 * "variable" such as {town}, a "name" such as [Harbour], other "wording", a "remark" such as [Signature page follows],
 * and a "box" in mid-sentence.
 */
type Verdict = "value" | "note" | "variable" | "name" | "wording" | "remark" | "box";

export interface Bracketed extends Span {
  verdict: Verdict;
  /** There, brackets hold an editor's words. */
  isInQuotation: boolean;
}

export function bracketedIn(text: string): Bracketed[] {
  if (!/[[{<]/.test(text)) return [];
  return [...text.matchAll(BRACKETED)].flatMap(({ 0: found, index: start }) => {
    const end = start + found.length;
    const [before, after] = [textBefore(text, start), textAfter(text, end)];
    // An index in code, a link in Markdown, or a key.
    if (/\w$/.test(before) || after.startsWith("(") || KEY_PRESS.test(before + found)) return [];
    const verdict = /^\[\s*[x#]?\s*\]$/i.test(found) ? verdictOnBox(found, before, after) : verdictOn(found);
    const lead = text.slice(Math.max(0, start - 1000), start);
    return verdict ? { start, end, verdict, isInQuotation: /(?:[“„«]|(?<!\S)")[^"“”»]*$/.test(lead) } : [];
  });
}

/** The words around the brackets make them an amount that is still to be agreed: "[30] days", "£[500]", "clause [4]". */
export function isAmount(before: string, after: string): boolean {
  return UNIT_BEFORE.test(before) || UNIT_AFTER.test(after);
}

function verdictOnBox(found: string, before: string, after: string): Verdict | undefined {
  if (ROOM_TO_WRITE.test(found) || (UNIT_AFTER.test(after) && !after.startsWith("\t"))) return "value";
  return /\p{L} $/u.test(before) && /^ \p{Ll}/u.test(after) ? "box" : undefined;
}

function verdictOn(found: string): Verdict | undefined {
  const inner = found.replace(/^[[{<]+|[\]}>]+$/g, "").trim();
  const words = inner.split(/[\s_]+/);
  const isRequest = REQUEST.test(inner);
  // Markup and programs' arguments stand in single angle brackets too, in lower case.
  if (inner === "" || (/^<(?!<|\p{Lu})/u.test(found) && !(isRequest && /^\S+ /.test(inner)))) return undefined;
  if (/^\{+ ?\p{L}+(_[\p{L}\d]+)+ ?\}+$/u.test(found)) return "value";
  if (/^\{ ?\p{Ll}[\p{L}\d]{2,} ?\}$|^\{\{ ?\w+\.[ \w.-]+\}\}$/u.test(found)) return "variable";
  if (/^\{(?!\{)/.test(found) && /[=;"]|^\S+$/.test(inner) && !isCapitalised(inner)) return undefined;
  const isValue = words.length <= MOST_WORDS_IN_A_VALUE && NAME_OF_A_VALUE.test(words.join(" "));
  // Doubled brackets are tags around a remark, unless they name a value.
  if (found.startsWith("[[")) return isValue || BLANK.test(inner) ? "value" : undefined;
  if (NOTE.test(inner)) return "note";
  if (BLANK.test(inner) || isValue || isRequest || /^(\{\{|<<)[\p{L} _.]+(\}\}|>>)$/u.test(found)) return "value";
  // Units and abbreviations, such as [kg] and [CI], are too short to stand for anything.
  if (!found.startsWith("[") || CITATION.test(inner) || EDITORIAL.test(inner) || !/\p{L}{3}/u.test(inner))
    return undefined;
  if (REMARK.test(inner)) return "remark";
  const startsLikeName = isCapitalised(inner) || (words.length <= 3 && /^\p{L}/u.test(inner));
  return startsLikeName && words.length <= MOST_WORDS_IN_A_NAME && !/[.;:!\d]/.test(inner) ? "name" : "wording";
}
