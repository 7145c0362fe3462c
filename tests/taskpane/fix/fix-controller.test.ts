import { OPERATIONS } from "../../../src/operations";
import { RIBBON_GROUPS } from "../../../src/ribbon/actions";
import { fixOf } from "../../../src/taskpane/fix/fix-controller";
import { presetSettingsOf, withPreset } from "../../../src/taskpane/presets/preset-settings";
import { Pane } from "../../../src/taskpane/shell/state/pane";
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
