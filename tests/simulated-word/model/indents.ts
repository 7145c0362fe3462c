import { element, type XmlElement } from "../../../src/docx/xml/element";
import { formatParagraph, paragraphLayers } from "./format";
import type { Paragraph } from "./paragraph";

const TWIPS_A_POINT = 20;

/** The attributes of `w:ind` behind each indent: Transitional, then Strict or negative. */
const ATTRIBUTES = {
  left: ["w:left", "w:start"],
  right: ["w:right", "w:end"],
  firstLine: ["w:firstLine", "w:hanging"],
} as const;

export type Side = keyof typeof ATTRIBUTES;

function twips(layers: XmlElement[], side: Side): number {
  for (const layer of layers) {
    for (const name of ATTRIBUTES[side]) {
      const value = layer.child("w:ind")?.get(name);
      if (value !== undefined)
        return parseFloat(value) * (value.endsWith("pt") ? TWIPS_A_POINT : 1) * (name === "w:hanging" ? -1 : 1);
    }
  }
  return 0;
}

export function indentOf(paragraph: Paragraph, side: Side): number {
  return twips(paragraphLayers(paragraph), side) / TWIPS_A_POINT;
}

export function styleIndent(layers: XmlElement[], side: Side): number {
  return twips(layers, side) / TWIPS_A_POINT;
}

/** Word stores only what differs from the style. */
export function setIndent(paragraph: Paragraph, side: Side, points: number): void {
  const wanted = Math.round(points * TWIPS_A_POINT);
  const indent = paragraph.properties?.child("w:ind")?.clone() ?? element("w:ind");
  for (const name of ATTRIBUTES[side]) indent.set(name, undefined);
  if (wanted !== twips(paragraphLayers(paragraph, false), side)) {
    const second = side === "firstLine" ? wanted < 0 : paragraph.document.docx.isStrict;
    indent.set(ATTRIBUTES[side][second ? 1 : 0], String(side === "firstLine" ? Math.abs(wanted) : wanted));
  }
  formatParagraph(paragraph, "w:ind", indent.attributeSource === "" ? undefined : indent);
}
