import { planFor } from "../../src/operations/run";
import { WordHost } from "../../src/word/word-host";
import { ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";
import { ALL_OFF, ALL_ON, SimulatedWord } from "../simulated-word";
import { proposeInWord, reasons } from "./in-word";

const remove = (paragraph) => ({ kind: "deleteParagraph", paragraph });
const replace = (paragraph, start, end, text = "") => ({ kind: "replace", paragraph, start, end, text });
const newPage = (paragraph) => ({ kind: "pageBreakBefore", paragraph });
const space = (paragraph, side, points) => ({ kind: "setSpacing", paragraph, side, points });

const EXAMPLES: [string, string[], object[][], string[]][] = [
  [
    "spacing in place of a gap",
    ["a", "", "b"],
    [[remove(1), space(0, "after", 12), space(2, "before", 6.5)]],
    ['<p after="12">a</p>', '<p before="6.5">b</p>'],
  ],
  [
    "a paragraph with Word's own bookmark",
    ["a", '<bookmark name="_GoBack"></bookmark>', "b"],
    [[remove(1)]],
    ["a", "b"],
  ],
  ["a paragraph that is a page break", ["a", "<pagebreak/>", "b"], [[remove(1)]], ["a", "b"]],
  ["one of two page breaks", ["a<pagebreak/><pagebreak/>b"], [[replace(0, 2, 3)]], ["a<pagebreak/>b"]],
  [
    "text that is inserted after a link",
    ['<link href="https://example.org/">a</link><b>b</b>'],
    [[replace(0, 1, 1, "x")]],
    ['<link href="https://example.org/">a</link><b>xb</b>'],
  ],
  ["a word goes without the spaces around it", ["a b c"], [[replace(0, 2, 3)]], ["a  c"]],
  ["line breaks at the ends", ["\va\v", "b"], [[replace(0, 0, 1)], [replace(0, 2, 3)]], ["a", "b"]],
];

describe.each([
  ["windows", "off", ALL_OFF],
  ["web", "on", ALL_ON],
])("%s, with every unknown %s", (platform, _world, unknowns) => {
  test.each(EXAMPLES)("%s", async (_name, body, changes, expected) => {
    for (const track of [false, true]) {
      const run = await proposeInWord(body, changes, { platform, unknowns, track });
      const outcome = await run.apply();
      expect([outcome.failure, outcome.skipped]).toEqual([undefined, []]);
      expect(run.shown({ revisions: "accept" })).toEqual(expected);
      expect(showDocx(await run.inFile(outcome), { revisions: "accept" })).toEqual(expected);
      if (track) expect(run.shown({ revisions: "reject" })).toEqual(showDocx(run.original));
    }
  });
});

test.each([
  ["a page break before a list item", ["a", "", '<p list="">b</p>'], [remove(1), newPage(2)], /Fix a copy/],
  [
    "deleting a page break that ends a section",
    ["a", '<p section="nextPage"><pagebreak/></p>', "b"],
    [remove(1)],
    /lost/,
  ],
  ["typing a page break", ["a-b"], [replace(0, 1, 2, "\f")], /type a page break/],
  ["deleting a bookmark", ["a", '<bookmark name="Mine"></bookmark>', "b"], [remove(1)], /would be lost/],
  ["deleting a section break", ["a", '<p section="nextPage"></p>', "b"], [remove(1)], /would be lost/],
  ["deleting the last paragraph", ["a", ""], [remove(1)], /last paragraph/],
  [
    "deleting the paragraph between two tables",
    ["<table><tr><td>a</td></tr></table>", "", "<table><tr><td>b</td></tr></table>", "c"],
    [remove(1)],
    /two tables/,
  ],
])("%s is skipped and reported", async (_name, body, edits, reason) => {
  const run = await proposeInWord(body, [edits]);
  expect(reasons(await run.apply())).toEqual([expect.stringMatching(reason)]);
  expect(run.word.counters.writingSyncs).toBe(0);
});

test.each([
  [true, ["a", "<pagebreak/>", "b"]],
  [false, ["a", "<pagebreak/>b"]],
])("a manual break stands in for a page break before, where pageBreakGetsOwnParagraph is %s", async (on, expected) => {
  for (const track of [false, true]) {
    const unknowns = { pageBreakGetsOwnParagraph: on };
    const run = await proposeInWord(["a", "", "b"], [[remove(1), newPage(2)]], { unknowns, track });
    expect(await run.apply()).toEqual({
      applied: [0],
      skipped: [],
      undoSteps: 1,
      notes: [expect.stringMatching(/manual/)],
    });
    expect(run.shown({ revisions: "accept" })).toEqual(expected);
  }
});

test("every kind of character formatting is set", async () => {
  const format = {
    highlight: "cyan",
    bold: true,
    italic: true,
    superscript: true,
    color: "#C00000",
    style: "Strong",
    language: "fr-FR",
  };
  const run = await proposeInWord(["1er"], [[{ kind: "format", paragraph: 0, start: 1, end: 3, format }]]);
  await run.apply();
  expect((await run.host.read()).snapshot.paragraphs[0].runs[1].format).toEqual({ ...format, subscript: false });
});

test("Word's bookmark for the last edit outlives its paragraph", async () => {
  const word = new SimulatedWord(buildDocx(["a", '<bookmark name="_GoBack"></bookmark>', "", "b"])).install();
  const host = new WordHost();
  const { reading, plan } = await planFor(host, ticked({ blankLines: {} }));
  await host.apply(reading, plan);
  expect(showDocx(word.bytes(), { hiddenBookmarks: true })).toEqual(["a", '<bookmark name="_GoBack"></bookmark>b']);
});
