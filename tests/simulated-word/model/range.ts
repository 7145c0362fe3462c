import { fail } from "../errors";
import type { Paragraph } from "./paragraph";

/** An offset of `length + 1` is after the paragraph mark, and the same place as the next paragraph's start. */
export interface Point {
  paragraph: Paragraph;
  offset: number;
}

export interface Span {
  start: Point;
  end: Point;
}

/** The part of a span that lies in one paragraph; `end` is before the mark. */
export interface Slice {
  paragraph: Paragraph;
  start: number;
  end: number;
  hasMark: boolean;
}

/** A body, paragraph or range. */
export interface Spanning {
  readonly span: Span;
}

export class LivePoint implements Point {
  paragraph!: Paragraph;
  offset!: number;
  /** For a range's start, its end. */
  closedBy?: LivePoint;

  constructor(point: Point) {
    this.moveTo(point);
  }

  get opensRange(): boolean {
    const end = this.closedBy;
    return end !== undefined && (end.paragraph !== this.paragraph || end.offset > this.offset);
  }

  moveTo({ paragraph, offset }: Point): void {
    this.paragraph?.points.delete(this);
    this.paragraph = paragraph;
    this.offset = offset;
    paragraph.points.add(this);
  }
}

/** A span that follows its text through edits. */
export class LiveRange implements Spanning {
  private readonly start: LivePoint;
  private readonly end: LivePoint;

  constructor({ start, end }: Span) {
    this.start = new LivePoint(start);
    this.end = this.start.closedBy = new LivePoint(end);
  }

  get removed(): boolean {
    return this.start.paragraph.removed;
  }

  /** Where it is now. */
  get span(): Span {
    const fixed = ({ paragraph, offset }: Point) => ({ paragraph, offset });
    return { start: fixed(this.start), end: fixed(this.end) };
  }

  moveTo({ start, end }: Span): void {
    this.start.moveTo(start);
    this.end.moveTo(end);
  }
}

export function collapsed(point: Point): Span {
  return { start: point, end: point };
}

export function documentOf({ span }: Spanning) {
  return span.start.paragraph.document;
}

/** The same place, never after a paragraph mark unless the story ends there. */
export function forward(point: Point): Point {
  const { paragraph, offset } = point;
  return paragraph.next && offset > paragraph.length ? { paragraph: paragraph.next, offset: 0 } : point;
}

/** The nearest place where text can go. */
export function insertable(point: Point): Point {
  const { paragraph, offset } = forward(point);
  return { paragraph, offset: Math.min(offset, paragraph.length) };
}

export function compare(first: Point, second: Point): number {
  if (first.paragraph.story !== second.paragraph.story) fail("InvalidArgument", "The ranges are in different stories.");
  const [a, b] = [forward(first), forward(second)];
  return Math.sign(a.paragraph.order - b.paragraph.order || a.offset - b.offset);
}

export function isEmpty({ start, end }: Span): boolean {
  return compare(start, end) >= 0;
}

export function union(a: Span, b: Span): Span {
  return { start: compare(a.start, b.start) <= 0 ? a.start : b.start, end: compare(a.end, b.end) >= 0 ? a.end : b.end };
}

export function intersection(a: Span, b: Span): Span | undefined {
  if (a.start.paragraph.story !== b.start.paragraph.story) return undefined;
  const start = compare(a.start, b.start) >= 0 ? a.start : b.start;
  const end = compare(a.end, b.end) <= 0 ? a.end : b.end;
  return compare(start, end) <= 0 ? { start, end } : undefined;
}

/** One for each paragraph that the span reaches into; an empty span has one. */
export function slicesOf(span: Span): Slice[] {
  const first = forward(span.start);
  const last = isEmpty(span) ? first : span.end;
  const slices: Slice[] = [];
  for (let paragraph = first.paragraph; ; paragraph = paragraph.next!) {
    const start = paragraph === first.paragraph ? first.offset : 0;
    const end = paragraph === last.paragraph ? last.offset : Infinity;
    const { length } = paragraph;
    const hasMark = end > length && start <= length;
    if (end > 0 || slices.length === 0) {
      slices.push({ paragraph, start: Math.min(start, length), end: Math.min(end, length), hasMark });
    }
    if (paragraph === last.paragraph) return slices;
  }
}

/** A `Word.LocationRelation`: where `a` is, seen from `b`. */
export function relation(a: Span, b: Span): string {
  if (a.start.paragraph.story !== b.start.paragraph.story) return "Unrelated";
  const [starts, ends] = [compare(a.start, b.start), compare(a.end, b.end)];
  if (starts === 0) return ["InsideStart", "Equal", "ContainsStart"][ends + 1]!;
  if (ends === 0) return starts < 0 ? "ContainsEnd" : "InsideEnd";
  if (starts !== ends) return starts < 0 ? "Contains" : "Inside";
  if (starts < 0) return ["Before", "AdjacentBefore", "OverlapsBefore"][compare(a.end, b.start) + 1]!;
  return ["OverlapsAfter", "AdjacentAfter", "After"][compare(a.start, b.end) + 1]!;
}
