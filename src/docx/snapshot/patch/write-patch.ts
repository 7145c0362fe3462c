import { type DocumentEdit, joinsNext, type Patch } from "../../../core/edits";
import { paragraphsAfter } from "../../../core/planner/patch";
import type { Steps } from "../../../core/progress";
import { Annotations } from "../../edit/annotations";
import { Comments } from "../../edit/comments";
import { atomsIn, runOf } from "../../edit/isolate";
import { removeRangeMarks } from "../../edit/ranges";
import { StyleIds } from "../../edit/styles";
import { pairRanges } from "../../model/marks";
import { StyleSheet } from "../../model/styles";
import type { DocxPackage } from "../../package/docx-package";
import { LayoutStyles } from "../read/layout-styles";
import { type ReadDocument, readFallbacks } from "../read/read-document";
import type { WriteContext } from "./context";
import { typingProperties } from "./replacements";
import { ReviewWriter } from "./review";
import { StoryWriter } from "./story-writer";

/** Edits the package in place. `read` no longer describes it afterwards. */
export function* writePatch(docx: DocxPackage, read: ReadDocument, patch: Patch): Steps<void> {
  const { snapshot, source } = read;
  const annotations = new Annotations(docx);
  const styles = new StyleIds(docx, snapshot.styles);
  const sheet = new StyleSheet(docx.relatedXml("styles"));
  const context: WriteContext = {
    track: patch.track,
    annotations,
    styles,
    sheet,
    layouts: new LayoutStyles(sheet),
    comments: new Comments(docx, annotations, styles),
    copiedFormats: copiedFormats(read, patch),
  };
  const storyOf = (paragraph: number): number => snapshot.paragraphs[paragraph]!.story;
  const { review = [] } = patch;
  const reviewed = new Set(review.flatMap((edit) => ("paragraph" in edit ? storyOf(edit.paragraph) : [])));
  const storyIds = [...new Set([...patch.paragraphs.map(({ paragraph }) => storyOf(paragraph)), ...reviewed])];
  for (const part of new Set(storyIds.map((id) => source.stories[id]!.part))) docx.edit(part);
  writeDocumentEdits(docx, read, patch.document, context);
  const fallbacks = new Map(storyIds.map((id) => [id, readFallbacks(read, id)]));
  // These copies are made anew at the end.
  for (const id of reviewed) for (const fallback of fallbacks.get(id)!) fallback.sources = undefined;
  const reviewWriter = new ReviewWriter(docx, read, review, context);
  const writersFor = (story: number): StoryWriter[] => {
    const { start } = snapshot.stories[story]!.paragraphs;
    const copies = fallbacks
      .get(story)!
      .flatMap(({ sources }) => (sources ? (id: number) => sources[id - start]! : []));
    return [(id: number) => source.paragraphs[id]!, ...copies].map((sourceOf) => new StoryWriter(sourceOf, context));
  };
  const writers = new Map(storyIds.map((id) => [id, writersFor(id)]));

  for (const [done, own] of patch.paragraphs.entries()) {
    for (const writer of writers.get(storyOf(own.paragraph))!) writer.write(snapshot.paragraphs[own.paragraph]!, own);
    yield { step: "Applying the changes", done, total: patch.paragraphs.length };
  }
  const hasJoins = patch.paragraphs.some(({ edits }) => joinsNext(edits));
  for (const joined of hasJoins ? paragraphsAfter(snapshot, patch).filter(({ sources }) => sources.length > 1) : []) {
    for (const writer of writers.get(storyOf(joined.model))!) writer.formatJoined(joined);
  }
  for (const writer of [...writers.values()].flat()) writer.finish();
  yield;
  reviewWriter.write();
  for (const [id, ofStory] of fallbacks) {
    for (const { element, sources } of ofStory)
      if (!sources) element.setChildren(source.stories[id]!.element.clone().children);
  }
  yield;
  reviewWriter.removeNotes();
}

function copiedFormats({ source }: ReadDocument, patch: Patch): WriteContext["copiedFormats"] {
  const formats = patch.paragraphs.flatMap(({ replacements }) => replacements.flatMap((each) => each.formats ?? []));
  return new Map(
    formats.map(({ from }) => {
      const { element, atoms } = source.paragraphs[from.paragraph]!;
      const [atom] = atomsIn(atoms, { start: from.offset, end: from.offset + 1 });
      return [from, atom ? runOf(atom)?.child("w:rPr")?.clone() : typingProperties(element)];
    }),
  );
}

function writeDocumentEdits(docx: DocxPackage, read: ReadDocument, edits: DocumentEdit[], context: WriteContext): void {
  const names = new Set<string | undefined>();
  for (const edit of edits) {
    if (edit.kind === "createStyle") context.styles.createCharacterStyle(edit.name, edit.format);
    else names.add(edit.name);
  }
  for (const part of names.size > 0 ? new Set(read.source.stories.map((story) => story.part)) : []) {
    const ranges = pairRanges(docx.xml(part).descendants());
    const named = ranges.filter(({ kind, start }) => kind === "bookmark" && names.has(start?.get("w:name")));
    if (named.length > 0) docx.edit(part);
    named.forEach(removeRangeMarks);
  }
}
