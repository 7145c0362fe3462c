import { runAt, seamsIn } from "../../core/document/paragraph";
import type { Owned, Patch, ReviewEdit } from "../../core/edits";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { whyNot } from "../capabilities";
import type { Skip } from "../locate/located";
import { whyOutOfReach } from "../locate/stories";
import { commentDeletionsIn, deletesAllAtOnce, whyNotAlone } from "./comments";
import { passagesOf, settlesAllAtOnce, settlingIn, whyNotApart } from "./revisions";

export type SpanEdit = Extract<ReviewEdit, { start: number }>;

const NO_FORM_FIELDS = "Word does not let add-ins type into a form field.";
const NOT_ALONE = "Word does not let add-ins reach this hidden text without the bookmark, field or comment at it.";

export function changesOfAll(edits: readonly Owned<ReviewEdit>[]): number[] {
  return [...new Set(edits.map(({ sharedBy, change }) => sharedBy ?? change))].flat();
}

/** Skips the review edits that this Word cannot make. `planned` is the document that the plan was made on. */
export function refuseReview(patch: Patch, planned: Snapshot, skip: Skip): void {
  const refuse = (edits: Owned<ReviewEdit>[], reason: string | undefined): void => {
    if (reason) skip(changesOfAll(edits), reason);
  };
  const whyNotAt = (id: number): string | undefined => whyOutOfReach(planned.stories[planned.paragraphs[id]!.story]!);

  const deletions = commentDeletionsIn(patch, planned);
  for (const edit of deletesAllAtOnce(deletions, planned) ? [] : deletions) {
    const comment = planned.comments![edit.comment]!;
    refuse([edit], whyNot("deleteComments") ?? whyNotAt(comment.paragraph) ?? whyNotAlone(comment, planned));
  }
  const settling = settlingIn(patch);
  for (const passage of settlesAllAtOnce(settling, planned) ? [] : passagesOf(settling, planned)) {
    refuse(passage, whyNotApart(passage, planned) ?? whyNotAt(passage[0]!.paragraph));
  }
  for (const edit of patch.review ?? []) {
    if ("start" in edit)
      refuse([edit], whyNotInSpan(edit, planned.paragraphs[edit.paragraph]!) ?? whyNotAt(edit.paragraph));
  }
}

function whyNotInSpan({ kind, start, end }: SpanEdit, paragraph: Paragraph): string | undefined {
  if (kind === "fillForm") return runAt(paragraph, start)?.unfilled ? whyNot("plainControls") : NO_FORM_FIELDS;
  // Search does not find hidden text, so its range reaches from the text before it to the text after it.
  const takenIn = seamsIn(paragraph, { start: start - 1, end: end + 1 });
  const isHarmed = takenIn.some((seam) => kind === "deleteHidden" || seam.kind === "field" || seam.kind === "deletion");
  return whyNot("hiddenText") ?? (isHarmed ? NOT_ALONE : undefined);
}
