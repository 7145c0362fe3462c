import type { Fillable } from "../../../features/fill";
import { saysLittle } from "../../../features/fill/report";

/** One input of the Fill view, for one place or for all of a name. */
export interface Box {
  fillable: Fillable;
  caption: string;
  /** What tells it from others with that caption. */
  remark?: string;
}

/** Placeholders such as these stand for something else each time. */
const COMMON_WORD = /^(name|date|title|position|address|amount|number|signature|nom|adresse|datum)$/i;

/** What the form keeps its values under: each place's number, or a property's name. */
export function keysOf(fillable: Fillable): string[] {
  if (fillable.kind === "property") return [`property ${fillable.name}`];
  return (fillable.each ?? [fillable]).map(({ number }) => `#${number}`);
}

/** In the document's order. Places of one name share a box, unless they plainly differ or the user has `separated` them. */
export function boxesOf(
  fillables: readonly Fillable[],
  separated: readonly string[],
  edits: ReadonlyMap<string, string>,
): Box[] {
  const boxes = fillables.flatMap((fillable): Box[] => {
    const { name, kind, each } = fillable;
    if (!each || kind === "property") return [boxOf(fillable)];
    const hasOneValue = new Set(keysOf(fillable).map((key) => edits.get(key))).size === 1;
    if (hasOneValue && !separated.includes(name) && areAlike(name, each)) return [boxOf(fillable)];
    return each.map((place) => boxOf({ ...place, name }, true));
  });
  const positionOf = ({ fillable }: Box): number =>
    fillable.number ?? fillable.each?.[0]?.number ?? Number.MAX_SAFE_INTEGER;
  return numberingRepeats(boxes.sort((a, b) => positionOf(a) - positionOf(b)));
}

function areAlike(name: string, places: readonly Fillable[]): boolean {
  const { input, value } = places[0]!;
  // Form fields come to share a name by being copied.
  const isOwn = (place: Fillable): boolean =>
    place.kind === "formField" || (place.kind === "placeholder" && COMMON_WORD.test(name));
  const isLikeFirst = (place: Fillable): boolean => place.input === input && place.value === value && !isOwn(place);
  return !saysLittle(name) && input !== "checkbox" && places.every(isLikeFirst);
}

function boxOf(fillable: Fillable, hasNamesakes = false): Box {
  const { name, title, kind, label, sentence, prompt, number, where } = fillable;
  const story = where !== "Body" && fillable.places === 1 ? where : undefined;
  const context = sentence && `“${sentence}”`;
  const isUnnamed = saysLittle(name) && !title;
  // A form field's name is for macros, and its label for people.
  if (isUnnamed || (kind === "formField" && label) || (hasNamesakes && fillable.input === "checkbox" && label)) {
    const asked = kind === "control" && /^\[.*\]$/.test(prompt ?? "") ? prompt!.slice(1, -1) : undefined;
    return {
      fillable,
      caption: label ?? asked ?? (name.startsWith("#") ? `Place ${number}` : name),
      remark: context ?? story,
    };
  }
  const beside = hasNamesakes && label ? `Beside “${label}”` : undefined;
  const own = kind === "placeholder" ? name.replace(/^./u, (first) => first.toUpperCase()) : name;
  return { fillable, caption: title ?? own, remark: context ?? beside ?? story };
}

/** "Date (1)", "Date (2)". */
function numberingRepeats(boxes: readonly Box[]): Box[] {
  const isCounted = ({ fillable }: Box): boolean => fillable.kind !== "property";
  const totals = new Map<string, number>();
  const ranks = boxes.map((box) => {
    if (isCounted(box)) totals.set(box.caption, (totals.get(box.caption) ?? 0) + 1);
    return totals.get(box.caption);
  });
  return boxes.map((box, index) =>
    isCounted(box) && totals.get(box.caption)! > 1 ? { ...box, caption: `${box.caption} (${ranks[index]})` } : box,
  );
}
