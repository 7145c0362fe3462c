import { type ActionEdit, PARAGRAPH_MARK, settlesRevisions } from "../../edits";
import type { Snapshot, Span } from "../../snapshot";
import type { PlanParts } from "../parts";
import type { DraftRun } from "../draft/run";
import { liesIn } from "./overlay";

// What cannot be made in one run with an action. The user chose the action, so it is the other change that gives way.

type InParagraph = Extract<ActionEdit, { paragraph: number }>;

/** The plan's changes that are in the way of an action's edit. */
export function changesInTheWay(edit: ActionEdit, { drafts, snapshot, track }: PlanParts): number[] {
  if (edit.kind === "deleteComment") return [];
  const { paragraph } = edit;
  const runs = drafts.get(paragraph)?.runs ?? [];
  const ofKind = (id: number, kind: string): number[] =>
    (drafts.get(id)?.edits ?? []).flatMap((each) => (each.kind === kind ? each.change : []));
  const allIn = (id: number): number[] => {
    const { runs = [], edits = [] } = drafts.get(id) ?? {};
    return [...runs.flatMap(changesOf), ...edits.map(({ change }) => change)];
  };
  // A paragraph that goes, or loses its mark, needs its neighbours as they are.
  const beside = (): number[] => [...ofKind(paragraph - 1, "joinNext"), ...ofKind(paragraph + 1, "deleteParagraph")];

  if (edit.kind === "deleteParagraph") return [...allIn(paragraph), ...beside()];
  const deletions = ofKind(paragraph, "deleteParagraph");
  if (settlesRevisions(edit)) {
    const { markInserted, markDeleted } = snapshot.paragraphs[paragraph]!;
    const neighbours = markInserted || markDeleted ? beside() : ofKind(paragraph - 1, "joinNext");
    const below = reachesNext(edit, snapshot, track) ? allIn(paragraph + 1) : [];
    const above = track ? ofKind(paragraph - 1, "deleteParagraph") : [];
    if (standsAlone(edit, track)) return [...allIn(paragraph), ...neighbours, ...above, ...below];
    const splits = runs.filter(({ text }) => text === PARAGRAPH_MARK).flatMap(changesOf);
    return [...deletions, ...splits, ...ofKind(paragraph, "joinNext"), ...neighbours];
  }
  return [...deletions, ...(rewrites(edit) ? runs.filter((run) => liesIn(run, edit)).flatMap(changesOf) : [])];
}

/** Whether the next paragraph has to be left alone too. A tracked paragraph mark is where that one starts. */
function reachesNext(edit: ActionEdit, { paragraphs }: Snapshot, track: boolean): boolean {
  if (!settlesRevisions(edit) || !standsAlone(edit, track)) return false;
  const { markInserted, markDeleted, precedes } = paragraphs[edit.paragraph]!;
  return precedes === "paragraph" && (markInserted === true || markDeleted);
}

/** Whether an earlier action's edit to the same paragraph, or to one beside it, rules out the second. */
export function clash(first: InParagraph, second: InParagraph, snapshot: Snapshot, track: boolean): boolean {
  if (second.paragraph > first.paragraph) return !settlesRevisions(second) && reachesNext(first, snapshot, track);
  if (second.paragraph < first.paragraph) return track && settlesRevisions(first) && second.kind === "deleteParagraph";
  if (first.kind === "deleteParagraph" || second.kind === "deleteParagraph") return true;
  if (settlesRevisions(first)) return settlesRevisions(second) ? first.kind !== second.kind : standsAlone(first, track);
  if (!rewrites(first) || !rewrites(second)) return false;
  const [start, end] = [Math.max(first.start, second.start), Math.min(first.end, second.end)];
  if (first.end <= second.start || second.end <= first.start) return false;
  // Two deletions may both take the space between them.
  return snapshot.paragraphs[first.paragraph]!.text.slice(start, end) !== " ";
}

/**
 * Changes are planned on the text as it reads once accepted, so they do not fit what rejecting leaves. Tracked, they
 * would be settled along with the old ones that they touch.
 */
function standsAlone({ kind }: ActionEdit, track: boolean): boolean {
  return kind === "rejectRevisions" || track;
}

function rewrites(edit: ActionEdit): edit is ActionEdit & Span & { paragraph: number } {
  return edit.kind === "replace" || edit.kind === "fillForm" || edit.kind === "deleteHidden";
}

function changesOf({ insertedBy, deletedBy, marks }: DraftRun): number[] {
  const marking = marks.flatMap(({ change, sharedBy }) => sharedBy ?? change);
  return [insertedBy ?? [], deletedBy ?? [], marking].flat();
}
