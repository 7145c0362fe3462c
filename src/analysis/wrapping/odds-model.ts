/** Something that did or did not happen, and what was known beforehand. */
export interface Case {
  /** The chance of it before any clue is weighed. */
  usual: number;
  clues: string[];
}

const ROUNDS = 12;
const STEP = 0.3;
/** Pulls weights towards nothing, so that a clue seen twice counts for little. */
const CAUTION = 2;

/** Logistic regression: learns from known cases how each clue changes the usual odds. Returns the odds of a new case. */
export function learnOdds(known: readonly (Case & { happened: boolean })[]): (open: Case) => number {
  const weights = new Map<string, { value: number; cases: number; squares: number }>();
  const examples = known.map(({ usual, clues, happened }) => {
    const own = clues.map((clue) => {
      const weight = weights.get(clue) ?? { value: 0, cases: 0, squares: 1 };
      weights.set(clue, weight);
      weight.cases++;
      return weight;
    });
    return { usual, own, happened };
  });
  const oddsOf = (usual: number, own: ({ value: number } | undefined)[]): number =>
    (usual / (1 - usual)) * Math.exp(own.reduce((sum, weight) => sum + (weight?.value ?? 0), 0));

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
  return ({ usual, clues }) =>
    oddsOf(
      usual,
      clues.map((clue) => weights.get(clue)),
    );
}
