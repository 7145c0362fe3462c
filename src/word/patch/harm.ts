import type { ParagraphPatch, Patch } from "../../core/edits";
import { addTo } from "../../core/helpers/collections";
import { type Bookmark, PAGE_BREAK, type Paragraph, type Snapshot } from "../../core/snapshot";
import { changesIn, type Skip } from "../locate/located";
import { whyOutOfReach } from "../locate/stories";
import { whyNoHeading, whyNoPageBreak, whyNoSpacing, whyUndeletable } from "./refusals";
import { harmfulRewrites, type Rewrite, rewritesOf } from "./rewrites";

// The refusals that depend on a paragraph's content, and need no question to Word.

const NO_TYPED_BREAK = "Word does not let add-ins type a page break. Fix a copy to make this change.";
const ENCLOSURES = { comment: "a comment", link: "a link", control: "a content control" } as Record<string, string>;

/** All of them at once, on the document as it was planned. A run makes them on the document as it then is. */
export function refuseInAdvance(patch: Patch, snapshot: Snapshot, skip: Skip): void {
  const byParagraph = bookmarksByParagraph(snapshot);
  for (const own of patch.paragraphs) {
    const paragraph = snapshot.paragraphs[own.paragraph]!;
    const bookmarks = byParagraph.get(paragraph.id) ?? [];
    const reason = whyOutOfReach(snapshot.stories[paragraph.story]!);
    if (reason) skip(changesIn(own), reason);
    refuseHarmfulEdits(own, paragraph, bookmarks, skip);
    refuseHarmfulRewrites(paragraph, rewritesOf(paragraph, own.replacements, bookmarks, { wholeRuns: false }), skip);
  }
}

/** Each bookmark under the paragraphs in which it starts and ends. */
export function bookmarksByParagraph({ bookmarks }: Snapshot): Map<number, Bookmark[]> {
  const byParagraph = new Map<number, Bookmark[]>();
  for (const bookmark of bookmarks) {
    for (const id of new Set([bookmark.start.paragraph, bookmark.end.paragraph])) addTo(byParagraph, id, bookmark);
  }
  return byParagraph;
}

export function refuseHarmfulEdits(
  patch: ParagraphPatch,
  paragraph: Paragraph,
  bookmarks: readonly Bookmark[],
  skip: Skip,
): void {
  for (const edit of patch.edits) {
    const { kind, change } = edit;
    const reason =
      (kind === "deleteParagraph" && whyUndeletable(paragraph, bookmarks)) ||
      (kind === "restyleParagraph" && edit.clearsFont && whyNoHeading(paragraph)) ||
      (kind === "setSpacing" && whyNoSpacing(paragraph, edit.side)) ||
      (kind === "pageBreakBefore" && whyNoPageBreak(paragraph, patch));
    if (reason) skip([change], reason);
  }
}

export function refuseHarmfulRewrites(paragraph: Paragraph, rewrites: readonly Rewrite[], skip: Skip): void {
  for (const { rewrite, kind } of harmfulRewrites(paragraph, rewrites)) {
    skip(rewrite.changes, `It would replace all the text of ${ENCLOSURES[kind]}, which Word may then remove.`);
  }
  for (const { text, changes } of rewrites) if (text.includes(PAGE_BREAK)) skip(changes, NO_TYPED_BREAK);
}
