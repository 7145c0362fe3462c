import {
  joinsNext,
  PARAGRAPH_MARK,
  type ParagraphEdit,
  type ParagraphPatch,
  type Patch,
  replaceIn,
} from "../core/edits";
import { groupBy } from "../core/helpers/collections";
import type { Outcome } from "../core/host";
import type { Plan } from "../core/plan";
import { type ParagraphAfter, paragraphsAfter, withReviewAsText } from "../core/planner/patch";
import { counted } from "../core/report/report";
import { LAST_EDIT, PAGE_BREAK, type Paragraph, type Snapshot } from "../core/snapshot";
import { changesIn } from "./locate/located";
import { splitsParagraph } from "./patch/refusals";
import { reviewProblems } from "./review/read-back";
import { settlingIn } from "./review/revisions";
import { wayBack } from "./undo";

// A batch that succeeds proves little: Word is reported to put edits off target, and to drop what borders on them.

/** Word keeps lengths in twentieths of a point. */
const TOLERANCE_POINTS = 0.1;

/** Whether a reading shows if the patch was made. */
export function canBeReadBack({ replacements, edits }: ParagraphPatch): boolean {
  return replacements.length > 0 || edits.some(({ kind }) => kind !== "setLanguage" && kind !== "clearIndent");
}

/** The outcome, as a failure if the document's readings on either side of the run do not bear it out. */
export function confirmed(outcome: Outcome, plan: Plan, patch: Patch, before: Snapshot, after: Snapshot): Outcome {
  const astray = paragraphsAstray(plan.snapshot, withReviewAsText(patch, plan.snapshot), before, after);
  const ofReview = reviewProblems(patch, plan.snapshot, before, after);
  const types = patch.paragraphs.some(({ replacements }) =>
    replacements.some(({ text }) => text.replaceAll(PARAGRAPH_MARK, "") !== ""),
  );
  const isUntracked = patch.track && types && !after.paragraphs.some(({ runs }) => runs.some((run) => run.inserted));
  const problems = [
    ...(astray.length > 0 ? [`${counted(astray.length, "paragraph")} did not come out as planned`] : []),
    ...ofReview.map(({ problem }) => problem),
    // Whatever was in the text that accepting or rejecting removes is meant to go.
    ...(settlingIn(patch).length > 0 ? [] : losses(patch, before, after)),
    ...(lacksPageBreak(plan.snapshot, patch, before, after) ? ["a page break is missing"] : []),
    ...(isUntracked ? ["the changes were not tracked"] : []),
  ];
  if (problems.length === 0) return outcome;
  const uncertain = new Set([...astray.flatMap(changesIn), ...ofReview.flatMap(({ changes }) => changes)]);
  const message = `Word reported no error, but ${problems.join(", and ")}. Check the document. ${wayBack(outcome)}`;
  return {
    ...outcome,
    applied: outcome.applied.filter((change) => !uncertain.has(change)),
    failure: { message, uncertain: [...uncertain] },
  };
}

/** By counting paragraphs of equal text, so that the user's edits elsewhere do not matter. */
function paragraphsAstray(planned: Snapshot, patch: Patch, before: Snapshot, after: Snapshot): ParagraphPatch[] {
  const patches = new Map(patch.paragraphs.filter(canBeReadBack).map((own) => [own.paragraph, own]));
  const expected = accepted(planned, patch);
  const addsBreaks = pageBreaksAdded(patch) > 0;
  const textOf = ({ text }: { text: string }): string => (addsBreaks ? withoutAddedBreak(text) : text);
  const actual = groupBy(accepted(after), textOf);
  /** How many more paragraphs have the text than should. */
  const surplus = new Map<string, number>();
  const count = (paragraphs: readonly ParagraphAfter[], by: number): void => {
    for (const text of paragraphs.map(textOf)) surplus.set(text, (surplus.get(text) ?? 0) + by);
  };
  for (const alike of actual.values()) count(alike, 1);
  count(accepted(before), -1);
  count(accepted(planned), 1);
  count(expected, -1);
  if (addsBreaks) surplus.delete(PAGE_BREAK);
  // What rejecting leaves is not worked out, so the counts say nothing then.
  if (patch.review?.some(({ kind }) => kind === "rejectRevisions")) surplus.clear();

  const astray = new Set<ParagraphPatch>();
  for (const paragraph of expected) {
    const own = paragraph.sources.flatMap((id) => patches.get(id) ?? []);
    if (own.length === 0) continue;
    // Lines that an earlier tracked deletion joins were never made alike.
    const lines = planned.paragraphs.slice(paragraph.sources[0], paragraph.sources.at(-1));
    const isFormattedRight = lines.some(({ markDeleted }) => markDeleted)
      ? () => true
      : formatTest(planned.paragraphs[paragraph.model]!, own);
    // Tracked, the lines of a join are still apart, and either end may give its formatting when it is accepted.
    const fits = ({ model, sources }: ParagraphAfter): boolean =>
      [model, sources.at(-1)!].every((id) => isFormattedRight(after.paragraphs[id]!));
    const isMissing = surplus.get(textOf(paragraph))! < 0 || !actual.get(textOf(paragraph))?.some(fits);
    if (isMissing) for (const each of own) astray.add(each);
  }
  const staying = new Set(expected.flatMap(({ sources }) => sources));
  for (const [id, own] of patches) {
    if (!staying.has(id) && surplus.get(textOf(planned.paragraphs[id]!))! > 0) astray.add(own);
  }
  return [...astray];
}

/** All the paragraphs as they are with the patch made and tracked changes accepted. */
function accepted(snapshot: Snapshot, patch?: Patch): ParagraphAfter[] {
  const patches = new Map(patch?.paragraphs.map((own) => [own.paragraph, own]));
  const paragraphs = snapshot.paragraphs.map(({ id, text, markDeleted, precedes }): ParagraphPatch => {
    const own = patches.get(id) ?? { paragraph: id, replacements: [], marks: [], edits: [] };
    if (!markDeleted) return own;
    const canJoin = text !== "" && precedes === "paragraph";
    // With nothing to join, the paragraph goes only if none of its text is left.
    if (!canJoin && replaceIn(text, own.replacements) !== "") return own;
    const kind = canJoin ? "joinNext" : "deleteParagraph";
    return { ...own, edits: [...own.edits, { kind, paragraph: id, change: -1 }] };
  });
  return paragraphsAfter(snapshot, { paragraphs, document: [], changes: [], track: false });
}

/** Tests the style, alignment and spacing that the patches set, or that a join or a split must keep. */
function formatTest(model: Paragraph, patches: readonly ParagraphPatch[]): (paragraph: Paragraph) => boolean {
  const edits: ParagraphEdit[] = patches.find(({ paragraph }) => paragraph === model.id)?.edits ?? [];
  const restyle = edits.findLast((edit) => edit.kind === "restyleParagraph");
  const keepsFormat = !restyle && patches.some((own) => joinsNext(own.edits) || splitsParagraph(own));
  const kept = keepsFormat ? model : undefined;
  const style = restyle?.style ?? kept?.style;
  const spacing = { before: kept?.layout?.spaceBefore, after: kept?.layout?.spaceAfter };
  for (const edit of edits) if (edit.kind === "setSpacing") spacing[edit.side] = edit.points;

  const isNear = (wanted: number | undefined, points = 0): boolean =>
    wanted === undefined || Math.abs(wanted - points) < TOLERANCE_POINTS;
  return (paragraph) =>
    (style === undefined || style.toLowerCase() === paragraph.style.toLowerCase()) &&
    (!kept || kept.layout?.alignment === paragraph.layout?.alignment) &&
    isNear(spacing.before, paragraph.layout?.spaceBefore) &&
    isNear(spacing.after, paragraph.layout?.spaceAfter);
}

function pageBreaksAdded({ paragraphs }: Patch): number {
  return paragraphs.filter(({ edits }) => edits.some(({ kind }) => kind === "pageBreakBefore")).length;
}

/** Word may put a new page break at the start of the paragraph, or into one of its own. */
function withoutAddedBreak(text: string): string {
  return text.length > 1 && text.startsWith(PAGE_BREAK) ? text.slice(1) : text;
}

function lacksPageBreak(planned: Snapshot, patch: Patch, before: Snapshot, after: Snapshot): boolean {
  const added = pageBreaksAdded(patch);
  if (added === 0) return false;
  const count = (paragraphs: readonly { text: string }[]): number =>
    paragraphs.reduce((sum, { text }) => sum + text.split(PAGE_BREAK).length - 1, 0);
  const removed = count(planned.paragraphs) - count(accepted(planned, patch));
  return count(after.paragraphs) < count(before.paragraphs) - removed + added;
}

/** What no run removes, apart from the bookmarks and links of tooltips. */
function losses(patch: Patch, before: Snapshot, after: Snapshot): string[] {
  const removed = new Set(patch.document.flatMap(({ kind, name }) => (kind === "removeBookmark" ? name : [])));
  const counters: Record<string, (snapshot: Snapshot) => number> = {
    "content control": ({ paragraphs }) =>
      paragraphs.flatMap(({ seams }) => seams.filter(({ kind }) => kind === "control")).length,
    link: ({ paragraphs }) =>
      new Set(paragraphs.flatMap(({ runs }) => runs.flatMap(({ link }) => link?.address ?? []))).size,
    note: ({ stories }) => stories.filter(({ noteIndex }) => noteIndex !== undefined).length,
    bookmark: ({ bookmarks }) => bookmarks.filter(({ name }) => name !== LAST_EDIT && !removed.has(name)).length,
  };
  return Object.entries(counters).flatMap(([name, count]) => (count(after) < count(before) ? `a ${name} is gone` : []));
}
