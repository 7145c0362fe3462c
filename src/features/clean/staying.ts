import type { Steps } from "../../core/progress";
import { counted } from "../../core/report/report";
import { isOn } from "../../docx/model/formatting";
import { storedName } from "../../docx/model/stored-data/property-names";
import { type Contents, isBuildingBlock, isFallback } from "../../docx/private-data/contents";
import { hiddenPassages } from "../../docx/private-data/hidden-text";
import { quoted } from "../../docx/private-data/kind";
import { PROPERTY_LABELS, propertyElements } from "../../docx/private-data/kinds/properties";
import { usesIn } from "../../docx/private-data/shown-data";
import type { XmlElement } from "../../docx/xml/element";
import { localName } from "../../docx/xml/namespaces";
import { faintText } from "./faint-text";
import type { Places, Remaining } from "./places";

// What cannot go without changing the page, or the way in which the document works.

type Finder = (contents: Contents) => Iterable<[text: string, node?: XmlElement]>;

const FINDERS: Finder[] = [unreadableText, croppedPictures, embeddedFiles, namesInFields, shownProperties, settings];

/** For a package whose private data has been removed. */
export function* whatStays(contents: Contents, places: Places): Steps<Remaining[]> {
  const staying = new Map<string, Remaining>();
  for (const find of FINDERS) {
    yield;
    for (const [text, node] of find(contents)) {
      if (node && (isFallback(node) || isBuildingBlock(node))) continue;
      const where = node && places.of(node);
      staying.set(`${where} ${text}`, { text, where });
    }
  }
  return [...staying.values()];
}

function* unreadableText(contents: Contents): ReturnType<Finder> {
  for (const { why, node, words } of faintText(contents)) {
    if (/[\p{L}\p{N}]/u.test(words)) yield [`${why}: ${quoted(words)}`, node];
  }
  for (const { nodes, words, isShownByField } of hiddenPassages(contents)) {
    if (isShownByField) yield [`Hidden text that a field shows: ${quoted(words)}`, nodes[0]];
  }
  for (const node of contents.namedLike(/:cNvPr$/)) {
    if (isOn(node.get("hidden"))) yield ["A hidden shape in a group", node];
  }
}

function* croppedPictures(contents: Contents): ReturnType<Finder> {
  for (const node of contents.named("a:srcRect", "v:imagedata")) {
    const edges = Object.entries(node.attributes).filter(([name]) => /^(crop\w+|[ltrb])$/.test(name));
    if (edges.some(([, value]) => parseFloat(value) > 0))
      yield ["A cropped picture still holds what was cut off", node];
  }
}

function* embeddedFiles(contents: Contents): ReturnType<Finder> {
  const { docx } = contents;
  for (const node of contents.namedLike(/:chart$/).filter((each) => each.get("r:id"))) {
    const chart = contents.targetOf(node) ?? "";
    const workbook = docx.related("package", chart) ?? docx.related("oleObject", chart);
    if (workbook) yield [`A chart holds its whole workbook (${fileName(workbook)})`, node];
  }
  for (const node of contents.namedLike(/:OLEObject$|^w:(objectEmbed|altChunk|control)$/)) {
    const part = contents.targetOf(node);
    if (part === undefined || !docx.has(part)) continue;
    const program = node.get("ProgID") ?? node.get("w:progId") ?? "";
    const what = /^Excel/.test(program) ? "workbook" : node.name === "w:altChunk" ? "document" : "object";
    yield [`An embedded ${what} is there in full (${[program, fileName(part)].filter(Boolean).join(", ")})`, node];
  }
  if (docx.related("vbaProject")) yield ["The document has macros"];
  const blocks = contents.named("w:docParts").flatMap((list) => list.elements());
  const offered = blocks.filter((block) => block.descendants("w:gallery")[0]?.get("w:val") !== "placeholder");
  if (offered.length > 0) yield [`It offers ${counted(offered.length, "building block")}`];
}

function* namesInFields(contents: Contents): ReturnType<Finder> {
  for (const { marks, type, result } of contents.fields) {
    const isNaming = /^(AUTHOR|LASTSAVEDBY|USER(NAME|INITIALS|ADDRESS)|FILENAME|TEMPLATE)$/.test(type);
    if (isNaming && result.trim()) yield [`A field shows ${quoted(result)} (${type})`, marks.begin];
  }
}

function* shownProperties(contents: Contents): ReturnType<Finder> {
  const nameOf = (node: XmlElement): string => node.get("name") ?? localName(node);
  const stored = new Map(propertyElements(contents).map((node) => [storedName(nameOf(node)), node]));
  for (const { node, name, result } of usesIn(contents)) {
    const property = stored.get(name);
    if (!property?.text().trim()) continue;
    const label = PROPERTY_LABELS.get(nameOf(property)) ?? nameOf(property);
    const what = result === undefined ? "content control" : "field";
    yield [`A ${what} shows the property “${label}”, so it stays: ${quoted(property.text())}`, node];
  }
}

function* settings(contents: Contents): ReturnType<Finder> {
  for (const node of contents.named("w:permStart")) {
    if (node.get("w:ed")) yield [`The protection names who may edit here: ${node.get("w:ed")}`, node];
  }
  for (const node of propertyElements(contents)) {
    const isOwner = /^MSIP_Label_.*_(Owner|SetBy)$/.test(node.get("name") ?? "");
    if (isOwner && node.text()) yield [`The sensitivity label says who set it: ${node.text()}`];
  }
  for (const part of contents.unreadable) yield [`The part ${part} is damaged, so it was not looked into`];
}

function fileName(part: string): string {
  return part.slice(part.lastIndexOf("/") + 1);
}
