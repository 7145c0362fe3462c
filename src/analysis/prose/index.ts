import { defineFactAbout, defineLastingFact } from "../../core/document/facts";
import { firstIndexWhere } from "../../core/document/paragraph";
import { mergeSpans } from "../../core/document/spans";
import { remembered } from "../../core/helpers/collections";
import type { Paragraph, Place, Snapshot, Span } from "../../core/snapshot";
import { Lexicon } from "../../languages/lexicon";
import { type Elisions, learnElisions } from "../../text/quotations/elisions";
import { type QuoteKind, type QuoteMark, readQuotations } from "../../text/quotations/pairing";
import { lexiconOf } from "../language";
import { passageOf } from "../lines";
import { maskedText } from "./mask";

// What is prose, and what is code, address or quotation.

/** Which paragraphs are paired together, and with which languages' words and marks. */
export interface QuoteReading {
  lexicon: Lexicon;
  has(paragraph: number): boolean;
}

/** No part of the place is an address, code, a field's result or locked. */
export function isProse({ paragraphs }: Snapshot, { paragraph, start, end }: Place): boolean {
  const { text, locked } = maskedText(paragraphs[paragraph]!);
  return end <= text.length && !locked?.subarray(start, end).includes(1);
}

/** The place starts inside quotation marks. */
export function isQuoted(snapshot: Snapshot, { paragraph, start }: Place): boolean {
  const passage = passageOf(snapshot, paragraph);
  const spans = quotationsIn(snapshot, passage)[paragraph - passage[0]!.id]!;
  return (spans[firstIndexWhere(spans, ({ end }) => end > start)]?.start ?? Infinity) <= start;
}

/** A paragraph's marks of one kind, in order. Its whole passage is paired when first asked for. */
export function quoteMarksIn(snapshot: Snapshot, id: number, kind: QuoteKind, reading = allOf(snapshot)): QuoteMark[] {
  const passage = passageOf(snapshot, id);
  return remembered(paired(snapshot, reading)[kind], passage, () =>
    readQuotations(textsOf(passage, reading), kind, reading.lexicon, () => elisionsOf(snapshot, reading)),
  )[id - passage[0]!.id]!;
}

const allOf = defineLastingFact((snapshot): QuoteReading => ({ lexicon: lexiconOf(snapshot), has: () => true }));

const paired = defineFactAbout<QuoteReading, Record<QuoteKind, Map<Paragraph[], QuoteMark[][]>>>(() => ({
  double: new Map(),
  single: new Map(),
}));

/** For each paragraph, the outermost quotations with their marks. One that runs on reaches the paragraph's edge. */
const quotationsIn = defineFactAbout((snapshot, passage: Paragraph[]): Span[][] => {
  const spans = passage.map((): Span[] => []);
  const marks = passage.flatMap(({ id }) => [
    quoteMarksIn(snapshot, id, "double"),
    quoteMarksIn(snapshot, id, "single"),
  ]);
  for (const { line, start, partner } of marks.flat().filter(({ role }) => role === "open")) {
    for (let at = line; at <= (partner?.line ?? line); at++)
      spans[at]!.push({ start: at === line ? start : 0, end: at === partner?.line ? partner.end : Infinity });
  }
  return spans.map(mergeSpans);
});

function textsOf(paragraphs: readonly Paragraph[], reading: QuoteReading): string[] {
  return paragraphs.map((paragraph) => (reading.has(paragraph.id) ? maskedText(paragraph).text : ""));
}

/** Not a fact, which each pass would learn anew, nor a lasting one, which would see lines before they are joined. */
const learnt = new WeakMap<QuoteReading, Elisions>();

function elisionsOf({ paragraphs }: Snapshot, reading: QuoteReading): Elisions {
  return remembered(learnt, reading, () => learnElisions(textsOf(paragraphs, reading), reading.lexicon));
}
