import { bodyOf } from "../../../core/document/paragraph";
import { runNow } from "../../../core/progress";
import type { Paragraph } from "../../../core/snapshot";
import { toggle } from "../../../docx/model/formatting";
import type { DocxPackage } from "../../../docx/package/docx-package";
import { fromFlatOpc } from "../../../docx/package/flat-opc";
import { readDocument, type ReadDocument } from "../../../docx/snapshot/read/read-document";
import type { XmlElement } from "../../../docx/xml/element";
import { serialize } from "../../../docx/xml/serialize";

/** A few paragraphs as `getOoxml` gives them. Word may add an empty one at the end. */
export interface OoxmlReading extends ReadDocument {
  docx: DocxPackage;
  body: XmlElement;
  paragraphs: Paragraph[];
}

export function readOoxml(xml: string): OoxmlReading {
  const docx = fromFlatOpc(xml);
  const read = runNow(readDocument(docx));
  const paragraphs = bodyOf(read.snapshot);
  return { ...read, docx, body: read.source.stories[0]!.element, paragraphs };
}

/** What a paragraph mark holds. */
export interface Mark {
  style: string;
  /** The level of a list that was applied directly, to a style that has none. */
  listLevel?: number;
  isHidden: boolean;
  /** All other direct formatting, as XML. */
  direct: string;
}

export function markOf({ source, context, paragraphs }: OoxmlReading, index: number): Mark {
  const properties = source.paragraphs[index]!.element.child("w:pPr");
  const style = context.styles.ofParagraph(properties?.value("w:pStyle"));
  const numbering = properties?.child("w:numPr");
  const isListed = numbering && numbering.value("w:numId") !== "0";
  const list = isListed && !style.numbered ? numbering : undefined;
  const others = properties
    ?.elements()
    .filter((node) => node !== list && !/^w:(pStyle|rPr|pPrChange)$/.test(node.name));
  return {
    style: paragraphs[index]!.style,
    isHidden: toggle(properties?.child("w:rPr"), "w:vanish") ?? style.hidden === true,
    listLevel: list && Number(list.value("w:ilvl") ?? 0),
    direct: (others ?? []).map(serialize).join(""),
  };
}

/** Office.js can change a mark's style and list, but neither copy its other formatting nor take it off. */
export function canBecome(mark: Mark, wanted: Mark): boolean {
  return mark.direct === wanted.direct && (mark.direct === "" || mark.style === wanted.style);
}
