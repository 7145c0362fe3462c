import { kindOf, NOTE_KINDS, rangeKindOf } from "../model/vocabulary";
import type { DocxPackage } from "../package/docx-package";
import type { XmlElement } from "../xml/element";
import { localAttribute } from "../xml/namespaces";
import { removeContent } from "./remove-content";

// `document` is the main part, or the glossary's, which has notes and comments of its own.

/** The parts that say more about comments: replies, lasting ids, reactions and assigned tasks. */
const BESIDE_COMMENTS = ["commentsExtended", "commentsIds", "commentsExtensible", "documenttasks"];
const STORY_PARTS = /^(header|footer|footnotes|endnotes|comments)$/;

/** Deletes the comments that have those ids, or else all, with their replies, their marks and what is stored of them. */
export function deleteComments(docx: DocxPackage, ids?: Iterable<string | undefined>, document = docx.main): void {
  const comments = docx.relatedXml("comments", document)?.elements("w:comment") ?? [];
  const entriesOf = (type: string): XmlElement[] => docx.relatedXml(type, document)?.elements() ?? [];
  const paragraphIdsOf = (comment: XmlElement): (string | undefined)[] =>
    comment.descendants("w:p").flatMap((paragraph) => paragraph.get("w14:paraId") ?? []);

  // The other parts know a comment by the id of its last paragraph, or by a lasting id that is listed under that.
  const going = new Set(ids ?? comments.map((comment) => comment.get("w:id")));
  const keys = new Set(comments.filter((comment) => going.has(comment.get("w:id"))).flatMap(paragraphIdsOf));
  const addKeys = (type: string, known: string, next: string): void => {
    for (const entry of entriesOf(type))
      if (keys.has(localAttribute(entry, known))) keys.add(localAttribute(entry, next) ?? "");
  };
  addKeys("commentsExtended", "paraIdParent", "paraId");
  for (const comment of comments)
    if (paragraphIdsOf(comment).some((id) => keys.has(id))) going.add(comment.get("w:id"));
  addKeys("commentsIds", "paraId", "durableId");

  for (const part of storyPartsOf(docx, document)) {
    for (const node of docx.xml(part).descendants()) {
      const isMark = kindOf(node) === "commentReference" || rangeKindOf(node) === "comment";
      if (!isMark || (ids && !going.has(node.get("w:id")))) continue;
      docx.edit(part);
      removeContent(node);
    }
  }

  const leavesNone = comments.every((comment) => going.has(comment.get("w:id")));
  const namesKey = (node: XmlElement): boolean => Object.values(node.attributes).some((value) => keys.has(value));
  for (const { id, type, target } of docx.relationships(document)) {
    if (type !== "comments" && !BESIDE_COMMENTS.includes(type)) continue;
    if (leavesNone) {
      docx.unrelate(document, id);
      docx.removePart(target);
    } else if (docx.has(target)) {
      const goes = (entry: XmlElement): boolean =>
        type === "comments" ? going.has(entry.get("w:id")) : [entry, ...entry.descendants()].some(namesKey);
      for (const entry of docx.edit(target).elements().filter(goes)) entry.remove();
    }
  }
}

/** The footnotes, endnotes and comments that no mark refers to. */
export function orphanedNotes(docx: DocxPackage, document = docx.main): XmlElement[] {
  return NOTE_KINDS.flatMap((kind) => {
    const notes = docx.relatedXml(`${kind}s`, document)?.elements(`w:${kind}`) ?? [];
    const ordinary = notes.filter((note) => (note.get("w:type") ?? "normal") === "normal");
    if (ordinary.length === 0) return [];
    // The settings name the separators, which not every program marks as such.
    const separators = docx.relatedXml("settings", document)?.descendants(`w:${kind}`) ?? [];
    const marks = storyPartsOf(docx, document).flatMap((part) => docx.xml(part).descendants(`w:${kind}Reference`));
    const used = new Set([...marks, ...separators].map((mark) => mark.get("w:id")));
    return ordinary.filter((note) => !used.has(note.get("w:id")));
  });
}

/** To be called once text has been removed, since the marks of notes and comments may have gone with it. */
export function removeOrphanedNotes(docx: DocxPackage, document = docx.main): void {
  // A note that goes can hold the mark of a comment.
  for (let orphans; (orphans = orphanedNotes(docx, document)).length > 0;) {
    const comments = orphans.filter(({ name }) => name === "w:comment");
    for (const note of orphans.filter(({ name }) => name !== "w:comment")) {
      docx.edit(docx.related(`${note.name.slice("w:".length)}s`, document)!);
      note.remove();
    }
    const ids = comments.map((comment) => comment.get("w:id"));
    if (ids.length > 0) deleteComments(docx, ids, document);
  }
}

function storyPartsOf(docx: DocxPackage, document: string): string[] {
  const related = docx.relationships(document).filter(({ type, target }) => STORY_PARTS.test(type) && docx.has(target));
  return [document, ...related.map(({ target }) => target)];
}
