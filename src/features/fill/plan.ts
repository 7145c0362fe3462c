import type { Steps } from "../../core/progress";
import { counted } from "../../core/report/report";
import { LAST_EDIT, type Snapshot, type Story } from "../../core/snapshot";
import type { EditableDocument } from "../../docx/edit/editable-document";
import { lockField } from "../../docx/edit/fields";
import type { Datum } from "../../docx/model/stored-data/datum";
import { bookmarkShownBy } from "../../fields/document/bookmark-sources";
import { DependentFields } from "../../fields/document/dependent-fields";
import type { FieldAddress } from "../../fields/document/field-address";
import type { BookmarkSlot } from "../../fields/document/form-places/slots/bookmarks";
import type { Entry, Slot, Target } from "../../fields/document/form-places/slots/slot";
import { type DocumentField, enclosingFields } from "../../fields/document/scan-fields";
import { openDocument } from "../../fields/document/tool";
import { assign } from "./assign";
import { changeOf, prepareEntries } from "./entries";
import { takeInventory } from "./inventory";
import type { FillChange, FillReport } from "./report";
import type { CheckedRequest } from "./request";

/** One step of a fill, as data for a host other than the file. */
export type FillEdit = { change: FillChange } & (
  | { kind: "datum"; datum: Datum; isNew: boolean }
  /** `datum` is set where the text follows a change to stored data. */
  | { kind: "slot"; target: Target; story: Story; removes: boolean; datum?: Datum }
  /** `address` is that of the outermost field to update. */
  | { kind: "field"; address: FieldAddress | undefined }
);

export interface FillPlan {
  /** The document as it was. */
  snapshot: Snapshot;
  track: boolean;
  /** How many numbered places it has. */
  placeCount: number;
  /** Data, then slots in document order, then fields. */
  edits: FillEdit[];
  /** Fields whose bookmark is removed. They are locked, or their next update would show an error. */
  locks: { bookmark: string; address: FieldAddress }[];
  /** The report's notes that hold whichever edits are made. */
  notes: string[];
  report: FillReport;
  /** The file with the whole plan made. */
  save(): Uint8Array;
}

/**
 * Works a fill out by making it on a copy of the file, so that what is reported is what is written.
 * Unless `isStrict`, names that the document lacks are passed over.
 */
export function* planFill(bytes: Uint8Array, request: CheckedRequest, isStrict = true): Steps<FillPlan> {
  const document = yield* openDocument(bytes, request);
  const inventory = yield* takeInventory(document, !request.removeBookmarks);
  const assigned = assign(inventory, request, isStrict);
  const isFormOnly =
    assigned.properties.size === 0 &&
    [...assigned.slots.keys()].every(({ kind }) => kind === "control" || kind === "formField");
  document.refuseIfProtected(isFormOnly ? "fillForm" : "replace");
  const skipped: FillReport["skipped"] = [];
  const { data, entries } = prepareEntries(inventory, document.locale, assigned, skipped);
  const dependent = new DependentFields(document, inventory.scanned);

  const dataEdits = writeData(data);
  const filled = inventory.slots.filter((slot) => entries.has(slot));
  const removed = filled.filter((slot): slot is BookmarkSlot => slot.kind === "bookmark" && !!request.removeBookmarks);
  const edits = [...dataEdits, ...slotEdits(filled, entries, new Set(removed), dataEdits)];
  for (const [done, slot] of filled.entries()) {
    // A second bookmark on the same text has its value once the first has.
    if (slot.value !== entries.get(slot)!.value) entries.get(slot)!.write();
    yield { step: "Filling", done, total: filled.length };
  }

  const bookmarks = filled.flatMap(({ kind, names }) => (kind === "bookmark" || kind === "formField" ? names : []));
  const { refreshed, fields } = yield* dependent.refresh(
    bookmarks,
    [...data.keys()].map(({ name }) => name),
  );
  for (const { field, change, reason } of refreshed) {
    const outermost = field.isInCode ? enclosingFields(field).find((each) => !each.isInCode)! : field;
    if (reason) skipped.push({ ...change, reason });
    else edits.push({ kind: "field", address: dependent.addressOf(outermost), change });
  }
  const locks = removeBookmarks(document, removed, fields).flatMap((field) => {
    const address = dependent.addressOf(field);
    return address ? { bookmark: bookmarkShownBy(field)!, address } : [];
  });

  const stale = fields.filter(({ isLocked }) => isLocked).length;
  const notes = [
    ...(stale > 0 ? [`Left ${counted(stale, "locked field")} unchanged.`] : []),
    ...(assigned.unused.length > 0
      ? [`These columns name nothing in the document: ${assigned.unused.join(", ")}.`]
      : []),
  ];
  const ofEdits = edits.length > 0 ? [...notesOnEdits(edits, removed.length, locks.length), ...document.notes] : [];
  const report = { changes: edits.map(({ change }) => change), skipped, notes: [...ofEdits, ...notes] };
  const { snapshot, track } = document;
  const save = (): Uint8Array => (edits.length > 0 ? document.save() : bytes);
  return { snapshot, track, placeCount: inventory.finder.listed.length, edits, locks, notes, report, save };
}

/** What the edits that were made did besides changing a value. */
export function notesOnEdits(edits: readonly FillEdit[], removed: number, locked: number): string[] {
  const emptied = edits.flatMap((edit) => {
    const isRewritten = edit.kind === "slot" && edit.change.from !== edit.change.to;
    const inner = isRewritten && edit.target.kind === "bookmark" ? edit.target.inner : [];
    const names = inner.filter((name) => name !== LAST_EDIT).join(", ");
    return names ? `${edit.change.name} held other bookmarks, which are now empty: ${names}.` : [];
  });
  const locking = locked > 0 ? ` Locked ${counted(locked, "field")} that would show an error without them.` : "";
  return removed > 0 ? [...emptied, `Removed ${counted(removed, "bookmark")}.${locking}`] : emptied;
}

function writeData(data: ReadonlyMap<Datum, string>): (FillEdit & { kind: "datum" })[] {
  return [...data].flatMap(([datum, to]) => {
    const from = datum.get();
    if (from === to || (from === undefined && to === "" && datum.kind !== "custom")) return [];
    const isNew = datum.kind === "cover" && datum.store!.xml() === undefined;
    datum.set(to);
    const kind = datum.kind === "xml" ? "data" : "property";
    return { kind: "datum", datum, isNew, change: { kind, name: datum.name, from: from ?? "", to } };
  });
}

function slotEdits(
  slots: readonly Slot[],
  entries: ReadonlyMap<Slot, Entry>,
  removed: ReadonlySet<Slot>,
  dataEdits: readonly { datum: Datum }[],
): FillEdit[] {
  const changedData = new Set<Datum | undefined>(dataEdits.map(({ datum }) => datum));
  return slots.flatMap((slot) => {
    const { value, target } = entries.get(slot)!;
    const [change, removes] = [changeOf(slot, value), removed.has(slot)];
    const datum = changedData.has(slot.datum) ? slot.datum : undefined;
    return change.from === change.to && !removes
      ? []
      : { kind: "slot", target, story: slot.story, removes, datum, change };
  });
}

/** Returns the fields that it locks. */
function removeBookmarks(document: EditableDocument, slots: BookmarkSlot[], fields: DocumentField[]): DocumentField[] {
  const names = new Set<string | undefined>(slots.map(({ names }) => names[0].toLowerCase()));
  for (const slot of slots) slot.remove();
  const orphans = fields.filter((field) => !field.isLocked && names.has(bookmarkShownBy(field)));
  for (const { source } of orphans) {
    document.touch(source.begin);
    lockField(source);
  }
  return orphans;
}
