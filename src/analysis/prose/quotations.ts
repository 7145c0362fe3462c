import { defineFact, defineLastingFact } from "../../core/document/facts";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import type { Lexicon } from "../../languages/lexicon";
import { type Elisions, learnElisions } from "../../text/quotations/elisions";
import { type QuoteKind, type QuoteMark, readQuotations } from "../../text/quotations/pairing";
import { lexiconOf } from "../language";
import { passageAround } from "../lines";
import { maskedText } from "./mask";

/** Which paragraphs are paired together, and with which languages' words and marks. */
export interface QuoteReading {
  lexicon: Lexicon;
  has(paragraph: number): boolean;
}

const wholeOf = defineLastingFact((snapshot): QuoteReading => ({ lexicon: lexiconOf(snapshot), has: () => true }));
const marksOf = defineFact(() => new Map<QuoteReading, Record<QuoteKind, Map<number, QuoteMark[]>>>());

/** A paragraph's marks of one kind, in order. Its whole passage is paired when first asked for. */
export function quoteMarksIn(
  snapshot: Snapshot,
  id: number,
  kind: QuoteKind,
  reading = wholeOf(snapshot),
): QuoteMark[] {
  if (!marksOf(snapshot).has(reading)) marksOf(snapshot).set(reading, { double: new Map(), single: new Map() });
  const known = marksOf(snapshot).get(reading)![kind];
  if (!known.has(id)) {
    const passage = passageAround(snapshot.paragraphs, id);
    const marks = readQuotations(textsOf(passage, reading), kind, reading.lexicon, () => elisionsOf(snapshot, reading));
    passage.forEach((paragraph, index) => known.set(paragraph.id, marks[index]!));
  }
  return known.get(id)!;
}

function textsOf(paragraphs: readonly Paragraph[], reading: QuoteReading): string[] {
  return paragraphs.map((paragraph) => (reading.has(paragraph.id) ? maskedText(paragraph).text : ""));
}

/** Not a fact, which each pass would learn anew, nor a lasting one, which would see lines before they are joined. */
const learnt = new WeakMap<QuoteReading, Elisions>();

function elisionsOf({ paragraphs }: Snapshot, reading: QuoteReading): Elisions {
  if (!learnt.has(reading)) learnt.set(reading, learnElisions(textsOf(paragraphs, reading), reading.lexicon));
  return learnt.get(reading)!;
}
