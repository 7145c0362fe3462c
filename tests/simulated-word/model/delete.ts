import { ensureProperties, setProperty } from "../../../src/docx/model/formatting";
import { XmlElement } from "../../../src/docx/xml/element";
import { removeComment } from "./comments";
import { removeNote } from "./notes";
import type { Paragraph } from "./paragraph";
import type { Leaf } from "./leaves";
import { type Slice, slicesOf, type Span } from "./range";
import { formattingOf, isOwnInsertion, signed, trackMark } from "./revisions";
import { isolate, removeAndPrune, runsOf, sibling, willEdit } from "./runs";
import { rangeText } from "./text";

const DELETED_NAMES: Record<string, string> = { "w:t": "w:delText", "w:instrText": "w:delInstrText" };
const BLOCKS = /^w:(p|tbl|sdt|customXml)$/;

/** Tables in the span lose their text but stay. */
export function deleteSpan(span: Span): void {
  for (const slice of slicesOf(span).reverse()) {
    deleteContent(slice);
    if (slice.hasMark) deleteMark(slice.paragraph);
  }
}

/** The span with the space that smart cut would take along. */
export function smartCutSpan(span: Span): Span {
  const { paragraph, offset: start } = span.start;
  const end = span.end.offset;
  if (span.end.paragraph !== paragraph || end > paragraph.length || rangeText(span).trim() === "") return span;
  const before = start > 0 ? rangeText(paragraph.between(start - 1, start)) : "\r";
  const after = rangeText(paragraph.between(end, end + 1));
  if (after === " " && (before === " " || before === "\r")) return paragraph.between(start, end + 1);
  return before === " " && /[.,;:!?\r]/.test(after) ? paragraph.between(start - 1, end) : span;
}

/** The starts of the bookmarks and comments that lie wholly in the slice. An empty one at its edge does not count. */
export function marksAround({ paragraph, start, end }: Slice): XmlElement[] {
  const within = paragraph.content.markers.filter(({ offset }) => offset >= start && offset <= end);
  const ends = new Map(within.map(({ node, offset }) => [node.name + node.get("w:id"), offset]));
  return within
    .filter(({ node, offset }) => {
      const closes = node.name.endsWith("Start")
        ? ends.get(node.name.replace("Start", "End") + node.get("w:id"))
        : undefined;
      return closes !== undefined && offset < end && closes > start;
    })
    .map(({ node }) => node);
}

export function removeMarks(paragraph: Paragraph, starts: XmlElement[]): void {
  for (const node of starts) {
    if (node.name === "w:bookmarkStart") paragraph.document.bookmarks.remove(node.get("w:name")!);
    else removeComment(paragraph.story, node.get("w:id")!);
  }
}

function deleteContent(slice: Slice): void {
  const { paragraph, start, end } = slice;
  if (start === end) return;
  willEdit("content", paragraph, start, end);
  const marks = paragraph.document.settings.tracking ? [] : marksAround(slice);
  // Word deletes a field whole or leaves its code alone.
  const goes = ({ codeOf }: Leaf) => !codeOf || ((codeOf.start ?? -1) >= start && (codeOf.end ?? Infinity) <= end);
  deleteLeaves(paragraph, isolate(paragraph, start, end).filter(goes));
  removeMarks(paragraph, marks);
}

/** With tracking on, the runs of the leaves are marked as deleted instead. */
export function deleteLeaves(
  paragraph: Paragraph,
  leaves: Leaf[],
  tracking = paragraph.document.settings.tracking,
): void {
  const { document, story } = paragraph;
  const isRemoved = (leaf: Leaf) => !tracking || isOwnInsertion(leaf.run.parent);

  for (const run of runsOf(leaves.filter((leaf) => !isRemoved(leaf) && !leaf.deleted))) {
    for (const node of run.elements()) node.name = DELETED_NAMES[node.name] ?? node.name;
    const deletion = signed(document, "w:del");
    run.replaceWith(deletion);
    deletion.append(run);
  }
  const removed = leaves.filter(isRemoved).reverse();
  for (const leaf of removed) {
    removeAndPrune(leaf.node);
    paragraph.shrank(leaf.start, leaf.end);
  }
  paragraph.refresh();
  for (const { kind, node } of removed) {
    if (kind === "footnote" || kind === "endnote") removeNote(document, kind, node.get("w:id")!);
    if (kind === "comment") removeComment(story, node.get("w:id")!);
  }
}

export function deleteMark(paragraph: Paragraph, tracking = paragraph.document.settings.tracking): void {
  willEdit("content", paragraph);
  const { element, story } = paragraph;
  const control =
    element.parent!.name === "w:sdtContent" && !neighbour(element, 1) ? element.parent!.parent! : undefined;
  const following = neighbour(control ?? element, 1);
  // The last mark of a story or cell stays.
  if (!following || !paragraph.next) return;
  if (tracking && !isOwnInsertion(paragraph.properties?.child("w:rPr")?.child("w:ins"))) {
    return trackMark(paragraph, "w:del");
  }
  if (paragraph.length > 0)
    return following === paragraph.next.element && !control ? join(paragraph, paragraph.next) : undefined;

  removeMarks(paragraph, marksAround({ paragraph, start: -1, end: 1, hasMark: true }));
  // The end of a bookmark or comment that reaches further moves on.
  const heir = paragraph.next;
  const markers = paragraph.content.markers.map(({ node }) => node).filter((node) => node.parent!.name !== "w:r");
  heir.element.insert(heir.properties ? heir.element.children.indexOf(heir.properties) + 1 : 0, ...markers);
  heir.refresh();
  const preceding = neighbour(element, -1);
  story.remove(paragraph, { paragraph: heir, offset: 0 });
  if (control && !preceding) control.remove();
  if (!control && preceding?.name === "w:tbl" && following.name === "w:tbl") {
    preceding.append(...following.elements("w:tr"));
    following.remove();
  }
}

function neighbour(node: XmlElement, direction: 1 | -1): XmlElement | undefined {
  const next = sibling(node, direction);
  return !next || BLOCKS.test(next.name) ? next : neighbour(next, direction);
}

/** The joined paragraph has the second one's mark, and with it that one's properties unless a switch says otherwise. */
function join(first: Paragraph, second: Paragraph): void {
  const { length } = first;
  if (first.document.word.unknowns.joinKeepsFirstFormatting) {
    const own = second.properties ? formattingOf(second.properties).elements() : [];
    for (const { name } of own) second.properties!.child(name)!.remove();
    const taken = first.properties ? formattingOf(first.properties).elements() : [];
    for (const property of taken) setProperty(ensureProperties(second.element, "w:pPr"), property);
  }
  const content = first.element.children.filter((node) => !(node instanceof XmlElement && node.name === "w:pPr"));
  second.element.insert(second.properties ? second.element.children.indexOf(second.properties) + 1 : 0, ...content);
  for (const point of second.points) point.offset += length;
  for (const point of first.points) point.moveTo({ paragraph: second, offset: Math.min(point.offset, length) });
  second.refresh();
  first.story.remove(first, { paragraph: second, offset: 0 });
  first.document.events.note("ParagraphChanged", second);
}
