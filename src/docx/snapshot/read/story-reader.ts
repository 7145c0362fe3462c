import type { Steps } from "../../../core/progress";
import type { Neighbour, Paragraph } from "../../../core/snapshot";
import type { FieldMarks, RangeMarks } from "../../model/marks";
import { isMarkTracked } from "../../model/range";
import { sectionEndedBy } from "../../model/sections";
import { paragraphFacts } from "../../model/styles";
import type { ContainerKind } from "../../model/vocabulary";
import { type FieldEdge, type Visitor, Walker } from "../../model/walk";
import type { XmlElement } from "../../xml/element";
import { ParagraphContent } from "./paragraph-content";
import { ParagraphReader } from "./paragraph-reader";
import { hasRevisedProperties } from "./revisions";
import type { ParagraphSource } from "./source";
import { type StoryState, type Surroundings, surroundingsInside } from "./story-state";

/** What all stories of a document are read into. */
export interface Collected {
  paragraphs: Paragraph[];
  sources: ParagraphSource[];
  tableCount: number;
}

/** The blocks of one story or cell, seen through the content controls that wrap some of them. */
interface Flow {
  cell?: Paragraph["cell"];
  previous: Paragraph | Exclude<Neighbour, "paragraph">;
}

/** A table, row, cell or content control that is being read. */
interface Level {
  flow: Flow;
  around: Surroundings;
  /** The table's latest cell. */
  position: NonNullable<Paragraph["cell"]>;
  firstParagraph: number;
}

/** Reads the paragraphs and tables of one story. */
export class StoryReader implements Visitor {
  private walker!: Walker;
  private readonly levels: Level[] = [
    { flow: { previous: "nothing" }, around: {}, position: { table: -1, row: -1, column: -1 }, firstParagraph: 0 },
  ];
  /** A bookmark that starts between two paragraphs belongs to the second. */
  private followsBookmarkStart = false;

  constructor(
    private readonly storyId: number,
    private readonly state: StoryState,
    private readonly collected: Collected,
  ) {}

  *read(story: XmlElement): Steps<void> {
    this.walker = new Walker(story.children);
    this.state.hasRevisedLayout ||= story.child("w:sectPr")?.child("w:sectPrChange") !== undefined;
    yield* this.walker.walkInSteps(story.children, this);
  }

  enter(node: XmlElement, kind: ContainerKind): boolean {
    let { flow, position, around } = this.levels.at(-1)!;
    if (kind === "paragraph") {
      this.readParagraph(node, flow, around);
      return false;
    }
    if (kind === "table") {
      this.passTable();
      position = { table: this.collected.tableCount++, row: -1, column: -1 };
    } else if (kind === "row") {
      position.row++;
      position.column = -1;
    } else if (kind === "cell") {
      position.column++;
      flow = { cell: { ...position }, previous: "nothing" };
    }
    this.state.hasRevisedLayout ||= hasRevisedProperties(node);
    if (isControl(kind) && typeof flow.previous === "object") flow.previous.markHolds ??= "control";
    around = surroundingsInside(node, kind, around);
    this.levels.push({ flow, position, around, firstParagraph: this.collected.paragraphs.length });
    return true;
  }

  leave(_: XmlElement, kind: ContainerKind): void {
    const { paragraphs } = this.collected;
    const first = paragraphs[this.levels.pop()!.firstParagraph];
    if (!first || !isControl(kind)) return;
    paragraphs.at(-1)!.markHolds ??= "control";
    // The control's ends are in its first and last paragraphs.
    for (const { holds } of [first, paragraphs.at(-1)!]) if (!holds.includes("control")) holds.push("control");
  }

  object({ name }: XmlElement): void {
    // These are blocks that we do not look into. They may start or end with a table.
    if (name === "w:altChunk" || name === "mc:AlternateContent") this.passTable();
  }

  field(edge: FieldEdge, field: FieldMarks): void {
    // Some programs end a field in a run outside any paragraph.
    if (edge === "end") this.state.results.delete(field);
  }

  range(node: XmlElement, range: RangeMarks): void {
    const { paragraphs } = this.collected;
    const last = node === range.end ? paragraphs.at(-1) : undefined;
    if (range.kind === "bookmark" && node === range.start) this.followsBookmarkStart = true;
    this.state.passRangeMark(node, range, { paragraph: last?.id ?? paragraphs.length, offset: last?.text.length ?? 0 });
  }

  private markHolds(paragraph: XmlElement, { locked, grouped }: Surroundings): Paragraph["markHolds"] {
    if (sectionEndedBy(paragraph)) return "section";
    if (locked || grouped) return "control";
    return this.walker.openFields.length > 0 ? "field" : undefined;
  }

  private passTable(): void {
    const { flow } = this.levels.at(-1)!;
    if (typeof flow.previous === "object") flow.previous.precedes = "table";
    flow.previous = "table";
  }

  private readParagraph(node: XmlElement, flow: Flow, around: Surroundings): void {
    const id = this.collected.paragraphs.length;
    const properties = node.child("w:pPr");
    const mark = properties?.child("w:rPr");
    const style = this.state.context.styles.ofParagraph(properties?.value("w:pStyle"));
    const facts = properties ? { ...style, ...paragraphFacts(properties) } : style;
    const content = new ParagraphContent(node, style, facts.tabLeader, this.state);
    if (facts.pageBreakBefore) content.source.pageBreaks.push({ offset: 0, kind: "before" });
    if (this.walker.openFields.length > 0) content.hold("field");
    this.walker.walk(node.children, new ParagraphReader(id, content, this.state, this.walker, around));

    if (this.followsBookmarkStart) content.hold("bookmark");
    this.followsBookmarkStart = false;
    if (facts.numbered) content.hold("list");
    if (facts.bordered) content.hold("border");
    if (facts.pageBreakBefore || sectionEndedBy(node)) content.hold("break");
    if (sectionEndedBy(node)?.child("w:sectPrChange")) content.hold("revision");
    if (properties?.child("w:framePr")) content.hold("object");
    if (around.locked || around.grouped) content.hold("control");
    const markDeleted = around.deleted === true || (mark !== undefined && isMarkTracked(node, "deletion"));
    const markInserted = mark !== undefined && isMarkTracked(node, "insertion");
    if (markDeleted || markInserted || properties?.child("w:pPrChange") || mark?.child("w:rPrChange")) {
      content.hold("revision");
    }
    // A section break on a line of its own shows no number, and is not counted.
    const takesNumber = facts.numbered && !markDeleted && !(content.text === "" && sectionEndedBy(node));
    const indent = properties?.child("w:ind");
    const paragraph: Paragraph = {
      id,
      story: this.storyId,
      text: content.text,
      runs: content.runs,
      seams: content.seams,
      style: style.name,
      outlineLevel: facts.outlineLevel === style.outlineLevel ? undefined : facts.outlineLevel,
      list: takesNumber ? this.state.context.lists.add(this.storyId, properties) : undefined,
      language: mark?.value("w:lang"),
      hasDirectIndent:
        indent !== undefined && Object.values(indent.attributes).some((value) => parseFloat(value) !== 0),
      holds: content.holds,
      markHolds: this.markHolds(node, around),
      cell: flow.cell,
      follows: typeof flow.previous === "object" ? "paragraph" : flow.previous,
      precedes: "nothing",
      markDeleted,
      markInserted,
      revisionTies: undefined,
      page: undefined,
      pageStarts: undefined,
      layout: undefined,
    };
    if (typeof flow.previous === "object") flow.previous.precedes = "paragraph";
    flow.previous = paragraph;
    this.collected.paragraphs.push(paragraph);
    this.collected.sources.push(content.source);
  }
}

function isControl(kind: ContainerKind): boolean {
  return kind === "control" || kind === "customXml";
}
