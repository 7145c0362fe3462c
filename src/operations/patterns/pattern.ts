import type { Span } from "../../core/snapshot";
import { isWordCharacterAt } from "../../text/words";
import { PatternError } from "./codes";
import { compile, type Instruction, startFinder } from "./program";
import { parsePattern } from "./syntax";

export interface PatternMatch extends Span {
  /** By number; 0 is the whole match. A group that matched nothing is empty. */
  groups: Span[];
  /** A `*` or the like went past the end of a paragraph. */
  runsOn: boolean;
}

/** For a pattern with `\1` in it, whose failures cannot be remembered: it may take this many steps a character. */
const STEPS_A_CHARACTER = 500;

/**
 * One of Word's wildcard patterns. It is matched by trying each choice in turn and remembering which choices failed
 * where, so none is tried twice at one place and the time is linear. A regular expression could take for ever, and
 * RE2 has no word boundaries outside ASCII.
 */
export class Pattern {
  readonly groupCount: number;
  private readonly program: Instruction[];
  private readonly nextStart: RegExp;

  /** Throws a `PatternError` that says what is wrong. */
  constructor(source: string) {
    const { nodes, groupCount } = parsePattern(source);
    this.groupCount = groupCount;
    this.program = compile(nodes);
    this.nextStart = startFinder(this.program);
  }

  /** Leftmost first, never overlapping. */
  find(text: string): PatternMatch[] {
    const matches: PatternMatch[] = [];
    let search: Search | undefined;
    this.nextStart.lastIndex = 0;
    for (let found; (found = this.nextStart.exec(text));) {
      const match = (search ??= new Search(this.program, this.groupCount, text)).matchAt(found.index);
      if (match) matches.push(match);
      this.nextStart.lastIndex = match?.end ?? found.index + (text.codePointAt(found.index)! > 0xffff ? 2 : 1);
    }
    return matches;
  }
}

/** Slots 0 and 1 would hold the whole match, which is known without them. So the first notes `runsOn`. */
const RUNS_ON_SLOT = 0;

class Search {
  /** For each "choose" instruction, one bit for each position at which it has been tried. */
  private readonly tried: Uint8Array[] = [];
  private readonly comparesGroups: boolean;
  private stepsLeft: number;

  constructor(
    private readonly program: readonly Instruction[],
    private readonly groupCount: number,
    private readonly text: string,
  ) {
    this.comparesGroups = program.some(({ op }) => op === "sameAs");
    this.stepsLeft = this.comparesGroups ? STEPS_A_CHARACTER * (text.length + 1000) : Infinity;
  }

  matchAt(start: number): PatternMatch | undefined {
    const { program, text } = this;
    /** The ways not taken yet. Slots are copied when written, so each keeps its own. */
    const untaken = [{ next: 0, at: start, slots: [] as number[] }];
    for (let way = untaken.pop(); way; way = untaken.pop()) {
      let { next, at, slots } = way;
      for (let isAlive = true; isAlive;) {
        if (this.stepsLeft-- < 0) throw new PatternError("it takes too long. Put something narrower than * before \\1");
        const instruction = program[next++]!;
        switch (instruction.op) {
          case "take":
            instruction.set.lastIndex = at;
            isAlive = instruction.set.test(text);
            if (instruction.runsOn && text[at] === "\n") slots = withSlot(slots, RUNS_ON_SLOT, 1);
            at = instruction.set.lastIndex;
            break;
          case "wordStart":
            isAlive = isWordCharacterAt(text, at) && !isWordCharacterAt(text, at - 1);
            break;
          case "wordEnd":
            isAlive = isWordCharacterAt(text, at - 1) && !isWordCharacterAt(text, at);
            break;
          case "note":
            slots = withSlot(slots, instruction.slot, at);
            break;
          case "sameAs": {
            const { start: from, end: to } = groupIn(slots, instruction.group);
            isAlive = text.startsWith(text.slice(from, to), at);
            at += to - from;
            this.stepsLeft -= to - from;
            break;
          }
          case "jump":
            next = instruction.to;
            break;
          case "choose":
            isAlive = this.isFirstTry(next, at);
            if (isAlive) untaken.push({ next: instruction.second, at, slots });
            next = instruction.first;
            break;
          case "done":
            return this.matched(start, at, slots);
        }
      }
    }
    return undefined;
  }

  private isFirstTry(instruction: number, at: number): boolean {
    if (this.comparesGroups) return true;
    const bits = (this.tried[instruction] ??= new Uint8Array((this.text.length >> 3) + 1));
    const isFirst = (bits[at >> 3]! & (1 << (at & 7))) === 0;
    bits[at >> 3]! |= 1 << (at & 7);
    return isFirst;
  }

  private matched(start: number, end: number, slots: number[]): PatternMatch {
    // The choices at the match's end did not fail, and the next match may start there.
    this.tried.forEach((bits) => (bits[end >> 3]! &= ~(1 << (end & 7))));
    const numbered = Array.from({ length: this.groupCount }, (_, index) => groupIn(slots, index + 1));
    return { start, end, groups: [{ start, end }, ...numbered], runsOn: slots[RUNS_ON_SLOT] === 1 };
  }
}

function withSlot(slots: number[], slot: number, value: number): number[] {
  const copy = slots.slice();
  copy[slot] = value;
  return copy;
}

function groupIn(slots: number[], number: number): Span {
  return { start: slots[2 * number] ?? 0, end: slots[2 * number + 1] ?? 0 };
}
