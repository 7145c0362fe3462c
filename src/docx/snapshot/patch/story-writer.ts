import { clearsHighlightAt, deletesParagraph, joinsNext, type ParagraphPatch } from "../../../core/edits";
import type { ParagraphAfter } from "../../../core/planner/patch";
import type { Paragraph } from "../../../core/snapshot";
import { formatLike, removeMarks, splitParagraph } from "../../edit/paragraph-marks";
import { trackParagraphMark } from "../../edit/revisions";
import type { XmlElement } from "../../xml/element";
import { Splices } from "../../xml/splices";
import type { ParagraphSource } from "../read/source";
import type { WriteContext } from "./context";
import { type RangeEnds, writeMarks } from "./marks";
import { removeParagraphs, writeParagraphEdit } from "./paragraph-edits";
import { writeReplacements } from "./replacements";

/** Writes a patch's paragraphs, in order, into the XML of one story, or of one fallback copy of a text box. */
export class StoryWriter {
  private readonly deleted = new Set<XmlElement>();
  private readonly joined = new Set<XmlElement>();
  /** By the id of a paragraph that is split, the half that has its mark. */
  private readonly lastHalves = new Map<number, XmlElement>();
  private readonly splits = new Splices();
  private readonly rangeEnds: RangeEnds = new Map();

  constructor(
    private readonly sourceOf: (id: number) => ParagraphSource,
    private readonly context: WriteContext,
  ) {}

  write(paragraph: Paragraph, patch: ParagraphPatch): void {
    const { context } = this;
    const source = this.sourceOf(paragraph.id);
    const { element } = source;
    if (deletesParagraph(patch.edits)) return this.delete(paragraph);
    // As in Word, the style comes first, and the marks format the text on top of it.
    for (const edit of patch.edits) if (edit.kind === "restyleParagraph") writeParagraphEdit(element, edit, context);
    const replaced = writeReplacements(paragraph, source, patch.replacements, context);
    writeMarks(replaced.atoms, patch.marks, this.rangeEnds, context);
    // The paragraph mark's highlight shows on a list's number, and goes to what is typed next.
    if (clearsHighlightAt(patch, replaced.atoms.at(-1)?.end))
      element.child("w:pPr")?.child("w:rPr")?.child("w:highlight")?.remove();
    for (const edit of patch.edits) if (edit.kind !== "restyleParagraph") writeParagraphEdit(element, edit, context);
    if (replaced.newMarks.length > 0) {
      this.lastHalves.set(paragraph.id, splitParagraph(element, replaced.newMarks, context, this.splits).at(-1)!);
    }
    if (joinsNext(patch.edits)) this.deleteMark(this.lastHalves.get(paragraph.id) ?? element, this.joined);
  }

  /** Tracked, every line takes the formatting: which mark's Word keeps when a join is accepted is not documented. */
  formatJoined({ sources, model }: ParagraphAfter): void {
    const lines = sources.map((id, index) => (index === 0 && this.lastHalves.get(id)) || this.sourceOf(id).element);
    const modelLine = lines[sources.indexOf(model)]!;
    for (const line of this.context.track ? lines : lines.slice(-1)) formatLike(line, modelLine, this.context);
  }

  /** Makes the changes to the list of paragraphs, which wait until here so that they take one pass. */
  finish(): void {
    this.splits.flush();
    removeParagraphs(this.deleted);
    removeMarks(this.joined);
  }

  private delete(paragraph: Paragraph): void {
    const source = this.sourceOf(paragraph.id);
    if (this.context.track && paragraph.text !== "") {
      const whole = { paragraph: paragraph.id, start: 0, end: paragraph.text.length };
      writeReplacements(paragraph, source, [{ kind: "replace", ...whole, text: "", changes: [] }], this.context);
    }
    this.deleteMark(source.element, this.deleted);
  }

  private deleteMark(paragraph: XmlElement, untracked: Set<XmlElement>): void {
    if (this.context.track) trackParagraphMark(paragraph, "w:del", this.context.annotations);
    else untracked.add(paragraph);
  }
}
