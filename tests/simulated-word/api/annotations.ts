import { fail } from "../errors";
import {
  type Comment,
  commentElement,
  commentsIn,
  commentSpan,
  insertComment,
  parentKeyOf,
  removeComment,
  repliesTo,
} from "../model/comments";
import type { WordDocument } from "../model/document";
import { documentOf, LiveRange, slicesOf, type Spanning } from "../model/range";
import { type Area, children, edit, getFirst, type Members, method, orNullObject, value } from "./members";

function bookmarkRange({ bookmarks }: WordDocument, name: string): LiveRange | undefined {
  const span = bookmarks.spanOf(name);
  return span && new LiveRange(span);
}

function deleteComment(comment: Comment): void {
  const { story } = comment;
  story.document.willChange("comment", story);
  for (const { id } of [...repliesTo(comment), comment]) removeComment(story, id);
}

function deleteOne(comment: Comment): void {
  const { platform, unknowns } = comment.story.document.word;
  const breaks = slicesOf(commentSpan(comment)).flatMap(({ paragraph }) => paragraph.element.descendants("w:br"));
  if (
    platform === "mac" &&
    unknowns.pageBreakKeepsCommentOnMac &&
    breaks.some((each) => each.get("w:type") === "page")
  ) {
    fail("GeneralException", "The comment cannot be deleted.");
  }
  deleteComment(comment);
}

const threadsIn = ({ span }: Spanning) => commentsIn(span).filter((comment) => parentKeyOf(comment) === undefined);

const getComments: Members = {
  getComments: method<Spanning>("1.4", "CommentCollection", (self) => () => threadsIn(self)),
};

const commentOrReply: Members = {
  id: value<Comment>("1.4", ({ id }) => id),
  authorName: value<Comment>("1.4", (comment) => commentElement(comment)?.get("w:author") ?? ""),
  content: value<Comment>("1.4", (comment) =>
    (commentElement(comment)?.elements("w:p") ?? []).map((line) => line.text()).join("\r"),
  ),
  delete: edit("1.4", undefined, deleteOne),
};

/** Bookmarks and comments. */
export const annotations: Area = {
  Document: {
    deleteAllComments: edit<WordDocument>("Desktop 1.4", undefined, (document) =>
      document.allStories().flatMap(threadsIn).forEach(deleteComment),
    ),
    deleteBookmark: edit<WordDocument>("1.4", undefined, ({ bookmarks }, name) => bookmarks.remove(name)),
    ...orNullObject("getBookmarkRange", method("1.4", "Range", bookmarkRange)),
  },
  Body: getComments,
  Paragraph: getComments,
  Range: {
    ...getComments,
    insertBookmark: edit<LiveRange>("1.4", undefined, (range, name) =>
      documentOf(range).bookmarks.insert(range.span, name),
    ),
    getBookmarks: method<LiveRange>("1.4", undefined, (range, hidden = false, adjacent = false) =>
      documentOf(range).bookmarks.namesIn(range.span, hidden, adjacent),
    ),
    insertComment: edit<LiveRange>("1.4", "Comment", ({ span }, text) => insertComment(span, text)),
  },
  CommentCollection: getFirst("1.4", "Comment"),
  Comment: {
    ...commentOrReply,
    replies: children("1.4", "CommentReply", repliesTo),
    getRange: method<Comment>("1.4", "Range", (comment) => new LiveRange(commentSpan(comment))),
  },
  CommentReplyCollection: {},
  CommentReply: commentOrReply,
};
