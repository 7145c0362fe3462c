import { PARAGRAPH_MARK } from "../../core/edits";
import type { Paragraph } from "../../core/snapshot";
import { setBookmarks } from "../bookmarks";
import type { DirectFormatting } from "../direct-formatting";
import type { LocatedSpan } from "../locate/located";
import { untracked } from "../untracked";
import { changesOf, type Segment, styleOfSpan } from "./edited-spans";
import { fromFirstToLast, type Marker } from "./marker";
import type { Rewrite } from "./rewrites";

export interface SpanTools {
  marker: Marker;
  formatting: DirectFormatting;
  /** Word is tracking, whether we asked for it or the user did. */
  isTracked: boolean;
}

/** Rewrites and marks one span. */
export function writeSpan(paragraph: Paragraph, span: LocatedSpan, { marker, formatting, isTracked }: SpanTools): void {
  const { rewrite, segments, ranges } = span;
  const style = styleOfSpan(paragraph, span);
  if (!rewrite) {
    const formatKey = (): string | undefined => formatKeyOf(paragraph, span, formatting);
    return marker.mark({ segment: segments[0]!, range: ranges[0]!, style, formatKey, text: span.text }, []);
  }

  const restoreBookmarks = (cut: number, place: () => Word.Range): void => {
    // Tracked, the old text stays, and its bookmarks with it.
    if (!isTracked) setBookmarks(rewrite.cuts[cut]!.bookmarks, place);
  };
  const eraseCutsFrom = (first: number): void => {
    for (let cut = rewrite.cuts.length - 1; cut >= first; cut--) {
      const gap = erase(ranges[cut]!);
      restoreBookmarks(cut, () => gap);
    }
  };
  if (rewrite.text === "") return eraseCutsFrom(0);

  // Text that is typed inside needs old text on both sides of it, so then the old text goes last.
  if (!rewrite.isTypedInside) eraseCutsFrom(1);
  const typed = typeText(ranges[0]!, rewrite, segments);
  if (overwritesFirstCut(rewrite)) restoreBookmarks(0, () => fromFirstToLast([...typed.values()]));
  for (const [segment, range] of [...typed].reverse()) {
    const copied = span.copiedFormats.get(segment);
    marker.mark({ segment, range, style, text: segment.text, copied }, changesOf(span));
  }
  splitParagraph(segments, typed);
  if (rewrite.isTypedInside) eraseCutsFrom(0);
}

/** Not `delete()`, which may take a neighbouring space with it (smart cut). Returns the place where the text was. */
export function erase(range: Word.Range): Word.Range {
  return untracked(range.insertText("", "Replace"));
}

/** All that decides the font of text that stays. Undefined in a table, whose style may differ from cell to cell. */
function formatKeyOf(
  { id, style, cell }: Paragraph,
  span: LocatedSpan,
  formatting: DirectFormatting,
): string | undefined {
  if (cell) return undefined;
  const direct = formatting.ofCharacter({ paragraph: id, offset: span.start });
  const added = span.segments[0]!.marks.flatMap((mark) => (mark.kind === "format" ? mark.format : []));
  return JSON.stringify([style, [...direct], added]);
}

function overwritesFirstCut({ cuts, isTypedInside }: Rewrite): boolean {
  return cuts.length > 0 && !isTypedInside;
}

/** Types the segments one after the other, over `anchor` or behind it. Paragraph marks are left out, unless they are all. */
function typeText(anchor: Word.Range, rewrite: Rewrite, segments: readonly Segment[]): Map<Segment, Word.Range> {
  const withText = segments.filter(({ text }) => text !== PARAGRAPH_MARK);
  const toType = withText.length > 0 ? withText : [{ ...segments[0]!, text: rewrite.text }];
  const typed = new Map<Segment, Word.Range>();
  let previous = anchor;
  for (const segment of toType) {
    const overwrites = typed.size === 0 && overwritesFirstCut(rewrite);
    previous = overwrites ? anchor.insertText(segment.text, "Replace") : insertAt(previous, "End", segment.text);
    // Only a comment or a link may need its range in a later batch.
    if (segment.marks.every(({ kind }) => kind === "format")) untracked(previous);
    typed.set(segment, previous);
  }
  return typed;
}

/** Adds the paragraph marks that `typeText` left out, last to first. */
function splitParagraph(segments: readonly Segment[], typed: ReadonlyMap<Segment, Word.Range>): void {
  let marks = "";
  let following: Word.Range | undefined;
  for (const segment of [...segments].reverse()) {
    const range = typed.get(segment);
    if (!range) {
      marks += PARAGRAPH_MARK;
      continue;
    }
    if (marks) untracked(insertAt(range, "End", marks));
    marks = "";
    following = range;
  }
  if (marks && following) untracked(insertAt(following, "Start", marks));
}

/**
 * Not "After" or "Before", which leave a link or comment that ends there, and may fail on the web. "Start" and "End"
 * make the range grow, so they are used on a copy.
 */
function insertAt(range: Word.Range, side: "Start" | "End", text: string): Word.Range {
  return untracked(range.getRange("Content")).insertText(text, side);
}
