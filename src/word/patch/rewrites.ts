import { insertionSide, runAt, seamsIn } from "../../core/document/paragraph";
import { replaceIn, type Replacement } from "../../core/edits";
import { type Bookmark, LINE_BREAK, PAGE_BREAK, type Paragraph, type Seam, type Span } from "../../core/snapshot";
import { HARD_TO_FIND } from "../locate/finder";

// Word's `insertText(…, "Replace")` removes whatever lies inside the range, and may put the new text outside a bookmark,
// link or comment at its edge. So a replacement is made in three moves: the span of old text to overwrite is chosen,
// it is cut wherever something lies between two characters, and each cut is overwritten by itself.

/** Old text, and what takes its place. */
interface Overwrite extends Span {
  text: string;
  changes: number[];
}

/** One or more replacements, in the form in which Word can make them without harm to what lies in and around them. */
export interface Rewrite extends Overwrite {
  /** The old text. The new text goes where the first cut is, and the others are erased. An insertion has none. */
  cuts: Cut[];
  /** The new text is typed after the first old character, and all the old text is erased afterwards. */
  isTypedInside: boolean;
}

export interface Cut extends Span {
  /** Bookmarks that lose all their text, and may go with it. They are set again here. */
  bookmarks: string[];
}

/** `wholeRuns` takes in all of a run of line breaks or tabs, for a Word that cannot find them one by one. */
export function rewritesOf(
  paragraph: Paragraph,
  replacements: readonly Replacement[],
  bookmarks: readonly Bookmark[],
  { wholeRuns }: { wholeRuns: boolean },
): Rewrite[] {
  const rewrites = overwritesOf(paragraph, replacements, wholeRuns).map((overwrite) => cutUp(paragraph, overwrite));
  for (const { name, start, end } of bookmarks) {
    if (start.paragraph !== end.paragraph) continue;
    const rewrite = rewriteThatEmpties({ start: start.offset, end: end.offset }, rewrites);
    const cut = rewrite?.cuts.find((each) => each.start === start.offset);
    cut?.bookmarks.push(name);
  }
  return rewrites;
}

/** The rewrites that would take all the text of a comment, link or content control, which Word would then drop or reset. */
export function harmfulRewrites(
  paragraph: Paragraph,
  rewrites: readonly Rewrite[],
): { rewrite: Rewrite; kind: Seam["kind"] }[] {
  return (["comment", "link", "control"] as const).flatMap((kind) =>
    spansInside(paragraph, kind).flatMap((span) => {
      const rewrite = rewriteThatEmpties(span, rewrites);
      return rewrite ? { rewrite, kind } : [];
    }),
  );
}

export function characterAt(text: string, offset: number): Span {
  const isSurrogatePair = (text.codePointAt(offset) ?? 0) > 0xffff;
  return { start: offset, end: offset + (isSurrogatePair ? 2 : 1) };
}

/** Replacements whose spans overlap become one. Old text that is taken in without being replaced is typed again. */
function overwritesOf(paragraph: Paragraph, replacements: readonly Replacement[], wholeRuns: boolean): Overwrite[] {
  const groups: (Span & { members: Replacement[] })[] = [];
  for (const replacement of replacements) {
    const needed = spanToOverwrite(paragraph, replacement);
    const span = wholeRuns ? withWholeRuns(paragraph, needed) : needed;
    const previous = groups.at(-1);
    if (previous && span.start < previous.end) {
      previous.end = Math.max(previous.end, span.end);
      previous.members.push(replacement);
    } else {
      groups.push({ start: span.start, end: span.end, members: [replacement] });
    }
  }
  return groups.map(({ start, end, members }) => {
    const withinSpan = members.map((each) => ({ start: each.start - start, end: each.end - start, text: each.text }));
    const text = replaceIn(paragraph.text.slice(start, end), withinSpan);
    return { start, end, text, changes: members.flatMap(({ changes }) => changes) };
  });
}

/** Inserted text that must be formatted like what follows it is written over the next character: only that is sure to work. */
function spanToOverwrite(paragraph: Paragraph, { start, end }: Span): Span {
  const joinsNextCharacter = start === end && insertionSide(paragraph, start) === "after";
  return joinsNextCharacter ? characterAt(paragraph.text, start) : { start, end };
}

/** Moves each edge outwards until it is not between two characters that are hard to find. */
function withWholeRuns(paragraph: Paragraph, { start, end }: Span): Span {
  // A page break is hard to find too, but could not be typed again.
  const isHardToFind = (offset: number): boolean =>
    paragraph.text[offset] !== PAGE_BREAK && HARD_TO_FIND.test(paragraph.text[offset] ?? "");
  const isInsideRun = (offset: number): boolean =>
    isHardToFind(offset - 1) &&
    isHardToFind(offset) &&
    seamsTouching(paragraph, { start: offset, end: offset }).length === 0;
  while (isInsideRun(start)) start--;
  while (isInsideRun(end)) end++;
  return { start, end };
}

function cutUp(paragraph: Paragraph, overwrite: Overwrite): Rewrite {
  const { start, end, text } = overwrite;
  const edges = new Set([start, end, ...seamsIn(paragraph, overwrite).map(({ offset }) => offset)]);

  // Text that is typed between two old characters is inside whatever holds those two.
  const afterFirst = characterAt(paragraph.text, start).end;
  const hasRoomInside = afterFirst < end && !edges.has(afterFirst);
  const touchesRange = seamsTouching(paragraph, overwrite).some(({ kind }) => kind !== "deletion");
  const isTypedInside = text !== "" && touchesRange && hasRoomInside;

  const showsFormatting = text.replaceAll(LINE_BREAK, "") !== "";
  if (isTypedInside) {
    edges.add(afterFirst);
  } else if (start < end && showsFormatting) {
    // Over mixed formatting it is not known which of it Word keeps, so the text replaces the first run alone.
    edges.add(Math.min(end, runAt(paragraph, start)!.end));
  }
  const offsets = [...edges].sort((a, b) => a - b);
  const cuts = offsets.slice(1).map((cutEnd, index) => ({ start: offsets[index]!, end: cutEnd, bookmarks: [] }));
  return { ...overwrite, cuts, isTypedInside };
}

/** The text from each edge of a comment, link or content control to the next, where it may be inside one. */
function spansInside(paragraph: Paragraph, kind: "comment" | "link" | "control"): Span[] {
  const edges = paragraph.seams.filter((seam) => seam.kind === kind).map(({ offset }) => offset);
  const spans = edges.slice(1).map((end, index) => ({ start: edges[index]!, end }));
  return spans.filter(({ start }) => {
    const run = runAt(paragraph, start);
    if (kind === "comment") return Boolean(run?.comments?.length);
    // A run does not say whether it is in a content control.
    return kind === "control" || run?.link !== undefined;
  });
}

/** The first of the rewrites that together leave nothing in `span`. */
function rewriteThatEmpties(span: Span, rewrites: readonly Rewrite[]): Rewrite | undefined {
  const overlapping = rewrites.filter(({ start, end }) => start < span.end && end > span.start);
  let remaining = span.end - span.start;
  for (const { start, end } of overlapping) remaining -= Math.min(end, span.end) - Math.max(start, span.start);
  const getsNewText = overlapping.some(({ start, isTypedInside }) => isTypedInside && start >= span.start);
  return span.start < span.end && remaining === 0 && !getsNewText ? overlapping[0] : undefined;
}

/** Those inside the span and those at its edges. */
function seamsTouching(paragraph: Paragraph, { start, end }: Span): Seam[] {
  return seamsIn(paragraph, { start: start - 1, end: end + 1 });
}
