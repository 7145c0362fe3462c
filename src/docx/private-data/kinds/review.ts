import { groupBy } from "../../../core/helpers/collections";
import { counted } from "../../../core/report/report";
import { deleteComments, removeOrphanedNotes } from "../../edit/remove-notes";
import { resolveChanges } from "../../edit/resolve-changes";
import { CHANGE_MARKS, effectOf, type TrackedChange, trackedChangesIn } from "../../model/tracked-changes";
import type { XmlElement } from "../../xml/element";
import { type Found, type Kind, quoted, withNames, wordsIn } from "../kind";

export const comments: Kind<"comments"> = {
  id: "comments",
  label: "Comments",
  summary: (listed) => counted(listed.length, "comment") + withNames(listed),
  isContent: true,
  *find(contents) {
    for (const comment of contents.named("w:comment")) {
      const [author, words] = [comment.get("w:author") ?? "", wordsIn(comment)];
      yield { text: `${author || "Someone"}: ${quoted(words)}`, names: [author], values: [words] };
    }
    // An empty list, or marks whose comments are lost, go too.
    if (contents.named("w:comments", "w:commentReference", "w:commentRangeStart", "w:commentRangeEnd").length === 0)
      return;
    yield {
      remove: () => contents.documents.forEach((document) => deleteComments(contents.docx, undefined, document)),
    };
  },
};

export const changes: Kind<"changes"> = {
  id: "changes",
  label: "Tracked changes",
  summary: (listed) => counted(listed.length, "tracked change") + withNames(listed),
  isContent: true,
  *find(contents) {
    const byPart = groupBy(contents.named(...CHANGE_MARKS), (mark) => contents.partOf(mark)!);
    if (byPart.size === 0) return;
    for (const part of byPart.keys()) yield* trackedChangesIn(contents.docx.xml(part)).map(describeChange);
    const remove = (): void => {
      for (const part of byPart.keys())
        resolveChanges(contents.docx.edit(part).descendants().filter(effectOf), "accept");
      for (const document of contents.documents) removeOrphanedNotes(contents.docx, document);
    };
    yield { remove };
  },
};

const VERBS = { insertion: "inserted", deletion: "deleted", move: "moved", formatting: "changed" };

function describeChange({ kind, author, marks }: TrackedChange): Found {
  // A move has its text twice.
  const holders = kind === "move" ? marks.filter((mark) => effectOf(mark) === "adds") : marks;
  const words = holders.map((mark) => (isOfParagraphMark(mark) ? " " : wordsIn(mark))).join("");
  const what = kind === "formatting" ? "formatting" : words.trim() ? quoted(words) : "a space, break or object";
  return {
    text: `${author || "Someone"} ${VERBS[kind]} ${what}`,
    names: [author],
    values: kind === "deletion" ? [words] : [],
  };
}

function isOfParagraphMark(mark: XmlElement): boolean {
  return mark.parent?.name === "w:rPr";
}
