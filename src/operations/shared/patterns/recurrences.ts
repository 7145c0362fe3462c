import type { Span } from "../../../core/snapshot";
import type { Budget } from "./budget";

/** Text of this length recurs seldom enough for its places to be tried one by one. */
export const RARE_LENGTH = 12;
/** The engine's own search reads about this many characters in the time of one of our steps. */
const CHARACTERS_A_STEP = 16;
const HASH_BASE = 0x01000193;

/** Finds where a part of a text comes again. */
export class Recurrences {
  private index?: Index;
  /** The last question and its answer. A search mostly asks again for more of the same text, further on. */
  private last = { start: -1, length: 0, from: 0, found: 0 };

  constructor(
    private readonly text: string,
    private readonly budget: Budget,
  ) {}

  /** The first place within `range` at which the span's text may start, or -1. A hash can be wrong, but misses none. */
  first({ start, end }: Span, range: Span): number {
    const length = end - start;
    const { last } = this;
    const goesOn = last.start === start && last.length <= length && last.from <= range.start;
    const found =
      length < RARE_LENGTH
        ? this.bySearch(start, length, goesOn ? Math.max(last.found, range.start) : range.start, range.end)
        : this.byIndex(start, length, goesOn && last.length >= RARE_LENGTH ? last.found : start, range);
    if (found >= 0) this.last = { start, length, from: range.start, found };
    return found;
  }

  private bySearch(start: number, length: number, from: number, to: number): number {
    const searched = this.text.slice(from, to + length);
    const offset = searched.indexOf(this.text.slice(start, start + length));
    this.budget.steps -= (offset < 0 ? searched.length : offset) / CHARACTERS_A_STEP;
    return offset < 0 ? -1 : from + offset;
  }

  private byIndex(start: number, length: number, from: number, range: Span): number {
    const index = (this.index ??= new Index(this.text));
    const wanted = index.hash(start, length);
    const latest = Math.min(range.end, this.text.length - length);
    for (let at = from; at >= 0 && at <= latest; at = index.nextAlike[at]!) {
      this.budget.steps--;
      if (at >= range.start && index.hash(at, length) === wanted) return at;
    }
    return -1;
  }
}

/** A polynomial hash of every prefix, from which that of any span follows at once (Karp and Rabin). */
class Index {
  /** For each place, the next whose first `RARE_LENGTH` characters hash alike, or -1. */
  readonly nextAlike: Int32Array;
  private readonly prefixes: Int32Array;
  private readonly powers: Int32Array;

  constructor(text: string) {
    this.prefixes = new Int32Array(text.length + 1);
    this.powers = new Int32Array(text.length + 1).fill(1);
    for (let at = 0; at < text.length; at++) {
      this.prefixes[at + 1] = Math.imul(this.prefixes[at]! + text.charCodeAt(at), HASH_BASE);
      this.powers[at + 1] = Math.imul(this.powers[at]!, HASH_BASE);
    }
    const unusedBits = Math.clz32(text.length);
    const earliest = new Int32Array(2 ** (32 - unusedBits)).fill(-1);
    this.nextAlike = new Int32Array(text.length);
    for (let at = text.length - RARE_LENGTH; at >= 0; at--) {
      const bucket = this.hash(at, RARE_LENGTH) >>> unusedBits;
      this.nextAlike[at] = earliest[bucket]!;
      earliest[bucket] = at;
    }
  }

  hash(start: number, length: number): number {
    return (this.prefixes[start + length]! - Math.imul(this.prefixes[start]!, this.powers[length]!)) | 0;
  }
}
