import { toFlatOpc } from "../../../src/docx/package/flat-opc";
import { element, type XmlElement } from "../../../src/docx/xml/element";
import { compare, slicesOf, type Span, type Spanning } from "../model/range";
import { type Area, method, onText } from "./members";

/** The whole paragraphs that the span reaches into, or their tables if it goes beyond one cell. */
function blocksOf(span: Span): XmlElement[] {
  const { root } = span.start.paragraph.story;
  const paragraphs = slicesOf(span).map(({ paragraph }) => paragraph.element);
  if (paragraphs.every((node) => node.parent === paragraphs[0]!.parent)) return paragraphs;
  const outermost = (node: XmlElement): XmlElement => (node.parent === root ? node : outermost(node.parent!));
  return [...new Set(paragraphs.map(outermost))];
}

/** The package with its body cut down to the text. Unlike Word's, it keeps all the other parts. */
function getOoxml({ span }: Spanning): string {
  const { story, document } = span.start.paragraph;
  const copy = document.saved().copy();
  const root = copy.edit(copy.main);
  const body = root.child("w:body")!;
  const isWhole = compare(span.start, story.span.start) === 0 && compare(span.end, story.span.end) === 0;
  if (story !== document.body || !isWhole) {
    root.attributes = { ...document.docx.xml(story.part).attributes, ...root.attributes };
    body.setChildren([...blocksOf(span).map((node) => node.clone()), element("w:sectPr")]);
  }
  if (document.word.unknowns.ooxmlAddsParagraph) {
    const section = body.child("w:sectPr");
    if (section) section.before(element("w:p"));
    else body.append(element("w:p"));
  }
  return toFlatOpc(copy);
}

export const ooxml: Area = onText({ getOoxml: method("1.1", undefined, getOoxml) });
