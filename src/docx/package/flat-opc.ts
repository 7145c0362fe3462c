import { fromBase64, toBase64 } from "../../core/helpers/bytes";
import { element, type XmlElement } from "../xml/element";
import { namespaceUri } from "../xml/namespaces";
import { parseXml } from "../xml/parse";
import { encodePart, serialize } from "../xml/serialize";
import { CONTENT_TYPES, DocxPackage, PACKAGE_NAMESPACE } from "./docx-package";
import { packEntry } from "./zip";

// Flat OPC is a whole package as one XML text: what `getOoxml` returns and `insertOoxml` takes.

export function fromFlatOpc(xml: string): DocxPackage {
  const parts = parseXml(xml, "Word's OOXML").elements("pkg:part");
  const types = element("Types", { xmlns: `${PACKAGE_NAMESPACE}/content-types` }, [
    element("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
    ...parts.map((part) =>
      element("Override", { PartName: part.get("pkg:name"), ContentType: part.get("pkg:contentType") }),
    ),
  ]);
  const entries = parts.map((part) => {
    const root = part.child("pkg:xmlData")?.elements()[0];
    const bytes = root ? encodePart(root) : fromBase64(part.text().replace(/\s/g, ""));
    return packEntry((part.get("pkg:name") ?? "").replace(/^\//, ""), bytes);
  });
  return new DocxPackage([packEntry(CONTENT_TYPES, encodePart(types)), ...entries]);
}

export function toFlatOpc(docx: DocxPackage): string {
  const flatPart = (name: string): XmlElement => {
    const contentType = docx.contentTypeOf(name) ?? "application/octet-stream";
    const content = /[+/]xml$/.test(contentType)
      ? element("pkg:xmlData", {}, [docx.xml(name).clone()])
      : element("pkg:binaryData", {}, [toBase64(docx.bytes(name))]);
    return element("pkg:part", { "pkg:name": `/${name}`, "pkg:contentType": contentType }, [content]);
  };
  const names = docx.names().filter((name) => name !== CONTENT_TYPES && !name.endsWith("/"));
  return serialize(element("pkg:package", { "xmlns:pkg": namespaceUri("pkg") }, names.map(flatPart)));
}
