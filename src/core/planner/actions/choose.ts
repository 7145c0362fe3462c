import { defineFact } from "../../document/facts";
import { type ActionEdit, type Owned, type ReviewEdit, settlesRevisions } from "../../edits";
import { InputError } from "../../errors";
import { addTo, groupBy } from "../../helpers/collections";
import type { Change, Choice } from "../../plan";
import { counted } from "../../report/report";
import type { Snapshot } from "../../snapshot";
import type { PlanParts } from "../parts";
import { changesInTheWay, clash } from "./clashes";
import { overlay, type TextEdit, untouched } from "./overlay";

const REPLACED = "An action replaces its text.";
const WAITS = "An action changes the text around it first. Check again afterwards.";
const CLASHES = "Another action changes the same text first. Check again afterwards.";

/** The parts of a plan that has a further change for each choice. */
export function withActions(parts: PlanParts, choices: readonly Choice[]): PlanParts {
  const { snapshot, track } = parts;
  const chosen = choices.map((choice, index) => ({
    change: changeOf(choice, parts.changes.length + index),
    edits: editsOf(choice),
  }));
  const leftOut = new Map(parts.leftOut);
  const taken = new Map<number, Owned<ActionEdit>[]>();
  const made: Owned<ActionEdit>[] = [];
  const sameAs = (edit: ActionEdit): Owned<ActionEdit> | undefined =>
    settlesRevisions(edit) ? taken.get(edit.paragraph)?.find(({ kind }) => kind === edit.kind) : undefined;
  const isRuledOut = (edit: ActionEdit): boolean => {
    if (!("paragraph" in edit)) return false;
    const near = [-1, 0, 1].flatMap((step) => taken.get(edit.paragraph + step) ?? []);
    return near.some((earlier) => "paragraph" in earlier && clash(earlier, edit, snapshot, track));
  };

  // Tracked changes come first: they decide what text there is.
  const byUrgency = groupBy(chosen, ({ edits }) => edits.some(settlesRevisions));
  for (const { change, edits: own } of [...(byUrgency.get(true) ?? []), ...(byUrgency.get(false) ?? [])]) {
    const edits = own.every(sameAs) ? own : withTied(own, snapshot);
    if (edits.some(isRuledOut)) {
      leftOut.set(change.id, CLASHES);
      continue;
    }
    const sharedBy = edits.some(settlesRevisions) ? [change.id] : undefined;
    const shared = new Set(edits.map((edit) => sameAs(edit)?.sharedBy));
    for (const sharers of shared) sharers?.push(change.id);
    for (const edit of edits.filter((each) => !sameAs(each))) {
      made.push({ ...edit, change: change.id, sharedBy });
      if ("paragraph" in edit) addTo(taken, edit.paragraph, made.at(-1)!);
      for (const id of changesInTheWay(edit, parts)) {
        const isMoot = !settlesRevisions(edit) && parts.changes[id]!.place?.paragraph === change.place?.paragraph;
        if (!leftOut.has(id)) leftOut.set(id, isMoot ? REPLACED : WAITS);
      }
    }
  }

  const drafts = new Map(parts.drafts);
  for (const [id, edits] of groupBy(made.filter(isTextEdit), ({ paragraph }) => paragraph)) {
    drafts.set(id, overlay(drafts.get(id) ?? untouched(snapshot.paragraphs[id]!), edits));
  }
  const waiting = [...leftOut].filter(([id, why]) => [WAITS, CLASHES].includes(why) && !parts.unticked.has(id));
  const note = `Check again for ${counted(waiting.length, "change")} that had to wait for the actions that you chose.`;
  return {
    ...parts,
    drafts,
    leftOut,
    changes: [...parts.changes, ...chosen.map(({ change }) => change)],
    review: [...parts.review, ...made.filter((edit): edit is Owned<ReviewEdit> => !isTextEdit(edit))],
    notes: waiting.length > 0 ? [...parts.notes, note] : parts.notes,
  };
}

function isTextEdit(edit: Owned<ActionEdit>): edit is TextEdit {
  return ["replace", "format", "deleteParagraph", "restyleParagraph"].includes(edit.kind);
}

function changeOf(choice: Choice, id: number): Change {
  const { operation, rule, subject, word, count, place, excerpt } = choice.finding;
  const edits = editsOf(choice);
  const [first] = edits;
  const deletes = first?.kind === "deleteHidden" || first?.kind === "deleteParagraph";
  // Edits to parts of the finding's text, such as its brackets, have no one new text to show.
  const isWhole = edits.filter((edit) => "text" in edit).length === 1 || choice.action.asks;
  const to = deletes ? "" : first && "text" in first && isWhole ? first.text : undefined;
  const shown = excerpt && to !== undefined ? { ...excerpt, to } : excerpt;
  return { id, operation, rule, subject, word, count, place, excerpt: shown, summary: choice.action.summary, choice };
}

function editsOf({ action: { asks, edits, label }, value = "" }: Choice): ActionEdit[] {
  if (!asks) return edits;
  // A value is one line of text: a pasted line end would split the paragraph, and XML cannot hold other controls.
  const text = value.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").replace(/[\uFFFC\uFFFE\uFFFF\p{Surrogate}]/gu, "");
  if (text.trim() === "") throw new InputError(`“${label}” needs a value.`);
  return edits.map((edit, index) => (index === 0 ? { ...edit, text: text.trim() } : edit));
}

const paragraphsByTie = defineFact(({ paragraphs }) => {
  const byTie = new Map<string, number[]>();
  for (const { id, revisionTies = [] } of paragraphs) for (const tie of revisionTies) addTo(byTie, tie, id);
  return byTie;
});

/** With the same edit to each paragraph whose tracked changes stand or fall with these. */
function withTied(edits: ActionEdit[], snapshot: Snapshot): ActionEdit[] {
  const settling = edits.filter(settlesRevisions);
  const ids = new Set(settling.map(({ paragraph }) => paragraph));
  const followed = new Set<string>();
  for (const id of ids) {
    for (const tie of snapshot.paragraphs[id]!.revisionTies ?? []) {
      if (!followed.has(tie)) for (const tied of paragraphsByTie(snapshot).get(tie)!) ids.add(tied);
      followed.add(tie);
    }
  }
  const others = edits.filter((edit) => !settlesRevisions(edit));
  return [...[...ids].map((paragraph) => ({ ...settling[0]!, paragraph })), ...others];
}
