/** The words with which terms are defined. */
export const definitions = {};
