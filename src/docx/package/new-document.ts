import { CONTENT_TYPES, PACKAGE_NAMESPACE, WORD_CONTENT_TYPE } from "./docx-package";
import { packEntry, writeZip } from "./zip";
import { namespaceUri } from "../xml/namespaces";

/** The content of each part's root element, by the part's type. A part's relationship id is its type too. */
export type PartContents = { document: string } & Partial<
  Record<"styles" | "header" | "footnotes" | "comments", string>
>;

const ROOTS: Record<string, string> = { header: "hdr" };

export function newDocument(contents: PartContents): Uint8Array {
  const types = Object.keys(contents);
  const relationship = (id: string, target: string): string =>
    `<Relationship Id="${id}" Type="${namespaceUri("r", false)}/${id}" Target="${target}"/>`;
  const relationships = (list: string[]): string =>
    `<Relationships xmlns="${PACKAGE_NAMESPACE}/relationships">${list.join("")}</Relationships>`;
  const overrides = types.map((type) => {
    const contentType = `${WORD_CONTENT_TYPE}.${type === "document" ? "document.main" : type}+xml`;
    return `<Override PartName="/word/${type}.xml" ContentType="${contentType}"/>`;
  });
  const parts: Record<string, string> = {
    [CONTENT_TYPES]:
      `<Types xmlns="${PACKAGE_NAMESPACE}/content-types">` +
      `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
      `${overrides.join("")}</Types>`,
    "_rels/.rels": relationships([relationship("officeDocument", "word/document.xml")]),
    "word/_rels/document.xml.rels": relationships(
      types.filter((type) => type !== "document").map((type) => relationship(type, `${type}.xml`)),
    ),
  };
  for (const [type, content] of Object.entries(contents)) {
    const root = `w:${ROOTS[type] ?? type}`;
    const namespaces = `xmlns:w="${namespaceUri("w", false)}" xmlns:r="${namespaceUri("r", false)}"`;
    parts[`word/${type}.xml`] = `<${root} ${namespaces}>${content}</${root}>`;
  }
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
  const encoder = new TextEncoder();
  return writeZip(Object.entries(parts).map(([name, xml]) => packEntry(name, encoder.encode(declaration + xml))));
}
