import { HIGHLIGHTS, type Highlight } from "../../core/document/colors";
import { InputError } from "../../core/errors";
import type { Steps } from "../../core/progress";
import type { DocxPackage } from "../../docx/package/docx-package";
import type { XmlElement } from "../../docx/xml/element";

/** Starts the anchor of a link whose tooltip follows, since docx-preview keeps anchors and drops tooltips. */
export const TOOLTIP_ANCHOR = "docfixer-tip:";

const CONTAINERS = new Set(["w:body", "w:tbl", "w:sdt", "w:sdtContent", "w:customXml"]);
const BLOCKS = new Set(["w:p", "w:tr"]);
/** In XML elements; some twenty pages of prose. */
const PORTION_WEIGHT = 3000;
const CHARACTERS_AN_ELEMENT = 30;

interface Portion {
  blocks: Set<XmlElement>;
  /** The properties of the section that its last block is in, unless that is the last section. */
  section?: XmlElement;
}

/** A document cut into pieces that each render quickly, however long the whole is. */
export interface Portions {
  count: number;
  /** A .docx that holds only that piece of the body. */
  bytesOf(index: number): Uint8Array;
  /** Which piece holds an element of the body; -1 if none. */
  indexOf(node: XmlElement): number;
}

/** Takes the package over. */
export function* cutIntoPortions(docx: DocxPackage): Steps<Portions> {
  const root = yield* docx.xmlInSteps(docx.main);
  const body = root.child("w:body");
  if (!body) throw new InputError("The document has no body.");
  const portions = yield* groupBlocks(body);
  return {
    count: portions.length,
    indexOf(node) {
      const around: XmlElement[] = [];
      for (let each: XmlElement | undefined = node; each; each = each.parent) around.push(each);
      return portions.findIndex(({ blocks }) => around.some((each) => blocks.has(each)));
    },
    bytesOf(index) {
      const { blocks, section } = portions[index]!;
      const piece = copyWith(body, blocks) ?? body.shell();
      if (section) piece.child("w:sectPr")?.replaceWith(section.clone());
      translateForRenderer(piece);
      docx.put(docx.main, root.shell().append(piece));
      return docx.save();
    },
  };
}

function* blocksIn(container: XmlElement): Generator<XmlElement> {
  for (const child of container.elements()) {
    if (BLOCKS.has(child.name)) yield child;
    else if (CONTAINERS.has(child.name)) yield* blocksIn(child);
  }
}

function* groupBlocks(body: XmlElement): Steps<Portion[]> {
  const portions: Portion[] = [{ blocks: new Set() }];
  let awaitingSection: Portion[] = [];
  let weight = 0;
  for (const block of blocksIn(body)) {
    if (weight >= PORTION_WEIGHT) {
      awaitingSection.push(portions.at(-1)!);
      portions.push({ blocks: new Set() });
      weight = 0;
      yield;
    }
    portions.at(-1)!.blocks.add(block);
    weight += 1 + block.descendants().length + block.text().length / CHARACTERS_AN_ELEMENT;
    const section = block.child("w:pPr")?.child("w:sectPr");
    if (!section) continue;
    for (const portion of awaitingSection) portion.section = section;
    awaitingSection = [];
  }
  return portions;
}

/** A copy that holds only `blocks`; undefined if it would hold none. */
function copyWith(container: XmlElement, blocks: Set<XmlElement>): XmlElement | undefined {
  const copy = container.shell();
  let holdsAny = false;
  for (const child of container.elements()) {
    const isContent = CONTAINERS.has(child.name) || BLOCKS.has(child.name);
    const kept = CONTAINERS.has(child.name)
      ? copyWith(child, blocks)
      : !isContent || blocks.has(child)
        ? child.clone()
        : undefined;
    if (kept) copy.append(kept);
    holdsAny ||= isContent && kept !== undefined;
  }
  return holdsAny ? copy : undefined;
}

/** Steers round what docx-preview drops or gets wrong. */
function translateForRenderer(body: XmlElement): void {
  for (const link of body.descendants("w:hyperlink")) {
    const tooltip = link.get("w:tooltip");
    if (tooltip) link.attributes = { "w:anchor": TOOLTIP_ANCHOR + tooltip };
  }
  // It takes the names for CSS colours, where "green" is dark and "darkYellow" is nothing.
  for (const highlight of body.descendants("w:highlight")) {
    const name = highlight.get("w:val") ?? "";
    if (Object.hasOwn(HIGHLIGHTS, name)) highlight.set("w:val", HIGHLIGHTS[name as Highlight].slice(1));
  }
  // It knows no rounded box, and would leave out the text in one.
  for (const box of body.descendants("v:roundrect")) box.name = "v:shape";
  // It draws a raised run twice, which would count a note twice. It raises note marks anyway.
  for (const mark of [...body.descendants("w:footnoteReference"), ...body.descendants("w:endnoteReference")]) {
    mark.parent?.child("w:rPr")?.child("w:vertAlign")?.remove();
  }
}
