import { reportText } from "../../src/core/report/report";
import { check, fix } from "../../src/library";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";
import { readSnapshot } from "../support/snapshot";

test.each([
  ["\t One   two \t", "One two"],
  ["b  \t  c", "b \t c"],
  ["<b>a </b><i> b</i>", "<b>a </b><i>b</i>"],
  ["   ", ""],
  ["a \u00A0: b\u202F !", "a\u00A0: b\u202F!"],
  ["a<note>  n  </note>  <box> b  c</box>", "a<note>n</note> <box>b c</box>"],
  ["a<ins> x </ins> b", "a<ins> x</ins> b"],
  ["a  <del>x</del>b", "a <del>x</del>b"],
  [" <del>x</del>a<del>y</del> ", "<del>x</del>a<del>y</del>"],
  [" <noproof>Zyx</noproof>  and", "<noproof>Zyx</noproof> and"],
])("%j becomes %j", (before, after) =>
  checkFix({ whitespace: {} }, { body: [before], expected: [after], findings: [] }),
);

test.each([
  "a <img/> b <hidden>h</hidden> c",
  "\u00A0\u00A0a\u00A0",
  '<p style="Code">    a  = 1 </p>',
  '    <style name="HTML Code">a  b</style>',
  '<field code="TITLE"> a  b </field>',
  '<control tag="t" lock=""> a  b</control>',
  '<p indent="">a\u00ADb\u200Bc\td</p>',
])("leaves %j", (line) => checkFix({ whitespace: {} }, { body: [line], findings: [] }));

test.each(["a <del>x</del> b", "<del>x</del> b", "a <del>x</del>"])("keeps and reports the space in %j", (line) =>
  checkFix({ whitespace: {} }, { body: [line], findings: [/tracked deletion/] }),
);

test("does not trim where a deleted paragraph mark joins two paragraphs", () =>
  checkFix({ whitespace: {} }, { body: ['<p mark="del">a </p>', '<p mark="del">b</p>', " c"] }));

test.each([[['<p mark="ins">a </p>', "b"]], [['<p mark="ins">a</p>', '<p mark="ins"><ins>new</ins></p>', " b"]]])(
  "keeps and reports the space that rejecting an inserted paragraph mark would need: %j",
  (body) => checkFix({ whitespace: {} }, { body, findings: [/tracked paragraph mark/] }),
);

test("trims in and after a paragraph that is wholly inserted", () =>
  checkFix(
    { whitespace: {} },
    {
      body: ['<p mark="ins"><ins>a </ins></p>', " b"],
      expected: ['<p mark="ins"><ins>a</ins></p>', "b"],
      findings: [],
    },
  ));

test("cleans headers and footers", () =>
  checkFix(
    { whitespace: {} },
    { body: ["a"], header: [" h"], expectedHeader: ["h"], footer: ["f "], expectedFooter: ["f"] },
  ));

test.each([
  [{ tabsToSpaces: true }, "\ta \t\tb", "a b"],
  [{ removeInvisible: true }, "\u200B a\u00ADb \uFEFF c\u200Dd", "ab c\u200Dd"],
  [{ removeIndents: true }, '<p indent="">a</p>', "a"],
  [{ removeIndents: true }, '<p list="" indent="">a</p>', '<p list="" indent="">a</p>'],
  [{ trim: false }, "  a ", " a "],
  [{ collapse: false }, " a  b", "a  b"],
])("with %j, %j becomes %j", (options, before, after) =>
  checkFix({ whitespace: options }, { body: [before], expected: [after] }),
);

test("layout is only suggested, and collapsing leaves it whole", () =>
  checkFix(
    { whitespace: {} },
    {
      body: ["[   ] Return  trip ", `${" ".repeat(20)}Brest`],
      expected: ["[   ] Return trip", `${" ".repeat(20)}Brest`],
      suggestions: [/its place on the line/, /box to tick/],
      suggested: ["[ ] Return trip", "Brest"],
    },
  ));

test("changes are told apart by kind", async () => {
  const { changes } = await checkFix({ whitespace: {} }, { body: [" a  b "], expected: ["a b"] });
  expect(changes.map(({ rule }) => rule)).toEqual(["trim-start", "trim", "collapse"]);
});

test("says when much of the text was passed over as code", async () => {
  const { notes } = await checkFix({ whitespace: {} }, { body: ["<noproof>a  b c</noproof>", "de"] });
  expect(notes).toEqual([expect.stringMatching(/not checked in 75% of the text/)]);
});

describe("a typed indent of prose", () => {
  const PROSE = "The ferry leaves the north quay at seven, and is back before the lamps are lit.";
  const indentsAfter = async (lines, options = {}) => {
    const { bytes } = await fix(buildDocx(lines), ticked({ whitespace: options }));
    return (await readSnapshot(bytes)).paragraphs.map(({ text, layout }) => [text, layout.firstLineIndent]);
  };

  test.each([
    ["a tab", "\t", 36],
    ["four spaces", "    ", 10],
    ["two spaces, as a habit", "  ", 5],
  ])("of %s becomes a real one", async (_, white, points) =>
    expect(await indentsAfter(Array(3).fill(white + PROSE))).toEqual(Array(3).fill([PROSE, points])),
  );

  test("becomes one in Word too, and as a tracked change", () =>
    checkFix(
      { whitespace: {} },
      { body: Array(2).fill(`\t${PROSE}`), expected: Array(2).fill(`<p indent="">${PROSE}</p>`) },
    ));

  test("goes if it is the only one, or if indents are not wanted", async () => {
    expect(await indentsAfter([PROSE, `\t${PROSE}`])).toEqual(Array(2).fill([PROSE, undefined]));
    expect(await indentsAfter(Array(2).fill(`\t${PROSE}`), { removeIndents: true })).toEqual(
      Array(2).fill([PROSE, undefined]),
    );
  });
});

test("a reason that holds in a great many places is given once", async () => {
  const report = await check(buildDocx(Array(30).fill("a <del>x</del> b [    ] c")), ticked({ whitespace: {} }));
  expect(report.findings).toEqual([expect.objectContaining({ message: expect.stringMatching(/first of 30 such/) })]);
  expect(report.suggestions).toHaveLength(30);
  expect(reportText(report).match(/box to tick/g)).toHaveLength(1);
});
