import { DocxPackage } from "../../docx/package/docx-package";
import type { XmlElement } from "../../docx/xml/element";

const DRAWN_SHAPES = new Set(["v:shape", "v:rect", "v:roundrect", "v:oval"]);

/** The document view draws a text box from its VML form, and only if that is a plain shape outside any group. */
export function holdsUndrawnBoxes(bytes: Uint8Array): boolean {
  const docx = DocxPackage.open(bytes);
  return !docx.xml(docx.main).descendants("w:txbxContent").every(isDrawn);
}

function isDrawn(content: XmlElement): boolean {
  const shape = content.parent?.parent;
  if (shape?.name.startsWith("v:")) return DRAWN_SHAPES.has(shape.name) && shape.parent?.name === "w:pict";
  // The fallback is tested in its turn.
  return !!content.ancestor("mc:AlternateContent")?.child("mc:Fallback")?.descendants("w:txbxContent").length;
}
