import { addTo } from "../../../core/helpers/collections";
import { columnKey } from "../../../data/tables/columns";
import { textPiece } from "../../pieces";
import { matchesWildcards, patternOf } from "../../wildcards";
import { placeholderKeys } from "./placeholder-names";
import type { Slot } from "./slots/slot";

/** `#3` is the third place of the document, and `Text#3` the third of those called Text. */
const NUMBERED = /^(.*?)\s*#\s*(\d+)$/s;

export function readNumbered(text: string): { name: string; number: number } | undefined {
  const [, name, number] = NUMBERED.exec(text) ?? [];
  return name === undefined ? undefined : { name, number: Number(number) };
}

/** Looser spellings drop the "#", and would take the column "Text#2" for the place Text2, or "3" for "#3". */
export function isMisreadNumber(name: string, column: string): boolean {
  return (NUMBERED.test(name) || NUMBERED.test(column)) && columnKey(name) !== columnKey(column);
}

/** Finds slots by what the user calls them. */
export class SlotFinder {
  /** The places that are listed, in order. */
  readonly listed: Slot[];
  private readonly exact: Map<string, Slot[]>;
  private readonly loose: Map<string, Slot[]>;
  private readonly placeholders: Map<string, Slot[]>;
  private readonly prompts: Map<string, Slot[]>;
  private readonly order: Map<Slot, number>;
  private readonly ranks = new Map<string, Map<Slot, number>>();

  constructor(slots: readonly Slot[]) {
    const named = slots.filter(({ kind, names }) => kind !== "placeholder" && names.length > 0);
    const isNamed = new Set(named);
    this.listed = slots.filter(({ isHidden }) => !isHidden);
    this.order = new Map(slots.map((slot, index) => [slot, index]));
    this.exact = indexOf(named, ({ names }) => names.map((name) => name.trim().toLowerCase()));
    this.loose = indexOf(named, ({ names, isHidden }) => (isHidden ? [] : names.map(columnKey)));
    this.placeholders = indexOf(slots, (slot) => (isNamed.has(slot) ? [] : (slot.placeholderKeys ?? [])));
    this.prompts = indexOf(named, (slot) => slot.placeholderKeys ?? []);
  }

  /** In document order. Spaces and underscores count only where they tell two names apart. */
  named(name: string): Slot[] {
    const keys = readNumbered(name) || /\*/.test(name) ? [] : placeholderKeys(name);
    const own = this.exact.get(name.trim().toLowerCase()) ?? this.loose.get(columnKey(name)) ?? [];
    const found = [...own, ...keys.flatMap((key) => this.placeholders.get(key) ?? [])];
    // A place that has a name goes by the placeholder in it only where nothing else does.
    const all = found.length > 0 ? found : keys.flatMap((key) => this.prompts.get(key) ?? []);
    return [...new Set(all)].sort((a, b) => this.order.get(a)! - this.order.get(b)!);
  }

  /** "Text#2", for a place that shares its name. */
  rankedName(slot: Slot): string | undefined {
    const [name] = slot.names;
    if (name === undefined) return undefined;
    if (!this.ranks.has(name)) this.ranks.set(name, new Map(this.named(name).map((each, index) => [each, index + 1])));
    const ranks = this.ranks.get(name)!;
    return ranks.size > 1 && ranks.has(slot) ? `${name}#${ranks.get(slot)}` : undefined;
  }

  numbered(text: string): Slot[] {
    const { name, number = 0 } = readNumbered(text) ?? {};
    const slot = (name ? this.named(name) : this.listed)[number - 1];
    return slot ? [slot] : [];
  }

  matching(wildcards: string): Slot[] {
    const pattern = patternOf([textPiece(wildcards.toLowerCase())], () => "");
    const fits = (name: string): boolean => matchesWildcards(name.toLowerCase(), pattern!);
    return pattern ? this.listed.filter(({ names }) => names.some(fits)) : [];
  }
}

function indexOf(slots: readonly Slot[], keysOf: (slot: Slot) => string[]): Map<string, Slot[]> {
  const index = new Map<string, Slot[]>();
  for (const slot of slots) {
    for (const key of new Set(keysOf(slot))) addTo(index, key, slot);
  }
  return index;
}
