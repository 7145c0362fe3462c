import { firstIndexWhere, insertionSide, runAt } from "../document/paragraph";
import { type Edit, PARAGRAPH_MARK, type ReplaceEdit, replacing } from "../edits";
import type { Paragraph, Place, Snapshot, Span } from "../snapshot";

const MARK_HOLDS = {
  section: "the paragraph mark ends a section",
  control: "the paragraph mark is at the edge of a content control, or locked in one",
  field: "the paragraph mark is inside a field",
};

/** Why the paragraph's mark cannot be removed. */
export function whyNotJoinable({ paragraphs }: Snapshot, id: number): string | undefined {
  const { precedes, cell, markHolds, markDeleted, layout } = paragraphs[id]!;
  if (precedes === "table") return "a table follows the paragraph";
  if (precedes === "nothing") return `it is the last paragraph of its ${cell ? "cell" : "text"}`;
  if (markDeleted) return "the paragraph mark is already deleted";
  // One paragraph's formatting would hide the other's text, show it, or pull it into a frame.
  const next = paragraphs[id + 1]!.layout;
  if (layout?.markHidden || next?.markHidden) return "one of the paragraphs is hidden, or its mark is";
  if (layout?.framed || next?.framed) return "one of the paragraphs is a drop cap, or in a frame";
  return markHolds && MARK_HOLDS[markHolds];
}

/** Why a paragraph mark cannot take the place of the span. */
export function whyNotSplittable(paragraph: Paragraph, { start, end }: Span): string | undefined {
  if (paragraph.layout?.markHidden) return "the new paragraph mark would be hidden, like the paragraph's own";
  const takesFromBefore = start === end && insertionSide(paragraph, start) === "before";
  const offset = takesFromBefore ? start - 1 : start;
  if (runAt(paragraph, offset)?.link) return "a paragraph cannot end inside a link";
  // Seams do not tell a control's start from its end, so text between two controls counts as inside.
  // So does the place just before one, where Word may type into it.
  const edges = paragraph.seams.filter(({ kind }) => kind === "control");
  const isInControl = edges.length > 0 && edges[0]!.offset <= start && offset < edges.at(-1)!.offset;
  return isInControl || runAt(paragraph, offset)?.plainOnly
    ? "a paragraph cannot end inside a content control"
    : undefined;
}

/** A replacement at offsets in a `JoinedText`. */
export interface JoinedReplacement extends Span {
  text: string;
  /** From `offset` on, `text` repeats that span, and takes its formatting. In order. */
  copies?: (Span & { offset: number })[];
}

/** Paragraphs that follow one another as one text, in which a `PARAGRAPH_MARK` ends each. */
export class JoinedText {
  readonly text: string;
  /** Each paragraph's text, without its mark. */
  readonly lines: (Span & { paragraph: Paragraph })[] = [];

  constructor(paragraphs: readonly Paragraph[]) {
    let text = "";
    for (const paragraph of paragraphs) {
      // One that is deleted under tracking is as good as gone.
      if (paragraph.markDeleted && paragraph.text === "") continue;
      this.lines.push({ paragraph, start: text.length, end: text.length + paragraph.text.length });
      text += paragraph.text + PARAGRAPH_MARK;
    }
    this.text = text;
  }

  /** One place for each paragraph whose text or mark the span takes in. The marks themselves are left out. */
  places(span: Span): Place[] {
    return this.linesIn(span).map(({ paragraph, start, end }) => ({
      paragraph: paragraph.id,
      start: Math.min(end, Math.max(span.start, start)) - start,
      end: Math.min(span.end, end) - start,
    }));
  }

  edits(replacement: JoinedReplacement): Edit[] {
    const { start, end, text, copies } = this.withoutSharedMarks(replacement);
    const lines = this.linesIn({ start, end });
    if (lines.length === 0) return [];
    const joins = lines.filter((line) => line.end < end && start < end);
    const edits = this.places({ start, end }).map((place) => replacing(place));
    if (text !== "") {
      const taker = this.takerOf(edits, lines[0]!.paragraph, end);
      taker.text = text;
      taker.copies = copies?.flatMap((copy) => this.copiesOf(copy, text.length));
    }
    return [
      ...edits.filter((edit) => edit.start < edit.end || edit.text !== ""),
      ...joins.map(({ paragraph }) => ({ kind: "joinNext", paragraph: paragraph.id }) as const),
    ];
  }

  /** New text needs ordinary text to replace or to stand beside, which may be on either side of the marks that go. */
  private takerOf(edits: ReplaceEdit[], first: Paragraph, end: number): ReplaceEdit {
    const replacing = edits.find((edit) => edit.start < edit.end);
    const next = this.lines[firstIndexWhere(this.lines, (line) => line.start >= end)];
    if (replacing || insertionSide(first, edits[0]!.start) || next?.start !== end) return replacing ?? edits[0]!;
    edits.push({ kind: "replace", paragraph: next.paragraph.id, start: 0, end: 0, text: "" });
    return edits.at(-1)!;
  }

  /** A copy in each paragraph, as far as it lies in the `length` characters of the new text. */
  private copiesOf({ offset, start, end }: Span & { offset: number }, length: number): Required<ReplaceEdit>["copies"] {
    const kept = { start: Math.max(start, start - offset), end: Math.min(end, start - offset + length) };
    if (kept.start >= kept.end) return [];
    const lines = this.linesIn(kept);
    return this.places(kept)
      .map((from, index) => ({ offset: offset + lines[index]!.start + from.start - start, from }))
      .filter(({ from }) => from.start < from.end);
  }

  /** A mark that both the old and the new text start or end with stays, and its paragraph's formatting with it. */
  private withoutSharedMarks({ start, end, text, copies }: JoinedReplacement): JoinedReplacement {
    const isShared = (offset: number, index: number): boolean =>
      start < end && text.at(index) === PARAGRAPH_MARK && this.text[offset] === PARAGRAPH_MARK;
    const mustStay = (offset: number): boolean => {
      const { precedes, markHolds } = this.linesIn({ start: offset, end: offset })[0]!.paragraph;
      return precedes !== "paragraph" || markHolds !== undefined;
    };
    const first = start;
    // An added mark goes before the old one, so that the new paragraph is formatted like the one above it.
    for (; isShared(end - 1, -1) && (text.length > end - start || mustStay(end - 1)); end--) text = text.slice(0, -1);
    // Nothing can follow the last mark.
    for (; start < this.text.length - 1 && isShared(start, 0); start++) text = text.slice(1);
    for (; isShared(end - 1, -1); end--) text = text.slice(0, -1);
    return { start, end, text, copies: copies?.map((copy) => ({ ...copy, offset: copy.offset - (start - first) })) };
  }

  /** For an empty span, the line that it is in. */
  private linesIn({ start, end }: Span): typeof this.lines {
    const first = firstIndexWhere(this.lines, (line) => line.end >= start);
    const after = firstIndexWhere(this.lines, (line) => line.start >= end);
    return this.lines.slice(first, Math.max(first + 1, after));
  }
}
