import { groupBy } from "../../src/core/helpers/collections";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { element } from "../../src/docx/xml/element";
import { ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";
import { withPart } from "../support/with-part";
import { actInWord, planInWord, reasons } from "./in-word";

const LEFTOVERS = ticked({ leftovers: {} });
const DRAFT = [
  '<comment text="c">A</comment> <ins>b</ins> <hl c="yellow">c</hl> <hidden>d</hidden>e [Date]',
  '<control tag="t" prompt="">Type</control>',
];
const MOVED = withPart(buildDocx(["<del>A</del> b", "c <ins>A</ins>", "<i>d</i>"]), "word/document.xml", (xml) =>
  xml.replaceAll("w:delText", "w:t").replaceAll("w:del", "w:moveFrom").replaceAll("w:ins", "w:moveTo"),
);

/** The actions that the host cannot make even when they are chosen for their whole kind. */
function impossibleActions(host, plan) {
  const all = plan.findings.flatMap((finding) => finding.actions.map((action) => ({ finding, action, value: "x" })));
  const others = plan.changes.map(({ id }) => id);
  const alike = groupBy(all, ({ finding, action }) => [finding.operation, finding.rule, action.id].join());
  return new Set(
    [...alike.values()].flatMap((choices) => {
      const trial = plan.withActions(choices);
      return host.foresee(trial, others).map(({ change }) => trial.changes[change].choice.action);
    }),
  );
}

test.each([
  ["windows", []],
  ["web", ["hidden show", "hidden delete"]],
  ["2019", ["comment delete", "revision accept", "revision reject", "hidden show", "hidden delete", "unfilled fill"]],
])("Word on %s says before the run which actions it cannot make", async (platform, expected) => {
  const { host, plan, word } = await planInWord(DRAFT, LEFTOVERS, { platform });
  const impossible = impossibleActions(host, plan);
  const names = plan.findings.flatMap(({ rule, actions }) =>
    actions.flatMap((action) => (impossible.has(action) ? `${rule} ${action.id}` : [])),
  );
  expect(names.sort()).toEqual(expected.sort());
  expect(word.counters.syncs).toBe(0);
});

test.each([
  ["tooltips", ["A lien."], { terms: { glossary: "lien = a right" } }, /tooltips/],
  ["a text box", ["<box>a  b</box>"], { whitespace: {} }, /text boxes/],
])("Word on the web foresees that it cannot change %s", async (_name, body, operations, reason) => {
  const { host, plan } = await planInWord(body, ticked(operations), { platform: "web" });
  expect(host.foresee(plan)).toEqual([{ change: 0, reason: expect.stringMatching(reason) }]);
});

test("a move is settled with the whole document, which the web cannot do", async () => {
  const desktop = await actInWord(MOVED, LEFTOVERS, { revision: "accept" });
  expect(await desktop.apply()).toMatchObject({ applied: [0, 1], undoSteps: 1 });
  expect(desktop.shown()).toEqual([" b", "c A", "<i>d</i>"]);
  const web = await actInWord(MOVED, LEFTOVERS, { revision: "accept" }, { platform: "web" });
  expect(web.host.foresee(web.plan)).toHaveLength(2);
});

test("part of a tracked passage is refused, since Word may take all of it", async () => {
  const body = ['<p mark="ins"><ins>One</ins></p>', "<ins>Two</ins> three", "<ins>Four</ins>"];
  const part = await actInWord(body, LEFTOVERS, { revision: ["reject"] });
  expect(reasons(await part.apply())).toEqual([expect.stringContaining("run on")]);
  const whole = await actInWord(body, LEFTOVERS, { revision: ["reject", "reject"] });
  await whole.apply();
  expect(whole.shown()).toEqual([" three", "<ins>Four</ins>"]);
});

test("so is one that runs on into a table", async () => {
  const body = ['<p mark="ins"><ins>One</ins></p>', "<table><tr><td><ins>Two</ins></td></tr></table>", ""];
  const { host, plan } = await actInWord(body, LEFTOVERS, { revision: "accept" }, { platform: "web" });
  expect(host.foresee(plan)).toHaveLength(2);
});

test("a Word that fails to list tracked changes is not written to", async () => {
  const options = { platform: "web", unknowns: { trackedChangesNotListed: true } };
  const run = await actInWord(["<ins>One</ins>"], LEFTOVERS, { revision: "accept" }, options);
  expect(await run.apply()).toMatchObject({ applied: [], undoSteps: 0, skipped: [{ reason: /would not list/ }] });
});

test("on Mac, a comment beside a page break goes only with all the others", async () => {
  const body = ['<comment text="a">A</comment><pagebreak/>', '<comment text="b">B</comment>'];
  const one = await actInWord(body, LEFTOVERS, { comment: ["delete"] }, { platform: "mac" });
  expect(one.host.foresee(one.plan)).toEqual([{ change: 0, reason: expect.stringContaining("page break") }]);
  const all = await actInWord(body, LEFTOVERS, { comment: "delete" }, { platform: "mac" });
  expect((await all.apply()).applied).toEqual([0, 1]);
  expect(all.shown()).toEqual(["A<pagebreak/>", "B"]);
});

test.each([
  ["a reply goes alone", [undefined, "delete"], '<comment text="Why?">A</comment>'],
  ["a comment takes its reply along", ["delete"], "A"],
  ["both can be chosen", ["delete", "delete"], "A"],
])("%s", async (_name, comment, expected) => {
  const other = '<comment text="Other">B</comment>';
  const docx = DocxPackage.open(buildDocx(['<comment text="Why?"><comment text="So.">A</comment></comment>', other]));
  const comments = docx
    .editOrCreate("comments")
    .set("xmlns:w14", "http://schemas.microsoft.com/office/word/2010/wordml");
  for (const each of comments.elements()) each.child("w:p")!.set("w14:paraId", each.text());
  docx
    .editOrCreate("commentsExtended")
    .append(element("w15:commentEx", { "w15:paraId": "So.", "w15:paraIdParent": "Why?" }));
  const run = await actInWord(docx.save(), LEFTOVERS, { comment });
  const outcome = await run.apply();
  expect(run.plan.findings[0].actions[0].label).toBe("Delete with its replies");
  expect([run.shown(), showDocx(await run.inFile(outcome))]).toEqual(Array(2).fill([expected, other]));
});

test("what the user has added since the check is not swept up with the rest", async () => {
  const run = await actInWord(['<comment text="a">A</comment>', "<ins>B</ins>", "C", "D"], LEFTOVERS, {
    comment: "delete",
    revision: "reject",
  });
  await Word.run(async ({ document }) => {
    document.body.search("C").getFirst().insertComment("Mine");
    document.changeTrackingMode = "TrackAll";
    document.body.search("D").getFirst().insertText("!", "End");
  });
  expect(reasons(await run.apply())).toEqual([expect.stringContaining("Further tracked changes")]);
  expect(run.shown()).toEqual(["A", "<ins>B</ins>", '<comment text="Mine">C</comment>', "D<ins>!</ins>"]);
});
