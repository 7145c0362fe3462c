import { distance } from "fastest-levenshtein";
import { InputError } from "../../core/errors";
import { counted } from "../../core/report/report";
import { columnKey } from "../../data/tables/columns";
import { writableText } from "../../docx/model/run-content";
import type { Datum } from "../../docx/model/stored-data/datum";
import { readNumbered, type SlotFinder } from "../../fields/document/form-places/names";
import type { Slot } from "../../fields/document/form-places/slots/slot";
import { type Inventory, propertiesNamed } from "./inventory";
import { type CheckedRequest, placesIn } from "./request";

const MOST_SUGGESTED = 3;
const LONGEST_PROPERTY_NAME = 255;

export interface Assignments {
  slots: Map<Slot, string>;
  properties: Map<Datum, string>;
  /** The row's columns that went nowhere. */
  unused: string[];
}

/** Deals the values out by name. A value beats the row's; a number beats a name, and a name a pattern. */
export function assign(inventory: Inventory, request: CheckedRequest, isStrict: boolean): Assignments {
  const { slots, finder, properties, shown } = inventory;
  refuseIfRenumbered(finder, request);
  const assigned: Assignments = { slots: new Map(), properties: new Map(), unused: [] };
  const controlFor = wrappedControls(slots);
  const give = (targets: readonly Slot[], value: string): void => {
    for (const slot of targets) assigned.slots.set((!request.removeBookmarks && controlFor(slot)) || slot, value);
  };

  const row = withTargets(finder, request.row);
  for (const { name: column, value, targets } of row) {
    give(targets, value);
    // A column such as Title or Company is seldom meant for a property that the document never shows.
    const meant = (targets.length > 0 ? [] : propertiesNamed(inventory, column)).filter(
      (each) => each.kind !== "builtIn" || shown.has(each),
    );
    for (const property of meant) assigned.properties.set(property, value);
    if (targets.length + meant.length === 0) assigned.unused.push(column);
  }
  if (isStrict && row.length > 0 && assigned.unused.length === row.length) {
    const columns = assigned.unused.slice(0, 20).join(", ");
    throw new InputError(`No column of the data (${columns}) names anything in the document. ${offer("", finder)}`);
  }

  for (const { name, value, targets } of withTargets(finder, request.values, request.listed !== undefined)) {
    if (isStrict && targets.length === 0) throw new InputError(whyUnknown(inventory, name), { option: name });
    give(targets, value);
  }

  for (const [name, value] of entriesOf(request.properties)) {
    const canAdd = request.addProperties && name !== "" && name.length <= LONGEST_PROPERTY_NAME;
    if (canAdd && !properties.named(name)) properties.addCustom(name);
    const meant = propertiesNamed(inventory, name);
    if (meant.length === 0) {
      const names = properties.all.map((each) => each.name);
      throw new InputError(`The document has no property "${name}". ${nearest(name, names)}`, { option: name });
    }
    for (const property of meant) assigned.properties.set(property, value);
  }
  return assigned;
}

/** The least specific first, so that the others overwrite it. A name may look like a number, and then counts as a name. */
function withTargets(
  finder: SlotFinder,
  values: CheckedRequest["values"],
  numbersFirst = false,
): { name: string; value: string; targets: Slot[] }[] {
  const found = entriesOf(values).map(([name, value]) => {
    const [named, numbered] = [finder.named(name), finder.numbered(name)];
    if (numbered.length > 0 && (numbersFirst || named.length === 0)) return { name, value, targets: numbered, rank: 2 };
    if (named.length > 0) return { name, value, targets: named, rank: 1 };
    return { name, value, targets: finder.matching(name), rank: 0 };
  });
  return found.sort((a, b) => a.rank - b.rank);
}

function entriesOf(values: Readonly<Record<string, string>> = {}): [string, string][] {
  return Object.entries(values).map(([name, value]) => {
    if (typeof value !== "string") throw new InputError(`The value for "${name}" is not text.`, { option: name });
    return [writableText(name).trim(), writableText(value)];
  });
}

/** A bookmark is put around a control so that references can repeat its text. Its value is then the control's. */
function wrappedControls(slots: readonly Slot[]): (slot: Slot) => Slot | undefined {
  const controls = new Map(slots.flatMap((slot) => (slot.kind === "control" ? [[slot.anchor, slot] as const] : [])));
  return (slot) => {
    const nodes = slot.kind === "bookmark" && controls.size > 0 && slot.obstacle ? slot.nodes() : [];
    const around = nodes[0]?.ancestor("w:sdt");
    const control = around && controls.get(around);
    const own = control?.nodes() ?? [];
    return own[0] === nodes[0] && own.at(-1) === nodes.at(-1) ? control : undefined;
  };
}

/** Numbers would lead to other places once one has been added or removed. */
function refuseIfRenumbered({ listed: now }: SlotFinder, { listed, values = {} }: CheckedRequest): void {
  if (!listed) return;
  const before = placesIn(listed);
  const isSame = (index: number): boolean =>
    before[index]?.kind === now[index]?.kind && before[index]?.label === now[index]?.label;
  const indexes = Object.keys(values).flatMap((name) => (name.startsWith("#") ? Number(name.slice(1)) - 1 : []));
  if (indexes.length > 0 && (before.length !== now.length || !indexes.every(isSame))) {
    throw new InputError("The document's places have changed since they were listed. Choose Start again.");
  }
}

function whyUnknown({ finder, properties }: Inventory, name: string): string {
  const numbered = readNumbered(name);
  if (numbered && !numbered.name) {
    return `The document has no place ${name}: it has ${counted(finder.listed.length, "place")}.`;
  }
  const count = numbered ? finder.named(numbered.name).length : 0;
  if (count > 0) return `The document has no "${name}": it has ${counted(count, "place")} called "${numbered!.name}".`;
  const labelled = finder.listed.filter(({ label }) => label && columnKey(label) === columnKey(name));
  const numbers = labelled.slice(0, MOST_SUGGESTED).map(({ number }) => `#${number}`);
  const hint =
    (numbers.length > 0 && `That is the label of ${numbers.join(", ")}: give the number.`) ||
    (properties.named(name) ? "It is a property: set it as one." : offer(numbered?.name ?? name, finder));
  return `The document has no bookmark, content control, form field or placeholder "${name}". ${hint}`;
}

function offer(wanted: string, { listed }: SlotFinder): string {
  const names = [...new Set(listed.flatMap((slot) => slot.names))];
  const isUnnamed = names.length === 0 && listed.length > 0;
  return isUnnamed ? `Its places have no names: list them, and give numbers such as #1.` : nearest(wanted, names);
}

function nearest(wanted: string, names: readonly string[]): string {
  if (names.length === 0) return "It has none at all.";
  const first = names
    .map((name) => ({ name, apart: wanted ? distance(columnKey(wanted), columnKey(name)) : 0 }))
    .sort((a, b) => a.apart - b.apart)
    .slice(0, wanted ? MOST_SUGGESTED : 20);
  return `${wanted ? "Nearest" : "It has"}: ${first.map(({ name }) => name).join(", ")}.`;
}
