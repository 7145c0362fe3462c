import { seamsIn } from "../../core/document/paragraph";
import type { Paragraph, Run, Seam, Span } from "../../core/snapshot";

/** Text that clean-up may change: no object, field result, locked content or code. */
export function isEditable(run: Run): boolean {
  return !run.object && !run.protectedAs && !run.verbatim;
}

/** Tracked deletions inside the span or at either end of it. */
export function deletionsTouching(paragraph: Paragraph, { start, end }: Span): Seam[] {
  return seamsIn(paragraph, { start: start - 1, end: end + 1 }).filter(needsSpacesAround);
}

/** Deleted spaces are what an earlier tracked clean-up leaves; no word can stick to them. */
function needsSpacesAround({ kind, text }: Seam): boolean {
  return kind === "deletion" && !/^\s+$/.test(text ?? "");
}

export const SPACE_KEPT_FOR_DELETION =
  "This space was kept: words could run together if the tracked deletion beside it were rejected.";

/** Whether rejecting inserted paragraph marks would join the paragraph to text before it (-1) or after it (1). */
export function rejoinsText(paragraphs: readonly Paragraph[], { id }: Paragraph, step: 1 | -1): boolean {
  for (let at = id; ; at += step) {
    const withMark = paragraphs[step === 1 ? at : at - 1];
    if (!withMark?.markInserted || withMark.precedes !== "paragraph") return false;
    const { runs, seams } = paragraphs[at + step]!;
    if (runs.some((run) => !run.inserted) || seams.some(needsSpacesAround)) return true;
  }
}

export const SPACE_KEPT_FOR_MARK =
  "This space was kept: words could run together if the tracked paragraph mark beside it were rejected.";
