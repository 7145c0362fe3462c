import { textWidthOf } from "../../docx/model/sections";
import { containersIn } from "../../docx/model/walk";
import type { XmlElement } from "../../docx/xml/element";
import { markupOf, type ScannedField, storiesIn } from "../../fields/document/markup";
import type { Piece } from "../../fields/pieces";
import type { CompiledTemplate } from "./template/compile";

/** The space for a field's picture or table, in twentieths of a point. */
export interface Room {
  width: number;
  /** Only a text box that does not grow with its text has one. */
  height?: number;
}

export const EMU_A_TWIP = 635;
const USUAL_TEXT_WIDTH = 6 * 1440;
const CELL_MARGINS = 216;
const USUAL_INSETS = { left: 144, top: 72, right: 144, bottom: 72 };
/** A generous guess at a line of text and the space after it. */
const PARAGRAPH_HEIGHT = 440;
const TWIPS_IN: Record<string, number> = { pt: 20, in: 1440, cm: 566.9, mm: 56.69, px: 15 };

/** That of the cell or text box that the field is in, or of the page's text. */
export function roomFor(field: ScannedField, template: CompiledTemplate): Room {
  let holder = field.source?.begin ?? paragraphsNear(template).get(field);
  while (holder && holder.name !== "w:tc" && holder.name !== "w:txbxContent") holder = holder.parent;
  const room = holder && (holder.name === "w:tc" ? roomInCell(holder) : roomInBox(holder));
  if (room && room.width > 0) return room;
  const { docx } = template;
  return { width: textWidthOf(docx.xml(docx.main).child("w:body")?.child("w:sectPr")) ?? USUAL_TEXT_WIDTH };
}

function roomInCell(cell: XmlElement): Room | undefined {
  const width = cell.child("w:tcPr")?.child("w:tcW");
  return width?.get("w:type") === "dxa" ? { width: Number(width.get("w:w")) - CELL_MARGINS } : undefined;
}

function roomInBox(content: XmlElement): Room {
  const { width, height, grows } = content.parent?.name === "v:textbox" ? vmlBox(content.parent) : drawnBox(content);
  if (grows || !(height > 0)) return { width };
  // The box's other paragraphs, such as a name under a photo, must stay in view.
  const forText = (containersIn(content, "paragraph").length - 1) * PARAGRAPH_HEIGHT;
  return { width, height: Math.max(height - forText, height / 3) };
}

/** Inside its insets. A length that the file does not give is NaN. */
interface Box {
  width: number;
  height: number;
  grows: boolean;
}

function drawnBox(content: XmlElement): Box {
  const shape = content.ancestor("wps:wsp");
  const settings = shape?.child("wps:bodyPr");
  const frame = content.ancestor("wp:anchor") ?? content.ancestor("wp:inline");
  const extent = shape?.child("wps:spPr")?.child("a:xfrm")?.child("a:ext") ?? frame?.child("wp:extent");
  const length = (axis: "cx" | "cy"): number => {
    let emu = Number(extent?.get(axis));
    // A group's shapes are measured in its own units.
    for (let group = shape?.parent; group?.child("wpg:grpSpPr"); group = group.parent) {
      const transform = group.child("wpg:grpSpPr")!.child("a:xfrm");
      emu *= Number(transform?.child("a:ext")?.get(axis)) / Number(transform?.child("a:chExt")?.get(axis)) || 1;
    }
    return emu / EMU_A_TWIP;
  };
  const inset = (side: keyof typeof USUAL_INSETS): number =>
    Number(settings?.get(`${side[0]}Ins`) ?? USUAL_INSETS[side] * EMU_A_TWIP) / EMU_A_TWIP;
  return {
    width: length("cx") - inset("left") - inset("right"),
    height: length("cy") - inset("top") - inset("bottom"),
    grows: settings?.child("a:spAutoFit") !== undefined,
  };
}

function vmlBox(box: XmlElement): Box {
  const twipsOf = (text = ""): number => parseFloat(text) * (TWIPS_IN[text.trim().slice(-2)] ?? NaN);
  const style = box.parent?.get("style") ?? "";
  const length = (name: string): number => twipsOf(new RegExp(`(?:^|;)\\s*${name}:([^;]+)`).exec(style)?.[1]);
  const given = box.get("inset")?.split(",") ?? [];
  const [left, top, right, bottom] = Object.values(USUAL_INSETS).map((usual, at) =>
    given[at]?.trim() ? twipsOf(given[at]) || 0 : usual,
  );
  return {
    width: length("width") - left! - right!,
    height: length("height") - top! - bottom!,
    grows: /mso-fit-shape-to-text:\s*t/.test(box.get("style") ?? ""),
  };
}

const paragraphsOfTemplates = new WeakMap<CompiledTemplate, Map<Piece, XmlElement | undefined>>();

/** A typed {{Name}} has no element of its own, so each field is given a paragraph of the same cell or box. */
function paragraphsNear(template: CompiledTemplate): Map<Piece, XmlElement | undefined> {
  if (paragraphsOfTemplates.has(template)) return paragraphsOfTemplates.get(template)!;
  const found = new Map<Piece, XmlElement | undefined>();
  const visit = (story: readonly Piece[], around?: XmlElement): void => {
    const paragraph = story.map(markupOf).find((markup) => markup?.role === "mark")?.node ?? around;
    for (const piece of story) {
      if (piece.kind === "field") found.set(piece, paragraph);
      const inner = piece.kind === "field" ? [piece.code] : piece.kind === "object" ? storiesIn(markupOf(piece)!) : [];
      for (const each of inner) visit(each, paragraph);
    }
  };
  for (const story of [template.body, ...template.headersAndFooters.map((each) => each.story)]) visit(story);
  paragraphsOfTemplates.set(template, found);
  return found;
}
