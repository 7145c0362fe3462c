import { fix } from "../../src/library";
import { parsePageList } from "../../src/operations/blank-lines/page-list";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";

const table = (cell) => `<table><tr><td>${cell}</td></tr></table>`;

test.each([
  ["empty and white paragraphs", {}, ["", "a", " \t\u00A0", "\v\v", "b"], ["a", "b"]],
  ["keep two", { keep: 2 }, ["a", "", "", "", "b", "", "c"], ["a", "", "", "b", "", "c"]],
  ["the last paragraph counts as kept", { keep: 1 }, ["a", "", "", ""], ["a", ""]],
  ["line breaks, with spaces between", {}, ["<i>a\v</i> \v\vb\vc"], ["<i>a\v</i>b\vc"]],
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
])("keeps %s", (line) => checkFix({ blankLines: {} }, { body: ["a", line, "b"] }));

test("leaves headers, notes and text boxes alone", () =>
  checkFix({ blankLines: {} }, { header: ["", "", "a"], body: ["a<note><p/><p>b</p></note><box><p/><p>c</p></box>"] }));

test("keeps the mark at which text ends whose own mark is deleted", () =>
  checkFix(
    { blankLines: {} },
    { body: ['<p mark="del">a</p>', "", "", "b"], expected: ['<p mark="del">a</p>', "", "b"] },
  ));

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

  test("a page that cannot be placed is refused", async () => {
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
