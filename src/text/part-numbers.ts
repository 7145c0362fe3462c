import { memoize } from "../core/helpers/collections";
import { roman } from "../core/helpers/numerals";
import { withoutAccents } from "../core/helpers/strings";
import { LETTER, type Lexicon, phrase } from "../languages/lexicon";

// How clauses, annexes and captions are named and numbered: "Section 4.2(b)", "Annex II", "Fig. 3-1".

export interface PartName {
  family: "clause" | "annex" | "caption";
  /** The same for "Figure", "figures" and "Fig". Empty for a number that has no word before it. */
  stem: string;
}

/** In a pattern: "4", "4.2", "4a", "A.1", "S3", "IV", "B". */
export const PART_NUMBER = String.raw`(?:[A-Z]?\d{1,4}[A-Za-z]?|[IVX]{2,6}|[A-Z])(?:\.(?:\d{1,3}[A-Za-z]?|[A-Za-z](?!\.[a-z]\.)))*(?!${LETTER}|[_'’])`;

const FAMILY = phrase(
  (any) => `^(?:(${any.clauseNames}|§§?|(${any.divisionNames}))|(${any.annexNames})|${any.captionNames})$`,
  "i",
);
/** The stem of "Part 2". */
export const DIVISION = "division";
const STEM_LENGTH = 3;
const ROMAN_VALUES = new Map(Array.from({ length: 50 }, (_, index) => [roman(index + 1)!, index + 1]));

/** Tells what a word, without its full stop, names. */
export function partNamer(lexicon: Lexicon): (word: string) => PartName | undefined {
  const prefix = new RegExp(`^(?:${lexicon.entriesOf("subPrefixes").join("|")})`);
  return memoize((word) => {
    const [whole, clause, division, annex] = FAMILY(lexicon).exec(word) ?? [];
    if (division) return { family: "clause", stem: DIVISION };
    const stem = withoutAccents(word.toLowerCase().replace(prefix, "").replace("§§", "§")).slice(0, STEM_LENGTH);
    return whole ? { family: clause ? "clause" : annex ? "annex" : "caption", stem } : undefined;
  });
}

/** "4.02(b)" has the steps "4", "2" and "b". */
export function stepsOf(number: string): string[] {
  return (number.match(/[\dA-Za-z]+/g) ?? []).map((step) => step.replace(/^0+(?=\d)/, ""));
}

export function romanValue(step: string): number | undefined {
  return ROMAN_VALUES.get(step.toLowerCase());
}

/** After "z" comes "aa". */
export function letterValue(step: string): number | undefined {
  return /^([a-z])\1*$/i.test(step) ? parseInt(step[0]!, 36) - 9 + 26 * (step.length - 1) : undefined;
}

/** The form under which a number is looked up: "IV.2" and "4.2" are one. */
export function keyOf(steps: readonly string[]): string {
  return steps.map((step) => (/^[IVX]+$/.test(step) && romanValue(step)) || step.toLowerCase()).join(".");
}
