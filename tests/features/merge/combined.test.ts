import { runNow } from "../../../src/core/progress";
import { DocxPackage } from "../../../src/docx/package/docx-package";
import { element } from "../../../src/docx/xml/element";
import { showDocx } from "../../support/markup";
import { withPart } from "../../support/with-part";
import { attributeOf, buildTemplate, combined, merged, mergeOf, partText, table } from "./support";

const DATA = ["Name,Empty", "Ida,", "Jo,", "Kit,"];

test.each([
  [["a", "«Name»"]],
  [["«Name»", "b", "«Empty»"]],
  [[table("«Name»")]],
  [["«Name»<note>«Name»</note><endnote>e</endnote>", '<comment text="«Name»">x</comment><box>«Name»</box>']],
])("each section of %j reads as the separate file", (template) => {
  const lines = showDocx(combined(template, DATA).save());
  const sections = lines.join("\n").split(/(?<=<p section="nextPage">.*)<\/p>\n/);
  const withoutBreak = (text) => text.replace('<p section="nextPage">', "").split("\n");
  expect(sections.map(withoutBreak)).toEqual(merged(template, DATA));
});

test("ids are unique, and references follow their bookmarks", () => {
  const template = [
    '{PAGEREF m \\h|1}<bookmark name="m">«Name»</bookmark><img/><control tag="t"><ins>x</ins></control>',
    '<comment text="c">y</comment><note>n</note>',
    "end",
  ];
  const docx = combined(template, DATA);
  const holders = { "w:bookmarkStart": "w:id", "wp:docPr": "id", "w:id": "w:val", "w:ins": "w:id" };
  for (const [name, attribute] of Object.entries({
    ...holders,
    "w:commentReference": "w:id",
    "w:footnoteReference": "w:id",
  })) {
    expect(new Set(attributeOf(docx, name, attribute)).size).toBe(3);
  }
  expect(attributeOf(docx, "w:footnote", "w:id", "word/footnotes.xml")).toEqual(["-1", "0", "1", "2", "3"]);
  expect(attributeOf(docx, "w:bookmarkEnd", "w:id")).toEqual(attributeOf(docx, "w:bookmarkStart", "w:id"));
  expect(attributeOf(docx, "w:comment", "w:id", "word/comments.xml")).toEqual(
    attributeOf(docx, "w:commentRangeEnd", "w:id"),
  );
  expect(attributeOf(docx, "w:bookmarkStart", "w:name")).toEqual(["m", "m_2", "m_3"]);
  expect(partText(docx).match(/PAGEREF \w+/g)).toEqual(["PAGEREF m", "PAGEREF m_2", "PAGEREF m_3"]);
});

test("a text box's fallback has the same bookmarks under ids of its own", () => {
  const docx = combined(['<box><bookmark name="m">«Name»</bookmark></box>'], DATA.slice(0, 3));
  expect(attributeOf(docx, "w:bookmarkStart", "w:name")).toEqual(["m", "m", "m_2", "m_2"]);
  expect(new Set(attributeOf(docx, "w:bookmarkStart", "w:id")).size).toBe(4);
  expect(attributeOf(docx, "w:bookmarkEnd", "w:id")).toEqual(attributeOf(docx, "w:bookmarkStart", "w:id"));
});

test("a repeated row has ids of its own", () => {
  const template = [table('<bookmark name="m">«Name»</bookmark><note>«Name»</note>'), "."];
  const [{ bytes }] = mergeOf(template, ["Team,Name", "a,Ida", "a,Jo", "a,Kit"], { groupBy: "Team" }).files();
  const row = (name, suffix) => `<bookmark name="m${suffix}">${name}</bookmark><note>${name}</note>`;
  expect(showDocx(bytes)).toEqual([table(row("Ida", ""), row("Jo", "_2"), row("Kit", "_3")), "."]);
});

test("each record has its own header, shares a footer that does not vary, and counts its own pages and notes", () => {
  const docx = combined(buildTemplate(["x<note>n</note>"], { header: ["«Name»"], footer: ["{NUMPAGES|1}"] }), DATA);
  const texts = (kind) =>
    attributeOf(docx, `w:${kind}Reference`, "r:id").map(
      (id) => docx.relationships(docx.main).find((each) => each.id === id)!.target,
    );
  expect(texts("header").map((part) => docx.xml(part).text())).toEqual(["Ida", "Jo", "Kit"]);
  expect([...new Set(texts("footer"))].map((part) => docx.xml(part).text())).toEqual(["SECTIONPAGES1"]);
  expect(attributeOf(docx, "w:pgNumType", "w:start")).toEqual(["1", "1", "1"]);
  expect(attributeOf(docx, "w:numRestart", "w:val")).toEqual(Array(3).fill("eachSect"));
});

test("a first section without a header does not inherit the record before's", () => {
  const docx = combined(
    buildTemplate(['<p section="continuous">a</p>', "b"], { header: ["«Name»"] }),
    DATA.slice(0, 3),
  );
  expect(attributeOf(docx, "w:headerReference", "r:id")).toHaveLength(4);
  expect(attributeOf(docx, "w:type", "w:val")).toEqual(["nextPage", "nextPage"]);
});

test("lists start again, those of a style too", () => {
  const styles =
    '<w:style w:type="paragraph" w:styleId="S-step"><w:name w:val="Step"/><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>';
  const docx = combined(buildTemplate(['<p list="">a</p>', '<p style="Step">b</p>'], { styles }), DATA);
  expect(attributeOf(docx, "w:numId", "w:val")).toEqual(["1", "1", "2", "2", "3", "3"]);
  expect(attributeOf(docx, "w:startOverride", "w:val", "word/numbering.xml")).toEqual(Array(2 * 3).fill("1"));
});

test("in a directory, a list runs on from record to record", () => {
  const settings = '<w:mailMerge><w:mainDocumentType w:val="catalog"/></w:mailMerge>';
  const docx = combined(buildTemplate(['<p list="">«Name»</p>'], { settings }), DATA);
  expect(attributeOf(docx, "w:numId", "w:val")).toEqual(["1", "1", "1"]);
});

test("each record has a chart of its own", () => {
  const template = DocxPackage.open(buildTemplate(["<img/>"]));
  template.addPart("word/charts/chart1.xml", "application/xml", element("chart"));
  const id = template.relate(template.main, "chart", "word/charts/chart1.xml");
  template
    .edit(template.main)
    .descendants("pic:pic")[0]
    .replaceWith(element("c:chart", { "xmlns:c": "urn:c", "r:id": id }));
  const docx = combined(template.save(), DATA);
  expect(new Set(attributeOf(docx, "c:chart", "r:id")).size).toBe(3);
  expect(docx.names().filter((name) => name.includes("charts/"))).toHaveLength(3);
});

test("no link to the data source is left", () => {
  const settings = '<w:mailMerge><w:mainDocumentType w:val="catalog"/><w:query w:val="SELECT secret"/></w:mailMerge>';
  const template = DocxPackage.open(buildTemplate(["«Name»"], { settings }));
  template.relate("word/settings.xml", "mailMergeSource", "file:///C:/secret.xlsx", true);
  template.addPart("word/secret.xml", "application/xml", element("recipients"));
  template.relate("word/settings.xml", "recipientData", "word/secret.xml");
  const docx = combined(template.save(), DATA);
  expect(
    docx
      .names()
      .map((name) => name + partText(docx, name))
      .join(),
  ).not.toMatch(/secret|mailMerge/);
  expect(attributeOf(docx, "w:type", "w:val")).toEqual(Array(3).fill("continuous"));
});

describe("the extension matches the content type", () => {
  const DOCUMENT = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml";
  const WITH_MACROS = "application/vnd.ms-word.document.macroEnabled.main+xml";
  const templateOf = (type) =>
    withPart(buildTemplate(["«Name»"]), "[Content_Types].xml", (xml) => xml.replace(DOCUMENT, type));
  const typeOf = (bytes) => DocxPackage.open(bytes).contentTypeOf("word/document.xml");

  test.each([
    [DOCUMENT.replace("document.main", "template.main"), "1.docx", DOCUMENT],
    [WITH_MACROS, "1.docm", WITH_MACROS],
    ["application/vnd.ms-word.template.macroEnabledTemplate.main+xml", "1.docm", WITH_MACROS],
  ])("%s", (type, name, expected) => {
    const [file] = mergeOf(templateOf(type), DATA).files();
    expect([file.name, typeOf(file.bytes)]).toEqual([name, expected]);
  });

  test("a .docx made from a .docm has no macros, and says so", () => {
    const template = DocxPackage.open(templateOf(WITH_MACROS));
    template.addPart("word/vbaProject.bin", "application/vnd.ms-office.vbaProject", new Uint8Array(1));
    template.relate(template.main, "vbaProject", "word/vbaProject.bin");
    const merge = mergeOf(template.save(), DATA);
    const bytes = runNow(merge.combined(".docx"));
    expect([typeOf(bytes), DocxPackage.open(bytes).has("word/vbaProject.bin")]).toEqual([DOCUMENT, false]);
    expect(merge.report.notes).toEqual([expect.stringMatching(/macros were left out/)]);
  });
});
