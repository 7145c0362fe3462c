import { remembered } from "../../core/helpers/collections";

/** Something that did or did not happen, and what was known beforehand. */
export interface Case {
  /** The chance of it before any clue is weighed. */
  usual: number;
  clues: string[];
}

type Weight = Record<"value" | "cases" | "squares", number>;

const ROUNDS = 12;
const STEP = 0.3;
/** Pulls weights towards nothing, so that a clue seen twice counts for little. */
const CAUTION = 2;

/** Logistic regression: learns from known cases how each clue changes the usual odds. Returns the odds of a new case. */
export function learnOdds(known: readonly (Case & { happened: boolean })[]): (open: Case) => number {
  const weights = new Map<string, Weight>();
  const weightOf = (clue: string): Weight => remembered(weights, clue, () => ({ value: 0, cases: 0, squares: 1 }));
  const examples = known.map(({ usual, clues, happened }) => ({ usual, own: clues.map(weightOf), happened }));
  for (const { own } of examples) for (const weight of own) weight.cases++;
  const oddsOf = (usual: number, own: Weight[]): number =>
    (usual / (1 - usual)) * Math.exp(own.reduce((sum, { value }) => sum + value, 0));

  for (let round = 0; round < ROUNDS; round++) {
    for (const { usual, own, happened } of examples) {
      const miss = Number(happened) - (1 - 1 / (1 + oddsOf(usual, own)));
      for (const weight of own) {
        const slope = miss - (CAUTION * weight.value) / weight.cases;
        // A weight that has moved often moves in smaller steps (AdaGrad).
        weight.squares += slope * slope;
        weight.value += (STEP * slope) / Math.sqrt(weight.squares);
      }
    }
  }
  return ({ usual, clues }) => oddsOf(usual, clues.map(weightOf));
}
