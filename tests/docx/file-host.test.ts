import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { FileHost } from "../../src/docx/file-host";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { fromFlatOpc, toFlatOpc } from "../../src/docx/package/flat-opc";
import { fix } from "../../src/library";
import { ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";
import { withPart } from "../support/with-part";

const MAIN = "word/document.xml";
const bold = ticked({ keywords: { list: "key", bold: true } });
const mainOf = (bytes) => strFromU8(unzipSync(bytes)[MAIN]);
const withBody = (xml) => withPart(buildDocx([""]), MAIN, (text) => text.replace("<w:p></w:p>", xml));
const paragraphsOf = async (bytes) => (await new FileHost(bytes).read()).snapshot.paragraphs;

test.each([
  ["another prefix", (xml) => xml.replace(/(?<=<\/?| |xmlns:)w(?=[:=])/g, "ns0")],
  ["a default namespace", (xml) => xml.replace(/(?<=<\/?)w:/g, "").replace(/xmlns:w=("[^"]*")/, "xmlns=$1 $&")],
  [
    "Strict",
    (xml) => xml.replace("schemas.openxmlformats.org/wordprocessingml/2006", "purl.oclc.org/ooxml/wordprocessingml"),
  ],
  ["indentation", (xml) => xml.replace(/><w:/g, ">\n  <w:")],
  ["UTF-16", (xml) => Buffer.from(`\uFEFF${xml.replace("UTF-8", "UTF-16")}`, "utf16le")],
])("reads %s", async (_, change) => {
  const { bytes } = await fix(withPart(buildDocx(["é <i>key</i>"]), MAIN, change), bold);
  expect(showDocx(bytes)).toEqual(["é <b><i>key</i></b>"]);
});

test("finds the main part through its relationship", async () => {
  const renamed = Object.entries(unzipSync(buildDocx(["key"]))).map(([name, bytes]) => [
    name.replace("document.xml", "main.xml"),
    strToU8(strFromU8(bytes).replace("/document.xml", "/main.xml")),
  ]);
  expect(showDocx((await fix(zipSync(Object.fromEntries(renamed)), bold)).bytes)).toEqual(["<b>key</b>"]);
});

test("unknown markup survives in an edited paragraph", async () => {
  const unknown = `<!-- kept --><x:y xmlns:x="urn:x" a='&#9;"'>z</x:y>`;
  const { bytes } = await fix(withBody(`<w:p w:rsidR="00AB">${unknown}<w:r><w:t>a key</w:t></w:r></w:p>`), bold);
  expect(mainOf(bytes)).toContain(`<w:p w:rsidR="00AB">${unknown}`);
});

test("spaces that Word ignores do not start to show", async () => {
  const { bytes } = await fix(withBody("<w:p><w:r><w:t> a key b </w:t></w:r></w:p>"), bold);
  expect((await paragraphsOf(bytes))[0].text).toBe("a key b");
});

test("a document with nothing to change comes back byte for byte", async () => {
  const original = buildDocx(["a"]);
  expect((await fix(original, bold)).bytes).toEqual(original);
});

test("a macro-enabled document keeps its type and its macros", async () => {
  const type = "application/vnd.ms-word.document.macroEnabled.main+xml";
  const docm = DocxPackage.open(buildDocx(["key"]));
  docm.addPart(MAIN, type, docm.bytes(MAIN));
  docm.addPart("word/vbaProject.bin", "application/vnd.ms-office.vbaProject", Uint8Array.of(1, 2, 3));
  const result = DocxPackage.open((await fix(docm.save(), bold)).bytes);
  expect(result.contentTypeOf(MAIN)).toBe(type);
  expect([...result.bytes("word/vbaProject.bin")]).toEqual([1, 2, 3]);
});

test("a fallback copy that was out of step is brought into step", async () => {
  const stale = withPart(buildDocx(["<box>key</box>"]), MAIN, (xml) => xml.replace(/(<mc:Fallback>.*)key/, "$1old"));
  expect(showDocx((await fix(stale, bold)).bytes)).toEqual(["<box><b>key</b></box>"]);
});

test("a document with tracking on is tracked, and ids stay unique", async () => {
  const original = buildDocx(["<ins>a [[b]] c</ins>"], { settings: "<w:trackRevisions/>" });
  const { bytes, report } = await fix(original, ticked({ tags: {} }));
  const ids = mainOf(bytes).match(/w:id="\d+"/g)!;
  expect(report.tracked).toBe(true);
  expect(mainOf(bytes)).toContain("<w:delText");
  expect(new Set(ids).size).toBe(ids.length);
});

test("text: objects hold a place; deleted text and field codes do not", async () => {
  const [paragraph] = await paragraphsOf(
    buildDocx(['a<img/><del>b</del><field code="PAGE">1</field><hidden>c</hidden>\t']),
  );
  expect(paragraph.text).toBe("a\uFFFC1\uFFFC\t");
  expect(paragraph.runs.map((run) => run.object ?? run.protectedAs)).toEqual([
    undefined,
    "picture",
    "field",
    "hidden",
    undefined,
  ]);
  expect(paragraph.seams.map(({ offset, kind }) => `${offset} ${kind}`)).toEqual(["2 deletion", "2 field", "3 field"]);
});

test.each([
  [
    ["a<pagebreak/>", "<newpage/>b", "c<newpage/>d", "e"],
    [1, 2, 2, 3],
  ],
  [
    ['<p section="nextPage">a</p>', '<p section="continuous">b</p>', '<p section="oddPage">c</p>', "d"],
    [1, 1, 3, 4],
  ],
  [
    ["<table><tr><td>a<newpage/>b</td><td>c<newpage/>d</td></tr></table>", "e"],
    [1, 1, 2],
  ],
  [
    ["a", "<table><tr><td><newpage/>b</td><td>c</td><td><newpage/>d</td></tr></table>", "e"],
    [1, 2, 2, 2, 2],
  ],
])("pages of %j", async (lines, pages) =>
  expect((await paragraphsOf(buildDocx(lines))).map(({ page }) => page)).toEqual(pages),
);

test("flat OPC holds the whole package", () => {
  const original = buildDocx(["a<img/><note>b</note>"], { header: ["c"] });
  const copy = fromFlatOpc(toFlatOpc(DocxPackage.open(original)));
  expect(showDocx(copy.save())).toEqual(showDocx(original));
  expect([...copy.bytes("word/media/dot.gif")]).toEqual([...unzipSync(original)["word/media/dot.gif"]]);
});
