import { OBJECT, PAGE_BREAK, type Run } from "../../../core/snapshot";
import type { FieldMarks, RangeMarks } from "../../model/marks";
import { textBoxesIn } from "../../model/text-boxes";
import { type ContainerKind, isContainer, type Kind, noteReferredToBy, objectKindOf } from "../../model/vocabulary";
import type { FieldEdge, Visitor, Walker } from "../../model/walk";
import type { XmlElement } from "../../xml/element";
import { linkOfField } from "./links";
import type { ParagraphContent } from "./paragraph-content";
import type { RunFormatting } from "./run-formatting";
import { type StoryState, type Surroundings, surroundingsInside } from "./story-state";

/** Fields that mark a place or set a value, and show nothing. */
const UNSEEN_FIELD = /^\s*(XE|TA|TC|RD|SET|ASK|PRIVATE)\b/i;

/** Says what each element of one paragraph adds to its content. */
export class ParagraphReader implements Visitor {
  private readonly outer: Surroundings[] = [];
  /** That of the run being read. */
  private formatting: RunFormatting | undefined;

  constructor(
    private readonly id: number,
    private readonly content: ParagraphContent,
    private readonly story: StoryState,
    private readonly walker: Walker,
    private around: Surroundings,
  ) {}

  enter(node: XmlElement, kind: ContainerKind): void {
    const { content } = this;
    if (kind === "run") {
      const properties = node.child("w:rPr");
      if (properties?.child("w:rPrChange")) content.hold("revision");
      this.formatting = this.formattingOf(properties);
      return;
    }
    this.outer.push(this.around);
    this.around = surroundingsInside(node, kind, this.around);
    if (kind === "link") this.enterLink(node);
    else if (kind === "control") content.addSeam("control", "control");
    else if (kind === "customXml") content.hold("control");
    else if (kind === "insertion" || kind === "deletion") content.hold("revision");
    // The schema allows neither inside a paragraph, but some programs write them.
    else if (kind === "paragraph" || kind === "table") this.object(node, kind);
  }

  leave(_: XmlElement, kind: ContainerKind): void {
    if (kind === "run") this.formatting = undefined;
    else this.around = this.outer.pop()!;
    if (kind === "link") this.content.addSeam("link", "field");
    else if (kind === "control") this.content.addSeam("control", "control");
  }

  text(text: string, node: XmlElement): void {
    const { content, around } = this;
    if (text === "") return;
    this.add(text, node, node.name === "w:delText" ? { ...around, deleted: true } : around);
    if (text !== PAGE_BREAK) return;
    content.hold("break");
    if (node.get("w:type") === "page" && !around.deleted) {
      content.source.pageBreaks.push({ offset: content.text.length, kind: "manual" });
    }
  }

  object(node: XmlElement, kind: Kind): void {
    const { content, story, id } = this;
    if (node.name === "w:lastRenderedPageBreak") {
      content.source.pageBreaks.push({ offset: content.text.length, kind: "rendered" });
    }
    if (kind === "hint") return;
    const note = noteReferredToBy(node);
    if (note === "comment") return this.addCommentMark(node);

    const deleted = this.around.deleted === true;
    if (note) story.notes.push({ kind: note, id: node.get("w:id") ?? "", anchor: id, deleted });
    const boxes = deleted || isContainer(kind) ? [] : textBoxesIn(node);
    for (const box of boxes) story.boxes.push({ ...box, anchor: id });
    const object = boxes.length > 0 ? "shape" : objectKindOf(node);
    const terms = object === "equation" ? node.descendants("m:t").map((each) => each.text()) : undefined;
    content.hold("object");
    this.add(OBJECT, node, this.around, { object, objectText: terms?.join("") });
  }

  field(edge: FieldEdge, field: FieldMarks): void {
    const { content, story } = this;
    const result = story.results.get(field);
    content.hold("field");
    if (edge === "separate") story.results.set(field, { start: story.shownLength, link: linkOfField(field) });
    if (edge === "end") story.results.delete(field);
    if (edge === "begin" || this.walker.inCode) return;
    // Check boxes, symbols and the like have no result text but take up room.
    if (edge === "end" && result?.start === story.shownLength && !UNSEEN_FIELD.test(field.code)) {
      this.add(OBJECT, field.end ?? field.begin, this.around, { object: "field" });
    }
    content.addSeam("field", "field", edge === "separate" ? field.code : undefined);
  }

  code(node: XmlElement, field: FieldMarks | undefined): void {
    if (field?.end) this.content.hold("field");
    else this.content.addSeam("field", "field", node.text());
  }

  stray(): void {
    this.content.addSeam("field", "field");
  }

  range(node: XmlElement, range: RangeMarks): void {
    const { kind } = range;
    this.story.passRangeMark(node, range, { paragraph: this.id, offset: this.content.text.length });
    if (kind === "comment") this.addCommentMark(node);
    else if (kind === "bookmark") this.content.addSeam(kind, kind);
    else this.content.hold(kind === "revision" ? "revision" : "unknown");
  }

  private addCommentMark(node: XmlElement): void {
    this.content.addSeam("comment", "comment");
    const index = this.story.context.comments.meet(node, this.id);
    if (index !== undefined) this.content.seams.at(-1)!.comment = index;
  }

  private enterLink(node: XmlElement): void {
    const id = node.get("r:id");
    const address = id === undefined ? undefined : this.story.context.addressOf(this.story.part, id);
    const link = { address, bookmark: node.get("w:anchor"), tip: node.get("w:tooltip") };
    this.around = { ...this.around, link: { link, markup: [node] } };
    this.content.addSeam("link", "field");
  }

  private add(text: string, node: XmlElement, around: Surroundings, object?: Pick<Run, "object" | "objectText">): void {
    if (!this.walker.inCode) this.content.addText(text, node, this.formatting ?? this.formattingOf(), around, object);
  }

  private formattingOf(properties?: XmlElement): RunFormatting {
    return this.story.context.runFormats.of(properties, this.content.style);
  }
}
