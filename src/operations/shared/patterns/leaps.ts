import type { Span } from "../../../core/snapshot";
import type { Budget } from "./budget";
import { type CharacterSet, isInsideSurrogatePair } from "./character-set";
import type { Instruction } from "./program";
import { Recurrences } from "./recurrences";

// In `(*^13)\1`, the `*` would try every place up to the document's end, from every start. But `\1` can only match
// where the group's text so far comes again. So a repeat of one character leaps to just before there, or gives up.

/** Walking a word or two is quicker than looking ahead. */
const SHORTEST_LEAP = 24;

/** What a repeat knows of a `\1` that must follow it. */
export interface Leap {
  set: CharacterSet;
  group: number;
  /** The repeat is part of the group, whose text is then known only as far as the repeat has come. */
  isInGroup: boolean;
  /** The most text that can lie between the repeat and the `\1`, and the units in it, if they can be listed. */
  gap: { length: number; units?: string };
}

/** By the position of each repeat's choice in the program. */
export function leapsIn(program: readonly Instruction[]): (Leap | undefined)[] {
  const repeats: number[] = [];
  const comparisons: { at: number; group: number }[] = [];
  // Only what every match passes through: the optional part of each repeat is stepped over.
  for (let at = 0; at < program.length;) {
    const each = program[at]!;
    if (each.op === "sameAs") comparisons.push({ at, group: each.group });
    if (each.op === "choose") repeats.push(at);
    at = each.op === "choose" ? Math.max(each.first, each.second) : at + 1;
  }
  const leaps = program.map((): Leap | undefined => undefined);
  for (const repeat of repeats) {
    const [body, last] = [program[repeat + 1]!, program[repeat + 2]!];
    if (body.op !== "take" || last.op !== "jump" || !body.set.isOneCodePoint) continue;
    const possible = comparisons.flatMap(({ at, group }) => {
      const between = program.slice(repeat + 3, at);
      const notes = (slot: number): boolean => between.some((each) => each.op === "note" && each.slot === slot);
      return at < repeat || notes(2 * group) ? [] : { group, isInGroup: notes(2 * group + 1), between };
    });
    // After the group, a set that names its members soon ends by itself.
    const best = possible.find(({ isInGroup }) => isInGroup) ?? (body.set.isOpen ? possible[0] : undefined);
    leaps[repeat] = best && { set: body.set, group: best.group, isInGroup: best.isInGroup, gap: gapOf(best.between) };
  }
  return leaps;
}

function gapOf(between: readonly Instruction[]): Leap["gap"] {
  if (between.some(({ op }) => op === "sameAs")) return { length: Infinity };
  const sets = between.flatMap((each) => (each.op === "take" ? each.set : []));
  const length = sets.reduce((total, set) => total + (set.isOneCodePoint ? 2 : set.units!.length), 0);
  return {
    length: between.some(({ op }) => op === "jump") ? Infinity : length,
    units: sets.every(({ units }) => units !== undefined) ? sets.map(({ units }) => units).join("") : undefined,
  };
}

/** Leaps in one text. */
export class Leaper {
  /** For each set, the last stretch that was found to consist of it. */
  private readonly runs = new Map<CharacterSet, Span>();
  private readonly recurrences: Recurrences;

  constructor(
    private readonly text: string,
    private readonly budget: Budget,
  ) {
    this.recurrences = new Recurrences(text, budget);
  }

  /** The first place from `at` on where the repeat may usefully end, or -1. `start` and `end` are the group's. */
  landing({ set, gap }: Leap, start: number, end: number, at: number): number {
    const furthest = this.endOfRun(set, at);
    if (furthest - at < SHORTEST_LEAP) return at;
    const again = this.recurrences.first({ start, end }, { start: at, end: furthest + gap.length });
    if (again < 0) return -1;
    const earliest = Math.max(at, again - gap.length);
    let landing = gap.units === undefined ? earliest : again;
    for (; landing > earliest && gap.units!.includes(this.text[landing - 1]!); landing--) this.budget.steps--;
    if (isInsideSurrogatePair(this.text, landing)) landing--;
    return landing <= furthest ? Math.max(at, landing) : -1;
  }

  /** Where the first character from `at` on is that is not in the set. */
  endOfRun(set: CharacterSet, at: number): number {
    const known = this.runs.get(set);
    if (known && known.start <= at && at <= known.end) return known.end;
    let end = at;
    for (let next; (next = set.after(this.text, end)) >= 0; this.budget.steps--)
      end = next === known?.start ? known.end : next;
    this.runs.set(set, { start: at, end });
    return end;
  }
}
