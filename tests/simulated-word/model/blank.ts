import { PACKAGE_NAMESPACE, WORD_CONTENT_TYPE } from "../../../src/docx/package/docx-package";
import { fromFlatOpc } from "../../../src/docx/package/flat-opc";
import { namespaceUri } from "../../../src/docx/xml/namespaces";

const part = (name: string, contentType: string, xml: string) =>
  `<pkg:part pkg:name="${name}" pkg:contentType="${contentType}"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`;

/** A new document; `blocks` is the XML of its body. */
export function blankDocx(blocks = "<w:p/>"): Uint8Array {
  const relationships = part(
    "/_rels/.rels",
    "application/vnd.openxmlformats-package.relationships+xml",
    `<Relationships xmlns="${PACKAGE_NAMESPACE}/relationships">` +
      `<Relationship Id="rId1" Type="${namespaceUri("r")}/officeDocument" Target="word/document.xml"/></Relationships>`,
  );
  const main = part(
    "/word/document.xml",
    `${WORD_CONTENT_TYPE}.document.main+xml`,
    `<w:document xmlns:w="${namespaceUri("w")}"><w:body>${blocks}<w:sectPr/></w:body></w:document>`,
  );
  return fromFlatOpc(`<pkg:package xmlns:pkg="${namespaceUri("pkg")}">${relationships}${main}</pkg:package>`).save();
}
