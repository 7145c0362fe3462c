import { type Owned, type Patch, type ReviewEdit, settlesRevisions } from "../../core/edits";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { can, whyNot } from "../capabilities";

export type Settling = Owned<ReviewEdit> & { kind: "acceptRevisions" | "rejectRevisions"; paragraph: number };

const ONLY_ALL = "Word lets add-ins settle moves, and changes to tables or sections, only for the whole document.";
const RUNS_ON = "This tracked change may run on into another paragraph or a table, and Word may settle all of it.";

export function settlingIn({ review = [] }: Patch): Settling[] {
  return review.filter(settlesRevisions).sort((a, b) => a.paragraph - b.paragraph);
}

export function countRevised({ paragraphs }: Snapshot): number {
  return paragraphs.filter(({ holds }) => holds.includes("revision")).length;
}

/** One call for the whole document is the only one that is known to cope with every kind of tracked change. */
export function settlesAllAtOnce(edits: readonly Settling[], snapshot: Snapshot): boolean {
  if (edits.length === 0 || !can("allAtOnce") || edits.some(({ kind }) => kind !== edits[0]!.kind)) return false;
  const revised = edits.filter(({ paragraph }) => snapshot.paragraphs[paragraph]!.holds.includes("revision"));
  return revised.length === countRevised(snapshot);
}

/** Edits to paragraphs that one tracked change runs through. Word may settle all of it, so they are settled together. */
export function passagesOf(edits: readonly Settling[], { paragraphs }: Snapshot): Settling[][] {
  const passages: Settling[][] = [];
  for (const edit of edits) {
    const above = passages.at(-1)?.at(-1);
    // A range that reaches into a table takes in whole rows.
    const isNext =
      above?.paragraph === edit.paragraph - 1 &&
      above.kind === edit.kind &&
      paragraphs[above.paragraph]!.precedes === "paragraph";
    if (isNext && runsOn(paragraphs[above.paragraph], paragraphs[edit.paragraph])) passages.at(-1)!.push(edit);
    else passages.push([edit]);
  }
  return passages;
}

/** Why the passage cannot be settled apart from the rest of the document. */
export function whyNotApart(passage: readonly Settling[], { paragraphs }: Snapshot): string | undefined {
  if (passage.some(({ paragraph }) => paragraphs[paragraph]!.revisionTies)) return whyNot("allAtOnce") ?? ONLY_ALL;
  const [first, last] = [passage[0]!.paragraph, passage.at(-1)!.paragraph];
  const isPart = runsOn(paragraphs[first - 1], paragraphs[first]) || runsOn(paragraphs[last], paragraphs[last + 1]);
  return whyNot("revisions") ?? (isPart ? RUNS_ON : undefined);
}

/** Any tracked change below counts, since what stands between it and the mark may go earlier in the run. */
function runsOn(above: Paragraph | undefined, below: Paragraph | undefined): boolean {
  if (!above || above.story !== below?.story || !below.holds.includes("revision")) return false;
  return above.markInserted === true || above.markDeleted;
}
