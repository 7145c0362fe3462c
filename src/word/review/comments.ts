import type { Owned, Patch, ReviewEdit } from "../../core/edits";
import { groupBy } from "../../core/helpers/collections";
import { type Comment, PAGE_BREAK, type Snapshot } from "../../core/snapshot";
import { can, platform } from "../capabilities";

export type CommentDeletion = Owned<ReviewEdit & { kind: "deleteComment" }>;

const PAGE_BREAK_ON_MAC = "Word for Mac does not let add-ins delete a comment in a paragraph that has a page break.";

/** Without the replies that go with their comment. */
export function commentDeletionsIn({ review = [] }: Patch, { comments = [] }: Snapshot): CommentDeletion[] {
  const edits = review.filter((edit) => edit.kind === "deleteComment");
  const going = new Set<number | undefined>(edits.map(({ comment }) => comment));
  return edits.filter(({ comment }) => !going.has(comments[comment]!.replyTo));
}

/** How many comments go, replies included. */
export function countDeleted(edits: readonly CommentDeletion[], { comments = [] }: Snapshot): number {
  const going = new Set<number | undefined>(edits.map(({ comment }) => comment));
  return comments.filter(({ replyTo }, index) => going.has(index) || going.has(replyTo)).length;
}

export function deletesAllAtOnce(edits: readonly CommentDeletion[], snapshot: Snapshot): boolean {
  return edits.length > 0 && can("allAtOnce") && countDeleted(edits, snapshot) === snapshot.comments?.length;
}

/** Why the comment cannot be deleted by itself. */
export function whyNotAlone({ text, paragraph }: Comment, { paragraphs }: Snapshot): string | undefined {
  if (platform() !== "mac") return undefined;
  const isCovered = (id: number): boolean => paragraphs[id]?.runs[0]?.comments?.includes(text) ?? false;
  for (let id = paragraph; id === paragraph || isCovered(id); id++) {
    if (paragraphs[id]!.text.includes(PAGE_BREAK)) return PAGE_BREAK_ON_MAC;
  }
  return undefined;
}

/** Ids differ between the file and Word, and so do a comment's spaces and line ends. */
export function likenessOf(author: string, text: string): string {
  return JSON.stringify([author, text.replace(/[\s\p{Cc}\uFFFC]/gu, "")]);
}

/** Pairs the file's comments with Word's. Those that are alike go by their order, if both have as many. */
export function matchComments<Live extends { authorName: string; content: string }>(
  ours: readonly Comment[],
  theirs: readonly Live[],
): Map<Comment, Live> {
  const inWord = groupBy(theirs, ({ authorName, content }) => likenessOf(authorName, content));
  const matches = new Map<Comment, Live>();
  for (const [likeness, alike] of groupBy(ours, ({ author, text }) => likenessOf(author, text))) {
    const live = inWord.get(likeness);
    if (live?.length === alike.length) alike.forEach((comment, index) => matches.set(comment, live[index]!));
  }
  return matches;
}
