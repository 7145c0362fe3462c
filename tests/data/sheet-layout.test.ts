import { readListFile } from "../../src/data/lists/file";
import { parseList } from "../../src/data/lists/list";
import { parsePastedCells, readTable } from "../../src/data/tables/table";
import { workbook } from "./workbooks";

const read = (bytes, options = {}) => readTable(bytes, "d.xlsx", { locale: "en-US", ...options });
const paste = (lines, options = {}) => parsePastedCells(lines.join("\n"), { locale: "en-US", ...options });
const show = ({ columns, rows }) => [columns.join("|"), ...rows.map((row) => row.map(({ text }) => text).join("|"))];
const cells = (...lines) => lines.map((line) => line.split("|").map((text) => text || null));

test.each(["xlsx", "xls"])(
  "in %s, a merged cell belongs to each record and column that it covers",
  async (bookType) => {
    const S = cells("Rota for May", "", "Who|Mon|Tue", "Lee|away|", "|desk|post", "Kim|post|", "|desk|desk");
    const bytes = workbook({ Cover: [["x"]], S }, { bookType, merges: ["A1:C2", "A4:A5", "B4:C4"] });
    expect(show(await read(bytes))).toEqual([
      "Who|Mon|Tue",
      "Lee|away|away",
      "Lee|desk|post",
      "Kim|post|",
      "|desk|desk",
    ]);
  },
);

test("a header in two tiers gives each column its lowest name", async () => {
  const S = cells("Who|Address|", "|Street|Town", "Lee|1 Elm|Ely");
  const table = await read(workbook({ S }, { merges: ["A1:A2", "B1:C1"] }));
  expect([show(table), table.warnings]).toEqual([["Who|Street|Town", "Lee|1 Elm|Ely"], []]);
});

test("a merged number is repeated with a warning, and a list reads merged cells too", async () => {
  const bytes = workbook({ S: [["Term", "Meaning"], ["Fee", 5], ["Charge"]] }, { merges: ["B2:B3"] });
  expect((await read(bytes)).warnings).toEqual([expect.stringMatching(/^Line 3: .*again in a total/)]);
  const { entries } = parseList(await readListFile(bytes, "l.xlsx"), { kind: "glossary" });
  expect(entries.map(({ second }) => second)).toEqual(["5", "5"]);
});

test("hidden rows are pointed out, and can be left out", async () => {
  const bytes = workbook({ Cover: [["x"]], S: cells("Who", "Lee", "Kim", "Zed") }, { hiddenRows: [3] });
  const table = await read(bytes, { sheet: "S" });
  expect([show(table), table.hiddenRows]).toEqual([["Who", "Lee", "Kim", "Zed"], 1]);
  expect(table.warnings).toEqual([expect.stringMatching(/^Line 3: hidden in Excel, by a filter.*included/)]);
  expect(show(await read(bytes, { skipHiddenRows: true }))).toEqual(["Who", "Lee", "Zed"]);
});

test("the template's sheet is read unless another is chosen, and the others can be asked for", async () => {
  const bytes = workbook({ Old: cells("Who", "Lee"), "No. 2": cells("Who", "Kim") });
  const table = await read(bytes, { usualSheet: "no# 2" });
  expect([table.sheet, show(table.otherSheet("OLD")), table.otherSheet("x")]).toEqual([
    "No. 2",
    ["Who", "Lee"],
    undefined,
  ]);
  expect((await read(bytes, { usualSheet: "No. 2", sheet: "1" })).sheet).toBe("Old");
  expect((await read(bytes, { usualSheet: "Gone" })).sheet).toBe("Old");
});

test.each([
  [",kg,(EUR)", {}, 2, /skipped, because it holds units such as "kg"/],
  ["Unit,g/l,€", {}, 2, /skipped/],
  [",kg,(EUR)", { headerRow: 1 }, 3, /"kg" looks like a unit or a heading, but counts as a record/],
  [",bushels,", {}, 3, /"bushels" looks like a unit/],
  ["What,how heavy,how dear", {}, 3, /"how heavy" looks like a unit/],
  [",-,-", {}, 2, /only dashes/],
  ["Rye,n/a,4", {}, 3, undefined],
  ["(none),,", {}, 3, undefined],
])("under the header: %s %j", (line, options, count, warning) => {
  const { rows, warnings } = paste(["Item,Weight,Price", line, "Oats,2,3.50", "Bran,1,$2"], options);
  expect([rows.length, warnings]).toEqual([count, warning ? [expect.stringMatching(warning)] : []]);
});

test("data can be declared to have no header", () => {
  expect(paste(["Lee,12", "Kim,9"]).warnings).toEqual([expect.stringContaining("give 0 as the header row")]);
  const table = paste(["Lee,12", "Lee,12", "Kim,9,x"], { headerRow: 0 });
  expect([show(table), table.warnings]).toEqual([["Column 1|Column 2|Column 3", "Lee|12|", "Lee|12|", "Kim|9|x"], []]);
});

test.each([
  'Words,,Places,\nTerm,Definition,Page,Uses\nFee,"a, b",1,2',
  'Uses,Where,Definition,Term\n3,p. 1,"a, b",Fee',
  "Note;Term;Page;Definition\nx;Fee;1;a, b",
])("a list's columns are found by their header: %j", (text) =>
  expect(parseList(text, { kind: "glossary" }).entries).toMatchObject([{ first: "Fee", second: "a, b" }]),
);
