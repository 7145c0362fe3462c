import { readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { InputError } from "../../../src/core/errors";
import { validateSettings } from "../../../src/core/planner/planner";
import { check } from "../../../src/library/fix";
import { OPERATIONS } from "../../../src/operations";
import {
  BUILT_IN_PRESETS,
  parsePreset,
  presetKey,
  salvagePreset,
  serializePreset,
} from "../../../src/operations/presets";
import { buildDocx } from "../../support/markup";

/** Frozen: every later version must still read it. */
const VERSION_1 = readFileSync(path.join(__dirname, "fixtures/version-1.json"), "utf8");

const file = (overrides) =>
  JSON.stringify({
    format: "documentfixer-preset",
    version: 1,
    name: "Mine",
    settings: { operations: {} },
    ...overrides,
  });
const withOperations = (operations) => file({ settings: { operations } });

test("a version 1 preset is understood in full", () => {
  const { name, description, settings } = JSON.parse(VERSION_1);
  expect(parsePreset(VERSION_1)).toEqual({ name, description, settings, warnings: [] });
  expect(validateSettings(OPERATIONS, parsePreset(VERSION_1).settings)).toEqual([]);
});

test("a byte order mark and Windows line ends change nothing", () => {
  expect(parsePreset(`\uFEFF${VERSION_1.replaceAll("\n", "\r\n")}`)).toEqual(parsePreset(VERSION_1));
});

test.each(BUILT_IN_PRESETS)("$name can run, and survives export and import", (preset) => {
  expect(validateSettings(OPERATIONS, preset.settings)).toEqual([]);
  expect(parsePreset(serializePreset(preset))).toEqual({ ...preset, warnings: [] });
});

test("built-in names are distinct", () => {
  expect(new Set(BUILT_IN_PRESETS.map(({ name }) => presetKey(name))).size).toBe(BUILT_IN_PRESETS.length);
});

test.each([
  [" ", /empty/],
  ['{"format": ', /not valid JSON/],
  ["null", /not a DocumentFixer preset/],
  ['{"name": "a package"}', /not a DocumentFixer preset/],
  [file({ version: 99 }), /version 99, from a newer/],
  [file({ version: "1" }), /"version"/],
  [file({ settings: undefined }), /"settings"/],
  [file({ name: 5 }), /"name"/],
  [file({ settings: { track: "yes" } }), /"track"/],
  [file({ settings: { skipStories: ["margin"] } }), /"skipStories".*margin/],
  [withOperations([]), /"operations"/],
  [withOperations({ tags: true }), /"tags" needs "enabled"/],
  [withOperations({ tags: { enabled: true, options: 3 } }), /"options" of operation "tags"/],
  [withOperations({ blankLines: { enabled: true, options: { keep: -1 } } }), /blankLines\.keep.*-1/],
])("%s is refused by name", (text, message) => {
  expect(() => parsePreset(text)).toThrow(InputError);
  expect(() => parsePreset(text)).toThrow(message);
});

test("what this version does not know is reported and kept", () => {
  const settings = {
    operations: {
      spelling: { enabled: true, options: { dictionary: "mine" } },
      blankLines: { enabled: true, note: "x", options: { keep: 2, constructor: 1 } },
    },
    pace: "slow",
  };
  const preset = parsePreset(file({ settings }));
  expect(preset.warnings).toEqual(
    ["pace", "spelling", "note", "blankLines.constructor"].map((name) => expect.stringContaining(`"${name}"`)),
  );
  expect(JSON.parse(serializePreset(preset)).settings).toEqual(settings);
});

test("any values at all are salvaged into a preset that can be used", () => {
  const entry = fc.record({
    enabled: fc.oneof(fc.boolean(), fc.jsonValue()),
    options: fc.dictionary(fc.constantFrom("keep", "open", "rules", "__proto__"), fc.jsonValue()),
  });
  const operations = fc.dictionary(fc.constantFrom("blankLines", "tags", "typography", "__proto__"), entry);
  const property = fc.property(
    fc.record({ operations, track: fc.jsonValue(), skipStories: fc.jsonValue() }),
    (settings) => {
      const salvaged = salvagePreset(file({ settings }));
      expect(parsePreset(serializePreset(salvaged)).settings).toEqual(salvaged.settings);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each(["French delivery", "Canadian French delivery"])("%s reports what is left over", async (name) => {
  const { settings } = BUILT_IN_PRESETS.find((preset) => preset.name === name);
  const { findings } = await check(buildDocx(["Voici le texte. TODO relire"]), settings);
  expect(findings).toMatchObject([{ operation: "leftovers", message: expect.stringContaining("TODO") }]);
});
