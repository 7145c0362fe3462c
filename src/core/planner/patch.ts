import { firstIndexWhere } from "../document/paragraph";
import { runsIn } from "../document/paragraph";
import {
  deletesParagraph,
  joinsNext,
  PARAGRAPH_MARK,
  type ParagraphPatch,
  type Patch,
  replaceIn,
  type Replacement,
} from "../edits";

import type { Plan } from "../plan";
import type { Place, Snapshot } from "../snapshot";

// What a patch leaves of a document.

export interface ParagraphAfter {
  /** The ids of the original paragraphs that it is made of, or is a half of. */
  sources: number[];
  /** The one of them whose paragraph formatting it has. */
  model: number;
  text: string;
}

/** The paragraphs that the patch edits, joins or splits, as they are once all its changes are accepted. */
export function paragraphsAfter({ paragraphs }: Snapshot, patch: Patch): ParagraphAfter[] {
  const result: ParagraphAfter[] = [];
  /** A paragraph whose mark is removed, so that it takes in the next line. */
  let open: ParagraphAfter | undefined;
  const addLine = (id: number, text: string): void => {
    const paragraph = open ?? { sources: [], model: id, text: "" };
    if (!open) result.push(paragraph);
    if (paragraph.text === "") paragraph.model = id;
    paragraph.sources.push(id);
    paragraph.text += text;
    open = undefined;
  };
  for (const [index, own] of patch.paragraphs.entries()) {
    const id = own.paragraph;
    if (!deletesParagraph(own.edits)) {
      for (const line of replaceIn(paragraphs[id]!.text, own.replacements).split(PARAGRAPH_MARK)) addLine(id, line);
      if (joinsNext(own.edits)) open = result.at(-1);
    }
    if (open && patch.paragraphs[index + 1]?.paragraph !== id + 1) addLine(id + 1, paragraphs[id + 1]!.text);
  }
  return result;
}

/** What the patched paragraphs up to some point do to those that follow. */
interface Shift {
  /** How many more paragraphs there are. */
  added: number;
  /** The length of the text that is joined to the start of the paragraph `joinedTo`. */
  joinedLength: number;
  joinedTo: number;
}

/** A view asks for thousands of places in one patch. */
const knownShifts = new WeakMap<Patch, Shift[]>();

/** The shift before each of the patch's paragraphs, and after the last. */
function shiftsOf({ paragraphs }: Snapshot, patch: Patch): Shift[] {
  if (knownShifts.has(patch)) return knownShifts.get(patch)!;
  const shifts: Shift[] = [{ added: 0, joinedLength: 0, joinedTo: 0 }];
  for (const { paragraph, edits, replacements } of patch.paragraphs) {
    const before = shifts.at(-1)!;
    const isDeleted = deletesParagraph(edits);
    const lines = isDeleted ? [""] : replaceIn(paragraphs[paragraph]!.text, replacements).split(PARAGRAPH_MARK);
    const added = before.added + lines.length - 1;
    // A tracked deletion leaves the paragraph mark in the document.
    const losesMark = !patch.track && (isDeleted || joinsNext(edits));
    const carried = before.joinedTo === paragraph && lines.length === 1 ? before.joinedLength : 0;
    const joined = { added: added - 1, joinedLength: carried + lines.at(-1)!.length, joinedTo: paragraph + 1 };
    shifts.push(losesMark ? joined : { ...before, added });
  }
  knownShifts.set(patch, shifts);
  return shifts;
}

/** Where a place in the original text is in a new reading. A place that is split ends with its first half. */
export function placeAfter(snapshot: Snapshot, place: Place, patch: Patch): Place {
  const { paragraphs } = snapshot;
  const index = firstIndexWhere(patch.paragraphs, (each) => each.paragraph >= place.paragraph);
  const own = patch.paragraphs[index]?.paragraph === place.paragraph ? patch.paragraphs[index] : undefined;
  const { added, joinedLength, joinedTo } = shiftsOf(snapshot, patch)[index]!;
  const paragraph = place.paragraph + added;
  const joined = joinedTo === place.paragraph ? joinedLength : 0;
  if (own && deletesParagraph(own.edits)) return { paragraph, start: joined, end: joined };

  const text = replaceIn(paragraphs[place.paragraph]!.text, own?.replacements ?? []);
  const start = offsetAfter(place.start, own, "start");
  const linesBefore = text.slice(0, start).split(PARAGRAPH_MARK);
  const startInLine = linesBefore.at(-1)!.length + (linesBefore.length === 1 ? joined : 0);
  const [covered = ""] = text.slice(start, offsetAfter(place.end, own, "end")).split(PARAGRAPH_MARK);
  return { paragraph: paragraph + linesBefore.length - 1, start: startInLine, end: startInLine + covered.length };
}

/** An edge takes in the new text that it lies in or at, but not beyond a new paragraph mark. */
export function offsetAfter(offset: number, patch: ParagraphPatch | undefined, edge: "start" | "end"): number {
  const isEnd = edge === "end";
  let shift = 0;
  for (const { start, end, text } of patch?.replacements ?? []) {
    if (start > offset || (start === offset && start < end)) break;
    if (start === offset && !isEnd) return offset + shift + text.lastIndexOf(PARAGRAPH_MARK) + 1;
    if (end > offset) return start + shift + (isEnd ? text.length : 0);
    shift += text.length - (end - start);
  }
  return offset + shift;
}

/** The patch with what its review edits do to the text as replacements. Accepting leaves the text as it reads. */
export function withReviewAsText(patch: Patch, { paragraphs }: Snapshot): Patch {
  const byId = new Map(patch.paragraphs.map((own) => [own.paragraph, own]));
  for (const edit of patch.review ?? []) {
    if (!("start" in edit)) continue;
    const { paragraph, start, end, change } = edit;
    const shown = edit.kind === "showHidden" ? runsIn(paragraphs[paragraph]!, edit) : [];
    const text = edit.kind === "fillForm" ? edit.text : shown.map(({ objectText }) => objectText).join("");
    const own: ParagraphPatch = byId.get(paragraph) ?? { paragraph, replacements: [], marks: [], edits: [] };
    const replacements = [
      ...own.replacements,
      { kind: "replace", paragraph, start, end, text, changes: [change] } satisfies Replacement,
    ];
    byId.set(paragraph, { ...own, replacements: replacements.sort((a, b) => a.start - b.start || a.end - b.end) });
  }
  return { ...patch, paragraphs: [...byId.values()].sort((a, b) => a.paragraph - b.paragraph) };
}

/** The plan's patch without the changes that were not made. */
export function patchOf(plan: Plan, made: Iterable<number>): Patch {
  const ids = new Set(made);
  return plan.patch(plan.changes.flatMap(({ id }) => (ids.has(id) ? [] : id)));
}
