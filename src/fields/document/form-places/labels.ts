import { addTo } from "../../../core/helpers/collections";
import { OBJECT, type Span } from "../../../core/snapshot";
import type { EditableDocument } from "../../../docx/edit/editable-document";
import type { Extent } from "./extents";
import { ending, labelWithin, opening, phrasesIn } from "./label-text";
import { CellLabels, type CellLine } from "./labels-in-tables";

/** A place, as far as its label depends on it. */
export interface Labelled extends Extent {
  isCheckBox: boolean;
  /** Its text is a value. That of a bookmark around a whole passage is still the document's own. */
  holdsValue: boolean;
  /** It says itself what it is for, so it is no further line of the place above. */
  standsAlone: boolean;
}

/** An answer such as "Yes" or "Not known" says little without its question. */
const LONGEST_ANSWER = 9;
/** More text than this after a place is a sentence that starts with it, not a unit or a hint. */
const LONGEST_HINT = 24;
const PARAGRAPHS_LOOKED_BACK = 3;

/** Finds the words that a reader of the form takes each place to be for. They never depend on what the places hold. */
export class Labels {
  /** By paragraph, the spans that hold values, in order. */
  private readonly values = new Map<number, (Span & { place: Labelled })[]>();
  private readonly cells: CellLabels;
  private readonly found = new Map<Labelled, string>();

  /** `places` are in document order. */
  constructor(
    private readonly document: EditableDocument,
    places: readonly Labelled[],
  ) {
    for (const place of places.filter(({ holdsValue }) => holdsValue)) {
      const { start, end } = place;
      for (let id = start.paragraph; id <= end.paragraph; id++) {
        const span = {
          start: id === start.paragraph ? start.offset : 0,
          end: id === end.paragraph ? end.offset : Infinity,
        };
        addTo(this.values, id, { ...span, place });
      }
    }
    this.cells = new CellLabels(document, (id) => this.lineOf(id));
    for (const place of places) this.found.set(place, place.isCheckBox ? this.ofCheckBox(place) : this.ofText(place));
  }

  /** "" if nothing stands near it. */
  of(place: Labelled): string {
    return this.found.get(place)!;
  }

  private ofText(place: Labelled): string {
    const previous = this.valuesBefore(place).at(-1)?.place;
    const after = opening(this.textAfter(place));
    return (
      ending(this.textBefore(place)) ||
      // The parts of a date or a telephone number share one label.
      (previous && !place.standsAlone && this.found.get(previous)) ||
      (after.length > LONGEST_HINT && after) ||
      this.beside(place) ||
      after
    );
  }

  private ofCheckBox(place: Labelled): string {
    const { paragraph } = place.start;
    const boxes = (this.values.get(paragraph) ?? []).flatMap((each) => (each.place.isCheckBox ? each.place : []));
    const lead = ending(this.textBefore(boxes[0] ?? place));
    // In "Yes ☐ No ☐" each box follows its words.
    const followsItsWords = lead !== "" && opening(this.textAfter(boxes.at(-1) ?? place)) === "";
    if (followsItsWords && boxes.length < 2) return lead;
    const own = followsItsWords ? ending(this.textBefore(place)) : opening(this.textAfter(place));
    if (!own) return lead || this.cells.ofCheckBox(paragraph) || this.beside(place);
    if (own.length > LONGEST_ANSWER) return own;
    const before = phrasesIn(this.textBefore(boxes[0] ?? place));
    return labelWithin(before.at(followsItsWords ? -2 : -1) ?? this.beside(place), own);
  }

  /** From outside the place's paragraph: the text above it in its cell or story, or that of another cell. */
  private beside({ start: { paragraph: id }, standsAlone }: Labelled): string {
    const { paragraphs } = this.document.snapshot;
    const inCells = this.cells.of(id);
    for (let at = id; at > id - PARAGRAPHS_LOOKED_BACK && paragraphs[at]?.follows === "paragraph"; at--) {
      const last = this.values.get(at - 1)?.at(-1)?.place;
      if (last) {
        const isWholeLine = !last.isCheckBox && !ending(this.textAfter(last));
        // A further line of an address has the label of the first.
        const isFurtherLine = isWholeLine && !standsAlone && this.found.get(last) !== this.cells.of(at - 1);
        return isFurtherLine ? (this.found.get(last) ?? "") : inCells;
      }
      const text = this.textIn(at - 1).trim();
      // Outside a table, a sentence above is only the text that the place happens to follow.
      if (opening(text)) return paragraphs[id]!.cell || !/[.!;。]$/.test(text) ? opening(text) : "";
    }
    return inCells;
  }

  private valuesBefore(place: Labelled): (Span & { place: Labelled })[] {
    const { paragraph, offset } = place.start;
    const all = this.values.get(paragraph) ?? [];
    const own = all.findIndex((each) => each.place === place);
    return all.slice(0, own < 0 ? undefined : own).filter(({ end }) => end <= offset);
  }

  private textBefore(place: Labelled): string {
    const { paragraph, offset } = place.start;
    return this.textIn(paragraph).slice(this.valuesBefore(place).at(-1)?.end ?? 0, offset);
  }

  private textAfter(place: Labelled): string {
    const { paragraph, offset } = place.end;
    const next = this.values.get(paragraph)?.find((each) => each.place !== place && each.start >= offset);
    return this.textIn(paragraph).slice(offset, next?.start);
  }

  private lineOf(id: number): CellLine {
    return { id, text: this.textIn(id).slice(0, this.values.get(id)?.[0]?.start), hasPlace: this.values.has(id) };
  }

  private textIn(id: number): string {
    const { text = "", runs = [] } = this.document.snapshot.paragraphs[id] ?? {};
    // A field's result may repeat a value.
    const own = runs.map(({ start, end, protectedAs }) =>
      protectedAs === "field" ? OBJECT.repeat(end - start) : text.slice(start, end),
    );
    return own.join("");
  }
}
