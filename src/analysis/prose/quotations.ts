import { defineFact } from "../../core/document/facts";
import type { Snapshot } from "../../core/snapshot";
import { type Elisions, learnElisions } from "../../text/quotations/elisions";
import { type QuoteKind, type QuoteMark, readQuotations } from "../../text/quotations/pairing";
import { lexiconOf } from "../language";
import { passageAround } from "../lines";
import { maskedText } from "./mask";

const marksOf = defineFact((): Record<QuoteKind, Map<number, QuoteMark[]>> => ({
  double: new Map(),
  single: new Map(),
}));

/** A paragraph's marks of one kind, in order. Its whole passage is paired when first asked for. */
export function quoteMarksIn(snapshot: Snapshot, id: number, kind: QuoteKind): QuoteMark[] {
  const known = marksOf(snapshot)[kind];
  if (!known.has(id)) {
    const passage = passageAround(snapshot.paragraphs, id);
    const texts = passage.map((paragraph) => maskedText(paragraph).text);
    const marks = readQuotations(texts, kind, lexiconOf(snapshot), () => elisionsOf(snapshot));
    passage.forEach((paragraph, index) => known.set(paragraph.id, marks[index]!));
  }
  return known.get(id)!;
}

/** Not a fact, which each pass would learn anew, nor a lasting one, which would see lines before they are joined. */
const learnt = new WeakMap<Snapshot, Elisions>();

function elisionsOf(snapshot: Snapshot): Elisions {
  if (!learnt.has(snapshot)) {
    const texts = snapshot.paragraphs.map((paragraph) => maskedText(paragraph).text);
    learnt.set(snapshot, learnElisions(texts, lexiconOf(snapshot)));
  }
  return learnt.get(snapshot)!;
}
