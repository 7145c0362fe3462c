import { placeholdersOf } from "../../../analysis/placeholders";
import { runsIn, seamsIn } from "../../../core/document/paragraph";
import type { Steps } from "../../../core/progress";
import { excerptOf } from "../../../core/report/excerpt";
import type { Place, Snapshot } from "../../../core/snapshot";
import type { EditableDocument } from "../../../docx/edit/editable-document";
import type { Bindings } from "../../../docx/model/stored-data/bindings";
import { hasWordCharacter } from "../../../text/words";
import type { DocumentField } from "../scan-fields";
import { comparePositions, type Extent, extentsIn } from "./extents";
import { type Labelled, Labels } from "./labels";
import { askedFor, placeholderKeys } from "./placeholder-names";
import { bookmarksIn } from "./slots/bookmarks";
import { controlsIn } from "./slots/controls";
import { formFieldsIn } from "./slots/form-fields";
import { filledPlaceholder, PlaceholderSlots } from "./slots/placeholders";
import type { Slot } from "./slots/slot";

interface Found extends Extent {
  slot: Slot;
}

export interface PlaceSources {
  fields: readonly DocumentField[];
  bindings: Bindings;
  /** Whether a placeholder that is filled stays a place. */
  keepsPlaceholders: boolean;
}

/** A document's slots, story by story and in order. Those that are listed have their numbers and labels. */
export function* findPlaces(document: EditableDocument, sources: PlaceSources): Steps<Slot[]> {
  const marked = yield* markedPlaces(document, sources);
  const found = [...marked, ...typedPlaces(document, marked, sources.keepsPlaceholders)];
  found.sort((a, b) => comparePositions(a.start, b.start));
  const listed = found.filter(({ slot }) => !slot.isHidden);
  const places = listed.map(labelledOf);
  const labels = new Labels(document, places);
  for (const [index, { slot, start, end }] of listed.entries()) {
    slot.number = index + 1;
    slot.label = labels.of(places[index]!) || undefined;
    if (slot.kind === "placeholder") slot.sentence = sentenceAround(document.snapshot, { start, end });
  }
  return found.map(({ slot }) => slot);
}

/** Form fields, bookmarks and content controls. */
function* markedPlaces(document: EditableDocument, { fields, bindings }: PlaceSources): Steps<Found[]> {
  const formFields = formFieldsIn(document, fields);
  const formNames = new Set(formFields.map(({ names }) => names[0]?.toLowerCase()));
  const byAnchor = new Map(formFields.map((slot) => [slot.anchor, slot]));
  const found: Found[] = [];
  for (const story of document.snapshot.stories) {
    for (const slot of bookmarksIn(document, story)) {
      if (!formNames.has(slot.names[0].toLowerCase())) byAnchor.set(slot.anchor, filledPlaceholder(slot) ?? slot);
    }
    for (const slot of controlsIn(document, story, bindings)) byAnchor.set(slot.anchor, slot);
    for (const [anchor, extent] of extentsIn(document, story)) {
      if (byAnchor.has(anchor)) found.push({ ...extent, slot: byAnchor.get(anchor)! });
    }
    yield;
  }
  return found;
}

/** The placeholders, but for those that are all the text of another place, which then goes by that name too. */
function typedPlaces(document: EditableDocument, marked: readonly Found[], keepsPlaceholders: boolean): Found[] {
  const { snapshot } = document;
  const keyOf = ({ start, end }: Extent): string => [start.paragraph, start.offset, end.paragraph, end.offset].join();
  const taken = new Set<string>();
  for (const { slot, ...extent } of marked.filter((each) => !each.slot.isHidden)) {
    taken.add(keyOf(extent));
    const { text = "" } = snapshot.paragraphs[extent.start.paragraph] ?? {};
    const shown = text.slice(extent.start.offset, extent.end.offset).trim();
    if (/^\[[^[\]]+\]$/.test(shown)) slot.placeholderKeys ??= placeholderKeys(askedFor(shown));
  }
  // There, all text outside the form's own places is fixed.
  if (snapshot.protection.editing === "forms") return [];
  const placeholders = placeholdersOf(snapshot).filter(
    (each) => ["value", "name"].includes(each.kind) && canBeReplaced(snapshot, each),
  );
  const slots = new PlaceholderSlots(document, keepsPlaceholders);
  return placeholders.flatMap((placeholder) => {
    const { paragraph, start, end, isDoubtful } = placeholder;
    const extent = { start: { paragraph, offset: start }, end: { paragraph, offset: end } };
    const slot = { ...slots.of(placeholder), isHidden: isDoubtful };
    return taken.has(keyOf(extent)) ? [] : { ...extent, slot };
  });
}

/** It is plain text all through: no field's result, and not across the edge of a control. */
function canBeReplaced({ paragraphs }: Snapshot, place: Place): boolean {
  const paragraph = paragraphs[place.paragraph]!;
  const crossesEdge = seamsIn(paragraph, place).some(({ kind }) => ["control", "field", "link"].includes(kind));
  return !crossesEdge && runsIn(paragraph, place).every((run) => !run.protectedAs && !run.object);
}

function sentenceAround(snapshot: Snapshot, { start, end }: Extent): string | undefined {
  if (start.paragraph !== end.paragraph) return undefined;
  const { lead, from, trail } = excerptOf(snapshot, {
    paragraph: start.paragraph,
    start: start.offset,
    end: end.offset,
  });
  return hasWordCharacter(lead + trail) ? (lead + from + trail).replace(/[\s\uFFFC]+/g, " ").trim() : undefined;
}

function labelledOf({ slot, start, end }: Found): Labelled {
  const holdsValue = start.paragraph === end.paragraph || (slot.kind !== "bookmark" && !slot.obstacle);
  const standsAlone = slot.kind === "bookmark" || (slot.kind === "placeholder" && slot.names.length > 0);
  return { start, end, holdsValue, standsAlone, isCheckBox: slot.input === "checkbox" };
}
