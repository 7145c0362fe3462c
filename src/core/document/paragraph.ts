import type { CharacterFormat, Paragraph, Place, Run, Seam, Snapshot, Span, Story } from "../snapshot";

/** The first index at which `isReached` holds, given that it holds from there on. */
export function firstIndexWhere<Item>(items: readonly Item[], isReached: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isReached(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Each offset at which a span starts or ends, last first, so that `pop` takes them in order. */
export function edgesOf(spans: readonly Span[]): number[] {
  const edges = new Set<number>();
  for (const { start, end } of spans) edges.add(start).add(end);
  return [...edges].sort((a, b) => b - a);
}

export function paragraphsOf(snapshot: Snapshot, story: Story): Paragraph[] {
  return snapshot.paragraphs.slice(story.paragraphs.start, story.paragraphs.end);
}

export function bodyOf(snapshot: Snapshot): Paragraph[] {
  return paragraphsOf(snapshot, snapshot.stories[0]!);
}

export function placeOf({ id, text }: Paragraph): Place {
  return { paragraph: id, start: 0, end: text.length };
}

export function textAt({ paragraphs }: Snapshot, { paragraph, start, end }: Place): string {
  return paragraphs[paragraph]!.text.slice(start, end);
}

/** All of it is a tracked deletion. */
export function isGone({ markDeleted, text }: Paragraph): boolean {
  return markDeleted && text === "";
}

/** The run that holds the character at `offset`. */
export function runAt({ runs }: Paragraph, offset: number): Run | undefined {
  return offset < 0 ? undefined : runs[firstIndexWhere(runs, (run) => run.end > offset)];
}

export function runsIn({ runs }: Paragraph, { start, end }: Span): Run[] {
  if (start === end) return [];
  return runs.slice(
    firstIndexWhere(runs, (run) => run.end > start),
    firstIndexWhere(runs, (run) => run.start >= end),
  );
}

/** Seams strictly inside the span. */
export function seamsIn({ seams }: Paragraph, { start, end }: Span): Seam[] {
  return seams.slice(
    firstIndexWhere(seams, (seam) => seam.offset > start),
    firstIndexWhere(seams, (seam) => seam.offset >= end),
  );
}

export function hasFormat(paragraph: Paragraph, span: Span, format: CharacterFormat): boolean {
  const keys = Object.keys(format) as (keyof CharacterFormat)[];
  return runsIn(paragraph, span).every((run) => keys.every((key) => run.format[key] === format[key]));
}

/** The longest parts of `span` whose runs all pass `test`. */
export function spansWhere(paragraph: Paragraph, span: Span, test: (run: Run) => boolean): Span[] {
  const spans: Span[] = [];
  for (const run of runsIn(paragraph, span).filter(test)) {
    const last = spans.at(-1);
    const end = Math.min(run.end, span.end);
    if (last?.end === run.start) last.end = end;
    else spans.push({ start: Math.max(run.start, span.start), end });
  }
  return spans;
}

/**
 * Which neighbour text inserted at `offset` joins and takes its formatting from: the character before it,
 * as when typing, unless that is an object, protected or the end of a link. Undefined where neither will do.
 */
export function insertionSide(paragraph: Paragraph, offset: number): "before" | "after" | undefined {
  const before = runAt(paragraph, offset - 1);
  const after = runAt(paragraph, offset);
  const isOpen = (run?: Run): boolean => run !== undefined && !run.object && !run.protectedAs;
  if (isOpen(before) && !(before?.link && isOpen(after) && !after?.link)) return "before";
  return isOpen(after) ? "after" : undefined;
}

export function pageAt(paragraph: Paragraph, offset: number): number | undefined {
  if (paragraph.page === undefined) return undefined;
  return paragraph.page + firstIndexWhere(paragraph.pageStarts ?? [], (start) => start > offset);
}

/** White space is not compared, since Word stores a comment's lines and spaces in its own way. */
export function hasComment(paragraph: Paragraph, span: Span, text: string): boolean {
  const squeezed = (comment: string): string => comment.replace(/[\s\p{Cc}]/gu, "");
  return runsIn(paragraph, span).some((run) => run.comments?.some((each) => squeezed(each) === squeezed(text)));
}
