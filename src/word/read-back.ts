import { deletesParagraph, type ParagraphPatch, type Patch } from "../core/edits";
import type { Outcome } from "../core/host";
import type { Plan } from "../core/plan";
import { counted } from "../core/report";
import type { Paragraph, Seam, Snapshot } from "../core/snapshot";
import { changesIn } from "./locate/locate-patch";
import { wayBack } from "./undo";

// A batch that succeeds proves little: Word is reported to put edits off target, and to drop what borders on them.

/** The plan's patch without the changes that were not made. */
export function appliedPatch(plan: Plan, { applied }: Outcome): Patch {
  const made = new Set(applied);
  return plan.patch(plan.changes.flatMap(({ id }) => (made.has(id) ? [] : id)));
}

export function changesText({ replacements, edits }: ParagraphPatch): boolean {
  return replacements.length > 0 || deletesParagraph(edits);
}

/** Undefined for a paragraph that goes. */
export function textAfter({ text }: Paragraph, patch: ParagraphPatch | undefined): string | undefined {
  if (patch && deletesParagraph(patch.edits)) return undefined;
  let result = "";
  let reached = 0;
  for (const replacement of patch?.replacements ?? []) {
    result += text.slice(reached, replacement.start) + replacement.text;
    reached = replacement.end;
  }
  return result + text.slice(reached);
}

/** The outcome, as a failure if the document's readings on either side of the run do not bear it out. */
export function confirmed(outcome: Outcome, plan: Plan, patch: Patch, before: Snapshot, after: Snapshot): Outcome {
  const astray = paragraphsAstray(plan, patch, before, after);
  const types = patch.paragraphs.some(({ replacements }) => replacements.some(({ text }) => text !== ""));
  const isUntracked = patch.track && types && !after.paragraphs.some(({ runs }) => runs.some((run) => run.inserted));
  const problems = [
    ...(astray.length > 0 ? [`${counted(astray.length, "paragraph")} did not come out as planned`] : []),
    ...losses(patch, before, after),
    ...(isUntracked ? ["the changes were not tracked"] : []),
  ];
  if (problems.length === 0) return outcome;
  const uncertain = new Set(astray.flatMap(changesIn));
  const message = `Word reported no error, but ${problems.join(", and ")}. Check the document. ${wayBack(outcome)}`;
  return {
    ...outcome,
    applied: outcome.applied.filter((change) => !uncertain.has(change)),
    failure: { message, uncertain: [...uncertain] },
  };
}

/** By counting paragraphs of equal text, so that the user's edits elsewhere do not matter. */
function paragraphsAstray(plan: Plan, patch: Patch, before: Snapshot, after: Snapshot): ParagraphPatch[] {
  const surplus = new Map<string | undefined, number>();
  const count = (text: string | undefined, by: number): unknown => surplus.set(text, (surplus.get(text) ?? 0) + by);
  const isThere = ({ text, markDeleted }: Paragraph): boolean => text !== "" || !markDeleted;
  for (const paragraph of after.paragraphs) if (isThere(paragraph)) count(paragraph.text, 1);
  for (const paragraph of before.paragraphs) if (isThere(paragraph)) count(paragraph.text, -1);
  const changed = patch.paragraphs.filter(changesText).map((own) => {
    const paragraph = plan.snapshot.paragraphs[own.paragraph]!;
    const text = textAfter(paragraph, own);
    if (isThere(paragraph)) count(paragraph.text, 1);
    if (text !== undefined && isThere({ ...paragraph, text })) count(text, -1);
    return { own, old: paragraph.text, text };
  });
  return changed.flatMap(({ own, old, text }) =>
    (text === undefined ? surplus.get(old)! > 0 : surplus.get(text)! < 0) ? own : [],
  );
}

/** What no run removes, apart from the bookmarks and links of tooltips. */
function losses(patch: Patch, before: Snapshot, after: Snapshot): string[] {
  const removed = new Set(patch.document.flatMap(({ kind, name }) => (kind === "removeBookmark" ? name : [])));
  const seams = (wanted: Seam["kind"]) => (snapshot: Snapshot) =>
    snapshot.paragraphs.flatMap(({ seams }) => seams.filter(({ kind }) => kind === wanted)).length;
  const counters: Record<string, (snapshot: Snapshot) => number> = {
    comment: seams("comment"),
    "content control": seams("control"),
    link: ({ paragraphs }) =>
      new Set(paragraphs.flatMap(({ runs }) => runs.flatMap(({ link }) => link?.address ?? []))).size,
    note: ({ stories }) => stories.filter(({ noteIndex }) => noteIndex !== undefined).length,
    // Word moves _GoBack by itself.
    bookmark: ({ bookmarks }) => bookmarks.filter(({ name }) => name !== "_GoBack" && !removed.has(name)).length,
  };
  return Object.entries(counters).flatMap(([name, count]) => (count(after) < count(before) ? `a ${name} is gone` : []));
}
