import { strToU8, zipSync } from "fflate";
import { writeAddInSettings } from "../../../src/docx/add-in-settings";
import { DocxPackage } from "../../../src/docx/package/docx-package";
import { namespaceUri } from "../../../src/docx/xml/namespaces";
import { summaryOfListing } from "../../../src/features/clean";
import { clean, privateData } from "../../../src/library/clean";
import { buildDocx, showDocx } from "../../support/markup";
import { validationErrors } from "../../validity/validator";
import {
  type Addition,
  blocks,
  bound,
  core,
  custom,
  documentWith,
  DRAFT,
  drawing,
  everything,
  extended,
  inPart,
  link,
  paragraph,
  part,
  run,
  XMLNS,
} from "./documents";

const HIDDEN = "<w:vanish/>";
const CORE = `xmlns:c='${namespaceUri("cp")}' xmlns:d='${namespaceUri("dc")}'`;
const DATA = part("customXml/item1.xml", "customXml", "<deal><price>12</price><floor>secret</floor></deal>");
const lines = (...each: string[]) => buildDocx(each);
const plain = (...additions: Addition[]) => documentWith(["a"], ...additions);
const code = (...pieces: string[]) =>
  paragraph(
    ['<w:fldChar w:fldCharType="begin"/>', ...pieces.map((piece) => `<w:instrText>${piece}</w:instrText>`)]
      .map((content) => `<w:r>${content}</w:r>`)
      .join("") + '<w:r><w:fldChar w:fldCharType="end"/></w:r>',
  );
const described = (text: string) => plain(blocks(drawing(`<wp:docPr name="Picture" descr="${text}"/>`)));
const buildingBlock = (name: string, content: string) =>
  `<w:docPart><w:docPartPr><w:name w:val="${name}"/></w:docPartPr><w:docPartBody>${paragraph(content)}</w:docPartBody></w:docPart>`;
const glossary = (xml: string) =>
  part(
    "word/glossary/document.xml",
    "glossaryDocument",
    `<w:glossaryDocument ${XMLNS}><w:docParts>${xml}</w:docParts></w:glossaryDocument>`,
  );
const PROMPTED = blocks('<w:sdt><w:sdtPr><w:placeholder><w:docPart w:val="P"/></w:placeholder></w:sdtPr></w:sdt>');
const firstPageHeader = (isOn: boolean) =>
  blocks(
    paragraph("", `<w:sectPr><w:headerReference w:type="first" r:id="{id}"/>${isOn ? "<w:titlePg/>" : ""}</w:sectPr>`),
    part("word/header1.xml", "header", `<w:hdr ${XMLNS}>${paragraph(run("secret"))}</w:hdr>`),
  );

describe("each kind is listed, removed, and kept on request", () => {
  test.each<[string, Uint8Array, string?]>([
    ["names", plain(core("<dc:creator>secret</dc:creator>"), extended("<Company>secret</Company>"))],
    ["names", documentWith(['<field code="AUTHOR">Someone else</field>'], core("<dc:creator>secret</dc:creator>"))],
    [
      "names",
      plain(part("word/people.xml", "people", `<w15:people ${XMLNS}><w15:person w15:author="secret"/></w15:people>`)),
    ],
    ["comments", lines('a<note><comment text="secret">b</comment></note>')],
    ["changes", buildDocx(["<box>a<del>secret</del></box>"], { header: ["<del>secret</del>"] })],
    ["changes", plain(inPart("styles", '<w:style><w:rPr><w:rPrChange w:author="secret"/></w:rPr></w:style>'))],
    [
      "changes",
      plain(PROMPTED, glossary(buildingBlock("P", "<w:del><w:r><w:delText>secret</w:delText></w:r></w:del>"))),
    ],
    ["hidden", lines("a<hidden>b<note>secret</note></hidden>")],
    ["hidden", plain(blocks(drawing('<wp:docPr hidden="1" name="secret"/>')))],
    ["hidden", plain(blocks(paragraph(`<m:oMath><m:r><w:rPr>${HIDDEN}</w:rPr><m:t>secret</m:t></m:r></m:oMath>`)))],
    ["paths", described("C:\\Users\\secret\\My pictures\\a b.png&#10;A crane"), 'descr="A crane"'],
    ["paths", described("Macintosh HD:Users:secret:Desktop:a.png")],
    ["paths", described("../../secret/Shot at 5.17.30 secret.png")],
    ["paths", lines('<link href="file:///\\\\server\\secret%20files\\a%20b.docx">a</link>'), 'Target="a%20b.docx"'],
    ["paths", plain(blocks(code('INCLUDETEXT "D:\\\\sec', 'ret\\\\secret\\\\a.docx" \\* X'))), '>a.docx" \\* X<'],
    ["paths", plain(blocks(code("RD \\\\\\\\host\\\\secret\\\\a.docx \\f"))), ">RD a.docx \\f<"],
    [
      "template",
      plain(
        inPart("settings", '<w:attachedTemplate r:id="rId1"/>'),
        link("attachedTemplate", "secret.dotx", "word/settings.xml"),
      ),
    ],
    ["template", plain(inPart("settings", '<w:mailMerge><w:query w:val="secret"/></w:mailMerge>'))],
    [
      "camera",
      plain(
        blocks(
          drawing('<a:blip r:embed="{id}"/>'),
          part("word/media/a.svg", "image", "<svg><metadata>secret</metadata></svg>", undefined, "image/svg+xml"),
        ),
      ),
    ],
    [
      "properties",
      plain(core("<dc:title>secret</dc:title>"), custom({ A: "secret", MSIP_Label_1_Name: "Internal" })),
      "Internal",
    ],
    [
      "variables",
      documentWith(
        ['<field code="DOCVARIABLE A">b</field>'],
        inPart("settings", '<w:docVars><w:docVar w:name="a" w:val="secret"/></w:docVars>'),
      ),
      'w:fldLock="1"',
    ],
    ["custom-xml", plain(DATA)],
    ["custom-xml", plain(DATA, blocks(bound("/deal/price", "", run("12")))), "<price>12</price>"],
    ["unused", plain(firstPageHeader(false))],
    ["unused", plain(link("hyperlink", "https://example.org/secret"))],
    ["unused", plain((docx) => docx.put("[trash]/0000.dat", strToU8("secret")))],
    [
      "unused",
      plain(PROMPTED, glossary(buildingBlock("P", run("Prompt")) + buildingBlock("Q", run("secret")))),
      "Prompt",
    ],
    [
      "history",
      plain(blocks('<w:p w:rsidR="secret"/>'), inPart("settings", '<w:rsids><w:rsid w:val="secret"/></w:rsids>')),
    ],
    ["thumbnail", plain(part("docProps/thumbnail.emf", "thumbnail", "secret", "", "image/x-emf"))],
    ["add-ins", plain((docx) => writeAddInSettings(docx, { ignored: ["secret"] }))],
  ])("%s (%#)", async (kind, original, stays = "") => {
    const { holds } = await privateData(original);
    const { bytes, report } = await clean(original);
    expect([holds.map((each) => each.kind), report.removed, report.left]).toEqual([[kind], holds, []]);
    expect(everything(bytes)).not.toContain("secret");
    expect(everything(bytes)).toContain(stays);
    expect(everything((await clean(original, { keep: [kind as any] })).bytes)).toContain("secret");
  });
});

test.each<[string, Uint8Array]>([
  [
    "web addresses",
    lines('<link href="https://example.org/:w:/home/a.docx">a</link><link href="annexes/b.pdf">b</link>'),
  ],
  ["escapes in other fields", plain(blocks(code('ADDIN {"a":"\\\\uc0\\\\u8220"}') + code('DATE \\@ "d:\\\\M"')))],
  ["an index entry", lines('<hidden><field code="XE Term"></field></hidden>')],
  ["hidden code of a visible field", plain(blocks(code("PAGE").replace("<w:instrText", `<w:rPr>${HIDDEN}</w:rPr>$&`)))],
  ["a header that is shown", plain(firstPageHeader(true))],
  [
    "data behind a path that we cannot follow",
    plain(
      DATA,
      part("customXml/p.xml", "customXmlProps", '<p x:itemID="{1}"/>', "customXml/item1.xml"),
      blocks(bound("//price", "", run("12"))),
    ),
  ],
  [
    "text that two styles hide, and so show",
    plain(
      inPart(
        "styles",
        ["P", "C"].map((id) => `<w:style w:styleId="${id}"><w:rPr>${HIDDEN}</w:rPr></w:style>`).join(""),
      ),
      blocks(paragraph(run("a", '<w:rStyle w:val="C"/>'), '<w:pStyle w:val="P"/>')),
    ),
  ],
  [
    "white text on a dark ground",
    plain(blocks(paragraph(run("a", '<w:color w:val="FFFFFF"/>'), '<w:shd w:val="clear" w:fill="002060"/>'))),
  ],
  ["protection", plain(inPart("settings", '<w:documentProtection w:edit="readOnly" w:enforcement="1"/>'))],
])("%s: nothing to remove or report", async (_, original) => {
  const { bytes, report } = await clean(original);
  expect([report.removed, report.stays, report.left, everything(bytes)]).toEqual([[], [], [], everything(original)]);
});

test("a hidden paragraph goes whole, unless a list counts it", async () => {
  const hidden = (more = "") => paragraph(run("secret", HIDDEN), `${more}<w:rPr>${HIDDEN}</w:rPr>`);
  const { bytes } = await clean(plain(blocks(hidden() + hidden('<w:numPr><w:numId w:val="1"/></w:numPr>'))));
  expect(showDocx(bytes)).toEqual([expect.stringContaining("list"), "a"]);
});

test.each<[RegExp, Uint8Array]>([
  [/^About page 2: White text: “ab”$/, lines("a<pagebreak/>", '<color c="FFFFFF">a<b>b</b></color>')],
  [/: Tiny text: “a”$/, plain(blocks(paragraph(run("a", '<w:sz w:val="2"/>'))))],
  [/: Text in the colour of its background: “a”$/, lines('<hl c="black">a</hl>')],
  [/: A cropped picture/, plain(blocks(drawing('<a:srcRect l="2000"/>')))],
  [/^Header.*A field shows “Ines”/, buildDocx(["a"], { header: ['<field code="USERNAME">Ines</field>'] })],
  [
    /property “Client”, so it stays: “Orsted”/,
    documentWith(['<field code="DOCPROPERTY client">Orsted</field>'], custom({ Client: "Orsted" })),
  ],
  [
    /content control shows the property “Author”/,
    plain(core("<dc:creator>Ines</dc:creator>"), blocks(bound("/c:coreProperties/d:creator", CORE, run("Ines")))),
  ],
  [
    /Hidden text that a field shows: “Short”/,
    buildDocx(['<style name="Strong"><hidden>Short</hidden></style>'], {
      header: ['<field code="STYLEREF Strong">x</field>'],
    }),
  ],
  [
    /A chart holds its whole workbook \(book.xlsx\)/,
    plain(
      blocks(drawing('<c:chart r:id="{id}"/>'), part("word/charts/chart1.xml", "chart", "<chartSpace/>")),
      part("word/embeddings/book.xlsx", "package", "x", "word/charts/chart1.xml", "application/zip"),
    ),
  ],
  [
    /has macros/,
    plain(part("word/vbaProject.bin", "vbaProject", "x", undefined, "application/vnd.ms-office.vbaProject")),
  ],
  [/word\/theme.xml is damaged/, plain(part("word/theme.xml", "theme", "<a"))],
])("what has to stay is reported: %s", async (expected, original) => {
  const { bytes, report } = await clean(original);
  expect(report.stays.map(({ where, text }) => `${where}: ${text}`)).toEqual([expect.stringMatching(expected)]);
  expect([(await privateData(original)).stays, everything(bytes)]).toEqual([report.stays, everything(original)]);
});

test("the copy is searched, in places that nothing cleans", async () => {
  const workbook = zipSync({ "a.bin": Buffer.from("Ines Varga, C:\\Users\\ivarga\\a.xlsx", "utf16le") });
  const original = documentWith(
    ['<control tag="the lowest offer">Signed, Ines <b>Varga</b></control><del>the lowest offer</del>'],
    core("<dc:creator>Ines Varga</dc:creator>"),
    blocks('<w:altChunk r:id="{id}"/>', part("word/inner.docx", "aFChunk", workbook, undefined, "application/zip")),
  );
  expect((await clean(original)).report.left).toEqual([
    { where: "The body’s markup", text: "“the lowest offer” is still there" },
    { where: "About page 1", text: "The text says “Ines Varga”" },
    { where: "word/inner.docx", text: "“Ines Varga” is still there" },
    { where: "word/inner.docx", text: "“C:\\Users\\ivarga” is still there" },
  ]);
});

test("the report counts the accepted changes, and the copy is valid", async () => {
  const { bytes, report } = await clean(DRAFT);
  expect([showDocx(bytes)[0], report.acceptedChanges]).toEqual(["The fee is 1,200 a day.", 2]);
  expect(summaryOfListing(await privateData(DRAFT))).toBe(
    "The file also holds 1 name (Ines Varga), 1 comment (Reviewer), 2 tracked changes (Reviewer) and 3 other kinds of data.",
  );
  expect(await validationErrors(bytes)).toEqual([]);
});

test("kept comments and changes can lose their authors and dates", async () => {
  const { bytes, report } = await clean(DRAFT, {
    keep: ["comments", "changes"],
    renameAuthors: "A & B",
    dropDates: true,
  });
  expect([showDocx(bytes)[0], report.acceptedChanges, report.left]).toEqual([showDocx(DRAFT)[0], 0, []]);
  expect(everything(bytes).match(/w:(author|date)="[^"]*"/g)).toEqual(Array(3).fill('w:author="A &amp; B"'));
});

test("a Strict file is cleaned, and a template stays one", async () => {
  const docx = DocxPackage.open(DRAFT);
  for (const name of docx.names()) {
    const text = Buffer.from(docx.bytes(name)).toString().replace("document.main", "template.main");
    const strict = (["w", "r"] as const).reduce(
      (xml, each) => xml.replaceAll(namespaceUri(each), namespaceUri(each, true)),
      text,
    );
    docx.put(name, strToU8(strict));
  }
  const text = everything((await clean(docx.save())).bytes);
  expect(text).toMatch(/template\.main[^]*purl\.oclc/);
  expect(text).not.toMatch(/Reviewer|Varga|floor|comments/);
});

test("a signed file is listed, but refused", async () => {
  const signed = plain(part("_xmlsignatures/origin.sigs", "origin", "", "", "application/octet-stream"));
  expect((await privateData(signed)).refusal).toMatch(/digitally signed/);
  await expect(clean(signed)).rejects.toThrow(/would break the signature/);
});

test.each([
  [{ keep: ["coments"] }, /"coments" is not a kind.*comments/],
  [{ keep: "comments" }, /must be an array/],
  [{ renameAuthors: "A" }, /Say which to keep/],
  [{ keep: ["changes"], renameAuthors: " " }, /Give the name/],
  [{ kept: [] }, /no setting "kept"/],
])("%j is refused", async (options, message) => {
  await expect(clean(DRAFT, options as any)).rejects.toThrow(message);
});
