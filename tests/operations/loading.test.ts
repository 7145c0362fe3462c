import { validateSettings } from "../../src/core/planner/planner";
import { OPERATIONS } from "../../src/operations";
import { buildDocx } from "../support/markup";

const DRAFT = buildDocx(['She said that the  "heron" was at the end of the weir,', "as in clause 4."]);
const OPTIONS = {
  replace: { list: "heron\tbird" },
  terms: { glossary: "heron = a tall grey bird" },
  keywords: { list: "weir" },
};
const RUNS = OPERATIONS.map(
  ({ id }) => [id, { operations: { [id]: { enabled: true, options: OPTIONS[id] } } }] as const,
);

// Other test files share modules, so there an operation may find loaded what it forgot to load.
test.each(RUNS.filter(([, settings]) => validateSettings(OPERATIONS, settings).length === 0))(
  "%s loads all that it needs",
  async (_, settings) => {
    jest.resetModules();
    const { check } = await import("../../src/library/fix");
    await expect(check(DRAFT, settings)).resolves.toHaveProperty("changes");
  },
);
