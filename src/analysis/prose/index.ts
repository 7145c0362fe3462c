import { defineFact } from "../../core/document/facts";
import { firstIndexWhere } from "../../core/document/paragraph";
import type { Place, Span } from "../../core/snapshot";
import { mergeSpans } from "../../text/code";
import type { QuoteMark } from "../../text/quotations/pairing";
import { passageAround } from "../lines";
import { maskedText } from "./mask";
import { quoteMarksIn } from "./quotations";

export interface ProseFact {
  /** A paragraph's text at the same offsets, with `OPAQUE` letters in place of addresses, code, fields and objects. */
  textOf(paragraph: number): string;
  /** No part of the place is an address, code, a field's result or locked. */
  isProse(place: Place): boolean;
  /** The outermost quotations, with their marks, in order. One that runs on reaches the paragraph's edge. */
  quotationsIn(paragraph: number): Span[];
  /** The place starts inside quotation marks. */
  isQuoted(place: Place): boolean;
}

/** What is prose, and what is code, address or quotation. */
export const prose = defineFact((snapshot): ProseFact => {
  const textOf = (id: number): string => maskedText(snapshot.paragraphs[id]!).text;
  const quotations = new Map<number, Span[]>();
  const quotationsIn = (id: number): Span[] => {
    if (!quotations.has(id)) {
      const ids = passageAround(snapshot.paragraphs, id).map((each) => each.id);
      const marks = ids.flatMap((each) => [
        ...quoteMarksIn(snapshot, each, "double"),
        ...quoteMarksIn(snapshot, each, "single"),
      ]);
      const spans = quotedSpans(ids.map(textOf), marks);
      ids.forEach((each, index) => quotations.set(each, spans[index]!));
    }
    return quotations.get(id)!;
  };
  return {
    textOf,
    quotationsIn,
    isProse({ paragraph, start, end }) {
      const { text, locked } = maskedText(snapshot.paragraphs[paragraph]!);
      return end <= text.length && !locked?.subarray(start, end).includes(1);
    },
    isQuoted({ paragraph, start }) {
      const spans = quotationsIn(paragraph);
      return (spans[firstIndexWhere(spans, ({ end }) => end > start)]?.start ?? Infinity) <= start;
    },
  };
});

function quotedSpans(texts: string[], marks: QuoteMark[]): Span[][] {
  const spans = texts.map((): Span[] => []);
  for (const { role, line, start, partner } of marks) {
    if (role !== "open") continue;
    for (let at = line; at <= (partner?.line ?? line); at++) {
      spans[at]!.push({ start: at === line ? start : 0, end: at === partner?.line ? partner.end : texts[at]!.length });
    }
  }
  return spans.map(mergeSpans);
}
