import { addTo } from "../../core/helpers/collections";
import type { Datum } from "../../docx/model/stored-data/datum";
import { obstacleTo, type Slot } from "../../fields/document/form-places/slots/slot";
import type { Inventory } from "./inventory";
import type { Fillable } from "./request";

/**
 * One entry for each name and for each place without one, then the properties.
 * A control that is bound to a property is listed as that property.
 */
export function fillablesOf({ finder, properties, shown }: Inventory): Fillable[] {
  const groups = new Map<string | Slot, Slot[]>();
  const bound = new Map<Datum, Slot[]>();
  for (const slot of finder.listed) {
    if (slot.datum && slot.datum.kind !== "xml") addTo(bound, slot.datum, slot);
    else addTo(groups, slot.names[0]?.toLowerCase() ?? slot, slot);
  }
  const inText = [...groups.values()].map((group): Fillable => {
    const entry = entryOf(group.find((slot) => !obstacleTo(slot)) ?? group[0]!);
    if (group.length === 1) return entry;
    const nameOf = (slot: Slot): string => finder.rankedName(slot) ?? `#${slot.number}`;
    return { ...entry, places: group.length, each: group.map((slot) => ({ ...entryOf(slot), name: nameOf(slot) })) };
  });
  // Of two with one name, the custom one is the later.
  const byName = new Map(properties.all.map((datum) => [datum.name.toLowerCase(), datum]));
  const ofProperties = [...byName.values()].map((datum): Fillable => {
    const stored = datum.get() ?? "";
    const controls = bound.get(datum);
    return {
      name: datum.name,
      kind: "property",
      value: datum.isDate ? stored.replace(/T00:00:00Z?$/, "") : stored,
      input: datum.isDate ? "date" : "text",
      places: controls?.length ?? 0,
      isShown: shown.has(datum),
      each: controls?.map(entryOf),
    };
  });
  return [...inText, ...ofProperties];
}

function entryOf(slot: Slot): Fillable {
  const { names, kind, value, prompt, input, choices, number, label, sentence, story } = slot;
  return {
    name: names[0] ?? `#${number}`,
    title: names[1],
    kind,
    value: value === prompt ? "" : value,
    input,
    choices,
    places: 1,
    obstacle: obstacleTo(slot),
    number,
    label,
    sentence,
    prompt,
    where: story.label,
  };
}
