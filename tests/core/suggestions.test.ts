import { defineFact } from "../../src/core/document/facts";
import { defineOperation } from "../../src/core/operation";
import { planInSteps } from "../../src/core/planner/planner";
import { runNow } from "../../src/core/progress";
import { buildReport, reportText } from "../../src/core/report/report";
import { FileHost } from "../../src/docx/file-host";
import { ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";

/** Plans one pass for each `[find, replacement, doubt?]`. */
async function planned(line, rows, settings = {}, onPass = (_context) => {}) {
  const create = (context) =>
    rows.map(([find, text, doubt]) => ({
      paragraph({ id, text: old }) {
        onPass(context);
        const start = old.indexOf(find);
        const edits = [{ kind: "replace", paragraph: id, start, end: start + find.length, text }];
        if (start >= 0) context.change({ summary: `${find} to ${text}`, doubt, edits });
      },
    }));
  const operation = defineOperation({ id: "x", label: "X", description: "", flag: "", options: {}, create });
  const host = new FileHost(buildDocx([line]));
  const reading = await host.read();
  const plan = runNow(planInSteps(reading.snapshot, [operation], ticked({ x: {} }, settings)));
  const result = async (excluded?) => showDocx((await host.apply(reading, plan, { excluded })).bytes!);
  return { plan, result };
}

test("a suggestion is listed with its reason, and made only when ticked", async () => {
  const { plan, result } = await planned("one two three", [
    ["three", "3", "It may be a name."],
    ["one", "first"],
  ]);
  expect(await result()).toEqual(["first two three"]);
  expect(await result([])).toEqual(["first two 3"]);
  const report = buildReport(plan);
  expect(report.counts).toEqual([{ operation: "x", label: "X", changes: 1, suggestions: 1 }]);
  expect(report.suggestions).toMatchObject([{ reason: "It may be a name.", place: { start: 8, end: 13 } }]);
  expect(reportText(report)).toMatch(/1 suggestion, not made unless you ask:\n +It may be a name\.\n.*three to 3/);
});

test("no sure change builds on a suggestion", async () => {
  const { plan } = await planned("one", [
    ["one", "two", "Doubt."],
    ["two", "three"],
  ]);
  expect(plan.changes.map(({ summary }) => summary)).toEqual(["one to two"]);
});

test("a suggestion is withdrawn when a sure change rewrites its text", async () => {
  const { plan, result } = await planned("one two", [
    ["one t", "x", "Doubt."],
    ["two", "2"],
  ]);
  expect([...plan.unticked]).toEqual([]);
  expect(await result([])).toEqual(["one 2"]);
});

test("of two suggestions for the same text, the first is kept", async () => {
  const { result } = await planned("one", [
    ["one", "1", "Doubt."],
    ["on", "in", "Doubt."],
  ]);
  expect(await result([])).toEqual(["1"]);
});

test("suggestions that were asked for are changes, which later passes see", async () => {
  const { plan, result } = await planned(
    "one",
    [
      ["one", "two", "Doubt."],
      ["two", "three"],
    ],
    { suggestions: true },
  );
  expect(await result()).toEqual(["three"]);
  expect(buildReport(plan)).toMatchObject({ changes: [{ reason: "Doubt." }, {}], suggestions: [] });
});

test("a fact is worked out again only after the text has changed", async () => {
  const seen: string[] = [];
  const fact = defineFact(({ paragraphs }) => seen.push(paragraphs[0].text));
  await planned(
    "one",
    [
      ["none", ""],
      ["one", "two"],
      ["none", ""],
    ],
    {},
    ({ snapshot }) => fact(snapshot),
  );
  expect(seen).toEqual(["one", "two"]);
});
