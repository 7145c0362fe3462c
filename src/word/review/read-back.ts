import type { Patch } from "../../core/edits";
import { withReviewAsText } from "../../core/planner/patch";
import type { Snapshot } from "../../core/snapshot";
import { commentDeletionsIn, countDeleted } from "./comments";
import { countRevised, settlingIn } from "./revisions";

/** What the counts of comments and tracked changes show to have gone wrong, and the changes that it may concern. */
export function reviewProblems(
  patch: Patch,
  planned: Snapshot,
  before: Snapshot,
  after: Snapshot,
): { problem: string; changes: number[] }[] {
  const isRevised = (id: number): boolean => planned.paragraphs[id]!.holds.includes("revision");
  const [deletions, settling] = [commentDeletionsIn(patch, planned), settlingIn(patch)];
  const settled = new Set(settling.map(({ paragraph }) => paragraph).filter(isRevised));
  const commentsLeft =
    (after.comments?.length ?? 0) - (before.comments?.length ?? 0) + countDeleted(deletions, planned);
  const revisionsLeft = countRevised(after) - countRevised(before) + settled.size;

  // Tracked edits add to the paragraphs that have tracked changes, and others can join or empty them.
  const edited = withReviewAsText(patch, planned).paragraphs.map(({ paragraph }) => paragraph);
  const isTracked = patch.track || before.tracksChanges;
  const canCount = settled.size > 0 && edited.every((id) => !isTracked && (settled.has(id) || !isRevised(id)));
  const checks = [
    { isWrong: deletions.length > 0 && commentsLeft > 0, problem: "a comment is still there", edits: deletions },
    { isWrong: commentsLeft < 0 && settled.size === 0, problem: "a comment is gone", edits: [] },
    { isWrong: canCount && revisionsLeft > 0, problem: "tracked changes are left", edits: settling },
    { isWrong: canCount && revisionsLeft < 0, problem: "other tracked changes were settled too", edits: [] },
  ];
  return checks.flatMap(({ isWrong, problem, edits }) =>
    isWrong ? { problem, changes: edits.map(({ change }) => change) } : [],
  );
}
