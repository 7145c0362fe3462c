// Which characters follow which in a text, roughly: one bit for each two kinds of character. Asking that of a
// paragraph is far quicker than searching it.

const KINDS = 64;
const WORD_BITS = 32;
const WORDS_A_KIND = KINDS / WORD_BITS;

/** Each small letter is a kind, and so are digits, the space and the paragraph mark. Other characters share the rest. */
function kindOf(code: number): number {
  if (code >= 0x61 && code <= 0x7a) return code - 0x61;
  if (code === 0x20) return 26;
  if (code === 0x0a) return 27;
  if (code >= 0x30 && code <= 0x39) return 28;
  return code >= 0x41 && code <= 0x5a ? 29 + (code % 6) : 35 + (code % 29);
}

/** A row of bits for each kind, which says what kinds follow it. */
export type Pairs = Int32Array;

export function pairsIn(text: string): Pairs {
  const pairs = new Int32Array(KINDS * WORDS_A_KIND);
  let first = kindOf(text.charCodeAt(0));
  for (let at = 1; at < text.length; at++) {
    const second = kindOf(text.charCodeAt(at));
    pairs[first * WORDS_A_KIND + (second >> 5)]! |= 1 << (second % WORD_BITS);
    first = second;
  }
  return pairs;
}

/** One of some characters, followed by one of some others or by anything. */
export class WantedPair {
  /** How many pairs of kinds would do. The fewer, the likelier that a text lacks them. */
  readonly breadth: number;
  private readonly rows: number[];
  private readonly followers = new Int32Array(WORDS_A_KIND);

  constructor(firsts: string, seconds?: string) {
    this.rows = kindsIn(firsts).map((kind) => kind * WORDS_A_KIND);
    const kinds = seconds === undefined ? [...Array(KINDS).keys()] : kindsIn(seconds);
    for (const kind of kinds) this.followers[kind >> 5]! |= 1 << (kind % WORD_BITS);
    this.breadth = this.rows.length * kinds.length;
  }

  mayBeIn(pairs: Pairs): boolean {
    const { followers } = this;
    for (const row of this.rows) if ((pairs[row]! & followers[0]!) | (pairs[row + 1]! & followers[1]!)) return true;
    return false;
  }
}

function kindsIn(units: string): number[] {
  return [...new Set(units.split("").map((unit) => kindOf(unit.charCodeAt(0))))];
}
