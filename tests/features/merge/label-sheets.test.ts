import { DocxPackage } from "../../../src/docx/package/docx-package";
import { addressLines, LABEL_SHEETS } from "../../../src/features/merge";
import { layOut } from "../../../src/features/merge/labels/sheets";
import { labels } from "../../../src/library/labels";
import { commandLine } from "../../support/command-line";
import { showDocx } from "../../support/markup";
import { attributeOf, partText } from "./support";

const ROW = { unit: "mm", width: 60, height: 30, columns: 3, rows: 1 };
const millimetres = (twips) => Math.round((twips / 1440) * 254) / 10;
const cellsIn = (lines) =>
  [...lines.join("").matchAll(/<td>(.*?)<\/td>/g)].map(([, cell]) => cell.replace(/<[^>]*>/g, ""));
const make = (data, settings) => labels(data, { size: ROW, locale: "en-US", ...settings });

test.each([
  ["L7160", [7.2, 66], [15.2, 38.1]],
  ["avery j8163", [4.7, 101.6], [15.2, 38.1]],
  ["7651", [4.7, 40.6], [10.9, 21.2]],
  ["3475", [0, 70], [4.5, 36]],
  ["8160", [4.8, 69.9], [12.7, 25.4]],
  ["5395", [17.5, 95.3], [14.8, 63.5]],
])("%s has these margins and pitches, in millimetres", (code, ...expected) => {
  const axes = Object.values(layOut(code)).map(({ labels: [[first], [second]] }) => [first, second - first]);
  expect(axes.map((lengths) => lengths.map(millimetres))).toEqual(expected);
});

test("every sheet fits its paper", () => {
  for (const { codes, columns, rows } of LABEL_SHEETS) {
    expect(Object.values(layOut(codes[0])).map((axis) => axis.labels.length)).toEqual([columns, rows]);
  }
});

test("the table has the sheet's measures, gaps included", async () => {
  const size = {
    unit: "in",
    width: 3,
    height: 2,
    columns: 2,
    rows: 2,
    columnGap: 0.5,
    rowGap: 0.25,
    left: 1,
    top: 0.5,
  };
  const docx = DocxPackage.open((await make([{ Name: "Ida" }], { size })).bytes);
  expect(attributeOf(docx, "w:gridCol", "w:w")).toEqual(["4320", "720", "4320"]);
  expect(attributeOf(docx, "w:trHeight", "w:val")).toEqual(["2880", "360", "2880"]);
  expect(partText(docx)).toMatch(/w:w="12240" w:h="15840".*w:top="720" w:right="1440" w:bottom="0" w:left="1440"/);
});

test("a sheet without margins leaves room for the paragraph after the table", async () => {
  const docx = DocxPackage.open((await make([{ Name: "Ida" }], { size: "3652" })).bytes);
  expect(attributeOf(docx, "w:trHeight", "w:val").reduce((total, each) => total + Number(each), 0)).toBeLessThan(
    16_800,
  );
});

test("blanks close up, text stays text, and used and spare labels are bare", async () => {
  const data = [
    { A: "x", B: "y", C: 0 },
    { A: "", B: '"y" {A}', C: "" },
    { A: "x", B: "", C: "z" },
  ];
  const { bytes, report } = await make(data, { lines: ['To "\\', "{A}, {{B}}", "{C}"], startAt: 2 });
  expect(cellsIn(showDocx(bytes))).toEqual(["", 'To "\\\vx, y\v0', 'To "\\\v"y" {A}', 'To "\\\vx\vz', "", ""]);
  expect(report).toMatchObject({ documents: 2, records: 3, problems: [] });
});

test("the type is as large as the longest address allows, and a long line is narrowed", async () => {
  const open = async (Name) => DocxPackage.open((await make([{ Name }], {})).bytes);
  const sizeIn = (docx) => attributeOf(docx, "w:sz", "w:val", docx.related("styles"));
  expect([sizeIn(await open("a")), sizeIn(await open("a\n".repeat(10)))]).toEqual([["20"], ["13"]]);
  expect(partText(await open("word ".repeat(10)))).toContain("w:fitText");
});

test.each([
  ["en-US", "{Name}/{Town}, {County} {ZIP}"],
  ["en-GB", "{Name}/{Town}/{County}/{ZIP}"],
  ["de", "{Name}/{ZIP} {Town} {County}"],
])("an address in %s", (locale, lines) => {
  expect(addressLines(["ZIP", "Fee", "Town", "County", "Name"], locale).join("/")).toBe(lines);
});

test.each([
  [{ size: "L9" }, /no sheet of labels "L9".*L7160/],
  [{ size: undefined }, /no sheet of labels/],
  [{ size: { ...ROW, columns: 4 } }, /4 across take 240 mm, but A4 has only 210 mm/],
  [{ size: { ...ROW, width: "60" } }, /must be numbers/],
  [{ size: { ...ROW, unit: "cm" } }, /"mm" or "in"/],
  [{ size: { ...ROW, height: 1.5 } }, /at least 8 mm/],
  [{ lines: ["{Nmae}"] }, /no column "Nmae"/],
  [{ lines: ["{Name"] }, /no partner/],
  [{ lines: Array(20).fill("{Name}") }, /Record 1 has 20 lines, and these labels hold 13/],
  [{ startAt: 4 }, /from 1 to 3/],
  [{ groupBy: "Name" }, /no setting/],
])("%j is refused", (settings, message) => expect(make([{ Name: "Ida" }], settings)).rejects.toThrow(message));

describe("on the command line", () => {
  const cli = commandLine();
  const run = (flags) => {
    cli.write("people.csv", "Name,Town,Flat\nIda,Ely,2\nJo,Rye,\n");
    return cli.run(`labels @/people.csv --locale en-GB --out @/labels.docx ${flags}`);
  };

  test("an address is guessed, and the report says what it leaves out", async () => {
    expect((await run("--size 90x40,5mm --grid 2x1 --sort=-Name")).out).toMatch(/1 sheet.\n.*Not on them: Flat/);
    expect(cellsIn(cli.show("labels.docx"))).toEqual(["Jo\vRye", "Ida\vEly"]);
  });

  test.each([
    ["--size 90x40", /unit/],
    ["--size 90x40mm", /--grid/],
    ["--size 5160 --gap 1x1", /size of your own/],
    ["--size 5160 --line {Zip}", /no column "Zip"/],
  ])("%s is refused", async (flags, message) => {
    expect(await run(flags)).toMatchObject({ code: 2, err: expect.stringMatching(message) });
  });
});
