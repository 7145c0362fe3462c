import { runAt } from "../../core/document/paragraph";
import { NO_BREAK_HYPHEN, type Paragraph, SOFT_HYPHEN, type Span } from "../../core/snapshot";

// Word's `.text` differs from a snapshot's, in ways that vary with the platform and the view.

/** A part of a paragraph as Word may show it. */
export interface Token {
  /** In the snapshot's text. */
  offset: number;
  text: string;
  /** "optional" is there or not, as deleted text is. "any" stands for text that we cannot predict. */
  kind: "text" | "optional" | "any";
}

/** Note and comment marks, field delimiters, breaks, cell and paragraph ends, anchors. */
const MARKERS = /[\0-\x08\n\f\r\x0E\x13-\x15\uFFFC\uFFFD]/g;

/** Evens out the characters that Word may report as others. The length stays. */
export function evenOut(text: string): string {
  return text
    .replace(/[\u00A0\u202F]/g, " ")
    .replaceAll("\x1E", NO_BREAK_HYPHEN)
    .replaceAll("\x1F", SOFT_HYPHEN);
}

/** The part of a text that is the same in a snapshot and in Word. */
export function comparable(text: string): string {
  return evenOut(text).replace(MARKERS, "");
}

export function tokensOf(paragraph: Paragraph, span?: Span): Token[] {
  const { start, end } = span ?? { start: 0, end: paragraph.text.length };
  const extras: (Token & { length: number })[] = [];
  for (const { offset, text } of paragraph.seams) {
    if (text && offset >= start && offset <= end) extras.push({ offset, text, kind: "optional", length: 0 });
  }
  for (const { start: offset, object, objectText } of paragraph.runs) {
    if (!object || offset < start || offset >= end) continue;
    const isKnown = object === "hidden" || object === "picture" || object === "shape";
    const text = objectText ?? { symbol: "(", picture: "/" }[object as string] ?? "";
    extras.push({ offset, text, kind: isKnown || object === "note" ? "optional" : "any", length: 1 });
  }
  const tokens: Token[] = [];
  let reached = start;
  const addTextUpTo = (offset: number): void => {
    if (offset > reached) tokens.push({ offset: reached, text: paragraph.text.slice(reached, offset), kind: "text" });
  };
  for (const extra of extras.sort((a, b) => a.offset - b.offset)) {
    addTextUpTo(extra.offset);
    tokens.push(extra);
    reached = extra.offset + extra.length;
  }
  addTextUpTo(end);
  return tokens;
}

/** Whether `wordText` is something that Word could report for the paragraph, or for a span of it. */
export function readsAs(paragraph: Paragraph, wordText: string, span?: Span): boolean {
  const actual = comparable(wordText);
  if (actual === comparable(paragraph.text.slice(span?.start, span?.end))) return true;
  let positions = [0];
  for (const token of tokensOf(paragraph, span)) {
    const first = positions[0];
    if (first === undefined) return false;
    const text = comparable(token.text);
    const matched = positions.filter((at) => actual.startsWith(text, at)).map((at) => at + text.length);
    if (token.kind === "text") positions = matched;
    else if (token.kind === "optional") positions = [...new Set([...positions, ...matched])].sort((a, b) => a - b);
    else positions = Array.from({ length: actual.length - first + 1 }, (_, index) => first + index);
  }
  return positions.includes(actual.length);
}

/** The offset that follows `lead`, Word's text from the start of the paragraph. Approximate after an equation. */
export function offsetAfter(paragraph: Paragraph, lead: string): number {
  let rest = comparable(lead);
  let reached = 0;
  for (const token of tokensOf(paragraph)) {
    if (token.kind !== "text") {
      const text = comparable(token.text);
      if (rest.startsWith(text)) rest = rest.slice(text.length);
      continue;
    }
    const text = evenOut(token.text);
    if (reached > 0 || token.offset > 0) rest = rest.slice(Math.max(0, rest.indexOf(comparable(text))));
    for (let index = 0; index < text.length && rest !== ""; index++) {
      if (comparable(text[index]!) !== "") rest = rest.slice(1);
      reached = token.offset + index + 1;
    }
  }
  const endsInNoteMark = lead.endsWith("\x02") && runAt(paragraph, reached)?.object === "note";
  return endsInNoteMark ? reached + 1 : reached;
}
