import type { FillChange } from "../../../features/fill/report";
import type { BookmarkTarget } from "../../../fields/document/form-places/slots/slot";
import { setBookmarks, whyNotBookmarks } from "../../bookmarks";
import { whyNot } from "../../capabilities";
import { forWord, HOLDS_COMMENT, type Located, NOT_AS_READ, showsText } from "./writes";

export interface BookmarkFill {
  target: BookmarkTarget;
  change: FillChange;
}

const marksIn = (text: string): number => text.split("\r").length - 1;

/** In the order of `fills`. */
export async function locateBookmarks(
  context: Word.RequestContext,
  fills: readonly BookmarkFill[],
  track: boolean,
): Promise<Located[]> {
  const reason = whyNot("bookmarks");
  if (reason || fills.length === 0) return fills.map(() => reason!);
  const found = fills.map(({ target }) => context.document.getBookmarkRangeOrNullObject(target.name).load("text"));
  await context.sync();

  const paragraphs = found.map((range, index) => {
    const { marksBefore, endsWithMark } = fills[index]!.target;
    return (marksBefore > 0 || endsWithMark) && !range.isNullObject ? range.paragraphs.load("items/text") : undefined;
  });
  if (paragraphs.some(Boolean)) await context.sync();
  const ranges = found.map((range, index) => {
    const items = paragraphs[index]?.items;
    return items ? withoutEdgeMarks(range, items, fills[index]!)?.load("text") : range;
  });
  if (paragraphs.some(Boolean)) await context.sync();

  const innerOf = ({ inner }: BookmarkTarget): string[] => (track ? [] : inner);
  const refusals = await Promise.all(
    fills.map(({ target }) => whyNotBookmarks(context, [target.name, ...target.alike, ...innerOf(target)])),
  );
  const written = new Set<string>();
  return fills.map(({ target, change: { from, to } }, index) => {
    if (found[index]!.isNullObject) return "Word does not show this bookmark to add-ins.";
    const range = ranges[index];
    if (!range) return NOT_AS_READ;
    if (
      !showsText(range.text, from, target.holdsUnseen) ||
      (!target.holdsUnseen && marksIn(range.text) !== marksIn(from))
    )
      return NOT_AS_READ;
    if (from === to || written.has(target.name)) return () => undefined;
    if (target.holdsComment) return HOLDS_COMMENT;
    if (refusals[index]) return refusals[index];
    for (const name of target.alike) written.add(name);
    return () => {
      const start = track ? range.getRange("Start") : undefined;
      // Text typed at the end of a neighbouring bookmark would join that one.
      const added = range.insertText(forWord(to), target.isEmpty ? "After" : "Replace");
      // Replacing a bookmark's text may remove it. A tracked change has to leave it on the old text too.
      const whole = start?.expandTo(added) ?? added;
      setBookmarks([target.name, ...target.alike], () => whole);
      setBookmarks(innerOf(target), () => added.getRange("End"));
    };
  });
}

function withoutEdgeMarks(
  range: Word.Range,
  paragraphs: readonly Word.Paragraph[],
  { target, change }: BookmarkFill,
): Word.Range | undefined {
  const [first, last] = [paragraphs[target.marksBefore], paragraphs[target.marksBefore + marksIn(change.from)]];
  if (!first || !last) return undefined;
  const start = (target.marksBefore > 0 ? first : range).getRange("Start");
  return start.expandTo((target.endsWithMark ? last.getRange("Content") : range).getRange("End"));
}
