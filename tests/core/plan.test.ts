import fc from "fast-check";
import { Cancelled } from "../../src/core/errors";
import { defineOperation } from "../../src/core/operation";
import { planInSteps } from "../../src/core/planner/planner";
import { runNow } from "../../src/core/progress";
import { buildReport, reportText } from "../../src/core/report/report";
import { FileHost } from "../../src/docx/file-host";
import { fix } from "../../src/library";
import { planFor, planReading } from "../../src/operations/run";
import { ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";
import { runs } from "../support/runs";

const spliced = (text, edits) =>
  edits.reduceRight((result, each) => result.slice(0, each.start) + each.text + result.slice(each.end), text);

async function applied(lines, settings, { excluded = [] as number[], selection = undefined as any } = {}) {
  const host = new FileHost(buildDocx(lines));
  const reading = await host.read();
  const plan = await planReading(host, reading, settings, {}, selection);
  return showDocx((await host.apply(reading, plan, { excluded })).bytes!);
}

test("random passes compose to what plain slicing gives, in the patch and in the file", async () => {
  const edit = fc.record({
    gap: fc.integer({ min: 1, max: 4 }),
    length: fc.nat(3),
    text: fc.stringMatching(/^[A-Z]{0,3}$/),
  });
  const passes = fc.array(fc.array(edit, { maxLength: 5 }), { minLength: 1, maxLength: 4 });
  const host = new FileHost(buildDocx(["ab<b>cde</b>f<ins>ghi</ins>j<del>xx</del>klm<split/>nop"]));
  const reading = await host.read();
  const original = reading.snapshot.paragraphs[0].text;

  await fc.assert(
    fc.asyncProperty(passes, fc.boolean(), async (recipes, track) => {
      let expected = original;
      const pass = (recipe, context) => ({
        paragraph({ id, text }) {
          expect(text).toBe(expected);
          let end = -1;
          const edits = recipe
            .map(({ gap, length, text }) => ({
              kind: "replace",
              paragraph: id,
              start: (end += gap),
              end: (end += length),
              text,
            }))
            .filter((each) => each.end <= text.length && context.change({ summary: "", edits: [each] }));
          expected = spliced(text, edits);
        },
      });
      const create = (context) => recipes.map((recipe) => pass(recipe, context));
      const operation = defineOperation({ id: "x", label: "", description: "", flag: "", options: {}, create });
      const plan = runNow(planInSteps(reading.snapshot, [operation], ticked({ x: {} }, { track })));

      expect(spliced(original, plan.patch().paragraphs[0]?.replacements ?? [])).toBe(expected);
      expect(plan.patch(plan.changes.map(({ id }) => id)).paragraphs).toEqual([]);
      const { bytes } = await host.apply(reading, plan);
      expect((await new FileHost(bytes!).read()).snapshot.paragraphs[0].text).toBe(expected);
    }),
    { seed: 7, numRuns: runs(120) },
  );
});

describe("unticking", () => {
  const settings = ticked({ replace: { list: "NYC\tNew York City" }, keywords: { list: "York", bold: true } });

  test("a later operation can mark part of what an earlier one inserts", async () =>
    expect(await applied(["NYC, York"], settings)).toEqual(["New <b>York</b> City, <b>York</b>"]));

  test("what builds on an unticked change goes with it", async () =>
    expect(await applied(["NYC, York"], settings, { excluded: [0] })).toEqual(["NYC, <b>York</b>"]));

  test("a paragraph stays if the change that emptied it is unticked", async () => {
    const both = ticked({ tags: {}, blankLines: {} });
    expect(await applied(["[[]]", "a"], both)).toEqual(["a"]);
    expect(await applied(["[[]]", "a"], both, { excluded: [0] })).toEqual(["[[]]", "a"]);
  });
});

test("a selection holds in the original text, whatever earlier operations did", async () => {
  const settings = ticked({ tags: {}, keywords: { list: "a", bold: true } });
  const selection = [{ paragraph: 0, start: 2, end: 9 }];
  expect(await applied(["a [[b]] a a", "a"], settings, { selection })).toEqual([
    'a <hl c="yellow">b</hl> <b>a</b> a',
    "a",
  ]);
});

test("a paragraph that a tracked run deleted gives a second run no work", async () => {
  const settings = ticked({ language: { language: "fr-FR" }, whitespace: {}, blankLines: {} }, { track: true });
  const { bytes } = await fix(buildDocx(["", " ", "a"]), settings);
  expect((await fix(bytes, settings)).report.changes).toEqual([]);
});

test("kinds of story can be left out", async () => {
  const settings = ticked({ keywords: { list: "a", bold: true } }, { skipStories: ["footnote"] });
  expect(await applied(["a<note>a</note>"], settings)).toEqual(["<b>a</b><note>a</note>"]);
});

test("the report gives each change's place and shows invisible characters", async () => {
  const { plan } = await planFor(
    new FileHost(buildDocx(["x<pagebreak/>", "a\v\vb<note>[[c</note>"])),
    ticked({ tags: {}, blankLines: {} }),
  );
  const text = reportText(buildReport(plan));
  expect(text).toContain("About page 2: 1 empty line after “a” removed  “a↵[↵ ⇒ ]b▫”");
  expect(text).toContain("Footnote 1: The tag [[ is unmatched");
});

test("a place can be followed through a patch", async () => {
  const { plan } = await planFor(new FileHost(buildDocx(["", "[[a]] b"])), ticked({ tags: {}, blankLines: {} }));
  expect(plan.placeAfter({ paragraph: 1, start: 6, end: 7 }, plan.patch())).toEqual({ paragraph: 0, start: 2, end: 3 });
});

test("following every change through a patch does not go through the patch for each", async () => {
  const { plan } = await planFor(new FileHost(buildDocx(Array(200).fill("a  b"))), ticked({ whitespace: {} }));
  const patch = plan.patch();
  let reads = 0;
  const paragraphs = new Proxy(patch.paragraphs, { get: (target, key) => (reads++, target[key]) });
  const watched = { ...patch, paragraphs };
  for (const { place } of plan.changes) plan.placeAfter(place, watched);
  expect(reads).toBeLessThan(200 * 20);
});

test("a cancel stops the run", async () => {
  const controller = new AbortController();
  const onProgress = ({ step }) => step.includes("line breaks") && controller.abort();
  await expect(
    fix(buildDocx(["", "a"]), ticked({ blankLines: {} }), { signal: controller.signal, onProgress }),
  ).rejects.toThrow(Cancelled);
});

describe("protection", () => {
  const guarded = (attributes) =>
    buildDocx(["", "a"], { settings: `<w:documentProtection ${attributes} w:enforcement="1"/>` });
  const [format, comment, remove] = [
    { keywords: { list: "a" } },
    { keywords: { list: "a", comment: "b" } },
    { blankLines: {} },
  ];

  test.each([
    ['w:edit="readOnly"', remove, /protected.*read-only/],
    ['w:edit="forms"', comment, /protected.*forms/],
    ['w:edit="comments"', format, /protected.*only comments/],
    ['w:formatting="1"', format, /formatting is restricted/],
  ])("%s forbids %j", (attributes, operations, message) =>
    expect(fix(guarded(attributes), ticked(operations))).rejects.toThrow(message),
  );

  test.each([
    ['w:edit="comments"', comment, ["", '<comment text="b">a</comment>']],
    ['w:formatting="1"', remove, ["a"]],
    ['w:edit="trackedChanges"', remove, ['<p mark="del"></p>', "a"]],
  ])("%s allows %j", async (attributes, operations, expected) =>
    expect(showDocx((await fix(guarded(attributes), ticked(operations))).bytes)).toEqual(expected),
  );
});
