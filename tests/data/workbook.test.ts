import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readListFile } from "../../src/data/lists/file";
import { parseList } from "../../src/data/lists/list";
import { readTable } from "../../src/data/tables/table";
import { packEntry, writeZip } from "../../src/docx/package/zip";
import { formatted, workbook } from "./workbooks";

const read = (bytes, options = {}) => readTable(bytes, "d.xlsx", { locale: "en-US", ...options });
const april = new Date("2024-04-03T00:00Z");

function edited(rows, from, to) {
  const parts = unzipSync(workbook({ S: rows }));
  const sheet = strFromU8(parts["xl/worksheets/sheet1.xml"]);
  expect(sheet).toContain(from);
  return zipSync({ ...parts, "xl/worksheets/sheet1.xml": strToU8(sheet.replace(from, to)) });
}

describe.each(["xlsx", "xls"])("%s", (bookType) => {
  test.each([
    [formatted(501, "00000"), "en-US", { text: "00501", number: 501 }],
    [0.1 + 0.2, "fr-FR", { text: "0,3", number: 0.3 }],
    [1 / 3, "en-US", { text: "0.333333333", number: 0.333333333333333 }],
    [447700900123, "en-US", { text: "447700900123", number: 447700900123 }],
    [formatted(1234.567, '_("$"* #,##0.00_)'), "en-US", { text: "$1,234.57", number: 1234.567 }],
    [formatted(1234.5, '#,##0.00 "€"'), "de-DE", { text: "1.234,50 €", number: 1234.5 }],
    [formatted(0.256, "0%"), "en-US", { text: "26%", number: 0.256 }],
    [formatted(45385, "m/d/yy"), "en-US", { text: "4/3/2024", number: 45385, date: april }],
    [formatted(45385, "m/d/yy"), "en-GB", { text: "03/04/2024", number: 45385, date: april }],
    [formatted(45385, "d mmmm yyyy"), "fr-FR", { text: "3 avril 2024", number: 45385, date: april }],
    [formatted(45385, "dd/mm/yy;@"), "de-DE", { text: "03.04.24", number: 45385, date: april }],
    [
      formatted(45385, "d/m/yyyy h AM/PM"),
      "nl-NL",
      { text: expect.stringMatching(/^3-4-2024 12 a/i), number: 45385, date: april },
    ],
    [formatted(45385, 'dd\\/mm"/"yy'), "de-DE", { text: "03/04/24", number: 45385, date: april }],
    [formatted(0.5, "?/?"), "de-DE", { text: "1/2", number: 0.5 }],
    [formatted(0.75, "h:mm"), "en-US", { text: "18:00", number: 0.75, date: new Date("1899-12-30T18:00Z") }],
    ["12.5", "en-US", { text: "12.5", number: 12.5 }],
    [true, "en-US", { text: "TRUE" }],
  ])("%j in %s", async (value, locale, cell) => {
    const bytes = workbook({ S: [["Report"], [], ["Name", "Value"], ["Ida", value]] }, { bookType });
    expect((await read(bytes, { locale })).rows).toEqual([[{ text: "Ida" }, cell]]);
  });

  test("dates counted from 1904", async () => {
    const bytes = workbook({ S: [["Day"], [formatted(45385 - 1462, "yyyy-mm-dd")]] }, { bookType, date1904: true });
    expect((await read(bytes)).rows).toEqual([[{ text: "2024-04-03", number: 45385, date: april }]]);
  });
});

test("the first visible sheet with data is read, unless one is chosen", async () => {
  const bytes = workbook({ Old: [["a"]], Blank: [], Now: [["b"]], Next: [["c"]] }, { hidden: ["Old"] });
  const warnings = [expect.stringContaining('"Next"')];
  expect(await read(bytes)).toMatchObject({ sheet: "Now", sheets: ["Old", "Blank", "Now", "Next"], warnings });
  expect(await read(bytes, { sheet: "next" })).toMatchObject({ columns: ["c"], warnings: [] });
  expect(await read(bytes, { sheet: "1" })).toMatchObject({ columns: ["a"] });
  await expect(read(bytes, { sheet: "Then" })).rejects.toThrow(/no sheet "Then".*"Now"/);
});

test("a cover sheet with no records is passed over, and named", async () => {
  const bytes = workbook({ Cover: [["Exported in May"]], People: [["Name"], ["Ida"]] });
  expect(await read(bytes)).toMatchObject({ sheet: "People", warnings: [expect.stringContaining('has "Cover"')] });
});

test.each([
  ['<c r="B2"><f>A2*2</f></c>', "", /no result/],
  ['<c r="B2"><f>A2*2</f><v></v></c>', "", /no result/],
  ['<c r="B2" t="e"><v>#N/A</v></c>', "#N/A", /error/],
])("%s is pointed out", async (xml, text, warning) => {
  const { rows, warnings } = await read(
    edited(
      [
        ["a", "b"],
        [1, 2],
      ],
      '<c r="B2"><v>2</v></c>',
      xml,
    ),
  );
  expect(rows[0][1]).toEqual({ text });
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test("a link over the whole sheet and a cell in its far corner cost nothing", async () => {
  const corner = '<row r="1048576"><c r="XFD1048576"><v>2</v></c></row>';
  const link = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
  const { rows } = await read(edited([["a"], [1]], "</sheetData>", `${corner}</sheetData>${link}`));
  expect(rows.map((row) => row.map(({ text }) => text))).toEqual([
    ["1", ""],
    ["", "2"],
  ]);
});

const zeros = packEntry("xl/workbook.xml", new Uint8Array(100_000));

test.each([
  ["a zip bomb", writeZip([{ ...zeros, size: 900_000_000 }]), /over the limit/],
  ["a part larger than it claims", writeZip([{ ...zeros, size: 10 }]), /damaged/],
  ["a truncated file", workbook({ S: [["a"]] }).subarray(0, 900), /truncated/],
  ["a truncated .xls", workbook({ S: [["a"]] }, { bookType: "xls" }).subarray(0, 2000), /damaged/],
  ["an OpenDocument sheet", workbook({ S: [["a"]] }, { bookType: "ods" }), /OpenDocument/],
  ["a Word document", zipSync({ "word/document.xml": strToU8("<a/>") }), /Word document/],
])("%s is refused", (_, bytes, message) => expect(read(bytes)).rejects.toThrow(message));

test.each([
  [
    "glossary",
    [["Term", "Meaning"], [], ["hull", 'the "body",\nall']],
    [{ first: "hull", second: 'the "body",\nall', line: 3 }],
  ],
  ["keywords", [["Lee, Ann"]], [{ first: "Lee, Ann", second: "", line: 1 }]],
  [
    "replace",
    [["very "], ["a", "b"]],
    [
      { first: "very ", second: "", line: 1 },
      { first: "a", second: "b", line: 2 },
    ],
  ],
])("a workbook as a list: %s", async (kind, rows, entries) => {
  expect(parseList(await readListFile(workbook({ S: rows }), "l.xlsx"), { kind })).toEqual({ entries, warnings: [] });
});
