import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { verdictOf } from "../../../src/core/review/verdict";
import { OPERATIONS } from "../../../src/operations";
import { RIBBON_GROUPS } from "../../../src/ribbon/actions";
import { fixOf } from "../../../src/taskpane/fix/fix-controller";
import { presetSettingsOf, withPreset } from "../../../src/taskpane/presets/preset-settings";
import { privateDataSection } from "../../../src/taskpane/review/closing-sections";
import { whenMade } from "../../../src/taskpane/review/entry-text";
import { Ticking } from "../../../src/taskpane/review/ticking";
import { VerdictText } from "../../../src/taskpane/review/verdict-text";
import { Pane } from "../../../src/taskpane/shell/state/pane";
import { vocabularyOf } from "../../../src/taskpane/writing/run-command";
import { buildDocx, showDocx } from "../../support/markup";

function opened(lines) {
  const pane = new Pane();
  const fix = fixOf(pane);
  pane.files.open([{ name: "Draft.docx", bytes: buildDocx(lines) }]);
  const review = () => pane.fixView.get().review;
  const text = () => showDocx(pane.files.get().current.bytes);
  return { pane, fix, review, text };
}

beforeAll(() => jest.useFakeTimers({ doNotFake: ["setImmediate", "Date"] }));

test("tracking that is chosen in a review holds for the next check, and for Run", async () => {
  const { fix, review, text } = opened(["One  two."]);
  await fix.check();
  await fix.track(review(), true);
  fix.backFrom(review());
  await fix.check();
  expect(review().prepared.plan.track).toBe(true);
  await fix.run("whitespace");
  expect(text()).toEqual(["One <del> </del>two."]);
});

test("the check keeps to the pages and the parts that the options name", async () => {
  const { fix, review } = opened(["One.", "", "Two.<note>a  b</note>", "<pagebreak/>Three.", "", "Four."]);
  fix.form.setOption("blankLines", "pageMode", "exclude");
  fix.form.setOption("blankLines", "pages", "1");
  fix.form.change((settings) => ({ ...settings, skipStories: ["footnote"] }));
  await fix.check();
  expect(review().prepared.plan.changes.map(({ operation, place }) => [operation, place.paragraph])).toEqual([
    ["blankLines", 4],
  ]);
});

test("a refused change stays refused for the check and for Run, until the run that refused it is undone", async () => {
  const { pane, fix, review, text } = opened(["One  two.", "Three  four."]);
  await fix.check();
  await fix.reviewer.tick(review(), [review().prepared.plan.changes[0]], false);
  await fix.applyReviewed(review());
  const { applied } = pane.fixView.get();
  expect(fix.reviewer.decided(applied.left.prepared).excluded).toEqual(new Set([0]));
  await fix.run("whitespace");
  expect(text()).toEqual(["One  two.", "Three four."]);
  expect(pane.fixView.get().applied.report.notes).toEqual([expect.stringContaining("1 change that you refused")]);
  await fix.undo(applied);
  expect([text(), fix.reviewer.get().ignored.keys]).toEqual([["One  two.", "Three  four."], []]);
});

test("what is ignored stays so when the places on both sides of it are filled in", async () => {
  const { pane, fix, review } = opened(["[Insert name] [Insert date] [Insert place]"]);
  await fix.check();
  const [first, middle, last] = review().prepared.plan.findings;
  fix.reviewer.ignore(review(), [middle], "one", "");
  fix.reviewer.answer(review().prepared.plan, [first, last], { action: "fill", value: "Filled" });
  await fix.applyReviewed(review());
  const { prepared } = pane.fixView.get().applied.left;
  expect([prepared.plan.findings.length, fix.reviewer.decided(prepared).plan.findings]).toEqual([1, []]);
});

test("one operation's own screen runs nothing else", async () => {
  const { fix, text } = opened(["One  [[two]]."]);
  fix.form.setEnabled("whitespace", true);
  await fix.run("tags");
  expect(text()).toEqual(['One  <hl c="yellow">two</hl>.']);
});

test("nothing is changed while Cancel's question stands, and the bar never goes back", async () => {
  const { pane, fix, review, text } = opened(["One  two.", "", "Three."]);
  const shares = [];
  pane.tasks.subscribe(() => pane.tasks.get() && shares.push(pane.tasks.get().share));
  await fix.check();
  expect(shares).toEqual([...shares].sort((a, b) => a - b));
  expect(new Set(shares).size).toBeGreaterThan(2);

  const applying = fix.applyReviewed(review());
  pane.tasks.pause();
  for (let turn = 0; turn < 200; turn++) await new Promise(setImmediate);
  expect([pane.tasks.get().isPaused, text()[0]]).toEqual([true, "One  two."]);
  pane.tasks.cancel();
  await applying;
  expect(text()[0]).toBe("One  two.");
});

test("ignored words go into a preset, count in the check, and outlast a preset that has none", async () => {
  const { fix, review } = opened(["Dear [Client name], we meet on [Insert date]."]);
  fix.form.change((settings) => ({ ...settings, ignore: { words: ["client name ", ""] } }));
  expect(presetSettingsOf(withPreset(fix.form.get(), { operations: {} })).ignore.words).toEqual(["client name"]);
  await fix.check();
  expect(review().prepared.plan.findings.map(({ word }) => word)).toEqual(["[Insert date]"]);
});

test("the ribbon calls each operation what the pane does", () => {
  const labels = OPERATIONS.map(({ label }) => label);
  const buttons = RIBBON_GROUPS[0].actions.filter(({ id }) => /^run(?!Preset)/.test(id));
  expect(buttons.map(({ label }) => label).filter((label) => !labels.includes(label))).toEqual([]);
});

describe("decisions that a check leaves behind", () => {
  const DRAFT = ['Dear [Client name], <comment text="Why?">hello</comment>.', "One  two.", "See [[this]]."];
  const only = (id) => ({ operations: { [id]: { enabled: true } } });

  async function decidedButNotApplied() {
    const run = opened(DRAFT);
    const { fix, review } = run;
    await fix.check();
    const { plan } = review().prepared;
    const ofRule = (rule) => plan.findings.filter((each) => each.rule === rule);
    fix.reviewer.answer(plan, ofRule("placeholder"), { action: "fill", value: "Ada" });
    fix.reviewer.answer(plan, ofRule("comment"), { action: "delete" });
    await fix.reviewer.tick(review(), plan.changes, false);
    return run;
  }

  test.each([
    ["Run", (fix) => fix.run("tags")],
    ["the ribbon", (fix) => fix.runOrThrow(only("tags"))],
  ])("outlast another option run from %s", async (_, runTags) => {
    const { fix, review, text } = await decidedButNotApplied();
    await runTags(fix);
    await fix.check();
    await fix.applyReviewed(review());
    expect(text().slice(0, 2)).toEqual(["Dear Ada, hello.", "One  two."]);
  });

  test("delete nothing when Run is pressed", async () => {
    const { fix, review, text } = await decidedButNotApplied();
    const before = text();
    fix.backFrom(review());
    await fix.run("leftovers");
    expect(text()).toEqual(before);
  });

  test("keep the ribbon from what was unticked", async () => {
    const { fix, text } = await decidedButNotApplied();
    await fix.runOrThrow(only("whitespace"));
    expect(text()[1]).toBe("One  two.");
  });

  test("do not refuse the rest of an extra that was taken in part", async () => {
    const { fix, review, text } = opened(["See [[this one]].", "And [[that one]]."]);
    await fix.check();
    await fix.reviewer.tick(review(), [review().offers[0].plan.changes[0]], true);
    fix.show("form");
    await fix.run("tags");
    expect(text()[1]).toBe('And <hl c="yellow">that one</hl>.');
  });

  test("are named to someone who makes the clean copy first", async () => {
    const { pane, review } = await decidedButNotApplied();
    privateDataSection(pane, review())[0].children[0].commands().buttons[0].run();
    expect(pane.fixView.get().caution).toMatch(/the copy will lack 2 changes\. The document still has .*1 placeholder/);
  });
});

test("a run on several files leaves out what was unticked in the preview of one", async () => {
  const { pane, fix, review } = opened(["One."]);
  pane.files.open(["A.docx", "B.docx"].map((name) => ({ name, bytes: buildDocx(["One  two.", "Three  four."]) })));
  await fix.preview("whitespace");
  await fix.reviewer.tick(review(), [review().prepared.plan.changes[0]], false);
  fix.backFrom(review());
  await fix.run("whitespace");
  expect(pane.files.get().files.map(({ bytes }) => showDocx(bytes)[0])).toEqual(["One  two.", "One two."]);
});

test("a part that the options leave out is named once as not checked", async () => {
  const { fix, review } = opened(["One.<note>Two.</note>"]);
  fix.form.change((settings) => ({ ...settings, skipStories: ["footnote"] }));
  await fix.check();
  const { prepared } = review();
  const shown = renderToStaticMarkup(createElement(VerdictText, { verdict: verdictOf(prepared.plan), prepared }));
  expect(shown.match(/footnotes/g)).toHaveLength(1);
});

test("the command box takes the ribbon's earlier names too", () => {
  const labels = vocabularyOf(new Pane()).ribbonActions.map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(["Remove blank lines", "Highlight tags", "Style keywords"]));
});

test("a change that is not ticked is not announced for Apply", async () => {
  const { fix, review } = opened(["One  two."]);
  await fix.check();
  const { plan, host } = review().prepared;
  const said = (unticked) => whenMade("Space removed", plan.changes, new Ticking(plan, new Set(unticked), null, host));
  expect([said([]), said([0])]).toEqual(["On Apply: space removed", "If ticked: space removed"]);
});
