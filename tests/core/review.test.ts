import { applyIgnored, carryOver, ignore, NOTHING_IGNORED, readIgnored, takeBack } from "../../src/core/review/ignored";
import { verdictOf } from "../../src/core/review/verdict";
import { writeAddInSettings } from "../../src/docx/add-in-settings";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { check, fix } from "../../src/library/fix";
import { parsePreset, serializePreset } from "../../src/operations/presets";
import { actOnFile, choicesFor } from "../support/act";
import { ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";

const SETTINGS = ticked({ whitespace: {}, typography: { locale: "en-US" }, consistency: {}, leftovers: {} });
const planOn = async (body, settings = SETTINGS) => (await actOnFile(buildDocx(body), settings, {})).plan;
const left = (plan, ignored) => applyIgnored(plan, ignored).plan.findings.map(({ excerpt }) => excerpt!.trail);

describe("the verdict", () => {
  test("names what blocks, the commonest first, and follows what is done", async () => {
    const plan = await planOn(['<comment text="a">By</comment> [Date] or [Date].  ']);
    expect(verdictOf(plan)).toMatchObject({
      ready: false,
      sentence: "Not ready: 2 placeholders, 1 comment.",
      cosmetic: [{ label: "1 trailing space" }],
    });
    const acted = plan.withActions(choicesFor(plan, { comment: "delete", placeholder: "fill=May" }));
    expect(verdictOf(acted, [1, 2, 3]).sentence).toMatch(/^Ready to send: 1 cosmetic point is left/);
    expect(verdictOf(acted, [0, 1, 2, 3]).sentence).toBe(
      "Ready to send: nothing is left. Not checked: spelling and grammar.",
    );
  });

  test("counts a deleted paragraph, and says which parts were left out", async () => {
    const document = buildDocx(['<p mark="del"><del>Gone</del></p>', "A"], { header: ["TODO"] });
    const { verdict } = await check(document, { general: true, skipStories: ["header", "footer"] });
    expect(verdict).toMatchObject({
      sentence: "Not ready: 1 paragraph with tracked changes.",
      notChecked: ["spelling", "grammar", "headers"],
    });
  });

  test("the library fixes by the general check", async () => {
    const { bytes, report } = await fix(buildDocx(["It is late. "]), { general: true });
    expect([showDocx(bytes), report.verdict!.ready]).toEqual([["It is late."], true]);
  });
});

describe("ignoring", () => {
  const BODY = ['The "first" is due on [Date] at noon.', "The second is due on [Date] by post.", "Ask [Name] too."];

  test.each([
    ["nothing changes", BODY],
    ["text is added and removed elsewhere", ["New start.", "More.", BODY[0], BODY[1]]],
    ["its paragraph is tidied", ["The “first” is  due on [Date] at noon.", BODY[1]]],
    ["the words before it are edited", ["The one comes on [Date] at noon.", BODY[1], BODY[2]]],
  ])("one place stays ignored when %s", async (_name, later) => {
    const plan = await planOn(BODY);
    const stored = JSON.stringify(ignore(NOTHING_IGNORED, plan, [plan.findings[0]!], "one"));
    const trails = left(await planOn(later), readIgnored(JSON.parse(stored)));
    expect(trails).toContain(" by post.");
    expect(trails).not.toContain(" at noon.");
  });

  test("what takes its place is not ignored, nor is its twin", async () => {
    const twins = Array(4).fill("The whole of the sum is due on [Date] and not a day later than that.");
    const plan = await planOn(twins);
    const ignored = ignore(NOTHING_IGNORED, plan, [plan.findings[1]!], "one");
    expect(applyIgnored(plan, ignored).plan.findings.map(({ place }) => place!.paragraph)).toEqual([0, 2, 3]);
    expect(left(await planOn(twins.map((line) => line.replace("Date", "Name"))), ignored)).toHaveLength(4);
  });

  test("words and kinds can be listed and taken back, and no text is stored", async () => {
    const plan = await planOn(BODY);
    const byWord = ignore(NOTHING_IGNORED, plan, [plan.findings[0]!], "word");
    expect(left(plan, byWord)).toEqual([" too."]);
    const both = ignore(byWord, plan, [plan.findings[2]!], "kind");
    const { entries } = applyIgnored(plan, both);
    expect(entries.map(({ reach, items }) => [reach, items.length])).toEqual([
      ["word", 2],
      ["kind", 3],
    ]);
    expect(takeBack(both, [entries[1]!.key])).toEqual(byWord);
    expect(JSON.stringify(ignore(both, plan, plan.findings, "one"))).not.toMatch(/date|noon|due/i);
  });

  test("a refused change stays refused once the others are made", async () => {
    const plan = await planOn(["It's Ann's. ", "It's late."]);
    const refused = ignore(NOTHING_IGNORED, plan, plan.changes.slice(-1), "one");
    const later = applyIgnored(await planOn(["It’s Ann’s.", "It's late."]), refused).plan;
    expect(later.changes).toHaveLength(1);
    expect(later.patch([]).changes).toEqual([]);
    expect(verdictOf(later).cosmetic).toEqual([]);
  });

  test("a place between values that a run fills in is known after the run, and after its undoing", async () => {
    const body = ["From [Name] to [Client Name] on [Date]."];
    const plan = await planOn(body);
    const acted = plan.withActions(choicesFor(plan, { placeholder: ["fill=Ann", undefined, "fill=Monday"] }));
    const ignored = carryOver(ignore(NOTHING_IGNORED, plan, [plan.findings[1]!], "one"), plan, acted.patch());
    expect(left(await planOn(["From Ann to [Client Name] on Monday."]), ignored)).toEqual([]);
    expect(left(await planOn(body), ignored)).toHaveLength(2);
  });

  test("the general check heeds what a document is set to ignore, and says so", async () => {
    const body = ["By [Date].  "];
    const plan = await planOn(body);
    const docx = DocxPackage.open(buildDocx(body));
    writeAddInSettings(docx, { ignored: ignore(NOTHING_IGNORED, plan, [...plan.changes, ...plan.findings], "one") });
    for (const report of [
      await check(docx.save(), { general: true }),
      (await fix(docx.save(), { general: true })).report,
    ]) {
      expect(report).toMatchObject({ verdict: { ready: true }, changes: [], findings: [] });
      expect(report.notes).toContain("Not listed: 2 results that this document is set to ignore.");
    }
  });

  test("the first stored form still matches", async () => {
    const plan = await planOn(BODY);
    const made = ignore(ignore(NOTHING_IGNORED, plan, [plan.findings[0]!], "one"), plan, [plan.findings[2]!], "word");
    expect(made.keys).toEqual(["one:vuzht7:1k5mlml:kasyp9:0", "word:136nuue"]);
  });

  test.each([undefined, "text", { keys: 3 }, { version: 9, keys: [1, "later:x"] }])(
    "%j ignores nothing",
    async (stored) => {
      expect(left(await planOn(BODY), readIgnored(stored))).toHaveLength(3);
    },
  );

  test("a preset carries words and kinds", async () => {
    const settings = { ...SETTINGS, ignore: { words: ["email", "name"], kinds: ["whitespace.trim"] } };
    const preset = parsePreset(serializePreset({ name: "Team", settings }));
    expect(preset).toMatchObject({ settings, warnings: [] });
    const body = ["An e-mail, an e-mail and an email to [Name]. "];
    expect(verdictOf(await planOn(body)).cosmetic).toHaveLength(2);
    expect(verdictOf(await planOn(body, preset.settings))).toMatchObject({ blocking: [], cosmetic: [] });
    const bad = serializePreset({ name: "Bad", settings: { operations: {}, ignore: { words: "a" } } as any });
    expect(() => parsePreset(bad)).toThrow('"ignore.words" must be a list');
  });
});
