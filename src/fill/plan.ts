import { InputError } from "../core/errors";
import type { Steps } from "../core/progress";
import { counted } from "../core/report";
import type { Snapshot, Story } from "../core/snapshot";
import { assign, type Assignments } from "./assign";
import type { Datum } from "./data/datum";
import { EditableDocument } from "./document";
import { bookmarkShownBy, DependentFields } from "./fields/dependent-fields";
import type { FieldAddress } from "./fields/field-address";
import { type DocumentField, enclosingFields } from "./fields/scan-fields";
import { type Inventory, obstacleTo, takeInventory } from "./inventory";
import type { FillChange, FillReport } from "./report";
import type { FillRequest } from "./request";
import type { BookmarkSlot } from "./slots/bookmarks";
import type { Entry, Slot, Target } from "./slots/slot";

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
  /** Data, then slots in document order, then fields. */
  edits: FillEdit[];
  /** Fields whose bookmark is removed. They are locked, or their next update would show an error. */
  locks: { bookmark: string; address: FieldAddress }[];
  report: FillReport;
  /** The file with the whole plan made. */
  save(): Uint8Array;
}

/**
 * Works a fill out by making it on a copy of the file, so that what is reported is what is written.
 * Unless `isStrict`, names that the document lacks are passed over.
 */
export function* planFill(bytes: Uint8Array, request: FillRequest, isStrict = true): Steps<FillPlan> {
  const document = yield* EditableDocument.open(bytes, request);
  const inventory = yield* takeInventory(document);
  const assigned = assign(inventory, request, isStrict);
  const report: FillReport = { changes: [], skipped: [], notes: [] };
  const { data, entries } = prepare(inventory, assigned, report);
  const isFormOnly =
    assigned.properties.size === 0 && [...assigned.slots.keys()].every(({ kind }) => kind !== "bookmark");
  document.refuseIfProtected(isFormOnly ? "fillForm" : "replace");
  const dependent = new DependentFields(document, inventory.scanned);

  const edits: FillEdit[] = [];
  for (const [datum, to] of data) {
    const from = datum.get();
    if (from === to || (from === undefined && to === "" && datum.kind !== "custom")) continue;
    const change = {
      kind: datum.kind === "xml" ? "data" : "property",
      name: datum.name,
      from: from ?? "",
      to,
    } as const;
    edits.push({ kind: "datum", datum, isNew: datum.store ? datum.store.xml() === undefined : false, change });
    datum.set(to);
  }
  const changedData = new Set(edits.map((edit) => edit.kind === "datum" && edit.datum));
  const writes: (() => void)[] = [];
  const removed: BookmarkSlot[] = [];
  for (const slot of inventory.slots) {
    const entry = entries.get(slot);
    if (!entry) continue;
    const removes = request.removeBookmarks === true && slot.kind === "bookmark";
    const change = changeOf(slot, entry.value);
    if (removes) removed.push(slot as BookmarkSlot);
    if (change.from === change.to && !removes) continue;
    const datum = slot.datum && changedData.has(slot.datum) ? slot.datum : undefined;
    edits.push({ kind: "slot", target: entry.target, story: slot.story, removes, datum, change });
    // A second bookmark on the same text has its value once the first has.
    writes.push(() => (slot.value === entry.value ? undefined : entry.write()));
    const emptied = entry.target.kind === "bookmark" ? entry.target.inner.filter((name) => name !== "_GoBack") : [];
    if (emptied.length > 0)
      report.notes.push(`${change.name} held other bookmarks, which are now empty: ${emptied.join(", ")}.`);
  }
  for (const [done, write] of writes.entries()) {
    write();
    yield { step: "Filling", done, total: writes.length };
  }

  const filled = [...entries.keys()].flatMap(({ kind, names }) => (kind === "control" ? [] : names));
  const properties = [...data.keys()].map(({ name }) => name);
  const { refreshed, fields } = yield* dependent.refresh(filled, properties);
  for (const { field, change, reason } of refreshed) {
    const outermost = field.isInCode ? enclosingFields(field).find((each) => !each.isInCode)! : field;
    if (reason) report.skipped.push({ ...change, reason });
    else edits.push({ kind: "field", address: dependent.addressOf(outermost), change });
  }
  const stale = fields.filter(({ isLocked }) => isLocked).length;
  if (stale > 0) report.notes.push(`Left as they were, because they are locked: ${counted(stale, "field")}.`);

  const locks = removeBookmarks(document, removed, fields).flatMap((field) => {
    const address = dependent.addressOf(field);
    return address ? { bookmark: bookmarkShownBy(field)!, address } : [];
  });
  if (locks.length > 0)
    report.notes.push(`Locked ${counted(locks.length, "field")} whose bookmark is gone, to keep the text.`);
  if (assigned.unused.length > 0)
    report.notes.push(`These columns name nothing in the document: ${assigned.unused.join(", ")}.`);
  report.changes = edits.map(({ change }) => change);
  if (edits.length > 0) report.notes.push(...document.notes);
  const { snapshot, track } = document;
  return { snapshot, track, edits, locks, report, save: () => (edits.length > 0 ? document.save() : bytes) };
}

function changeOf({ kind, names, datum, story, value }: Slot, to: string): FillChange {
  return { kind, name: names[0] ?? datum?.name ?? "", where: story.label, from: value, to };
}

/** Checks every value before anything is written, and passes those for bound controls on to their data and its other controls. */
function prepare(
  { slots }: Inventory,
  assigned: Assignments,
  report: FillReport,
): { data: Map<Datum, string>; entries: Map<Slot, Entry> } {
  const data = new Map([...assigned.properties].map(([datum, value]) => [datum, datum.storedForm?.(value) ?? value]));
  const entries = new Map<Slot, Entry>();
  const skip = (slot: Slot, value: string, reason: string): void => {
    report.skipped.push({ ...changeOf(slot, value), reason });
    entries.delete(slot);
  };
  const givenBy = new Map<Datum, string>(assigned.properties);
  for (const [slot, value] of assigned.slots) {
    if (obstacleTo(slot)) continue;
    const entry = slot.take(value, false);
    entries.set(slot, entry);
    if (!slot.datum) continue;
    if ((givenBy.get(slot.datum) ?? value) !== value) {
      throw new InputError(`"${slot.names[0]}" is bound to ${slot.datum.name}, which is given another value.`);
    }
    givenBy.set(slot.datum, value);
    if (!data.has(slot.datum)) data.set(slot.datum, entry.stored);
  }
  for (const slot of slots) {
    const stored = slot.datum && data.get(slot.datum);
    const value = assigned.slots.get(slot) ?? stored;
    if (value === undefined || entries.has(slot)) continue;
    const obstacle = stored === undefined ? obstacleTo(slot) : slot.obstacle;
    if (obstacle) skip(slot, value, obstacle);
    else entries.set(slot, slot.take(stored!, true));
  }
  for (const [slot, other] of overlaps(entries)) {
    skip(
      slot,
      entries.get(slot)!.value,
      `It shares its text with "${other.names[0] ?? other.datum?.name}", which is filled too.`,
    );
  }
  return { data, entries };
}

/** Each slot that would overwrite a smaller one that is being filled, with that one. */
function overlaps(entries: ReadonlyMap<Slot, Entry>): [Slot, Slot][] {
  const owners = new Map<object, { slot: Slot; size: number }>();
  const sized = [...entries.keys()].map((slot) => ({ slot, nodes: slot.nodes() }));
  return sized
    .sort((a, b) => a.nodes.length - b.nodes.length)
    .flatMap(({ slot, nodes }): [Slot, Slot][] => {
      const rival = nodes.map((node) => owners.get(node)).find((owner) => owner !== undefined);
      const isTwin = rival?.size === nodes.length && slot.kind === "bookmark" && rival.slot.kind === "bookmark";
      if (rival && !(isTwin && entries.get(rival.slot)!.value === entries.get(slot)!.value))
        return [[slot, rival.slot]];
      for (const node of [slot.anchor, ...nodes]) owners.set(node, { slot, size: nodes.length });
      return [];
    });
}

/** Returns the fields that it locks. */
function removeBookmarks(document: EditableDocument, slots: BookmarkSlot[], fields: DocumentField[]): DocumentField[] {
  const names = new Set<string | undefined>(slots.map(({ names }) => names[0].toLowerCase()));
  for (const slot of slots) slot.remove();
  const orphans = fields.filter((field) => !field.isLocked && names.has(bookmarkShownBy(field)));
  for (const { source } of orphans) {
    document.touch(source.begin);
    source.begin.set("w:fldLock", "1");
  }
  return orphans;
}
