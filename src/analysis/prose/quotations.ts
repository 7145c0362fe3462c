import { defineFact } from "../../core/document/facts";
import { memoize } from "../../core/helpers/collections";
import type { Snapshot } from "../../core/snapshot";
import { type Elisions, learnElisions, type Words } from "../../text/quotations/elisions";
import { type QuoteKind, type QuoteMark, readQuotations } from "../../text/quotations/pairing";
import { lexiconOf } from "../language";
import { passageAround } from "../lines";
import { vocabularyOf } from "../vocabulary";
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
  if (learnt.has(snapshot)) return learnt.get(snapshot)!;
  const asRead = snapshot.original ?? snapshot;
  const countUnmarked = memoize((word) => {
    const vocabulary = vocabularyOf(asRead);
    const places = (vocabulary.positions.get(word) ?? []).map((position) => vocabulary.placeOf(position));
    return places.filter(({ paragraph, start, end }) => {
      const { text } = asRead.paragraphs[paragraph]!;
      return !/['‘’]/.test(text.charAt(start - 1) + text.charAt(end));
    }).length;
  });
  const texts = snapshot.paragraphs.map((paragraph) => maskedText(paragraph).text);
  const words: Words = { some: (test) => [...vocabularyOf(asRead).positions.keys()].some(test), countUnmarked };
  return learnt.set(snapshot, learnElisions(texts, lexiconOf(snapshot), words)).get(snapshot)!;
}
