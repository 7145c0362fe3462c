import { runsIn } from "../../core/document/paragraph";
import type { Paragraph, Span } from "../../core/snapshot";
import { inAnyLanguage } from "../../languages";
import { isAmount } from "../../text/placeholders";
import { textAfter, textBefore } from "../../text/words";

// One character is a weak tag: text has many other uses for it. This file tells those from remarks.

/** By closing bracket. */
const OPENERS = new Map(["[]", "{}", "()", "<>", "«»", "‹›", "【】", "⟦⟧"].map(([open, close]) => [close, open]));

const BOX = /^\s*([✓✔✗✘☐☒☑]\s*)?$/;
/** A ticked box, or a number still unknown. */
const CROSS = /^\s*x\s*$/i;
const OMISSION = new RegExp(String.raw`^\s*(…|\.\.\.|\. \. \.|${inAnyLanguage("quotedMistakes")})\s*$`, "i");
/** "12", "3, 5–7", "12, p. 4" and a law report's "2019". */
const CITATION_NUMBERS = /^\s*\d{1,4}[a-z]?(\s*[,;–-]\s*\d{1,4}[a-z]?)*(,\s*\p{L}{1,4}\.\s*[\d–\- f.]+)?\s*$/u;
/** "RFC 2119", "Knu84". */
const CITATION_KEY = /^[A-Z][A-Za-z+-]{1,11}[ -]?\d{2,5}[a-z]?$/;
const AUTHOR_AND_YEAR = /^\p{Lu}[^\s\d]+( (\p{Ll}{1,3}|&) \S+)?,? (19|20)\d\d[a-z]?\b/u;
const LETTER = /\p{L}/u;

export function isSingle(tag: string): boolean {
  return [...tag].length === 1;
}

/** The opening bracket that a closing tag would answer in ordinary text. */
export function openerOf(close: string): string | undefined {
  return OPENERS.get(close);
}

/** What lies between two single brackets is a box to tick, a citation's number or an editor's mark. */
export function isNoRemark(text: string, inside: Span): boolean {
  const content = text.slice(inside.start, inside.end);
  if (BOX.test(content) || OMISSION.test(content)) return true;
  if (!CITATION_NUMBERS.test(content) && !CROSS.test(content)) return false;
  return !isAmount(textBefore(text, inside.start - 1), textAfter(text, inside.end + 1));
}

/** Why what lies between two single brackets may be part of the text. */
export function doubtAbout(paragraph: Paragraph, inside: Span): string | undefined {
  const { text } = paragraph;
  const content = text.slice(inside.start, inside.end);
  if (CITATION_KEY.test(content) || AUTHOR_AND_YEAR.test(content)) return "This may be a citation.";
  const touchesWord = LETTER.test(text[inside.start - 2] ?? "") || LETTER.test(text[inside.end + 1] ?? "");
  if (touchesWord && /^\p{L}{1,3}$/u.test(content)) return "These brackets may be part of a word.";
  const withBrackets = { start: inside.start - 1, end: inside.end + 1 };
  return runsIn(paragraph, withBrackets).every((run) => run.verbatim) ? "These brackets may be code." : undefined;
}

/** A sign such as `*` or `_` that is part of a row, stands alone as in "2 * 3", or is inside a word. */
export function isOrdinarySign(text: string, { start, end }: Span): boolean {
  const sign = text.slice(start, end);
  if (text.endsWith(sign, start) || text.startsWith(sign, end)) return true;
  const sides = (text[start - 1] ?? " ") + (text[end] ?? " ");
  return /^(\s\s|[\p{L}\p{N}]{2})$/u.test(sides);
}
