import { seamsIn } from "../core/paragraph";
import type { Paragraph, Run, Seam, Span } from "../core/snapshot";

/** Text that clean-up may change: no object, field result, locked content or code. */
export function isProse(run: Run): boolean {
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
