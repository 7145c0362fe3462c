import type { WordDocument } from "../model/document";
import { compare, LiveRange, type Spanning } from "../model/range";
import { headerStory, type Section, sectionsOf } from "../model/sections";
import { type Area, child, children, getFirst, method, orNullObject, value } from "./members";

export interface Body extends Spanning {
  readonly type: string;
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

function parentBody({ span }: Spanning): Body {
  const { story, element } = span.start.paragraph;
  const inCell = (element.ancestor("w:tc")?.descendants("w:p") ?? []).flatMap((node) => story.paragraphOf(node) ?? []);
  if (inCell.length === 0 || element.ancestor("w:tc")!.ancestor(story.root.name) !== story.root) return story;
  const cell = new LiveRange({ start: inCell[0]!.span.start, end: inCell.at(-1)!.span.end });
  return bodyOver("TableCell", () => cell);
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
