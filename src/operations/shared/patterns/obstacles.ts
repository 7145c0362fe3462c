import { runsIn, seamsIn } from "../../../core/document/paragraph";
import type { JoinedText } from "../../../core/planner/joins";
import { type Bookmark, LAST_EDIT, OBJECT, type Snapshot, type Span } from "../../../core/snapshot";

// Why text that a pattern would move is left alone and reported.

/** `moved` are the groups that are typed anew in another place. */
export function whyNotMoved(snapshot: Snapshot, joined: JoinedText, match: Span, moved: Span[]): string | undefined {
  if (moved.length === 0) return undefined;
  if (moved.some((group) => isAnchored(snapshot, joined, group))) {
    return "text with a link, comment, bookmark, field, note mark or tracked deletion of its own cannot be moved";
  }
  // New text may join the character before it, and would be lost if someone rejected that character.
  const runs = joined
    .places(match)
    .flatMap(({ paragraph, start, end }) => runsIn(snapshot.paragraphs[paragraph]!, { start: start - 1, end }));
  const isMixed = runs.some((run) => run.inserted) && runs.some((run) => !run.inserted);
  return isMixed ? "text cannot be moved into or out of a tracked insertion" : undefined;
}

/** Whether a copy of the span would lack something: an object, or a link, comment or other range that ends at it. */
export function isAnchored({ paragraphs, bookmarks }: Snapshot, joined: JoinedText, span: Span): boolean {
  if (joined.text.slice(span.start, span.end).includes(OBJECT)) return true;
  return joined.places(span).some(({ paragraph: id, start, end }) => {
    const paragraph = paragraphs[id]!;
    const isAtIt = (edge: Bookmark["start"]): boolean =>
      edge.paragraph === id && start <= edge.offset && edge.offset <= end;
    const hasBookmark = (): boolean =>
      bookmarks.some((each) => each.name !== LAST_EDIT && [each.start, each.end].some(isAtIt));
    const seams = seamsIn(paragraph, { start: start - 1, end: end + 1 });
    const endsRange = seams.some(({ kind }) => (kind === "bookmark" ? hasBookmark() : kind !== "deletion"));
    // A tracked deletion inside it would stay behind.
    const hasDeletion = seamsIn(paragraph, { start, end }).some(({ kind }) => kind === "deletion");
    return endsRange || hasDeletion || runsIn(paragraph, { start, end }).some((run) => run.protectedAs);
  });
}
