import type { FillEdit, FillPlan } from "../../../features/fill/plan";
import type { FieldAddress } from "../../../fields/document/field-address";
import { locateBookmarks } from "./locate-bookmarks";
import { locateControls } from "./locate-controls";
import { locateData } from "./locate-data";
import { locateFields } from "./locate-fields";
import { locatePlaceholders, losesName } from "./locate-placeholders";
import { forWord, type Located, NOT_AS_READ, type Write } from "./writes";

export interface LocatedFill {
  /** In the order of writing. A step without an edit removes a bookmark, and `locks` that many fields. */
  steps: { edit?: FillEdit; write: Write; locks?: number }[];
  skipped: Map<FillEdit, string>;
  notes: string[];
}

const ONLY_FORMS = "While the document is protected for forms, Word does not let add-ins change fields.";
const FILLED_ONCE =
  "This Word does not let add-ins set hidden bookmarks, so the filled placeholders cannot be filled again.";

/** Finds and checks everything that the plan touches. Nothing is written. */
export async function locateFill(context: Word.RequestContext, plan: FillPlan): Promise<LocatedFill> {
  const { snapshot, edits, locks } = plan;
  const located = new Map<FillEdit, Located>();
  const record = (fills: readonly { edit: FillEdit }[], results: Located[]): void =>
    fills.forEach(({ edit }, index) => located.set(edit, results[index]!));
  const slots = edits.filter((edit) => edit.kind === "slot");

  const data = edits.flatMap((edit) => (edit.kind === "datum" ? { ...edit, edit } : []));
  record(data, await locateData(context, data));
  const bookmarks = slots.flatMap((edit) =>
    edit.target.kind === "bookmark" ? { ...edit, target: edit.target, edit } : [],
  );
  record(bookmarks, await locateBookmarks(context, bookmarks, plan.track));
  const placeholders = slots.flatMap((edit) =>
    edit.target.kind === "placeholder" ? { ...edit, target: edit.target, edit } : [],
  );
  record(placeholders, await locatePlaceholders(context, snapshot, placeholders, plan.track));
  const controls = slots.flatMap((edit) =>
    edit.target.kind === "control" && !edit.datum ? { ...edit, target: edit.target, edit } : [],
  );
  record(controls, await locateControls(context, snapshot, controls, plan.track));
  // Word itself brings a bound control in step with its data.
  const ofData = new Map(data.map(({ datum, edit }) => [datum, located.get(edit)!]));
  for (const edit of slots) {
    const source = edit.datum && ofData.get(edit.datum);
    if (source) located.set(edit, typeof source === "string" ? source : () => undefined);
  }

  const addressOf = (edit: FillEdit): FieldAddress | undefined =>
    edit.kind === "field"
      ? edit.address
      : edit.kind === "slot" && edit.target.kind === "formField"
        ? edit.target.address
        : undefined;
  const addresses = [...edits.flatMap((edit) => addressOf(edit) ?? []), ...locks.map(({ address }) => address)];
  const isForm = snapshot.protection.editing === "forms";
  const fields = await locateFields(context, snapshot, isForm ? [] : addresses);
  const updated = new Set<Word.Field>();
  for (const edit of edits.filter((each) => !located.has(each))) {
    const field = isForm ? ONLY_FORMS : (fields.get(addressOf(edit)!) ?? NOT_AS_READ);
    if (typeof field === "string") located.set(edit, field);
    else if (edit.kind === "slot") located.set(edit, formFieldWrite(field, edit));
    else located.set(edit, updated.has(field) ? () => undefined : () => field.updateResult());
    if (typeof field !== "string") updated.add(field);
  }

  const result: LocatedFill = { steps: [], skipped: new Map(), notes: [] };
  // Last to first, so that no write moves the place of one to come.
  for (const edit of [
    ...data.map((each) => each.edit),
    ...slots.reverse(),
    ...edits.filter(({ kind }) => kind === "field"),
  ]) {
    const write = located.get(edit)!;
    if (typeof write === "string") result.skipped.set(edit, write);
    else result.steps.push({ edit, write });
  }
  const filled = placeholders.find(({ edit }) => !result.skipped.has(edit));
  if (filled && (await losesName(context, filled.target))) result.notes.push(FILLED_ONCE);
  for (const { target, removes, edit } of bookmarks) {
    if (!removes || result.skipped.has(edit)) continue;
    const shownBy = locks
      .filter(({ bookmark }) => bookmark === target.name.toLowerCase())
      .map(({ address }) => fields.get(address));
    const reachable = shownBy.filter((field) => typeof field === "object");
    if (reachable.length < shownBy.length)
      result.notes.push(`${target.name} was kept, so that its references can still be updated (F9).`);
    else result.steps.push({ locks: reachable.length, write: () => removeBookmark(context, target.name, reachable) });
  }
  return result;
}

function formFieldWrite(field: Word.Field, { target, change }: FillEdit & { kind: "slot" }): Located {
  const isText = target.kind === "formField" && target.address.key.startsWith("formtext");
  if (!isText) return "Word does not let add-ins set a form's check boxes and lists.";
  return () => void field.result.insertText(forWord(change.to), "Replace");
}

function removeBookmark(context: Word.RequestContext, name: string, references: readonly Word.Field[]): void {
  for (const field of references) field.locked = true;
  context.document.deleteBookmark(name);
}
