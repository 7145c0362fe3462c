import { firstIndexWhere, runAt, runsIn, seamsIn } from "../../core/document/paragraph";
import { shifted } from "../../core/document/spans";
import { PARAGRAPH_MARK, type ParagraphPatch, type PatchMark, type Position } from "../../core/edits";
import type { Paragraph, Span } from "../../core/snapshot";
import type { Rewrite } from "./rewrites";

/** Old text that is rewritten, or that stays and is marked. Offsets are in the old text. */
export interface EditedSpan extends Span {
  rewrite?: Rewrite;
  /** The old character whose formatting its text has, or gets when it is typed. */
  formattedLike: number;
  /** What stays is one segment; what is deleted has none. */
  segments: Segment[];
}

/** A paragraph mark, or text that is treated alike throughout. Offsets are in the paragraph's new text. */
export interface Segment extends Span {
  text: string;
  marks: PatchMark[];
  /** For moved text, a character of the original. */
  copyOf?: Position;
}

/** The spans of a paragraph that Word must find, in order. */
export function editedSpans(paragraph: Paragraph, patch: ParagraphPatch, rewrites: readonly Rewrite[]): EditedSpan[] {
  const copies = copiesIn(patch);
  const borders = sorted([...patch.marks, ...copies].flatMap(({ start, end }) => [start, end]));
  const hasLinks = patch.marks.some(({ kind }) => kind === "link" || kind === "unlink");
  const spans: EditedSpan[] = [];
  /** How much further on the text is in the new paragraph than in the old. */
  let shift = 0;

  const addKept = (kept: Span): void => {
    const marksMeet = within(borders, shifted(kept, shift)).map((border) => border - shift);
    const seams = seamsIn(paragraph, kept).map(({ offset }) => offset);
    // The formatting of a link's text is put back run by run.
    const runEnds = hasLinks ? runsIn(paragraph, kept).flatMap((run) => (run.object ? [] : run.end)) : [];
    for (const span of cutAt(kept, [...marksMeet, ...seams, ...within(runEnds, kept)])) {
      const segment = { ...shifted(span, shift), text: paragraph.text.slice(span.start, span.end), marks: [] };
      spans.push({ ...span, formattedLike: span.start, segments: [segment] });
    }
  };
  let reached = 0;
  for (const rewrite of rewrites) {
    const { start, end, text } = rewrite;
    addKept({ start: reached, end: start });
    const segments = segmentsOf(text, start + shift, borders);
    spans.push({ start, end, rewrite, formattedLike: start < end ? start : start - 1, segments });
    shift += text.length - (end - start);
    reached = end;
  }
  addKept({ start: reached, end: paragraph.text.length });

  const segments = spans.flatMap((span) => span.segments).filter(({ text }) => text !== PARAGRAPH_MARK);
  for (const mark of patch.marks) for (const segment of overlapping(segments, mark)) segment.marks.push(mark);
  for (const copy of copies) for (const segment of overlapping(segments, copy)) segment.copyOf = copy.from;
  return spans.filter(({ rewrite, segments: [segment] }) => rewrite ?? segment!.marks.length > 0);
}

export function changesOf({ rewrite, segments }: EditedSpan): number[] {
  return [...(rewrite?.changes ?? []), ...segments.flatMap(({ marks }) => marks.map(({ change }) => change))];
}

/** The character style that the span's text has before any mark. */
export function styleOfSpan(paragraph: Paragraph, span: EditedSpan): string | undefined {
  return runAt(paragraph, span.formattedLike)?.format.style;
}

/** The moved text, with offsets in the paragraph's new text. */
function copiesIn({ replacements }: ParagraphPatch): (Span & { from: Position })[] {
  const copies: (Span & { from: Position })[] = [];
  let shift = 0;
  for (const { start, end, text, formats = [] } of replacements) {
    for (const format of formats) copies.push({ ...shifted(format, start + shift), from: format.from });
    shift += text.length - (end - start);
  }
  return copies;
}

/** New text that starts at `start`, cut at the borders and on either side of each paragraph mark. */
function segmentsOf(text: string, start: number, borders: readonly number[]): Segment[] {
  const whole = { start, end: start + text.length };
  const offsets = within(borders, whole);
  for (let at = text.indexOf(PARAGRAPH_MARK); at >= 0; at = text.indexOf(PARAGRAPH_MARK, at + 1)) {
    offsets.push(start + at, start + at + 1);
  }
  return cutAt(whole, offsets).map((span) => ({
    ...span,
    text: text.slice(span.start - start, span.end - start),
    marks: [],
  }));
}

function cutAt({ start, end }: Span, offsets: readonly number[]): Span[] {
  const edges = sorted([start, ...offsets, end]);
  return edges.slice(1).map((spanEnd, index) => ({ start: edges[index]!, end: spanEnd }));
}

function sorted(offsets: readonly number[]): number[] {
  return [...new Set(offsets)].sort((a, b) => a - b);
}

/** Of rising offsets, those strictly inside the span. */
function within(offsets: readonly number[], { start, end }: Span): number[] {
  return offsets.slice(
    firstIndexWhere(offsets, (offset) => offset > start),
    firstIndexWhere(offsets, (offset) => offset >= end),
  );
}

function overlapping(segments: readonly Segment[], span: Span): Segment[] {
  return segments.slice(
    firstIndexWhere(segments, ({ end }) => end > span.start),
    firstIndexWhere(segments, ({ start }) => start >= span.end),
  );
}
