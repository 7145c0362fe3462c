import type { XmlElement } from "../../../src/docx/xml/element";
import type { WordDocument } from "../model/document";
import { compare, LiveRange, type Spanning } from "../model/range";
import { headerStory, type Section, sectionsOf } from "../model/sections";
import type { Story } from "../model/story";
import { type Area, child, children, getFirst, method, orNullObject, value } from "./members";

export interface Body extends Spanning {
  readonly type: string;
  readonly cell?: XmlElement;
}

function bodyOver(type: string, where: () => Spanning): Body {
  return {
    type,
    get span() {
      return where().span;
    },
  };
}

/** It stays valid through an undo. */
export function mainBody(document: WordDocument): Body {
  return bodyOver("MainDoc", () => document.body);
}

/** The innermost cell around a node, or else its story. */
function bodyAround(node: XmlElement, story: Story): Body {
  const cell = node.ancestor("w:tc");
  if (cell?.ancestor(story.root.name) !== story.root) return story;
  const paragraphs = cell.descendants("w:p").flatMap((each) => story.paragraphOf(each) ?? []);
  const range = new LiveRange({ start: paragraphs[0]!.span.start, end: paragraphs.at(-1)!.span.end });
  return Object.assign(
    bodyOver("TableCell", () => range),
    { cell },
  );
}

function parentBody({ span }: Spanning): Body {
  return bodyAround(span.start.paragraph.element, span.start.paragraph.story);
}

function outerBody({ type, cell, span }: Body): Body | undefined {
  const { story } = span.start.paragraph;
  return cell ? bodyAround(cell, story) : type === "Section" ? story : undefined;
}

function parentSection({ span }: Spanning): Section | undefined {
  const { story, document } = span.start.paragraph;
  if (story !== document.body) return undefined;
  return sectionsOf(document).find(({ range }) => compare(span.start, range.span.end) < 0);
}

export const bodies: Area = {
  Document: {
    body: child("1.1", "Body", mainBody),
    sections: children("1.1", "Section", sectionsOf),
  },
  Body: {
    type: value<Body>("1.3", ({ type }) => type),
    ...orNullObject("parentBody", child("1.3", "Body", outerBody)),
    ...orNullObject("parentSection", child("1.3", "Section", parentSection)),
  },
  Paragraph: { parentBody: child("1.3", "Body", parentBody) },
  Range: { parentBody: child("1.3", "Body", parentBody) },
  SectionCollection: getFirst("1.3", "Section"),
  Section: {
    body: child<Section>("1.1", "Body", ({ range }) => bodyOver("Section", () => range)),
    getHeader: method<Section>("1.1", "Body", (section, type) => headerStory(section, "header", type)),
    getFooter: method<Section>("1.1", "Body", (section, type) => headerStory(section, "footer", type)),
    ...orNullObject(
      "getNext",
      method<Section>("1.3", "Section", ({ next }) => next),
    ),
  },
};
