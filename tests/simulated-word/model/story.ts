import { element, type XmlElement } from "../../../src/docx/xml/element";
import type { WordDocument } from "./document";
import { Paragraph } from "./paragraph";
import type { Point, Span } from "./range";

/** Each story's root element, with its `Body.type`. */
export const STORY_TYPES: Record<string, string> = {
  "w:body": "MainDoc",
  "w:hdr": "Header",
  "w:ftr": "Footer",
  "w:footnote": "Footnote",
  "w:endnote": "Endnote",
  "w:txbxContent": "Shape",
};

/** A flow of paragraphs, table cells included, as a linked list so that deleting thousands stays linear. */
export class Story {
  first!: Paragraph;
  last!: Paragraph;
  private readonly byElement = new Map<XmlElement, Paragraph>();

  constructor(
    readonly document: WordDocument,
    readonly part: string,
    readonly root: XmlElement,
  ) {
    this.rescan();
  }

  get type(): string {
    return STORY_TYPES[this.root.name]!;
  }

  get span(): Span {
    return { start: { paragraph: this.first, offset: 0 }, end: { paragraph: this.last, offset: this.last.length + 1 } };
  }

  paragraphs(): Paragraph[] {
    const paragraphs = [];
    for (let each: Paragraph | undefined = this.first; each; each = each.next) paragraphs.push(each);
    return paragraphs;
  }

  paragraphOf(node: XmlElement): Paragraph | undefined {
    return this.byElement.get(node);
  }

  /** Picks up paragraphs that were added to the XML. */
  rescan(): void {
    if (paragraphElements(this.root).length === 0) this.root.insert(0, element("w:p"));
    const paragraphs = paragraphElements(this.root).map(
      (node) => this.byElement.get(node) ?? new Paragraph(this, node),
    );
    paragraphs.forEach((paragraph, order) => {
      Object.assign(paragraph, { order, previous: paragraphs[order - 1], next: paragraphs[order + 1] });
      this.byElement.set(paragraph.element, paragraph);
    });
    this.first = paragraphs[0]!;
    this.last = paragraphs.at(-1)!;
  }

  add(node: XmlElement, side: "before" | "after", neighbour: Paragraph): Paragraph {
    neighbour.element[side](node);
    this.rescan();
    const paragraph = this.byElement.get(node)!;
    this.document.events.note("ParagraphAdded", paragraph);
    return paragraph;
  }

  /** Takes a paragraph out; the ranges in it move to `heir`. */
  remove(paragraph: Paragraph, heir: Point): void {
    for (const point of paragraph.points) point.moveTo(heir);
    const { previous, next } = paragraph;
    if (previous) previous.next = next;
    else this.first = next!;
    if (next) next.previous = previous;
    else this.last = previous!;
    paragraph.element.remove();
    paragraph.removed = true;
    this.byElement.delete(paragraph.element);
    this.document.events.note("ParagraphDeleted", paragraph);
  }
}

function paragraphElements(parent: XmlElement, found: XmlElement[] = []): XmlElement[] {
  for (const node of parent.elements()) {
    if (node.name === "w:p") found.push(node);
    else if (node.name !== "mc:Fallback") paragraphElements(node, found);
  }
  return found;
}
