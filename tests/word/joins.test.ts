import { ALL_OFF, ALL_ON } from "../simulated-word";
import { buildDocx, showDocx } from "../support/markup";
import { passesInWord, reasons } from "./in-word";
import { JOIN, onText, replacing, SPLIT, SWAP } from "./passes";

const quote = (text) => `<p style="Quote">${text}</p>`;

const EXAMPLES: [string, string[], unknown[], string[]][] = [
  ["lines are joined", ["one", "<b>two</b>", "three<note>n</note>"], [JOIN], ["one <b>two </b>three<note>n</note>"]],
  [
    "the first line's formatting holds",
    ['<p style="Quote" before="6" indent="">a</p>', "b", '<p after="12">c</p>'],
    [JOIN],
    ['<p style="Quote" indent="" before="6">a b c</p>'],
  ],
  ["a join passes over an empty paragraph", ["a", "", quote("b")], [replacing(/\n\n/, " ")], ["a b"]],
  [
    "a joined paragraph is restyled",
    ["a", "b"],
    [JOIN, onText("a b", { kind: "restyleParagraph", style: "Quote" })],
    [quote("a b")],
  ],
  [
    "a first line that was restyled gives its new style",
    ["a", "b"],
    [onText("a", { kind: "restyleParagraph", style: "Quote" }), JOIN],
    [quote("a b")],
  ],
  [
    "a comment goes over a join in one piece",
    ["x a", "b y"],
    [JOIN, onText("a b", { kind: "comment", text: "c" })],
    ['x <comment text="c">a b</comment> y'],
  ],
  ["a paragraph is split", [quote("a\v<b>b\vc</b>")], [SPLIT], ["a", "<b>b</b>", "<b>c</b>"].map(quote)],
  ["new text has marks in it", ["a-b"], [replacing(/-/, "\nx\n\ny\n")], ["a", "x", "", "y", "b"]],
  ["a paragraph is split and joined", ["a\vb", "c"], [JOIN, SPLIT], ["a", "b c"]],
  ["moved text keeps its formatting", ["<b>12</b> <i>May</i>"], [SWAP], ["<i>May</i> <b>12</b>"]],
  [
    "moved text keeps its style and highlight",
    ['<style name="Strong">one</style> <hl c="green"><u>two</u></hl>'],
    [SWAP],
    ['<hl c="green"><u>two</u></hl> <style name="Strong">one</style>'],
  ],
  [
    "text moves between paragraphs",
    ["x <b>a</b>", "<i>b</i>"],
    [replacing(/(a)\n(b)/, "$2\n$1")],
    ["x <i>b</i>", "<b>a</b>"],
  ],
];

describe.each([
  ["windows", "on", ALL_ON],
  ["mac", "off", ALL_OFF],
  ["web", "on", ALL_ON],
])("%s, with every unknown %s", (platform, _world, unknowns) => {
  test.each(EXAMPLES)("%s", async (_name, body, passes, expected) => {
    for (const track of [false, true]) {
      const run = await passesInWord(body, passes, { platform, unknowns, track });
      const outcome = await run.apply();
      expect([outcome.failure, outcome.skipped, outcome.undoSteps]).toEqual([undefined, [], 1]);
      expect(run.shown({ revisions: "accept" })).toEqual(showDocx(await run.inFile(outcome), { revisions: "accept" }));
      expect(run.shown({ revisions: "accept" })).toEqual(expected);
      if (track && !/hl|comment/.test(String(expected))) {
        expect(run.shown({ revisions: "reject" })).toEqual(showDocx(run.original));
      }
    }
  });
});

test.each([
  ["lines of which one has a border", ["a", '<p border="">b</p>'], [JOIN], /add-ins cannot set/],
  ["a line that is split and is formatted otherwise", ["a", quote("b\vc")], [JOIN, SPLIT], /add-ins cannot set/],
  ["moving text out of a colour", ['<color c="C00000">a</color> b'], [SWAP], /all of its formatting/],
])("%s: the change is skipped and reported", async (_name, body, passes, reason) => {
  const run = await passesInWord(body, passes);
  const outcome = await run.apply();
  expect(reasons(outcome)[0]).toMatch(reason);
  expect(run.shown()).toEqual(showDocx(await run.inFile(outcome)));
});

describe("a line that is put between two others", () => {
  test.each([0, 2, 3, 4])("before sync %i is not joined in their place", async (at) => {
    // A long run does not ask each line what follows it, unless the body changes while it runs.
    const run = await passesInWord(["a", "b"], [JOIN], { thresholds: { manyParagraphs: at === 0 ? 0 : Infinity } });
    const edit = () =>
      Word.run(async ({ document }) => void document.body.paragraphs.getLast().insertParagraph("mine", "Before"));
    if (at === 0) await edit();
    else run.word.beforeSync = ({ number }) => number === at && edit();
    expect(reasons(await run.apply())).toEqual([expect.stringMatching(/edited/)]);
    expect(run.shown()).toEqual(["a", "mine", "b"]);
  });
});

test("a mark that a table has come to follow since the preview stays", async () => {
  const run = await passesInWord(["a", "b"], [JOIN]);
  const edited = ["a", "<table><tr><td>b</td></tr></table>", ""];
  run.word.load(buildDocx(edited));
  expect((await run.apply()).applied).toEqual([]);
  expect(run.shown()).toEqual(edited);
});

test.each([
  ["End", "Start"],
  ["After", "End"],
])("a range that is not the paragraph mark alone is not deleted (%s gives %s)", async (asked, given) => {
  const run = await passesInWord(["a", "b"], [JOIN], { ownLibrary: true });
  const { getRange } = Word.Paragraph.prototype;
  Word.Paragraph.prototype.getRange = function (location) {
    return getRange.call(this, location === asked ? given : location);
  };
  expect(reasons(await run.apply())).toEqual([expect.stringMatching(/paragraph mark/)]);
});

test("a Word that leaves the mark in place is found out", async () => {
  const run = await passesInWord(["a", "b"], [JOIN], { unknowns: { replaceKeepsParagraphMark: true } });
  expect((await run.apply()).failure).toEqual({ message: expect.stringMatching(/did not come out/), uncertain: [0] });
});

test("a Word that does not give moved text its formatting is found out", async () => {
  const run = await passesInWord(["a <i>b</i>"], [SWAP], { ownLibrary: true });
  const italic = Object.getOwnPropertyDescriptor(Word.Font.prototype, "italic");
  Object.defineProperty(Word.Font.prototype, "italic", { ...italic, set() {} });
  expect((await run.apply()).failure).toEqual({ message: expect.stringMatching(/not make every/), uncertain: [0] });
});

test("a join over a mark that is already a tracked deletion is no failure", async () => {
  const run = await passesInWord([quote("a"), '<p mark="del"></p>', "b"], [JOIN]);
  expect(await run.apply()).toMatchObject({ applied: [0], skipped: [] });
  expect(run.shown({ revisions: "accept" })[0]).toContain("a b");
});
