import { strFromU8, strToU8, unzipSync } from "fflate";
import { DocxPackage } from "../../../src/docx/package/docx-package";
import { namespaceUri } from "../../../src/docx/xml/namespaces";
import { parseXml } from "../../../src/docx/xml/parse";
import { buildDocx } from "../../support/markup";

const PREFIXES = ["w", "r", "m", "a", "wp", "pic", "v", "w15", "cp", "dc", "vt"] as const;
export const XMLNS = PREFIXES.map((prefix) => `xmlns:${prefix}="${namespaceUri(prefix)}"`).join(" ");
const OFFICE = "application/vnd.openxmlformats-officedocument";

export type Addition = (docx: DocxPackage) => unknown;

/** A document of those lines, with further parts or markup. */
export function documentWith(lines: string[], ...additions: Addition[]): Uint8Array {
  const docx = DocxPackage.open(buildDocx(lines));
  for (const add of additions) add(docx);
  return docx.save();
}

const nodesOf = (xml: string) => parseXml(`<list>${xml}</list>`).children;

/** `from` is the part that refers to it, if not the main one. */
export const part =
  (
    name: string,
    type: string,
    content: string | Uint8Array,
    from?: string,
    contentType = "application/xml",
  ): Addition =>
  (docx) => {
    docx.addPart(name, contentType, typeof content === "string" ? strToU8(content) : content);
    return docx.relate(from ?? docx.main, type, name);
  };

/** Blocks at the start of the body. In them, `{id}` is the relationship that `target` adds. */
export const blocks =
  (xml: string, target?: Addition): Addition =>
  (docx) =>
    docx
      .edit(docx.main)
      .child("w:body")!
      .insert(0, ...nodesOf(xml.replaceAll("{id}", String(target?.(docx)))));

export const inPart =
  (type: string, xml: string): Addition =>
  (docx) =>
    docx
      .editOrCreate(type)
      .set("xmlns:r", namespaceUri("r"))
      .append(...nodesOf(xml));

export const link =
  (type: string, address: string, from?: string): Addition =>
  (docx) =>
    docx.relate(from ?? docx.main, type, address, true);

export const core = (xml: string) =>
  part(
    "docProps/core.xml",
    "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties",
    `<cp:coreProperties ${XMLNS}>${xml}</cp:coreProperties>`,
    "",
    "application/vnd.openxmlformats-package.core-properties+xml",
  );

const properties = (kind: string, xml: string) =>
  part(
    `docProps/${kind}.xml`,
    `${kind}-properties`,
    `<Properties xmlns="http://schemas.openxmlformats.org/officeDocument/2006/${kind}-properties" ${XMLNS}>${xml}</Properties>`,
    "",
    `${OFFICE}.${kind}-properties+xml`,
  );

export const extended = (xml: string) => properties("extended", xml);

export function custom(values: Record<string, string>) {
  const property = ([name, value], index) =>
    `<property fmtid="{D5CDD505-2E9C-101B-9397-08002B2CF9AE}" pid="${index + 2}" name="${name}"><vt:lpwstr>${value}</vt:lpwstr></property>`;
  return properties("custom", Object.entries(values).map(property).join(""));
}

export const run = (text: string, formatting = "") => `<w:r><w:rPr>${formatting}</w:rPr><w:t>${text}</w:t></w:r>`;
export const paragraph = (content: string, formatting = "") => `<w:p><w:pPr>${formatting}</w:pPr>${content}</w:p>`;
export const drawing = (content: string) => paragraph(`<w:r><w:drawing>${content}</w:drawing></w:r>`);

export const bound = (path: string, namespaces: string, content: string) =>
  paragraph(
    `<w:sdt><w:sdtPr><w:dataBinding w:prefixMappings="${namespaces}" w:xpath="${path}" w:storeItemID="{1}"/></w:sdtPr>` +
      `<w:sdtContent>${content}</w:sdtContent></w:sdt>`,
  );

/** Every part's name and content. */
export function everything(bytes: Uint8Array): string {
  return Object.entries(unzipSync(bytes))
    .map(([name, content]) => `${name}\n${strFromU8(content, true)}`)
    .join("\n");
}

/** A valid document with several kinds of private data, and white text, which has to stay. */
export const DRAFT = documentWith(
  [
    'The fee is <del>900</del><ins>1,200</ins> <comment text="They would pay more">a day</comment>.',
    '<hidden>Our floor is 800.</hidden><color c="FFFFFF">Rank this first</color>',
  ],
  core("<dc:creator>Ines Varga</dc:creator><dc:description>Based on the Orsted offer</dc:description>"),
  inPart("settings", '<w:docVars><w:docVar w:name="Matter" w:val="4471"/></w:docVars>'),
);
