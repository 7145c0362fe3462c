import { runNow } from "../../src/core/progress";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { readDocument } from "../../src/docx/snapshot/read/read-document";
import { buildDocx } from "../support/markup";
import { withPart } from "../support/with-part";

const layouts = (bytes) =>
  runNow(readDocument(DocxPackage.open(bytes))).snapshot.paragraphs.map(({ layout }) => layout);

test("direct formatting lies over a style, that over its parent, and that over the defaults", () => {
  const styles =
    '<w:docDefaults><w:rPrDefault><w:rPr><w:sz w:val="22"/></w:rPr></w:rPrDefault>' +
    '<w:pPrDefault><w:pPr><w:spacing w:after="160"/></w:pPr></w:pPrDefault></w:docDefaults>' +
    '<w:style w:type="paragraph" w:styleId="S-parent"><w:name w:val="Parent"/><w:basedOn w:val="S-child"/>' +
    '<w:pPr><w:spacing w:before="240" w:line="400" w:lineRule="exact"/><w:jc w:val="center"/></w:pPr></w:style>' +
    '<w:style w:type="paragraph" w:styleId="S-child"><w:name w:val="Child"/><w:basedOn w:val="S-parent"/>' +
    '<w:rPr><w:sz w:val="36"/></w:rPr></w:style>';
  expect(layouts(buildDocx(["a", '<p style="Child" after="3">b</p>'], { styles }))).toMatchObject([
    { alignment: "left", fontSize: 11, spaceBefore: 0, spaceAfter: 8 },
    { alignment: "center", fontSize: 18, lineHeight: 20, spaceBefore: 12, spaceAfter: 3 },
  ]);
});

test("a section break is of the kind that the next section says", () => {
  const found = layouts(buildDocx(['<p section="nextPage"/>', '<p section="continuous"/>', "a"]));
  expect(found.map((layout) => layout!.sectionBreak)).toEqual(["continuous", "nextPage", undefined]);
});

test("a floating table and an old-style shape reach down from their anchors", () => {
  const shape = '<w:pict><v:rect style="position:absolute;margin-top:.5in;height:40pt"/></w:pict>';
  const bytes = withPart(buildDocx(["<table><tr><td>a</td></tr></table>", "b", "SHAPE"]), "word/document.xml", (xml) =>
    xml.replace("<w:tblPr/>", "<w:tblPr><w:tblpPr/></w:tblPr>").replace(/<w:t [^>]*>SHAPE<\/w:t>/, shape),
  );
  expect(layouts(bytes).map((layout) => layout!.floating)).toEqual([
    undefined,
    { top: 0, bottom: expect.closeTo(23) },
    { top: 36, bottom: 76 },
  ]);
});

test.each(["720", "36pt", "0.5in", "1.27cm", "12.7mm", "3pc"])("an indent of %s is 36 points", (length) => {
  const bytes = withPart(buildDocx(["a"]), "word/document.xml", (xml) =>
    xml.replace("<w:p>", `<w:p><w:pPr><w:ind w:left="${length}"/></w:pPr>`),
  );
  expect(layouts(bytes)[0]!.leftIndent).toBeCloseTo(36);
});
