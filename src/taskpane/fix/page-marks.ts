import { useEffect } from "react";
import { deletesParagraph, joinsNext, type Patch } from "../../core/edits";
import type { Plan } from "../../core/plan";
import { patchOf } from "../../core/planner/patch";
import type { PageMark } from "../shell/files/open-files";
import { usePane } from "../shell/state/pane";
import type { Applied, Prepared } from "./runs";

type MarksByVersion = [bytes: Uint8Array, marks: PageMark[]][];

/** Marks places in the view of a browser tab for as long as the component shows. */
export function usePageMarks(marks: MarksByVersion): void {
  const { files } = usePane();
  useEffect(() => {
    files.marks.set(new Map(marks));
    return () => files.marks.set(new Map());
  }, [files, marks]);
}

function marksIn(plan: Plan, patch: Patch): PageMark[] {
  const ofChanges = patch.changes.flatMap((id): PageMark[] => {
    const { place, excerpt } = plan.changes[id]!;
    return place ? [{ ...place, kind: excerpt?.from === excerpt?.to ? "toMark" : "toChange" }] : [];
  });
  // A change has one place, though it may remove or join many paragraphs.
  const ofParagraphs = patch.paragraphs
    .filter(({ edits }) => deletesParagraph(edits) || joinsNext(edits))
    .map(({ paragraph }): PageMark => ({ paragraph, start: 0, end: 0, kind: "toChange" }));
  const ofFindings = plan.findings.flatMap(({ place }): PageMark[] => (place ? [{ ...place, kind: "finding" }] : []));
  return [...ofChanges, ...ofParagraphs, ...ofFindings];
}

export function marksOfPreview({ reading }: Prepared, plan: Plan, unticked: ReadonlySet<number>): MarksByVersion {
  const suggested = plan.changes.flatMap(({ id, doubt, place }): PageMark[] =>
    doubt && place && unticked.has(id) && !plan.leftOut.has(id) ? [{ ...place, kind: "finding" }] : [],
  );
  return [[reading.bytes, [...marksIn(plan, plan.patch(unticked)), ...suggested]]];
}

export function marksOfRun({ original, plan, outcome }: Applied): MarksByVersion {
  const patch = patchOf(plan, outcome.applied);
  const before = marksIn(plan, patch);
  if (outcome.applied.length === 0 || !outcome.bytes) return [[original, before]];
  const after = before.map(({ kind, ...place }): PageMark => ({
    ...plan.placeAfter(place, patch),
    kind: kind === "finding" ? kind : "changed",
  }));
  return [
    [original, before],
    [outcome.bytes, after],
  ];
}
