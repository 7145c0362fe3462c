import { loadLexicon } from "../../src/languages";

test.each(["Ink", "Inångström", "Inωx", "Inłek"])("a list's word does not start %s", async (word) =>
  expect((await loadLexicon()).starts("prepositions", word)).toBe(false),
);
