import type { Place, Snapshot } from "../../../core/snapshot";
import type { FillChange } from "../../../features/fill/report";
import type { PlaceholderTarget } from "../../../fields/document/form-places/slots/slot";
import { setBookmarks, whyNotBookmarks } from "../../bookmarks";
import { Finder, NOT_LOCATED } from "../../locate/finder";
import { Questions } from "../../locate/questions";
import { openParagraphs } from "../../locate/stories";
import { forWord, HOLDS_COMMENT, type Located } from "./writes";

export interface PlaceholderFill {
  target: PlaceholderTarget;
  change: FillChange;
}

/** In the order of `fills`. */
export async function locatePlaceholders(
  context: Word.RequestContext,
  snapshot: Snapshot,
  fills: readonly PlaceholderFill[],
  track: boolean,
): Promise<Located[]> {
  if (fills.length === 0) return [];
  const places = fills.map(({ target }) => target.place);
  const ids = places.map(({ paragraph }) => paragraph);
  const paragraphs = await openParagraphs(context, snapshot, ids);
  const questions = new Questions(context);
  const finders = new Map(
    [...paragraphs].flatMap(([id, live]) => (typeof live === "string" ? [] : [[id, new Finder(live, questions)]])),
  );
  const ranges = await questions.settle(() => places.map((place) => finders.get(place.paragraph)?.range(place, true)));

  const located = fills.map(async ({ target, change }, index): Promise<Located> => {
    const { place, dropsHighlight } = target;
    const [live, range] = [paragraphs.get(place.paragraph), ranges[index]];
    if (!range) return typeof live === "string" ? live : NOT_LOCATED;
    if (hasCommentWithin(snapshot, place)) return HOLDS_COMMENT;
    const within = track ? [] : bookmarksWithin(snapshot, place);
    const refusal = await whyNotBookmarks(context, within);
    if (refusal) return refusal;
    const names = target.bookmark && !(await losesName(context, target)) ? [...within, target.bookmark] : within;
    return () => {
      const start = track ? range.getRange("Start") : undefined;
      const added = range.insertText(forWord(change.to), "Replace");
      // Null is how a highlight is taken off, though the typings do not allow it.
      if (dropsHighlight && change.to !== "") added.font.highlightColor = null as unknown as string;
      setBookmarks(names, () => start?.expandTo(added) ?? added);
    };
  });
  return Promise.all(located);
}

/** Whether Word refuses the bookmark by which the filled placeholder could be filled again. It is then filled without. */
export async function losesName(context: Word.RequestContext, { bookmark }: PlaceholderTarget): Promise<boolean> {
  return bookmark !== undefined && (await whyNotBookmarks(context, [bookmark])) !== undefined;
}

function hasCommentWithin({ paragraphs }: Snapshot, { paragraph, start, end }: Place): boolean {
  const { seams } = paragraphs[paragraph]!;
  return seams.some(({ kind, offset }) => kind === "comment" && offset >= start && offset <= end);
}

/** Word drops these with the old text. */
function bookmarksWithin({ bookmarks }: Snapshot, { paragraph, start, end }: Place): string[] {
  const isWithin = (edge: { paragraph: number; offset: number }): boolean =>
    edge.paragraph === paragraph && edge.offset >= start && edge.offset <= end;
  return bookmarks
    .filter((each) => isWithin(each.start) && isWithin(each.end) && each.end.offset > start && each.start.offset < end)
    .map(({ name }) => name);
}
