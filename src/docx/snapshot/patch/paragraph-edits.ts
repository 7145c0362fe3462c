import type { ParagraphEdit } from "../../../core/edits";
import { clearSharedFont, propertiesToChange, setFormat } from "../../edit/format";
import { prepend } from "../../edit/paragraphs";
import { ensureProperties, setProperty } from "../../model/formatting";
import { isDeleted } from "../../model/range";
import { rangeKindOf } from "../../model/vocabulary";
import { containersIn } from "../../model/walk";
import { element, XmlElement, type XmlNode } from "../../xml/element";
import type { WriteContext } from "./context";

const TWIPS_A_POINT = 20;

/** Deleting and joining, which change the list of paragraphs, are left to `StoryWriter`. */
export function writeParagraphEdit(paragraph: XmlElement, edit: ParagraphEdit, context: WriteContext): void {
  switch (edit.kind) {
    case "restyleParagraph": {
      if (edit.clearsFont) clearSharedFont(paragraph, context);
      const style = element("w:pStyle", { "w:val": context.styles.idOf(edit.style) });
      return setProperty(propertiesToChange(paragraph, "w:pPr", context), style);
    }
    case "clearIndent":
      return propertiesToChange(paragraph, "w:pPr", context).child("w:ind")?.remove();
    case "setFirstLineIndent":
      return setFirstLineIndent(propertiesToChange(paragraph, "w:pPr", context), edit.points);
    case "setSpacing":
      return setSpacing(paragraph, edit.side, edit.points, context);
    case "pageBreakBefore":
      return setProperty(propertiesToChange(paragraph, "w:pPr", context), element("w:pageBreakBefore"));
    case "setLanguage":
      for (const owner of [
        ensureProperties(paragraph, "w:pPr"),
        ...containersIn(paragraph, "run").filter((run) => !isDeleted(run)),
      ]) {
        if (owner.child("w:rPr")?.value("w:lang") === edit.language) continue;
        setFormat(propertiesToChange(owner, "w:rPr", context), { language: edit.language }, context.styles);
      }
  }
}

function setFirstLineIndent(properties: XmlElement, points: number): void {
  const indent = properties.child("w:ind")?.clone() ?? element("w:ind");
  indent.set("w:hanging", undefined).set("w:firstLine", String(Math.round(points * TWIPS_A_POINT)));
  setProperty(properties, indent);
}

function setSpacing(paragraph: XmlElement, side: "before" | "after", points: number, context: WriteContext): void {
  const properties = propertiesToChange(paragraph, "w:pPr", context);
  const spacing = properties.child("w:spacing")?.clone() ?? element("w:spacing");
  spacing.set(`w:${side}`, String(Math.round(points * TWIPS_A_POINT)));
  // A space in lines or an automatic one, which the style may have, would win over ours (ECMA-376 §17.3.1.33).
  spacing.set(`w:${side}Lines`, "0").set(`w:${side}Autospacing`, undefined);
  setProperty(properties, spacing);
  // "Auto" is turned off only where it is inherited: between list items, LibreOffice takes even "0" to mean no space.
  const layout = context.layouts.layoutOf(paragraph, undefined, paragraph.ancestor("w:tbl") !== undefined);
  if (side === "before" ? layout.autoSpaceBefore : layout.autoSpaceAfter) spacing.set(`w:${side}Autospacing`, "0");
}

/** Bookmarks move on to the next paragraph, as does Word's record of where a page began, which page estimates use. */
export function removeParagraphs(paragraphs: ReadonlySet<XmlElement>): void {
  for (const parent of new Set([...paragraphs].map((paragraph) => paragraph.parent!))) {
    const children: XmlNode[] = [];
    let bookmarks: XmlElement[] = [];
    let carriesPageStart = false;
    for (const node of parent.children) {
      if (!(node instanceof XmlElement)) children.push(node);
      else if (paragraphs.has(node)) {
        const inside = node.descendants();
        bookmarks.push(...inside.filter((each) => rangeKindOf(each) === "bookmark"));
        carriesPageStart ||= inside.some(({ name }) => name === "w:lastRenderedPageBreak");
      } else {
        // Before a table, bookmarks stand between the blocks.
        if (node.name !== "w:p") children.push(...bookmarks);
        else if (bookmarks.length > 0) prepend(node, ...bookmarks);
        if (node.name === "w:p" && carriesPageStart) {
          prepend(node, element("w:r", {}, [element("w:lastRenderedPageBreak")]));
          carriesPageStart = false;
        }
        bookmarks = [];
        children.push(node);
      }
    }
    parent.setChildren([...children, ...bookmarks]);
  }
}
