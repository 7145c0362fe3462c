import { formFieldOf } from "../../../docx/model/form-fields";
import { objectText } from "../../../docx/model/object-text";
import { isMarkTracked } from "../../../docx/model/range";
import { sectionEndedBy } from "../../../docx/model/sections";
import type { StyleSheet } from "../../../docx/model/styles";
import { textBoxesIn } from "../../../docx/model/text-boxes";
import { noteReferredToBy, objectKindOf } from "../../../docx/model/vocabulary";
import { type Visitor, Walker } from "../../../docx/model/walk";
import type { Relationship } from "../../../docx/package/docx-package";
import { linkOfField } from "../../../docx/snapshot/read/links";
import { listRequestOf, type Numbering } from "../../../docx/model/numbering";
import type { XmlElement } from "../../../docx/xml/element";
import type { Block, Inline, Paragraph, TextFormat } from "./blocks";
import { isSet, type Layers, paragraphCss, textFormat } from "./css";
import { listItemOf } from "./list-item";
import { isHiddenDrawing, LEFT_OUT, type Pictures } from "./pictures";
import { readTable, type Surroundings } from "./tables";

/** What the stories of one letter share. */
export interface LetterContext {
  styles: StyleSheet;
  theme: XmlElement | undefined;
  numbering: Numbering;
  pictures: Pictures;
  /** The footnotes and endnotes that the text has referred to so far. */
  references: { kind: string; id: string | undefined }[];
  notes: Set<string>;
}

/** Anything else, such as a file or a script, would not work for the recipient, or should not. */
const SAFE_LINK = /^(https?:\/\/|mailto:|tel:)/i;

export function readStory(story: XmlElement, relationships: readonly Relationship[], context: LetterContext): Block[] {
  return new StoryReader(story, relationships, context).blocksIn(story, { styles: [] });
}

class StoryReader {
  private readonly walker: Walker;

  constructor(
    story: XmlElement,
    private readonly relationships: readonly Relationship[],
    private readonly context: LetterContext,
  ) {
    this.walker = new Walker(story.children);
  }

  /** Of the story itself, or of a cell in it. */
  blocksIn(container: XmlElement, around: Surroundings): Block[] {
    const blocks: Block[] = [];
    let content: Inline[] = [];
    /** Text boxes come after the paragraph that they are anchored in. */
    const boxes: Block[] = [];
    let previous: { source: XmlElement; paragraph: Paragraph } | undefined;
    const endParagraph = (source: XmlElement): void => {
      const paragraph = this.paragraphOf(source, content, around);
      if (previous && previous.paragraph === blocks.at(-1)) this.closeUp(previous, { source, paragraph });
      if (content.length > 0 || (boxes.length === 0 && !sectionEndedBy(source))) blocks.push(paragraph);
      blocks.push(...boxes.splice(0));
      [previous, content] = [{ source, paragraph }, []];
    };
    /** The last paragraph, if its mark is hidden or deleted: its text then runs on into the next. */
    let unended: XmlElement | undefined;
    const flush = (): void => {
      if (unended && content.length + boxes.length > 0) endParagraph(unended);
    };
    this.walker.walk(container.children, {
      enter: (node, kind) => {
        if (kind === "table") {
          flush();
          const table = readTable(node, this.context.styles, around, (cell, inner) => this.blocksIn(cell, inner));
          if (table.rows.length > 0) blocks.push(table);
        } else if (kind === "paragraph") {
          this.walker.walk(node.children, this.contentVisitor(node, around, content, boxes));
          const isMarkHidden = isHidden(this.runLayers(node.child("w:pPr")?.child("w:rPr"), node, around));
          unended = isMarkHidden || isMarkTracked(node, "deletion") || this.walker.inCode ? node : undefined;
          if (!unended) endParagraph(node);
        }
        return kind !== "table" && kind !== "paragraph" && kind !== "deletion";
      },
      object: ({ name }) => {
        if (name === "w:altChunk") this.context.notes.add("A file embedded in the letter is left out of the message.");
      },
    });
    flush();
    return blocks;
  }

  /** "Don't add space between paragraphs of the same style". */
  private closeUp(...[first, second]: { source: XmlElement; paragraph: Paragraph }[]): void {
    const { styles } = this.context;
    if (styles.lineageOf(first!.source)[0] !== styles.lineageOf(second!.source)[0]) return;
    const isClose = (source: XmlElement): boolean =>
      isSet([styles.paragraphProperty(source, "w:contextualSpacing")?.parent], "w:contextualSpacing");
    if (isClose(first!.source)) first!.paragraph.css["margin-bottom"] = "0pt";
    if (isClose(second!.source)) second!.paragraph.css["margin-top"] = "0pt";
  }

  private paragraphLayers(source: XmlElement, around: Surroundings): Layers {
    const { styles } = this.context;
    const owners = [source, ...styles.lineageOf(source), ...around.styles, styles.defaults?.child("w:pPrDefault")];
    return owners.map((owner) => owner?.child("w:pPr"));
  }

  private runLayers(own: XmlElement | undefined, paragraph: XmlElement, around: Surroundings): Layers {
    const { styles } = this.context;
    const owners = [...styles.lineage(own?.value("w:rStyle") ?? ""), ...styles.lineageOf(paragraph), ...around.styles];
    return [own, ...[...owners, styles.defaults?.child("w:rPrDefault")].map((owner) => owner?.child("w:rPr"))];
  }

  private paragraphOf(source: XmlElement, content: Inline[], around: Surroundings): Paragraph {
    const { styles, numbering, theme } = this.context;
    const layers = [...this.paragraphLayers(source, around)];
    const own = layers[0];
    const listed = numbering.next(listRequestOf(own));
    const listLayer = layers.findIndex((layer) => layer?.child("w:numPr")?.child("w:numId"));
    // A list's indents give way to those of the paragraph or style that names the list, and to no others.
    layers.splice(listLayer + 1, 0, listed?.properties);
    // The font is the first text's, so that a list's number matches it, and smaller text has lines no taller than it.
    const first = content.find((inline) => "text" in inline)?.format;
    const { css } = first ?? textFormat(this.runLayers(own?.child("w:rPr"), source, around), theme, undefined);
    return {
      kind: "paragraph",
      content,
      css: { ...paragraphCss(layers), "font-family": css["font-family"], "font-size": css["font-size"] },
      heading: styles.headingLevel(source),
      item: listed && listItemOf(listed),
      isRightToLeft: isSet(layers, "w:bidi"),
    };
  }

  private contentVisitor(paragraph: XmlElement, around: Surroundings, content: Inline[], boxes: Block[]): Visitor {
    const { context, walker } = this;
    const behind = paragraphCss(this.paragraphLayers(paragraph, around))["background-color"] ?? around.shading;
    let format: TextFormat = textFormat(this.runLayers(undefined, paragraph, around), context.theme, behind);
    let isRunHidden = false;
    const isShown = (): boolean => !isRunHidden && !walker.inCode;
    const addText = (text: string, node?: XmlElement): void => {
      if (isShown() && text !== "") append(content, { text, format, link: this.linkAt(node) });
    };
    return {
      enter: (node, kind) => {
        if (kind !== "run") return kind !== "deletion";
        // A hidden run is still walked, since it may hold the edge of a field.
        const layers = this.runLayers(node.child("w:rPr"), paragraph, around);
        [isRunHidden, format] = [isHidden(layers), textFormat(layers, context.theme, behind)];
        return true;
      },
      leave: () => void (isRunHidden = false),
      text: (text, node) => {
        const isPageBreak = text === "\f";
        if (node.name === "w:delText" || (isPageBreak && content.length === 0)) return;
        addText(text.replace(/[\v\f]/g, "\n"), node);
      },
      field: (edge, field) => {
        const form = edge === "end" ? formFieldOf(field) : undefined;
        if (form?.isChecked !== undefined) addText(form.isChecked ? "☒" : "☐");
        else if (form?.list && !field.separate) addText(form.list.chosen);
      },
      object: (node, kind) => {
        if (kind !== "object" || !isShown()) return;
        const [note, objectKind] = [noteReferredToBy(node), objectKindOf(node)];
        if (note) addText(`[${context.references.push({ kind: note, id: node.get("w:id") })}]`);
        else if (objectKind === "picture" || objectKind === "shape") this.readDrawing(node, content, boxes);
        else addText(node.name === "w:br" ? "\n" : (objectText(node) ?? ""), node);
      },
    };
  }

  private readDrawing(drawing: XmlElement, content: Inline[], boxes: Block[]): void {
    if (isHiddenDrawing(drawing)) return;
    const { context, relationships } = this;
    const [pictures, textBoxes] = [context.pictures.in(drawing, relationships), textBoxesIn(drawing)];
    const link = this.addressOf(drawing.descendants("wp:docPr")[0]?.child("a:hlinkClick")) ?? this.linkAt(drawing);
    content.push(...pictures.map((picture) => ({ picture, link })));
    boxes.push(...textBoxes.flatMap(({ element }) => readStory(element, relationships, context)));
    if (pictures.length + textBoxes.length === 0) context.notes.add(LEFT_OUT);
  }

  private linkAt(node: XmlElement | undefined): string | undefined {
    const ofField = this.walker.openFields.map(linkOfField).findLast(Boolean)?.link;
    return this.addressOf(node?.ancestor("w:hyperlink")) ?? safeLink(ofField?.address, ofField?.bookmark);
  }

  private addressOf(link: XmlElement | undefined): string | undefined {
    const id = link?.get("r:id");
    return id && safeLink(this.relationships.find((each) => each.id === id)?.target, link?.get("w:anchor"));
  }
}

function safeLink(given: string | undefined, fragment: string | undefined): string | undefined {
  const address = given?.trim().replace(/^www\./i, "http://$&");
  return address && SAFE_LINK.test(address) ? address + (fragment ? `#${fragment}` : "") : undefined;
}

function isHidden(layers: Layers): boolean {
  return isSet(layers, "w:vanish") || isSet(layers, "w:webHidden");
}

/** Word splits text into many runs that look alike. */
function append(content: Inline[], inline: Inline & { text: string; format: TextFormat }): void {
  const last = content.at(-1);
  const isAlike = last && "text" in last && JSON.stringify(last.format) === JSON.stringify(inline.format);
  if (isAlike && last.link === inline.link) last.text += inline.text;
  else content.push(inline);
}
