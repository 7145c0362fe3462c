import { WORD_CONTENT_TYPE } from "../../../src/docx/package/docx-package";
import { folderOf } from "../../../src/docx/package/part-names";
import { element, type XmlElement } from "../../../src/docx/xml/element";
import { declare, namespaceUri } from "../../../src/docx/xml/namespaces";
import { fail } from "../errors";
import type { WordDocument } from "./document";
import type { Paragraph } from "./paragraph";
import { LiveRange } from "./range";
import type { Story } from "./story";

export interface Section {
  document: WordDocument;
  previous?: Section;
  next?: Section;
  /** Absent if the body ends without a `w:sectPr`. */
  properties?: XmlElement;
  first: Paragraph;
  range: LiveRange;
}

const VARIANTS: Record<string, string> = { Primary: "default", FirstPage: "first", EvenPages: "even" };

export function sectionsOf(document: WordDocument): Section[] {
  const { body } = document;
  const sections: Section[] = [];
  let first: Paragraph | undefined = body.first;
  const close = (last: Paragraph, properties?: XmlElement) => {
    const range = new LiveRange({ start: (first ?? last).span.start, end: last.span.end });
    const previous = sections.at(-1);
    sections.push({ document, previous, properties, first: first ?? last, range });
    if (previous) previous.next = sections.at(-1);
    first = last.next;
  };
  for (const paragraph of body.paragraphs()) {
    const properties = paragraph.properties?.child("w:sectPr");
    if (properties) close(paragraph, properties);
  }
  close(body.last, body.root.child("w:sectPr"));
  return sections;
}

/** A section without its own shares the story of the one before. If no section has one, asking for it creates it. */
export function headerStory(section: Section, kind: "header" | "footer", type: string): Story {
  const { document, properties, previous } = section;
  const { docx } = document;
  const variant = VARIANTS[type] ?? fail("InvalidArgument", `No header type ${type}.`);
  const reference = properties
    ?.elements(`w:${kind}Reference`)
    .find((node) => (node.get("w:type") ?? "default") === variant);
  const part = reference && docx.relationships(docx.main).find(({ id }) => id === reference.get("r:id"))?.target;
  if (part && docx.has(part)) return document.story(part, docx.xml(part));
  return previous ? headerStory(previous, kind, type) : createHeader(section, kind, variant);
}

function createHeader(section: Section, kind: "header" | "footer", variant: string): Story {
  const { document } = section;
  const { docx, body } = document;
  document.willChange("content", body);
  const part = docx.freeName(`${folderOf(docx.main)}${kind}1.xml`);
  const root = element(kind === "header" ? "w:hdr" : "w:ftr", { "xmlns:w": namespaceUri("w", docx.isStrict) });
  docx.addPart(part, `${WORD_CONTENT_TYPE}.${kind}+xml`, root);
  declare(docx.xml(docx.main), "r");
  section.properties ??= body.root.child("w:sectPr") ?? body.root.append(element("w:sectPr")).child("w:sectPr")!;
  section.properties.insert(
    0,
    element(`w:${kind}Reference`, { "w:type": variant, "r:id": docx.relate(docx.main, kind, part) }),
  );
  return document.story(part, root);
}
