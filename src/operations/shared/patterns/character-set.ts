import { PARAGRAPH_MARK } from "../../../core/edits";
import { memoize } from "../../../core/helpers/collections";

/** A range of code points, or the name of a Unicode property. */
export type Member = readonly [from: number, to: number] | string;

/** Longer ranges are not worth listing. */
const MOST_LISTED = 128;
/** Alphabets and punctuation lie below this, and their answers are kept in a table. */
const TABLE_SIZE = 0x2100;
const [UNKNOWN, OUTSIDE, INSIDE] = [0, 1, 2];

const testerOf = memoize((source) => ({ sticky: new RegExp(source, "uy"), answers: new Uint8Array(TABLE_SIZE) }));

/** What one character of a pattern may be. */
export class CharacterSet {
  private readonly sticky: RegExp;
  private readonly answers: Uint8Array;

  private constructor(
    /** As a regular expression with the `u` flag. */
    readonly source: string,
    /** Every UTF-16 unit that it can take, unless they are too many to list. */
    readonly units: string | undefined,
    /** It does not name what it takes, like `?` and `[!x]`. */
    readonly isOpen: boolean,
    /** False for an accented letter, which may be written as several. */
    readonly isOneCodePoint: boolean,
  ) {
    ({ sticky: this.sticky, answers: this.answers } = testerOf(source));
  }

  /** One of the members or, for an open set, anything else. */
  static of(members: readonly Member[], isOpen = false): CharacterSet {
    const sources = members.map((each) => (typeof each === "string" ? `\\p{${each}}` : each.map(escaped).join("-")));
    const lists = members.map(listed);
    const units = isOpen || lists.includes(undefined) ? undefined : lists.join("");
    return new CharacterSet(`[${isOpen ? "^" : ""}${sources.join("")}]`, units, isOpen, true);
  }

  /** The letter as one character, or followed by its accents. */
  static ofAccented(letter: string): CharacterSet {
    const decomposed = letter.normalize("NFD");
    return new CharacterSet(`(?:${letter}|${decomposed})`, letter + decomposed, false, false);
  }

  get takesMark(): boolean {
    return this.after(PARAGRAPH_MARK, 0) >= 0;
  }

  /** Where the character at `at` ends, or -1 if it is not in the set. */
  after(text: string, at: number): number {
    if (at >= text.length) return -1;
    const code = text.charCodeAt(at);
    const answer = code < TABLE_SIZE ? this.answers[code] : UNKNOWN;
    if (answer !== UNKNOWN) return answer === INSIDE ? at + 1 : -1;
    this.sticky.lastIndex = at;
    const isInside = this.sticky.test(text);
    if (code < TABLE_SIZE && this.isOneCodePoint) this.answers[code] = isInside ? INSIDE : OUTSIDE;
    return isInside ? this.sticky.lastIndex : -1;
  }
}

function escaped(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}

function listed(member: Member): string | undefined {
  if (typeof member === "string" || member[1] - member[0] >= MOST_LISTED) return undefined;
  let units = "";
  for (let codePoint = member[0]; codePoint <= member[1]; codePoint++) units += String.fromCodePoint(codePoint);
  return units;
}

export function isInsideSurrogatePair(text: string, offset: number): boolean {
  return offset > 0 && text.codePointAt(offset - 1)! > 0xffff;
}
