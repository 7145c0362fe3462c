import { unzipSync } from "fflate";
import { fill, fillables } from "../../../src/library/fill";
import { buildDocx, showDocx } from "../../support/markup";
import { adding, code, control, docxOf, end, field, fillFile, p, partText, rawDocx, run, start } from "./documents";
import { CHOICES, EXAMPLES } from "./examples";

const examples = Object.entries(EXAMPLES);
const reasons = ({ skipped }) => skipped.map(({ reason }) => reason).join(" ");

test.each(examples)("%s", (_, { document, extras, request, expected, parts, skipped, note }) => {
  const original = docxOf(document, extras);
  const { bytes, report } = fillFile(original, request);
  if (expected) expect(showDocx(bytes)).toEqual(expected);
  else if (!parts) expect(bytes).toBe(original);
  for (const [name, pattern] of Object.entries(parts ?? {})) expect(partText(bytes, name)).toMatch(pattern);
  expect(reasons(report)).toMatch(skipped ?? /^$/);
  expect(report.notes.join(" ")).toMatch(note ?? /^$/);
  expect(unzipSync(bytes)["word/styles.xml"]).toEqual(unzipSync(original)["word/styles.xml"]);
  if (!("removeBookmarks" in request)) expect(fillFile(bytes, request).bytes).toBe(bytes);
});

const trackable = examples.filter(
  ([name]) => !/removing|check box|form's|inner bookmark|empty|touching|placeholder|inline, block/.test(name),
);

test.each(trackable)("tracked: %s", (_, { document, extras, request }) => {
  const original = docxOf(document, extras);
  const { bytes } = fillFile(original, { ...request, track: true });
  expect(showDocx(bytes, { revisions: "reject" })).toEqual(showDocx(original));
  expect(showDocx(bytes, { revisions: "accept" })).toEqual(showDocx(fillFile(original, request).bytes));
  expect(fillFile(bytes, { ...request, track: true }).bytes).toBe(bytes);
});

test("a document that tracks changes tracks a fill, also in somebody's insertion", () => {
  const original = buildDocx(['<ins>a<bookmark name="A">b</bookmark>c</ins>'], { settings: "<w:trackRevisions/>" });
  const { bytes } = fillFile(original, { values: { A: "X" } });
  expect(showDocx(bytes, { revisions: "accept" })).toEqual(['a<bookmark name="A">X</bookmark>c']);
  expect(partText(bytes)).not.toMatch(/<w:ins [^>]*>((?!<\/w:ins>).)*<w:ins /);
  expect(partText(bytes)).toContain("<w:delText");
});

test("INFO fields follow their property, and properties with like names stay apart", () => {
  const codes = ["INFO Author", "DOCPROPERTY Client_Name", "DOCPROPERTY ClientName"];
  const shown = (texts: string[]) => codes.map((code, index) => `<field code="${code}">${texts[index]}</field>`);
  const { bytes } = fillFile(buildDocx(shown(["x", "x", "x"])), {
    properties: { Author: "a", Client_Name: "b", ClientName: "c" },
  });
  expect(showDocx(bytes)).toEqual(shown(["a", "b", "c"]));
});

test.each(["Status", "Abstract"])(
  "a field that names %s means a custom property, which is listed once",
  async (name) => {
    const shown = (text: string) => [`<field code="DOCPROPERTY ${name}">${text}</field>`];
    const first = fillFile(buildDocx(shown("x")), { properties: { [name]: "Draft" } }).bytes;
    const { bytes, report } = fillFile(first, { row: { [name.toLowerCase()]: "Final" } });
    expect(showDocx(bytes)).toEqual(shown("Final"));
    expect(report.changes.map(({ kind }) => kind)).toEqual(["property", "field"]);
    expect((await fillables(bytes)).filter((each) => each.name === name).map(({ value }) => value)).toEqual(["Final"]);
  },
);

test("a bookmark around a control passes its value on", () => {
  const body = p(start(1, "A"), control("C", "", run("x")), end(1), field(code("REF A"), run("x")));
  const { bytes, report } = fillFile(rawDocx(body), { values: { A: "Ann" } });
  expect(partText(bytes)).toMatch(/bookmarkStart.*<w:sdt>.*>Ann<.*<\/w:sdt><w:bookmarkEnd.*REF A.*>Ann</);
  expect(report.skipped).toEqual([]);
});

test("the look outlives an empty value", () => {
  const emptied = fillFile(buildDocx(['a <bookmark name="A"><b>b</b></bookmark>']), { values: { A: "" } }).bytes;
  expect(showDocx(fillFile(emptied, { values: { A: "X" } }).bytes)).toEqual([
    'a <bookmark name="A"><b>X</b></bookmark>',
  ]);
});

test.each([
  ["12", "<vt:i4>12<"],
  ["012", "<vt:lpwstr>012<"],
  ["twelve", "<vt:lpwstr>twelve<"],
])("a number property given %s", (value, stored) => {
  const xml =
    '<Properties xmlns:vt="http://schemas.openxmlformats.org/officeDocument/2006/docPropsVTypes"><property pid="2" name="N"><vt:i4>1</vt:i4></property></Properties>';
  const original = adding(buildDocx(["a"]), "docProps/custom.xml", xml, { source: "", type: "custom-properties" });
  const { bytes } = fillFile(original, { properties: { N: value, M: "m" }, addProperties: true });
  expect(partText(bytes, "docProps/custom.xml")).toContain(stored);
  expect(partText(bytes, "docProps/custom.xml")).toContain('pid="3" name="M"');
  expect(unzipSync(bytes)["word/document.xml"]).toEqual(unzipSync(original)["word/document.xml"]);
});

const NAMED = ['<bookmark name="Month">m</bookmark><bookmark name="Year">y</bookmark>'];
const protectedAs = (edit: string) =>
  buildDocx(NAMED, { settings: `<w:documentProtection w:edit="${edit}" w:enforcement="1"/>` });

test.each([
  [NAMED, { values: { Yaer: "1" } }, /"Yaer". Nearest: Year, Month/],
  [NAMED, { values: { "*_Day": "1" } }, /"\*_Day"/],
  [NAMED, { values: { Title: "1" } }, /is a property/],
  [NAMED, { values: { Year: null } }, /must be text/],
  [NAMED, { properties: { Titel: "1" } }, /no property "Titel". Nearest: Title/],
  [NAMED, { row: { Town: "1" } }, /No column.*Town.*It has: Month, Year/],
  [CHOICES, { values: { Size: "Huge" } }, /choices are: Small, Large/],
  [CHOICES, { values: { Paid: "maybe" } }, /yes or no/],
  [protectedAs("readOnly"), { values: { Year: "1" } }, /protected/],
  [protectedAs("forms"), { values: { Year: "1" } }, /protected/],
  [protectedAs("comments"), { properties: { Title: "1" } }, /protected/],
])("refusal %#", async (document, request, message) => {
  await expect(fill(docxOf(document), request)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

test("listing gives one entry a name, in document order", async () => {
  const body = [
    '<control tag="B">b</control><bookmark name="A">a</bookmark><bookmark name="_Toc1">t</bookmark>',
    '<control tag="b">c</control><field code="TITLE">t</field>',
  ];
  const listed = (await fillables(buildDocx(body))).filter(({ kind, isShown }) => kind !== "property" || isShown);
  expect(listed.map(({ kind, name, value, places }) => [kind, name, value, places])).toEqual([
    ["control", "B", "b", 2],
    ["bookmark", "A", "a", 1],
    ["property", "Title", "", 0],
  ]);
});

test.each(["Borrower’s name", "Nom de l’acheteur"])("[%s] keeps its apostrophe once it is filled", async (name) => {
  const { bytes } = fillFile(buildDocx([`To [insert ${name}].`]), { values: { [name]: "Ada" } });
  expect((await fillables(bytes))[0]).toMatchObject({ name, value: "Ada" });
  expect(showDocx(fillFile(bytes, { values: { [name.replace("’", "")]: "Bo" } }).bytes)).toEqual(["To Bo."]);
});
