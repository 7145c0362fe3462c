import type { Span } from "../core/snapshot";
import { inAnyLanguage as any } from "../languages";
import { WORD_EDGE } from "../languages/lexicon";

/** Text in square or angle brackets, or in braces. */
const BRACKETED = /\[(?!\[)[^[\]]{1,400}\]|\{\{?[^{}]{1,400}\}\}?|<<?[^<>=/]{1,80}>>?/g;

const NOTE = new RegExp(`^${any("draftingNotes")}${WORD_EDGE}`, "i");
const REQUEST = new RegExp(`^${any("requests")}${WORD_EDGE}|${WORD_EDGE}${any("requestEnds")}$`, "i");
const NAME_OF_A_VALUE = new RegExp(`${WORD_EDGE}${any("valueNames")}$|^${any("valueNames")} ${any("of")} `, "i");
/** [●], [___], [xx], [Yes/No], [DD/MM/YYYY] */
const BLANK = new RegExp(`^([•●·_*?]+|x{2,}|${any("choices")}|[dmyjat]{2,4}([./-][dmyjat]{2,4}){2})$`, "i");
/** [12], [3–5], [RFC 5280], [Smith 2004], [sic], […] */
const CITATION = new RegExp(String.raw`\d|^(\. ?\. ?\.|.|${any("editorialMarks")})$`, "i");
const UNIT_AFTER = new RegExp(String.raw`^[\s-]*(%|€|${any("amountUnits")}${WORD_EDGE})`, "i");
const UNIT_BEFORE = new RegExp(String.raw`([£$€§]|${WORD_EDGE}${any("amountLeads")})\s*$`, "i");
const MOST_WORDS_IN_A_NAME = 5;

export interface Bracketed extends Span {
  /** A note speaks to the drafter, and asks for no value. "maybe" is a placeholder only in a document that has sure ones. */
  verdict: "placeholder" | "note" | "maybe";
}

export function bracketedIn(text: string): Bracketed[] {
  if (!/[[{<]/.test(text)) return [];
  return [...text.matchAll(BRACKETED)].flatMap(({ 0: found, index: start }) => {
    const end = start + found.length;
    // An index in code, or a link in Markdown.
    if (/\w/.test(text[start - 1] ?? "") || text[end] === "(") return [];
    const verdict = verdictOn(found);
    return verdict ? { start, end, verdict } : [];
  });
}

/** The words around the brackets make them an amount that is still to be agreed: "[30] days", "£[500]", "clause [4]". */
export function isAmount(before: string, after: string): boolean {
  return UNIT_BEFORE.test(before) || UNIT_AFTER.test(after);
}

function verdictOn(found: string): Bracketed["verdict"] | undefined {
  const inner = found.replace(/^[[{<]+|[\]}>]+$/g, "").trim();
  const words = inner.split(/[\s_]+/);
  const isRequest = REQUEST.test(inner);
  // Markup and programs' arguments stand in single angle brackets too, in lower case.
  if (inner === "" || (/^<(?!<|\p{Lu})/u.test(found) && !(isRequest && /^\S+ /.test(inner)))) return undefined;
  if (/^\{ ?[a-z]+(_[a-z]+)+ ?\}$/i.test(found)) return "placeholder";
  if (/^\{(?!\{)/.test(found) && /[=;"]|^\S+$/.test(inner) && !/^\p{Lu}/u.test(inner)) return undefined;
  if (NOTE.test(inner)) return "note";
  const isName = words.length <= MOST_WORDS_IN_A_NAME && NAME_OF_A_VALUE.test(words.join(" "));
  if (BLANK.test(inner) || isName || isRequest || /^(\{\{|<<)[\p{L} _.]+(\}\}|>>)$/u.test(found)) return "placeholder";
  return found.startsWith("[") && !CITATION.test(inner) && /\p{L}/u.test(inner) ? "maybe" : undefined;
}
