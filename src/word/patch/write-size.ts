import type { Edit, Patch } from "../../core/edits";
import { sum } from "../../core/helpers/collections";
import type { Plan } from "../../core/plan";
import { counted } from "../../core/report/report";
import type { Located, LocatedSpan } from "../locate/located";

/** Word's window does not respond while it works through a write, which from about this size takes minutes. */
export const SLOW_WRITE_BYTES = 4_000_000;

// What each thing adds to the request, as measured on Microsoft's client library.
const BYTES_A_CUT = 580;
const BYTES_A_SEGMENT = 800;
const BYTES_AN_EDIT: Partial<Record<Edit["kind"], number>> = {
  deleteParagraph: 260,
  joinNext: 1200,
  link: 1050,
};
const BYTES_ANY_OTHER_EDIT = 600;

/** About how large the writing batch will be. It cannot be measured: a batch that is built cannot be taken back. */
export function writeBytes(patch: Patch, { paragraphs, joins, review }: Located): number {
  const edits: Edit[] = [...patch.document, ...patch.paragraphs.flatMap((own) => [...own.edits, ...own.marks])];
  const reformatted = joins.flatMap(({ unlike }) => unlike).length;
  return (
    sum(edits.map(bytesOfEdit)) +
    sum(paragraphs.flatMap(({ spans }) => spans.map(bytesOfRewrite))) +
    (reformatted + review.length) * BYTES_ANY_OTHER_EDIT
  );
}

export function slowWriteWarning(plan: Plan, patch: Patch): string {
  // As the pane counts them: three empty lines in a row are three.
  const count = sum(patch.changes.map((id) => plan.changes[id]!.count ?? 1));
  return (
    `Making ${counted(count, "change")} here will be slow: Word may not respond for several minutes, ` +
    "and the run cannot be cancelled meanwhile. Fixing a copy is much quicker, and leaves this document as it is."
  );
}

function bytesOfEdit(edit: Edit): number {
  return (BYTES_AN_EDIT[edit.kind] ?? BYTES_ANY_OTHER_EDIT) + (edit.kind === "link" ? edit.tip.length : 0);
}

function bytesOfRewrite({ rewrite, segments, copiedFormats }: LocatedSpan): number {
  if (!rewrite) return 0;
  // The first segment usually takes the place of the first cut, in one call.
  const typedBeside = Math.max(0, segments.length - Math.min(1, rewrite.cuts.length));
  return (
    rewrite.cuts.length * BYTES_A_CUT +
    typedBeside * BYTES_A_SEGMENT +
    copiedFormats.size * 2 * BYTES_ANY_OTHER_EDIT +
    rewrite.text.length
  );
}
