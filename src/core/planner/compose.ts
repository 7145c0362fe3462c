import {
  joinsNext,
  type Owned,
  PARAGRAPH_MARK,
  type ParagraphEdit,
  type ParagraphPatch,
  type PatchMark,
  type Replacement,
} from "../edits";
import type { Span } from "../snapshot";
import type { Draft } from "./draft/draft";
import type { DraftRun } from "./draft/run";

type IsWanted = (change: number) => boolean;

/** What is composed of a draft. */
export type DraftContent = Pick<Draft, "original" | "runs" | "marks" | "edits">;

export function ifWanted<Kind>(edit: Owned<Kind>, wanted: IsWanted): Owned<Kind> | undefined {
  const change = (edit.sharedBy ?? [edit.change]).find(wanted);
  return change === undefined ? undefined : { ...edit, change };
}

/** What the drafts, in document order, amount to when only the changes that are `wanted` are made. */
export function composeParagraphs(drafts: readonly DraftContent[], wanted: IsWanted): ParagraphPatch[] {
  const patches = drafts.flatMap((draft) => composeParagraph(draft, wanted) ?? []);
  const spaceAfter = ({ edits }: ParagraphPatch): Owned<ParagraphEdit & { kind: "setSpacing" }> | undefined =>
    edits.filter((edit) => edit.kind === "setSpacing").findLast(({ side }) => side === "after");
  // A joined paragraph is formatted like its first line, so that line needs the space that was set below the last.
  for (let index = patches.length - 1; index > 0; index--) {
    const [above, below] = [patches[index - 1]!, patches[index]!];
    const space = joinsNext(above.edits) && below.paragraph === above.paragraph + 1 && spaceAfter(below);
    if (space && space.points !== spaceAfter(above)?.points) above.edits.push({ ...space, paragraph: above.paragraph });
  }
  return patches;
}

/** Undefined if nothing is done to it. */
function composeParagraph(draft: DraftContent, wanted: IsWanted): ParagraphPatch | undefined {
  const { id: paragraph, holds } = draft.original;
  let edits = draft.edits.filter((edit) => wanted(edit.change));
  const runs = draft.runs.filter(({ insertedBy }) => insertedBy === undefined || wanted(insertedBy));
  const kept = runs.filter(({ deletedBy }) => deletedBy === undefined || !wanted(deletedBy));
  // A new mark in place of the paragraph's own is no change. Lists do this when they park marks as "###" for a row or two.
  if (joinsNext(edits) && kept.at(-1)?.text === PARAGRAPH_MARK) {
    runs.splice(runs.lastIndexOf(kept.pop()!), 1);
    edits = edits.filter(({ kind }) => kind !== "joinNext");
  }
  // Joining a paragraph of which nothing is left comes to deleting it, which is simpler and safer in Word.
  const isEmpty = kept.length === 0 && holds.length === 0;
  const deletion = edits.find(({ kind }) => kind === "deleteParagraph" || (kind === "joinNext" && isEmpty));
  if (deletion) return { paragraph, replacements: [], marks: [], edits: [{ ...deletion, kind: "deleteParagraph" }] };

  const replacements = composeReplacements(paragraph, runs, wanted).filter(
    ({ start, end, text, formats }) => formats ?? draft.original.text.slice(start, end) !== text,
  );
  const marks = composeMarks(draft.marks, kept, wanted);
  return replacements.length + marks.length + edits.length > 0 ? { paragraph, replacements, marks, edits } : undefined;
}

function composeReplacements(paragraph: number, runs: readonly DraftRun[], wanted: IsWanted): Replacement[] {
  const replacements: Replacement[] = [];
  for (const { text, origin, insertedBy, deletedBy, isCopy, formatFrom } of runs) {
    const isDeleted = deletedBy !== undefined && wanted(deletedBy);
    const change = isDeleted ? deletedBy : insertedBy;
    if (change === undefined) continue;
    let last = replacements.at(-1);
    // Deletions by different changes stay apart, so each new text keeps the formatting of what it replaces.
    if (last?.end !== origin || (insertedBy === undefined && !last.changes.includes(change))) {
      last = { kind: "replace", paragraph, start: origin, end: origin, text: "", changes: [] };
      replacements.push(last);
    }
    if (!last.changes.includes(change)) last.changes.push(change);
    if (insertedBy === undefined) last.end += text.length;
    if (isDeleted) continue;
    const start = last.text.length;
    if (isCopy) (last.formats ??= []).push({ start, end: start + text.length, from: formatFrom! });
    last.text += text;
  }
  return replacements;
}

/** A mark reaches from the first of its runs that is kept to the last, but a format skips copies, which have their own. */
function composeMarks(marks: readonly PatchMark[], kept: readonly DraftRun[], wanted: IsWanted): PatchMark[] {
  const spansOf = new Map<PatchMark, Span[]>();
  let start = 0;
  let endOfLastCopy = 0;
  for (const run of kept) {
    const end = start + run.text.length;
    for (const mark of run.marks) {
      const spans = spansOf.get(mark) ?? [];
      const last = spans.at(-1);
      if (last && (mark.kind !== "format" || last.end >= endOfLastCopy)) last.end = end;
      else spansOf.set(mark, [...spans, { start, end }]);
    }
    if (run.isCopy) endOfLastCopy = end;
    start = end;
  }
  return marks.flatMap((mark) => {
    const owned = ifWanted(mark, wanted);
    return owned ? (spansOf.get(mark) ?? []).map((span) => ({ ...owned, ...span })) : [];
  });
}
