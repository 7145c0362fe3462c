import { rangeInside } from "../../../docx/model/range";
import { Numbering } from "../../../docx/model/numbering";
import { textIn } from "../../../docx/model/plain-text";
import { headerAndFooterParts } from "../../../docx/model/sections";
import { StyleSheet } from "../../../docx/model/styles";
import type { DocxPackage } from "../../../docx/package/docx-package";
import type { XmlElement } from "../../../docx/xml/element";
import type { InlinePicture } from "../message";
import type { Block } from "./blocks";
import { Pictures } from "./pictures";
import { type LetterContext, readStory } from "./story-reader";

/** The letter as it reads with its tracked changes accepted, without hidden text or comments. Its notes come last. */
export function readLetter(docx: DocxPackage, notes: Set<string>): { blocks: Block[]; pictures: InlinePicture[] } {
  const styles = new StyleSheet(docx.relatedXml("styles"));
  const context: LetterContext = {
    styles,
    theme: docx.relatedXml("theme"),
    numbering: new Numbering(docx.relatedXml("numbering"), styles),
    pictures: new Pictures(docx, notes),
    references: [],
    notes,
  };
  const body = docx.xml(docx.main).child("w:body");
  const blocks = body ? readStory(body, docx.relationships(docx.main), context) : [];
  [...context.references].forEach(({ kind, id }, index) => {
    const part = docx.related(`${kind}s`);
    const note =
      part &&
      docx
        .xml(part)
        .elements(`w:${kind}`)
        .find((each) => each.get("w:id") === id);
    if (!note) return;
    const own = readStory(note, docx.relationships(part), context);
    if (own[0]?.kind === "paragraph") own[0].content.unshift({ text: `[${index + 1}]`, format: { tags: [], css: {} } });
    blocks.push(...own);
  });
  if (headerAndFooterParts(docx).some(({ part }) => showsSomething(docx.xml(part)))) {
    notes.add("A message has no pages, so the letter's headers and footers are left out of it.");
  }
  return { blocks, pictures: context.pictures.all };
}

function showsSomething(story: XmlElement): boolean {
  const hasPicture = story.descendants("w:drawing").length + story.descendants("w:pict").length > 0;
  return hasPicture || textIn(rangeInside(story)).trim() !== "";
}
