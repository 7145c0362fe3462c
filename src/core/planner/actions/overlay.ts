import { edgesOf, insertionSide } from "../../document/paragraph";
import type { ActionEdit, Owned, ReviewEdit } from "../../edits";
import type { Paragraph, Span } from "../../snapshot";
import type { DraftContent } from "../compose";
import { type DraftRun, formatSourceOf, insertedRuns, newRun, sliceOf } from "../draft/run";

export type TextEdit = Owned<Exclude<ActionEdit, ReviewEdit>>;

export function untouched(original: Paragraph): DraftContent {
  const runs = original.runs.map((run) => newRun(original.text.slice(run.start, run.end), run, run.start));
  return { original, runs, marks: [], edits: [] };
}

/** Whether the run is some of the original text in the span, or was inserted within it. */
export function liesIn({ origin, text, insertedBy }: DraftRun, { start, end }: Span): boolean {
  return insertedBy === undefined ? origin < end && start < origin + text.length : start < origin && origin < end;
}

/** The draft with edits to the original text laid over it. What other changes did to replaced text must be left out. */
export function overlay(draft: DraftContent, edits: readonly TextEdit[]): DraftContent {
  const { original } = draft;
  const formats = edits.filter((edit) => edit.kind === "format");
  const replacements = edits.filter((edit) => edit.kind === "replace");
  const replaced = cutAt(draft.runs, edgesOf([...formats, ...replacements]).reverse()).flatMap((run) =>
    run.insertedBy === undefined ? withReplacements(run, replacements, original) : run,
  );
  // New text is formatted like a character of the original, and so takes the formats that this is given.
  const runs = replaced.map((run) => {
    const { paragraph, offset } = formatSourceOf(run, original.id);
    const marks = formats.filter(({ start, end }) => paragraph === original.id && start <= offset && offset < end);
    return marks.length > 0 ? { ...run, marks: [...run.marks, ...marks] } : run;
  });
  const paragraphEdits = edits.filter((edit) => edit.kind !== "format" && edit.kind !== "replace");
  return { original, runs, marks: [...draft.marks, ...formats], edits: [...draft.edits, ...paragraphEdits] };
}

function cutAt(runs: readonly DraftRun[], cuts: readonly number[]): DraftRun[] {
  return runs.flatMap((run) => {
    if (run.insertedBy !== undefined) return run;
    const edges = [0, ...cuts.map((cut) => cut - run.origin).filter((at) => at > 0 && at < run.text.length)];
    return edges.map((start, index) => sliceOf(run, start, edges[index + 1]));
  });
}

/** A run of the original, deleted if it is replaced, and the new text that goes beside it. */
function withReplacements(
  run: DraftRun,
  replacements: readonly (TextEdit & { kind: "replace" })[],
  paragraph: Paragraph,
): DraftRun[] {
  const replacing = replacements.find((edit) => liesIn(run, edit));
  const newText = (side: "before" | "after"): DraftRun[] =>
    replacements.flatMap((edit) => {
      const edge = side === "before" ? run.origin : run.origin + run.text.length;
      const isHere =
        edit.start < edit.end
          ? side === "after" && edit.start === run.origin
          : edit.start === edge && insertionSide(paragraph, edge) !== side;
      return isHere && edit.text ? insertedRuns(edit, run, side, []) : [];
    });
  return [...newText("before"), replacing ? { ...run, deletedBy: replacing.change } : run, ...newText("after")];
}
