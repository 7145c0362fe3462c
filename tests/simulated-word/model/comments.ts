import { textRun } from "../../../src/docx/model/run-content";
import { element } from "../../../src/docx/xml/element";
import { fail } from "../errors";
import { spanOfMarks, surround } from "./markers";
import { slicesOf, type Span } from "./range";
import { signed } from "./revisions";
import { refuseInPlainText, removeAndPrune, willEdit } from "./runs";
import type { Story } from "./story";

export interface Comment {
  story: Story;
  id: string;
}

export function insertComment(span: Span, text: string): Comment {
  const slices = slicesOf(span);
  const { story, document } = span.start.paragraph;
  if (/^w:(hdr|ftr)$/.test(document.docx.xml(story.part).name)) {
    fail("GeneralException", "Headers and footers cannot hold comments.");
  }
  for (const { paragraph, start, end } of slices) refuseInPlainText(paragraph, start, end, "a comment");
  willEdit("comment", slices[0]!.paragraph);
  document.history.open().comments++;

  const paragraphs = text.split(/\r\n|[\r\n]/).map((line) => element("w:p", {}, [textRun(line)]));
  paragraphs[0]!.insert(0, element("w:r", {}, [element("w:annotationRef")]));
  const comment = signed(document, "w:comment", paragraphs);
  document.docx.editOrCreate("comments").append(comment);
  const id = comment.get("w:id")!;
  const closing = element("w:commentRangeEnd", { "w:id": id });
  surround(span, element("w:commentRangeStart", { "w:id": id }), closing);
  closing.after(element("w:r", {}, [element("w:commentReference", { "w:id": id })]));
  const last = slices.at(-1)!;
  last.paragraph.grew(last.end, 1);
  return { story, id };
}

/** The comments whose mark is in the span or right after it. */
export function commentsIn(span: Span): Comment[] {
  return slicesOf(span).flatMap(({ paragraph, start, end }) =>
    paragraph
      .leavesIn(start, end + 1)
      .filter((leaf) => leaf.kind === "comment")
      .map((leaf) => ({ story: paragraph.story, id: leaf.node.get("w:id")! })),
  );
}

function marksOf({ story, id }: Comment) {
  return story.root.descendants().filter((node) => node.name.startsWith("w:comment") && node.get("w:id") === id);
}

export function commentElement({ story, id }: Comment) {
  const comments = story.document.docx.relatedXml("comments")?.elements("w:comment");
  return comments?.find((node) => node.get("w:id") === id);
}

const keyOf = (comment: Comment) => commentElement(comment)?.elements("w:p").at(-1)?.get("w14:paraId");

/** For a reply, the id of the last paragraph of the comment that it answers. */
export function parentKeyOf(comment: Comment): string | undefined {
  const entries = comment.story.document.docx.relatedXml("commentsExtended")?.elements() ?? [];
  const key = entries.length > 0 && keyOf(comment);
  return entries.find((entry) => entry.get("w15:paraId") === key)?.get("w15:paraIdParent");
}

export function repliesTo(comment: Comment): Comment[] {
  const key = keyOf(comment);
  return key ? commentsIn(commentSpan(comment).end.paragraph.span).filter((each) => parentKeyOf(each) === key) : [];
}

export function commentSpan(comment: Comment): Span {
  const [start, end] = marksOf(comment);
  return start ? spanOfMarks(comment.story, start, end ?? start) : fail("ItemNotFound", "The comment does not exist.");
}

export function removeComment(story: Story, id: string): void {
  for (const node of marksOf({ story, id })) {
    const paragraph = story.paragraphOf(node.ancestor("w:p")!);
    const leaf = paragraph?.content.leaves.find((each) => each.node === node);
    removeAndPrune(node);
    if (leaf) paragraph!.shrank(leaf.start, leaf.end);
    paragraph?.refresh();
  }
  const comment = commentElement({ story, id });
  if (comment) story.document.docx.editOrCreate("comments");
  comment?.remove();
}
