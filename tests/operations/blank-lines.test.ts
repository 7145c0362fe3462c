import { reportText } from "../../src/core/report/report";
import { check, fix } from "../../src/library/fix";
import { parsePageList } from "../../src/operations/shared/page-list";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";

const table = (cell) => `<table><tr><td>${cell}</td></tr></table>`;

test.each([
  ["empty and white paragraphs", {}, ["", "a", " \t\u00A0", "\v\v", "b"], ["a", "b"]],
  ["keep two", { keep: 2 }, ["a", "", "", "", "b", "", "c"], ["a", "", "", "b", "", "c"]],
  ["the last paragraph counts as kept", { keep: 1 }, ["a", "", "", ""], ["a", ""]],
  ["line breaks, with spaces between", {}, ["<i>a\v</i> \v\vb\vc"], ["<i>a\v</i>b\vc"]],
  ["line breaks at a paragraph's ends", {}, ["a \v\v", "\v b\v", table("c\v"), "d"], ["a", "b", table("c"), "d"]],
  ["line breaks count among those kept", { keep: 2 }, ["a\v\v\v", "", "b"], ["a\v", "", "b"]],
  ["but not the tabs that place the next line", {}, ["a", "\v\t\t\tb"], ["a", "\t\t\tb"]],
  ["in cells", {}, [table("<p/><p>a</p><p/><p/>"), "b"], [table("<p>a</p><p/>"), "b"]],
  ["one stays between tables", {}, [table("a"), "", "", table("b"), "c"], [table("a"), "", table("b"), "c"]],
  ["none is needed beside one table", {}, ["a", "", table("b"), "", "c"], ["a", table("b"), "c"]],
  [
    "inside a content control, but not at its ends",
    {},
    ['<block-control tag="t"><p/><p/><p>a</p><p/></block-control>', "b"],
    ['<block-control tag="t"><p/><p>a</p><p/></block-control>', "b"],
  ],
])("removes: %s", (_, options, body, expected) => checkFix({ blankLines: options }, { body, expected }));

test.each([
  "<img/>",
  "<math/>",
  "<box>a</box>",
  "<pagebreak/>",
  '<p section="continuous"/>',
  '<bookmark name="Here"/>',
  '<field code="PAGE"/>',
  "<note>a</note>",
  '<comment text="a"/>',
  '<control tag="t"/>',
  "<del>a</del>",
  '<p mark="ins"/>',
  '<p list=""/>',
  '<p border=""/>',
  "<hidden>a</hidden>",
  "<u>\t\t</u>",
  "a\v<del>b</del>\vc",
  "a\v<del>b</del>",
  '<p mark="ins">a\v</p>',
  '<p list="">\va</p>',
])("keeps %s", (line) => checkFix({ blankLines: {} }, { body: ["a", line, "b"] }));

test("leaves headers, notes and text boxes alone", () =>
  checkFix({ blankLines: {} }, { header: ["", "", "a"], body: ["a<note><p/><p>b</p></note><box><p/><p>c</p></box>"] }));

test("keeps the mark at which text ends whose own mark is deleted", () =>
  checkFix(
    { blankLines: {} },
    { body: ['<p mark="del">a</p>', "", "", "b"], expected: ['<p mark="del">a</p>', "", "b"] },
  ));

test("a run is one change, named by the words beside it", async () => {
  const body = ["", "Fares", "", "", "", "Children under five travel free on every crossing\v", "b"];
  const { changes } = await check(buildDocx(body), ticked({ blankLines: {} }));
  expect(changes.map(({ message, rule, count }) => [message, rule, count])).toEqual([
    ["1 empty line before “Fares” removed", "empty-line", 1],
    ["3 empty lines after “Fares” removed", "empty-line", 3],
    ["1 empty line after “…travel free on every crossing” removed", "empty-line", 1],
  ]);
});

test("Word's cursor bookmark keeps no paragraph, unless another is with it", async () => {
  const cursor = '<bookmark name="_GoBack"/>';
  const removals = async (line) =>
    (await check(buildDocx(["a", line, "b"]), ticked({ blankLines: {} }))).changes.length;
  expect([await removals(cursor), await removals(`${cursor}<bookmark name="_Ref1"/>`)]).toEqual([1, 0]);
});

test("layout is only suggested", () =>
  checkFix(
    { blankLines: {} },
    {
      body: ["a", "", "Kind regards,", "", "", "b"],
      expected: ["a", "Kind regards,", "", "", "b"],
      suggestions: [/room to sign/],
      suggested: ["a", "Kind regards,", "b"],
    },
  ));

test.each([
  [["a<pagebreak/>", "<pagebreak/>", "<pagebreak/>b"], ["a<pagebreak/>", "b"], 2],
  [["a<pagebreak/><pagebreak/>b"], ["a<pagebreak/>b"], 1],
  [["a<pagebreak/>", '<p section="nextPage"/>', "b"], ["a", '<p section="nextPage"/>', "b"], 1],
])("a blank page is only suggested: %j", (body, suggested, count) =>
  checkFix({ blankLines: {} }, { body, suggestions: Array(count).fill(/blank on purpose/), suggested }),
);

describe("keeping the spacing", () => {
  const options = { blankLines: { keepSpacing: true } };

  // A line of 10-point text is 11.8 points high.
  test.each([
    [
      ["a", "", "b\v", "c"],
      ['<p after="11.5">a</p>', '<p after="11.5">b</p>', "c"],
    ],
    [
      ['<p after="6">a</p>', '<p after="6"/>', "b"],
      ['<p after="23.5">a</p>', "b"],
    ],
    [
      ["The ferry left at seven.", "", "", "", "", "It was back by noon."],
      ['<p after="23">The ferry left at seven.</p>', "It was back by noon."],
    ],
    [
      ["2. The chart goes here.", "", "", "", "", "", "It shows the quay."],
      ['<p after="57.5">2. The chart goes here.</p>', "It shows the quay."],
    ],
    [
      ["a", "", "", "", "", "b"],
      ['<p after="46">a</p>', "b"],
    ],
    [
      [table("a"), "", "b"],
      [table("a"), '<p before="11.5">b</p>'],
    ],
    [
      ["a", "", "<pagebreak/>b\v\v\vc"],
      ["a", "<pagebreak/>b\v\vc"],
    ],
  ])("%j", (body, expected) => checkFix(options, { body, expected, suggestions: [] }));

  test("a run that pushes text to the next page becomes a page break", async () => {
    const { bytes } = await fix(buildDocx(["a", "", "", "", "<newpage/>b"]), ticked(options));
    expect(showDocx(bytes)).toEqual(showDocx(buildDocx(["a", '<p newpage="">b</p>'])));
  });

  test("a style that ignores spacing leaves it a suggestion", () =>
    checkFix(options, {
      styles:
        '<w:style w:type="paragraph" w:styleId="S-tight"><w:name w:val="Tight"/><w:pPr><w:contextualSpacing/></w:pPr></w:style>',
      body: ['<p style="Tight">a</p>', "", '<p style="Tight">b</p>'],
      suggestions: [/would close up/],
    }));

  test("is pointed out where empty lines are the only spacing", async () => {
    const reportOn = (line) => check(buildDocx(Array(12).fill([line, ""]).flat()), ticked({ blankLines: {} }));
    const report = await reportOn("a");
    expect(report.notes).toEqual([expect.stringMatching(/^In 11 places.*“Keep the spacing”\.$/)]);
    expect(report.advice).toMatchObject([{ operation: "blankLines", option: "keepSpacing" }]);
    expect(reportText(report)).toContain("“Keep the spacing”. (--keep-spacing)");
    expect((await reportOn('<p after="8">a</p>')).notes).toEqual([]);
  });
});

describe("pages", () => {
  const starts = ["1", "<newpage/>2", "x<pagebreak/>3", '<p section="nextPage">y</p>'];
  const pages = (kept: number[]) =>
    starts.flatMap((line, index) => [line, ...(kept.includes(index + 1) ? [""] : []), "."]);

  test.each([
    ["include", "2", [1, 3, 4]],
    ["include", "3-", [1, 2]],
    ["exclude", "1;4", [1, 4]],
    ["exclude", " ", []],
  ])("%s %j", (pageMode, list, kept) =>
    checkFix(
      { blankLines: { pageMode, pages: list } },
      { body: pages([1, 2, 3, 4]), expected: pages(kept), findings: list.trim() ? [/estimates/] : [] },
    ),
  );

  test("a page that began in a removed paragraph still begins there", () =>
    checkFix(
      { blankLines: { pages: "2" } },
      { body: ["1", "<newpage/>", "2", "<newpage/>3", "", "."], expected: ["1", "2", "3", "", "."] },
    ));

  test("a page number beyond the estimate is refused", async () => {
    const run = fix(buildDocx(pages([])), ticked({ blankLines: { pages: "2-9" } }));
    await expect(run).rejects.toThrow(/Page 9 cannot be placed/);
  });

  test("lists are read loosely", () => {
    expect(parsePageList(" 2 2,, 4 — 6; -3 9- ")).toEqual([
      { first: 2, last: 2 },
      { first: 2, last: 2 },
      { first: 4, last: 6 },
      { first: 1, last: 3 },
      { first: 9, last: undefined },
    ]);
  });

  test.each(["0", "5-2", "1.5", "-", "1-2-3", "last"])("%j is refused by name", (list) => {
    expect(() => parsePageList(list)).toThrow(list);
  });
});

test("a gap whose height programs disagree on is only suggested", () =>
  checkFix(
    { blankLines: { keepSpacing: true } },
    {
      styles:
        '<w:style w:type="paragraph" w:styleId="S-web"><w:name w:val="web"/><w:pPr><w:spacing w:afterAutospacing="1"/></w:pPr></w:style>',
      body: ["a", '<p style="web" after="6"/>', "b"],
      suggestions: [/disagree/],
    },
  ));
