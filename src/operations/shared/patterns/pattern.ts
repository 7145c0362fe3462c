import { PARAGRAPH_MARK } from "../../../core/edits";
import type { Span } from "../../../core/snapshot";
import { isWordCharacterAt } from "../../../text/words";
import { type Budget, budgetFor, STEPS_A_SEARCH } from "./budget";
import { CharacterSet, isInsideSurrogatePair } from "./character-set";
import { PatternError } from "./codes";
import { type Leap, Leaper, leapsIn } from "./leaps";
import { type Needs, needsOf } from "./needs";
import { compile, type Instruction, openingAt } from "./program";
import { RARE_LENGTH } from "./recurrences";
import { parsePattern } from "./syntax";

export interface PatternMatch extends Span {
  /** By number; 0 is the whole match. A group that matched nothing is empty. */
  groups: Span[];
  /** A `*` or the like went past the end of a paragraph. */
  runsOn: boolean;
}

const MARK = PARAGRAPH_MARK.charCodeAt(0);
const NOT_A_MARK = CharacterSet.of([[MARK, MARK]], true);

/**
 * One of Word's wildcard patterns. It is matched by trying each choice in turn and remembering which choices failed
 * where, so none is tried twice at one place and the time is linear. A regular expression could take for ever, and
 * RE2 has no word boundaries outside ASCII.
 */
export class Pattern {
  readonly groupCount: number;
  readonly needs: Needs;
  readonly program: readonly Instruction[];
  readonly leaps: readonly (Leap | undefined)[];
  readonly comparesGroups: boolean;
  /** What every match starts with, if that is known. */
  readonly opening?: CharacterSet;
  readonly startsWord: boolean;

  /** Throws a `PatternError` that says what is wrong. */
  constructor(source: string) {
    const { nodes, groupCount } = parsePattern(source);
    this.groupCount = groupCount;
    this.program = compile(nodes);
    this.leaps = leapsIn(this.program);
    this.comparesGroups = this.program.some(({ op }) => op === "sameAs");
    this.needs = needsOf(nodes, this.comparesGroups);
    this.opening = openingAt(this.program, 0);
    this.startsWord = this.program.find(({ op }) => op !== "note")!.op === "wordStart";
  }

  /** Leftmost first, never overlapping. */
  find(text: string, budget = budgetFor(text.length)): PatternMatch[] {
    const matches: PatternMatch[] = [];
    budget.steps += this.comparesGroups ? STEPS_A_SEARCH : Infinity;
    const search = new Search(this, text, budget);
    for (let match; (match = search.from(matches.at(-1)?.end ?? 0));) matches.push(match);
    return matches;
  }
}

/** Slots 0 and 1 would hold the whole match, which is known without them. So the first notes `runsOn`. */
const RUNS_ON_SLOT = 0;

class Search {
  /** For each "choose" instruction, one bit for each position at which it has been tried. */
  private readonly tried: Uint8Array[] = [];
  private readonly slots: number[];
  /** The way back, in pairs: an instruction not taken yet and its position, or `~slot` and the value to restore. */
  private readonly trail: number[] = [];
  private leaper?: Leaper;

  constructor(
    private readonly pattern: Pattern,
    private readonly text: string,
    private readonly budget: Budget,
  ) {
    this.slots = new Array<number>(2 * pattern.groupCount + 2).fill(0);
  }

  from(offset: number): PatternMatch | undefined {
    const { text } = this;
    const { opening, startsWord } = this.pattern;
    for (let start = offset; start < text.length; start++) {
      if (opening && opening.after(text, start) < 0) continue;
      if ((startsWord && isWordCharacterAt(text, start - 1)) || isInsideSurrogatePair(text, start)) continue;
      const end = this.endOfMatchAt(start);
      if (end >= 0) return this.matched(start, end);
    }
    return undefined;
  }

  private endOfMatchAt(start: number): number {
    const { text, slots, trail, budget } = this;
    const { program, leaps } = this.pattern;
    let next = 0;
    // It is -1 once the way that is being tried has failed.
    let at = start;
    for (;;) {
      if (--budget.steps < 0) throw new PatternError("it takes too long. Put something narrower than * before \\1");
      const instruction = program[next++]!;
      switch (instruction.op) {
        case "take":
          at = instruction.set.after(text, at);
          if (instruction.runsOn && at > 0 && text.charCodeAt(at - 1) === MARK) this.note(RUNS_ON_SLOT, 1);
          break;
        case "choose": {
          const { first, second, opening, dependsOnGroups } = instruction;
          const leap = leaps[next - 1];
          if (leap) at = this.leap(leap, at);
          if (at < 0 || !(dependsOnGroups || this.isFirstTry(next, at))) at = -1;
          else if (opening && opening.after(text, at) < 0) next = second;
          else {
            trail.push(second, at);
            next = first;
          }
          break;
        }
        case "jump":
          next = instruction.to;
          break;
        case "note":
          this.note(instruction.slot, at);
          break;
        case "wordStart":
          if (isWordCharacterAt(text, at - 1) || !isWordCharacterAt(text, at)) at = -1;
          break;
        case "wordEnd":
          if (isWordCharacterAt(text, at) || !isWordCharacterAt(text, at - 1)) at = -1;
          break;
        case "sameAs": {
          const end = this.afterCopy(instruction.group, at);
          at = instruction.isOptional && end === at ? -1 : end;
          break;
        }
        case "done":
          return at;
      }
      while (at < 0) {
        if (trail.length === 0) return -1;
        const value = trail.pop()!;
        next = trail.pop()!;
        if (next < 0) slots[~next] = value;
        else at = value;
      }
    }
  }

  private note(slot: number, value: number): void {
    if (this.slots[slot] === value) return;
    this.trail.push(~slot, this.slots[slot]!);
    this.slots[slot] = value;
  }

  /** Where the group's text ends if it is repeated at `at`, or -1. */
  private afterCopy(group: number, at: number): number {
    const { text, slots } = this;
    const start = slots[2 * group]!;
    const length = slots[2 * group + 1]! - start;
    // From the end, since after a leap the start is known to agree.
    let left = length;
    while (left > 0 && text.charCodeAt(start + left - 1) === text.charCodeAt(at + left - 1)) left--;
    this.budget.steps -= length - left;
    return left === 0 ? at + length : -1;
  }

  private leap(leap: Leap, at: number): number {
    if (leap.isInGroup && at - this.slots[2 * leap.group]! < RARE_LENGTH) return at;
    const leaper = (this.leaper ??= new Leaper(this.text, this.budget));
    const end = leap.isInGroup ? at : this.slots[2 * leap.group + 1]!;
    const landing = leaper.landing(leap, this.slots[2 * leap.group]!, end, at);
    if (landing > at && leap.set.isOpen && leaper.endOfRun(NOT_A_MARK, at) < landing) this.note(RUNS_ON_SLOT, 1);
    return landing;
  }

  private isFirstTry(instruction: number, at: number): boolean {
    const bits = (this.tried[instruction] ??= new Uint8Array((this.text.length >> 3) + 1));
    const isFirst = (bits[at >> 3]! & (1 << (at & 7))) === 0;
    bits[at >> 3]! |= 1 << (at & 7);
    return isFirst;
  }

  private matched(start: number, end: number): PatternMatch {
    const { slots } = this;
    const groups = [{ start, end }];
    for (let slot = 2; slot < slots.length; slot += 2) groups.push({ start: slots[slot]!, end: slots[slot + 1]! });
    const match = { start, end, groups, runsOn: slots[RUNS_ON_SLOT] === 1 };
    // The choices at the match's end did not fail, and the next match may start there.
    this.tried.forEach((bits) => (bits[end >> 3]! &= ~(1 << (end & 7))));
    slots.fill(0);
    this.trail.length = 0;
    return match;
  }
}
