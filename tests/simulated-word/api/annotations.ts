import { type Comment, commentElement, commentsIn, commentSpan, insertComment, removeComment } from "../model/comments";
import type { WordDocument } from "../model/document";
import { documentOf, LiveRange, type Spanning } from "../model/range";
import { type Area, edit, getFirst, type Members, method, orNullObject, value } from "./members";

function bookmarkRange({ bookmarks }: WordDocument, name: string): LiveRange | undefined {
  const span = bookmarks.spanOf(name);
  return span && new LiveRange(span);
}

function deleteComment({ story, id }: Comment): void {
  story.document.willChange("comment", story);
  removeComment(story, id);
}

const getComments: Members = {
  getComments: method<Spanning>("1.4", "CommentCollection", (self) => () => commentsIn(self.span)),
};

/** Bookmarks and comments. */
export const annotations: Area = {
  Document: {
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
    id: value<Comment>("1.4", ({ id }) => id),
    authorName: value<Comment>("1.4", (comment) => commentElement(comment)?.get("w:author") ?? ""),
    content: value<Comment>("1.4", (comment) =>
      (commentElement(comment)?.elements("w:p") ?? []).map((line) => line.text()).join("\r"),
    ),
    getRange: method<Comment>("1.4", "Range", (comment) => new LiveRange(commentSpan(comment))),
    delete: edit("1.4", undefined, deleteComment),
  },
};
