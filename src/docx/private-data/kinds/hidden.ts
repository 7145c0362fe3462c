import { counted } from "../../../core/report/report";
import { removeContent, unwrapControl } from "../../edit/remove-content";
import { removeOrphanedNotes } from "../../edit/remove-notes";
import { isOn } from "../../model/formatting";
import { rangeKindOf } from "../../model/vocabulary";
import { XmlElement } from "../../xml/element";
import { type Contents, isFallback } from "../contents";
import { hiddenPassages, isHidden } from "../hidden-text";
import { type Kind, quoted, wordsIn } from "../kind";

export const hidden: Kind<"hidden"> = {
  id: "hidden",
  label: "Hidden text and shapes",
  summary: (listed) => `hidden text or shapes in ${counted(listed.length, "place")}`,
  isContent: true,
  *find(contents) {
    const passages = hiddenPassages(contents).filter(({ isShownByField }) => !isShownByField);
    const shapes = hiddenShapes(contents);
    for (const { nodes, words, codes } of passages.filter(({ nodes }) => !isFallback(nodes[0]!))) {
      const isObject = nodes.some((node) => node.name !== "w:t");
      const other = codes[0] ? `The field ${quoted(codes[0])}` : isObject ? "A picture, note or break" : "A space";
      yield { text: words.trim() ? quoted(words) : other, values: [words] };
    }
    for (const shape of shapes.filter((each) => !isFallback(each))) {
      const words = wordsIn(shape).trim();
      yield { text: words ? `A hidden text box: ${quoted(words)}` : "A hidden picture or shape", values: [words] };
    }
    const nodes = [...passages.flatMap((passage) => passage.nodes), ...shapes];
    if (nodes.length > 0) yield { remove: () => removeHidden(contents, nodes) };
  },
};

/** Those that were hidden in Word's Selection pane. */
function hiddenShapes(contents: Contents): XmlElement[] {
  const drawings = contents
    .named("wp:docPr")
    .flatMap((node) => (isOn(node.get("hidden")) && node.ancestor("w:drawing")) || []);
  const older = contents.named("w:pict").filter((picture) => {
    const shapes = picture.elements().filter((node) => node.get("style") !== undefined);
    return shapes.length > 0 && shapes.every((shape) => /visibility:\s*hidden/.test(shape.get("style")!));
  });
  const withFallback = (drawing: XmlElement): XmlElement =>
    drawing.parent?.name === "mc:Choice" ? drawing.parent.parent! : drawing;
  return [...drawings.map(withFallback), ...older.filter(({ parent }) => parent?.name !== "mc:Fallback")];
}

function removeHidden(contents: Contents, nodes: readonly XmlElement[]): void {
  const paragraphs = new Set(nodes.flatMap((node) => node.ancestor("w:p") ?? []));
  const controls = new Set(nodes.flatMap((node) => node.ancestor("w:sdt") ?? []));
  for (const node of nodes) removeContent(contents.touch(node));
  // Word would fill an emptied control again, with its prompt or from its binding.
  for (const control of controls) if (isEmpty(control)) unwrapControl(control);
  for (const paragraph of paragraphs) {
    if (isEmpty(paragraph) && takesNoRoom(contents, paragraph))
      paragraph.replaceWith(...paragraph.descendants().filter(rangeKindOf));
  }
  for (const document of contents.documents) removeOrphanedNotes(contents.docx, document);
}

function isEmpty(container: XmlElement): boolean {
  return !container.descendants().some(({ name }) => /^(w:r|w:sectPr|m:oMath)$/.test(name));
}

/** An empty paragraph whose mark is hidden shows nothing. But it still counts in its list, and a cell has to end in one. */
function takesNoRoom(contents: Contents, paragraph: XmlElement): boolean {
  const styles = contents.stylesOf(paragraph);
  const siblings = paragraph.parent?.children ?? [];
  const following = siblings.slice(siblings.indexOf(paragraph) + 1);
  const next = following.find((node): node is XmlElement => node instanceof XmlElement && !rangeKindOf(node));
  const isNumbered = (styles.paragraphProperty(paragraph, "w:numPr")?.value("w:numId") ?? "0") !== "0";
  return next?.name === "w:p" && !isNumbered && isHidden(styles, paragraph.child("w:pPr")?.child("w:rPr"), paragraph);
}
