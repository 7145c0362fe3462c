/**
 * The steps left to a pattern with `\1` in it, whose failures cannot be remembered and which could take for ever.
 * The searches of one document's passages share a budget.
 */
export interface Budget {
  steps: number;
}

const STEPS_A_CHARACTER = 500;
/** Each search brings these along, since a short text can need many steps a character and still be quick. */
export const STEPS_A_SEARCH = 1000 * STEPS_A_CHARACTER;

export function budgetFor(characters: number): Budget {
  return { steps: characters * STEPS_A_CHARACTER };
}
