import { element, type XmlElement } from "../../../src/docx/xml/element";
import { formatParagraph, paragraphLayers } from "./format";
import type { Paragraph } from "./paragraph";

/** The attributes of `w:spacing`, with how many of the file's units make a point or a line. */
const UNITS = { "w:before": 20, "w:after": 20, "w:line": 20, "w:beforeLines": 100, "w:afterLines": 100 };

/** What holds where no style says otherwise. */
const DEFAULTS = { "w:line": "240", "w:lineRule": "auto" };

export type SpacingAttribute = keyof typeof UNITS;

function stored(layers: XmlElement[], attribute: string): string {
  return layers.flatMap((layer) => layer.child("w:spacing")?.get(attribute) ?? [])[0] ?? DEFAULTS[attribute] ?? "0";
}

export function spacingOf(paragraph: Paragraph, attribute: SpacingAttribute): number {
  return Number(stored(paragraphLayers(paragraph), attribute)) / UNITS[attribute];
}

export function setSpacing(paragraph: Paragraph, attribute: SpacingAttribute, amount: number): void {
  const { settingSpaceClearsAuto, lineSpacingBecomesMultiple } = paragraph.document.word.unknowns;
  const spacing = paragraph.properties?.child("w:spacing")?.clone() ?? element("w:spacing");
  // Word stores only what differs from the style.
  const store = (name: string, value: string) =>
    spacing.set(name, value === stored(paragraphLayers(paragraph, false), name) ? undefined : value);
  store(attribute, String(Math.round(amount * UNITS[attribute])));
  if (settingSpaceClearsAuto && /^w:(before|after)$/.test(attribute)) store(`${attribute}Autospacing`, "0");
  if (lineSpacingBecomesMultiple && attribute === "w:line") {
    store("w:lineRule", "auto");
    // A rule is stored only together with its amount.
    if (spacing.get("w:lineRule")) spacing.set("w:line", String(Math.round(amount * UNITS[attribute])));
  }
  formatParagraph(paragraph, "w:spacing", spacing.attributeSource === "" ? undefined : spacing);
}
