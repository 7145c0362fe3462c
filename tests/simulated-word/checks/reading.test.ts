import { blankDocx } from "../model/blank";
import { open } from "./harness";

const run = (content) => blankDocx(`<w:p><w:r>${content}</w:r></w:p>`);
const hyphens = run("<w:t>a</w:t><w:noBreakHyphen/><w:softHyphen/>");

describe("text", () => {
  test.each([
    ["one <b>two</b>\tthree\vfour", "one two\tthree\vfour"],
    ["mark<note>n</note> <ins>new</ins>", "mark\x02 new"],
    ['<link href="https://example.org">a</link> <control tag="t">b</control><box>boxed</box>', "a b"],
  ])("%j reads as %j", async (line, text) => {
    expect(await open([line]).run(({ body, each }) => each(body.paragraphs, "text"))).toEqual([text]);
  });

  test.each([
    ["deletedTextShown", ["a<del>b</del>c"], "abc", "ac"],
    ["commentMarkShown", ['<comment text="c">a</comment>b'], "a\x05b", "ab"],
    ["hiddenTextShown", ["a<hidden>b</hidden>"], "ab", "a"],
    ["fieldCodeShown", ['<field code="PAGE">1</field>'], "\x13 PAGE \x141\x15", "1"],
    ["pageBreakShown", ["a<pagebreak/>"], "a\f", "a"],
    ["sectionBreakShown", ['<p section="nextPage">a</p>', "b"], "a\f", "a"],
    ["pictureShown", ["<img/>"], "\x01", ""],
    ["equationShown", ["<math/>"], "x=1", ""],
    ["noBreakSpaceShownAsSpace", ["a\u00A0b"], "a b", "a\u00A0b"],
    ["hyphensAreControlCharacters", hyphens, "a\x1E\x1F", "a\u2011\u00AD"],
  ])("%s", (name, lines, on, off) => {
    const read = (value) => open(lines, { unknowns: { [name]: value } }).word.paragraphs()[0];
    expect([read(true), read(false)]).toEqual([on, off]);
  });

  test("getText leaves out markers, hidden and deleted text", async () => {
    const texts = await open(["a<note>n</note><del>b</del><hidden>c</hidden>"]).run(async ({ context, paragraph }) => {
      const results = [paragraph(0).getText(), paragraph(0).getText({ includeHiddenText: true })];
      await context.sync();
      return results.map(({ value }) => value);
    });
    expect(texts).toEqual(["a", "ac"]);
  });

  test("a body has its cells' paragraphs, and Content omits the mark", async () => {
    await open(["a", "<table><tr><td>b</td></tr></table>", "c"]).run(async ({ body, each, get, paragraph }) => {
      expect(await each(body.paragraphs, "tableNestingLevel")).toEqual([0, 1, 0]);
      expect(await get(paragraph(0).getRange("Whole"), "text")).toBe("a\r");
      expect(await get(paragraph(0).getRange("Content"), "text")).toBe("a");
      expect(await get(paragraph(1).parentBody, "type")).toBe("TableCell");
      expect(await get(paragraph(1).parentBody.parentBody, "type")).toBe("MainDoc");
    });
  });
});

describe("search", () => {
  const hits = (lines, text, options?, searchOptions = { matchCase: true }) =>
    open(lines, options).run(({ body, each }) => each(body.search(text, searchOptions), "text"));

  test.each([
    [["____"], "__", ["__", "__"]],
    [["sp<b>li</b>t Split"], "split", ["split"]],
    [["a^p (b+)*"], "a^^p (b+)*", ["a^p (b+)*"]],
    [["a\tb\vc\u00A0d7"], "^tb^lc^s^$^#", ["\tb\vc\u00A0d7"]],
    [["a", "b"], "a^pb", []],
    [["a<note>a</note>b<box>a</box>"], "a", ["a"]],
    [["a<note>n</note>b"], "ab", []],
    [["a<del>x</del>b"], "ab", []],
    [['<field code="DATE">today</field>'], "today", ["today"]],
    [["😀a😀"], "😀", ["😀", "😀"]],
  ])("in %j, %j finds %j", async (lines, text, found) => {
    expect(await hits(lines, text)).toEqual(found);
  });

  test.each([
    ["straightQuoteFindsCurly", ["it’s"], "it's", 1, 0],
    ["spaceFindsNoBreakSpace", ["a\u00A0b"], "a b", 1, 0],
    ["deletedTextFound", ["<del>a</del>"], "a", 1, 0],
    ["hiddenTextFound", ["<hidden>a</hidden>"], "a", 1, 0],
    ["fieldCodeFound", ['<field code="PAGE">1</field>'], "PAGE", 1, 0],
    ["deletionBlocksSearch", ["a<del>x</del>b"], "ab", 0, 1],
    ["fieldBlocksSearch", ['p<field code="PAGE">1</field>'], "p1", 0, 1],
    ["commentMarkBlocksSearch", ['<comment text="c">a</comment>b'], "ab", 0, 1],
    ["webIgnoresSearchCodes", ["a\tb"], "^t", 0, 1],
    ["hyphensAreControlCharacters", hyphens, "\u2011", 0, 1],
  ])("%s", async (name, lines, text, on, off) => {
    const count = async (value) =>
      (await hits(lines, text, { platform: "web", unknowns: { deletedTextFound: false, [name]: value } })).length;
    expect([await count(true), await count(false)]).toEqual([on, off]);
  });

  test.each([
    ["a\vb", "\v", {}],
    ["un été", "été", { matchWholeWord: true }],
  ])("only the web misses %j", async (line, text, searchOptions) => {
    expect(await hits([line], text, { platform: "mac" }, searchOptions)).toEqual([text]);
    expect(await hits([line], text, { platform: "web" }, searchOptions)).toEqual([]);
  });

  test.each(["", "a".repeat(256), "^z", "a^"])("refuses %j", async (text) => {
    await expect(hits(["a"], text)).rejects.toMatchObject({ code: "SearchStringInvalidOrTooLong" });
  });
});

test.each([
  ["bc", "bc", "Equal"],
  ["bc", "b", "ContainsStart"],
  ["bc", "c", "ContainsEnd"],
  ["bcd", "c", "Contains"],
  ["b", "bc", "InsideStart"],
  ["c", "bc", "InsideEnd"],
  ["c", "bcd", "Inside"],
  ["a", "b", "AdjacentBefore"],
  ["ab", "bc", "OverlapsBefore"],
  ["d", "e", "Before"],
  ["b", "a", "AdjacentAfter"],
  ["bc", "ab", "OverlapsAfter"],
  ["e", "a", "After"],
])("%s compared with %s is %s", async (a, b, relation) => {
  const result = await open(["abcd", "e"]).run(({ find }) => find(a).compareLocationWith(find(b)));
  expect(result.value).toBe(relation);
});

test("ranges expand across paragraphs, and intersect or give a null object", async () => {
  await open(["abc", "def"]).run(async ({ find, get }) => {
    const wide = find("b").expandTo(find("e"));
    const none = find("a").intersectWithOrNullObject(find("f"));
    expect(await get(wide, "text")).toBe("bc\rde");
    expect(await get(wide.intersectWith(find("def")), "text")).toBe("de");
    expect(none.isNullObject).toBe(true);
  });
});

describe("pages", () => {
  const lines = ["a<pagebreak/>", "<newpage/>b", '<p section="nextPage">c<newpage/>d</p>', "e"];
  const pagesOfParagraphs = (options?) =>
    open(lines, options).run(({ each, paragraph }) =>
      Promise.all(lines.map((_, index) => each(paragraph(index).getRange("Whole").pages, "index"))),
    );

  test("start at manual, noted and section breaks, each counted once", async () => {
    expect(await pagesOfParagraphs()).toEqual([[1], [2], [2, 3], [4]]);
  });

  test("can be laid out by the test", async () => {
    expect(await pagesOfParagraphs({ pageStarts: [3] })).toEqual([[1], [1], [1], [2]]);
  });

  test("are refused in a note", async () => {
    const pages = open(["a<note>n</note>"]).run(({ body, each }) =>
      each(body.footnotes.getFirst().body.getRange().pages, "index"),
    );
    await expect(pages).rejects.toMatchObject({ code: "GeneralException" });
  });
});
