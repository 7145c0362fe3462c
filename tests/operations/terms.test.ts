import { FileHost } from "../../src/docx/file-host";
import { check, fix } from "../../src/library";
import { planFor } from "../../src/operations/run";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";

const tip = (text, on) => `<tip text="${text}">${on}</tip>`;
const table = (...rows) =>
  `<table>${rows.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join("")}</tr>`).join("")}</table>`;
const snapshotOf = async (bytes) => (await new FileHost(bytes).read()).snapshot;

test.each([
  ["longest first", "Fee = one\nLate Fee = two", "Late Fee, Fee", `${tip("two", "Late Fee")}, ${tip("one", "Fee")}`],
  ["case", "Fee = one\ntax = two", "fee FEE TAX", `fee FEE ${tip("two", "TAX")}`],
  [
    "whole words",
    "мир = peace\nété = summer",
    "мирный мир l’été société",
    `мирный ${tip("peace", "мир")} l’${tip("summer", "été")} société`,
  ],
  ["unspaced scripts", "京都 = Kyoto", "京都と東京都", `${tip("Kyoto", "京都")}と東京都`],
  ["split runs", "Fee = one", "F<b>ee</b>", tip("one", "F<b>ee</b>")],
  ["an insertion", "Fee = one", "<ins>a Fee b</ins>", `<ins>a </ins>${tip("one", "<ins>Fee</ins>")}<ins> b</ins>`],
  [
    "notes and boxes",
    "Fee = one",
    "<note>Fee</note><box>Fee</box>",
    `<note>${tip("one", "Fee")}</note><box>${tip("one", "Fee")}</box>`,
  ],
  ["markup in a definition", "Fee = <a> & b", "Fee", tip("&lt;a> &amp; b", "Fee")],
  ["existing links", "Fee = one", '<link href="x:y">Fee</link> <field code="HYPERLINK x:y">Fee</field>', undefined],
])("%s", (_, glossary, line, expected) =>
  checkFix({ terms: { glossary } }, { body: [line], expected: [expected ?? line] }),
);

test("options", async () => {
  const glossary = "duty = one";
  await checkFix({ terms: { glossary, plurals: true } }, { body: ["Duties"], expected: [tip("one", "Duties")] });
  await checkFix(
    { terms: { glossary, firstUseOnly: true } },
    { body: ["duty", "duty"], expected: [tip("one", "duty"), "duty"] },
  );
  await checkFix(
    { terms: { glossary, comments: true } },
    { body: ["duty"], expected: ['<comment text="one">duty</comment>'] },
  );
});

test("a use in a field's result is reported", () =>
  checkFix(
    { terms: { glossary: "Fee = one" } },
    { body: ['<field code="REF a">Fee</field>'], findings: [/field's result/] },
  ));

test("a word inside an address is reported, and does not become a link to the glossary", () =>
  checkFix(
    { terms: { glossary: "API = one\nNode.js = two" } },
    {
      body: ["https://example.org/API/v1 Node.js"],
      expected: [`https://example.org/API/v1 ${tip("two", "Node.js")}`],
      findings: [/address/],
    },
  ));

test("a long definition is shortened and reported", async () => {
  const { bytes, report } = await fix(
    buildDocx(["Fee Fee"]),
    ticked({ terms: { glossary: `Fee = ${"word ".repeat(80)}` } }),
  );
  expect(report.findings).toMatchObject([{ message: expect.stringContaining("shortened") }]);
  expect((await snapshotOf(bytes)).paragraphs[0].runs[0].link!.tip).toBe(`${"word ".repeat(50)}word…`);
});

describe("a glossary in the document", () => {
  test.each([
    ["a table with a header", [table(["Term", "Meaning"], ["« Fee »", "one"])], []],
    ["a table under a heading", ["Definitions", table(["Fee:", "one"])], []],
    ["lines", ['"Fee" = one\vTax = a Fee'], []],
    [
      "other tables are not glossaries",
      [table(["Term", "Definition"], ["Fee", "one"]), "-", table(["What", "a price"])],
      [],
    ],
    ["twice defined", ["Fee = one", "Fee = two"], [/defined twice/]],
  ])("%s", (_, glossary, findings) =>
    checkFix(
      { terms: {} },
      { body: [...glossary, "What Fee"], expected: [...glossary, `What ${tip("one", "Fee")}`], findings },
    ),
  );

  test("terms in another term's defining sentence get tooltips, and the term itself does not", () =>
    checkFix(
      { terms: {} },
      {
        body: ["“Fee” means the Fee for a Visit.", "“Visit” means a call."],
        expected: [`“Fee” means the Fee for a ${tip("a call.", "Visit")}.`, "“Visit” means a call."],
      },
    ));

  test("a definition that is still a blank gives suggestions", () =>
    checkFix({ terms: {} }, { body: ["[name] (the “Buyer”) pays.", "The Buyer signs."], suggestions: [/blank/] }));

  test("a table that does not say what it is gives suggestions", () => {
    const glossary = table(["<b>What</b>", "<b>Gist</b>"], ["Fee", "the price"]);
    return checkFix(
      { terms: {} },
      {
        body: [glossary, "What Fee"],
        suggestions: [/Nothing says/],
        suggested: [glossary, `What ${tip("the price", "Fee")}`],
      },
    );
  });

  test.each([
    [["C++ = a language"], "C++", "a language"],
    [["1. Fee = one"], "Fee", "one"],
    [["(b) Fee = one"], "Fee", "one"],
    [["Term = Definition", "Term = five years"], "Term", "five years"],
    [[table(["Term", "Definition"], ["VAT", "20%"])], "VAT", "20%"],
    [["cat = 猫"], "cat", "猫"],
    [["Fee = one", "", "VAT = 20%"], "VAT", "20%"],
  ])("%j defines %s", (lines, term, definition) =>
    checkFix({ terms: {} }, { body: [...lines, term], expected: [...lines, tip(definition, term)] }),
  );

  test.each([
    "x = 5",
    "Total = 12",
    "In this case, price = cost plus margin",
    "sum += item",
    "if (a == b) go",
    "see https://a.example/?id=three",
    table(["1", "2"]),
  ])("%j is none", (line) => expect(fix(buildDocx([line, "a"]), ticked({ terms: {} }))).rejects.toThrow(/No glossary/));

  test("having no glossary does not stop the other operations", async () => {
    const { report } = await fix(buildDocx(["One.", "", "Two."]), ticked({ terms: {}, blankLines: {} }));
    expect([report.changes.length, report.notes]).toEqual([
      1,
      [expect.stringMatching(/“Term tooltips” did nothing. No glossary/)],
    ]);
  });

  test("uses link to a hidden bookmark on the entry, even if the first is unticked", async () => {
    const host = new FileHost(buildDocx(["Fee", "Fee", "Fee = one"]));
    const { reading, plan } = await planFor(host, ticked({ terms: {} }));
    const { paragraphs, bookmarks } = await snapshotOf((await host.apply(reading, plan, { excluded: [0] })).bytes);
    expect(paragraphs[0].runs[0].link).toBeUndefined();
    expect(bookmarks).toEqual([
      {
        name: paragraphs[1].runs[0].link!.bookmark,
        start: { paragraph: 2, offset: 0 },
        end: { paragraph: 2, offset: 3 },
      },
    ]);
    expect(bookmarks[0].name).toMatch(/^_\w{1,39}$/);
  });
});

describe("running again", () => {
  const original = buildDocx(['Late Fee, Tax, Levy and <link href="x:y">more</link>']);
  const first = async () =>
    (await fix(original, ticked({ terms: { glossary: "Late Fee = a\nTax = b\nLevy = c" } }))).bytes;

  test("follows the glossary", async () => {
    const settings = ticked({ terms: { glossary: "Late = d\nFee = e\nTax = f" } });
    const { bytes } = await fix(await first(), settings);
    expect(showDocx(bytes)).toEqual(showDocx((await fix(original, settings)).bytes));
    expect((await snapshotOf(bytes)).bookmarks).toHaveLength(3);
    expect((await check(bytes, settings)).changes).toEqual([]);
  });

  test("removing takes out ours and nothing else", async () => {
    const { bytes } = await fix(await first(), ticked({ terms: { remove: true } }));
    expect(showDocx(bytes, { hiddenBookmarks: true })).toEqual(showDocx(original));
  });

  test("ours are known in the form of a field too", async () => {
    const field = buildDocx(['<field code="HYPERLINK \\l &quot;_DocFixerTerm_1&quot;">Fee</field>']);
    expect(showDocx((await fix(field, ticked({ terms: { remove: true } }))).bytes)).toEqual(["Fee"]);
  });
});
