import { runNow } from "../../../src/core/progress";
import { readTable } from "../../../src/data/tables/table";
import { DocxPackage } from "../../../src/docx/package/docx-package";
import { Merge, Template } from "../../../src/features/merge";
import { showDocx } from "../../support/markup";
import { attributeOf, buildTemplate, merged, mergeOf, table } from "./support";

const [START, END] = ["«TableStart:Parts»", "«TableEnd:Parts»"];

async function fromJson(lines, data, options = {}) {
  const records = await readTable(new TextEncoder().encode(JSON.stringify(data)), "data.json", { locale: "en-US" });
  const merge = new Merge(runNow(Template.open(buildTemplate(lines))), records, { locale: "en-US", ...options });
  const files = [...merge.files()].map(({ bytes }) => bytes);
  return { files, shown: files.map((bytes) => showDocx(bytes)), report: merge.report };
}

const JOBS = [
  {
    Name: "Mast",
    Parts: [{ Name: "bolt", Cost: 2 }, { Cost: 3 }],
  },
  { Name: "Hull", Parts: [] },
];

test.each([
  ["a paragraph", [`${START}-«Cost»${END}`, "z"], ["-2", "-3", "z"], ["z"]],
  ["part of a line", [`a ${START}«Cost»,${END} z`], ["a 2,3, z"], ["a  z"]],
  ["paragraphs between markers", ["a", START, "«Cost»", "b", END, "z"], ["a", "2", "b", "3", "b", "z"], ["a", "z"]],
  ["paragraphs after a lead-in", [`a${START}`, `«Cost»${END}`, "z"], ["a", "2", "3", "z"], ["a", "z"]],
  [
    "a row",
    [table("a;b", `${START}«Name»;«Cost»${END}`), "z"],
    [table("a;b", "bolt;2", ";3"), "z"],
    [table("a;b"), "z"],
  ],
  ["a row of one cell", [table(`${START}«Cost»${END}`), "z"], [table("2", "3"), "z"], ["z"]],
  ["the text of a cell", [table(`a;(${START}«Cost»${END})`), "z"], [table("a;(23)"), "z"], [table("a;()"), "z"]],
  ["a whole table", [START, table(`a;«Cost»${END}`), "z"], [table("a;2"), "", table("a;3"), "z"], ["z"]],
  ["a branch", [`{IF «Name» = Mast "${START}«Parts.Cost»+${END}"}.`], ["2+3+."], ["."]],
  ["numbered items", [`«RangeStart:parts»{MERGEREC}«RangeEnd:Parts»`, "z"], ["1", "2", "z"], ["z"]],
])("a list repeats %s", async (_, template, full, empty) => {
  const { shown, report } = await fromJson(template, JOBS);
  expect(shown).toEqual([full, empty]);
  expect(report).toMatchObject({ problems: [], notes: [] });
});

test("in a region of several rows, a formula reads its own copy, and one outside reads them all", async () => {
  const rows = table(`${START}{=B2+1};x`, `y;«Cost»${END}`, "{=SUM(A1:A1)};{=SUM(B2:B2)}");
  expect((await fromJson([rows, "z"], JOBS)).shown).toEqual([
    [table("3;x", "y;2", "4;x", "y;3", "7;5"), "z"],
    [table("0;0"), "z"],
  ]);
});

const NESTED = [table("«BeginGroup:Rooms»«Room»;«Site»", `${START}-;«Part»${END}«EndGroup:Rooms»`), "z"];
const NESTED_RESULT = [[table("hall;Mill", "-;lamp", "-;lamp", "loft;Mill", "-;fan"), "z"]];

test("regions nest in one JSON object, and see the values around them", async () => {
  const rooms = [
    { Room: "hall", Parts: [{ Part: "lamp" }, { Part: "lamp" }] },
    { Room: "loft", Parts: [{ Part: "fan" }] },
  ];
  expect((await fromJson(NESTED, { Site: "Mill", Rooms: rooms })).shown).toEqual(NESTED_RESULT);
});

test("regions nest in a group: the outer one comes once for each of its values", () => {
  const data = ["Site,Room,Part", "Mill,hall,lamp", "Mill,,lamp", "Mill,loft,fan"];
  expect(merged(NESTED, data, { groupBy: "Site" })).toEqual(NESTED_RESULT);
});

test("a group's heading table comes once beside the region of its lines", () => {
  const template = ["«TableStart:Job»", table("«Site»"), "«TableEnd:Job»", `${START}«Part»${END}`];
  const data = ["Site,Part", "Mill,fan", "Mill,fan"];
  expect(merged(template, data, { groupBy: "Site" })).toEqual([[table("Mill"), "fan", "fan"]]);
});

test("each copy has bookmarks of its own, and only the last ends the section", async () => {
  const template = [`<p section="nextPage">${START}<bookmark name="cost">«Cost»</bookmark>${END}</p>`, "z"];
  const docx = DocxPackage.open((await fromJson(template, JOBS)).files[0]);
  expect(attributeOf(docx, "w:bookmarkStart", "w:name")).toEqual(["cost", "cost_2"]);
  expect(docx.xml(docx.main).descendants("w:sectPr")).toHaveLength(2);
});

test("a field that neither the list nor the record has is refused, and can be mapped", async () => {
  const template = [`${START}«Cots»${END}`];
  await expect(fromJson(template, JOBS)).rejects.toThrow('"Cots" in the list "Parts" (is it "Cost"?)');
  await expect(fromJson([...template, "«Cost»"], JOBS, { mapping: { Cots: "Cost" } })).rejects.toThrow(/field "Cost"/);
  expect((await fromJson(template, JOBS, { mapping: { Cots: "Cost" } })).shown[0]).toEqual(["2", "3"]);
});

test("a region that nothing feeds, and a marker without a partner, are reported", () => {
  const merge = mergeOf([`${START}«Part»${END}«TableEnd:Other»`], ["Part", "fan"]);
  expect([...merge.files()].map(({ bytes }) => showDocx(bytes))).toEqual([["fan"]]);
  expect(merge.report.notes).toEqual([expect.stringMatching(/no list for the region "Parts"/)]);
  expect(merge.report.problems).toMatchObject([{ field: "{MERGEFIELD TableEnd:Other}" }]);
});

test("an Image: field shows a supplied picture, and no other", async () => {
  const png = Buffer.from("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\x04\0\0\0\x02", "latin1");
  const pictures = { names: ["art/bolt.png"], read: () => png };
  const data = [{ Parts: [{ Photo: "bolt.png" }, { Photo: "" }, { Photo: "nut.png" }] }];
  const { files, report } = await fromJson([`${START}«Image(20;20):Photo»${END}`], data, { pictures });
  const docx = DocxPackage.open(files[0]);
  expect(["cx", "cy"].map((side) => attributeOf(docx, "wp:extent", side))).toEqual([["254000"], ["127000"]]);
  expect(report.problems).toMatchObject([{ problem: expect.stringMatching(/"nut.png" was not supplied/) }]);
});

test.each([
  [[{ Parts: false }, { Parts: true }, { Parts: null }, { Parts: 0 }], "z", "az", "z", "az"],
  [[{ Parts: false }, { Parts: [1, 2] }, { Parts: "" }], "z", "aaz", "z"],
  [[{ Parts: "FALSCH" }, { Parts: "WAHR" }], "z", "az"],
])("a region is left out where its value says no: %j", async (records, ...expected) => {
  const data = records.map((record) => ({ Name: "x", ...record }));
  expect((await fromJson([`${START}a${END}z`], data)).shown.flat()).toEqual(expected);
});

test("a list that is null in every record is empty, and its fields are not missed", async () => {
  const { shown, report } = await fromJson([`«Name»${START}:«Cost»${END}`], [{ Name: "Mast", Parts: null }]);
  expect([shown, report.notes]).toEqual([[["Mast"]], [expect.stringContaining("empty or false")]]);
});

test("an item's own value, or a group's, leaves a region out", async () => {
  const late = "«TableStart:Late»!«TableEnd:Late»";
  const Parts = [true, false].map((Late, Cost) => ({ Cost, Late }));
  expect((await fromJson([`:${START}«Cost»${late}${END}`], [{ Parts }])).shown).toEqual([[":0!1"]]);
  const data = ["Site,Late", "Mill,FALSE", "Mill,TRUE", "Barn,"];
  expect(merged([`«Site»${late}`], data, { groupBy: "Site" })).toEqual([["Mill!"], ["Barn"]]);
});

test("a record that has only an empty list gets a letter, and one that has nothing is mentioned", async () => {
  const data = [{ Parts: [] }, { Parts: [{ Cost: 1 }] }, {}, { Parts: null }];
  const { shown, report } = await fromJson([`:${START}«Cost»${END}`], data);
  expect([shown.flat(), report.notes]).toEqual([[":", ":1", ":"], ["Skipped for having no values: 1 record."]]);
});
