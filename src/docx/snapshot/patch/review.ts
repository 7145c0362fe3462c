import { runAt } from "../../../core/document/paragraph";
import { type ReviewEdit, settlesRevisions } from "../../../core/edits";
import { groupBy } from "../../../core/helpers/collections";
import { propertiesInControl } from "../../edit/controls";
import { propertiesToChange } from "../../edit/format";
import { atomsIn, isolate, runOf } from "../../edit/isolate";
import { deleteComments, removeOrphanedNotes } from "../../edit/remove-notes";
import { replaceRange, runPropertiesOf } from "../../edit/replace-range";
import { resolveChanges } from "../../edit/resolve-changes";
import { withoutRevisions } from "../../edit/revisions";
import { contentOfControl, showsPlaceholder } from "../../model/controls";
import { ensureProperties, setProperty, toggle } from "../../model/formatting";
import { rangeOver, trimmed } from "../../model/range";
import { textRun } from "../../model/run-content";
import { Bindings } from "../../model/stored-data/bindings";
import { Properties } from "../../model/stored-data/properties";
import { effectOf } from "../../model/tracked-changes";
import type { DocxPackage } from "../../package/docx-package";
import { element, type XmlElement } from "../../xml/element";
import type { ReadDocument } from "../read/read-document";
import { ownerOf } from "../read/revisions";
import type { Atom } from "../read/source";
import type { WriteContext } from "./context";

type SpanEdit = Extract<ReviewEdit, { start: number }>;

/** Makes a patch's review edits. Create it before any other edit is written, and call `write` after the last. */
export class ReviewWriter {
  /** Offsets no longer hold once the text is edited, so what each edit covers is set apart first. */
  private readonly covered = new Map<SpanEdit, Atom[]>();
  private bindings: Bindings | undefined;

  constructor(
    private readonly docx: DocxPackage,
    private readonly read: ReadDocument,
    private readonly edits: readonly ReviewEdit[],
    private readonly context: WriteContext,
  ) {
    const inSpans = edits.filter((edit) => "start" in edit);
    for (const [id, own] of groupBy(inSpans, ({ paragraph }) => paragraph)) {
      const source = read.source.paragraphs[id]!;
      source.atoms = isolate(source.atoms, own, context.annotations);
      for (const edit of own) this.covered.set(edit, atomsIn(source.atoms, edit));
    }
  }

  write(): void {
    for (const [edit, atoms] of this.covered) {
      const runs = atoms.flatMap((atom) => runOf(atom) ?? []);
      if (edit.kind === "fillForm") this.fill(edit, runs);
      else if (edit.kind === "showHidden") this.show(edit, runs);
      else replaceRange(this.context, rangeOver(runs), [], () => undefined);
    }
    const settling = this.edits.filter(settlesRevisions).sort((a, b) => a.paragraph - b.paragraph);
    for (const [kind, edits] of groupBy(settling, (edit) => edit.kind)) {
      const marks = edits.flatMap(({ paragraph }) => this.revisionsOf(paragraph));
      resolveChanges(marks, kind === "acceptRevisions" ? "accept" : "reject");
    }
  }

  /** After the fallback copies of text boxes are up to date, since they hold marks too. */
  removeNotes(): void {
    const { ids } = this.read.context.comments;
    const going = this.edits.flatMap((edit) => (edit.kind === "deleteComment" ? ids[edit.comment]! : []));
    if (going.length > 0) deleteComments(this.docx, going);
    if (this.edits.some(settlesRevisions)) removeOrphanedNotes(this.docx);
  }

  private revisionsOf(id: number): XmlElement[] {
    const { element: paragraph, outerRevisions = [] } = this.read.source.paragraphs[id]!;
    // A record of former formatting repeats the marks that went with it.
    const isRepeated = (mark: XmlElement): boolean => mark.ancestor("w:rPrChange") !== undefined;
    const own = paragraph.descendants().filter((node) => effectOf(node) && ownerOf(node) === paragraph);
    return [...outerRevisions, ...own.filter((mark) => !isRepeated(mark))];
  }

  /** A paragraph that is all hidden needs its mark too, or its text would run into the next one. */
  private show({ paragraph: id, start, end }: SpanEdit, runs: XmlElement[]): void {
    const { text, layout } = this.read.snapshot.paragraphs[id]!;
    const withMark = layout?.markHidden && end - start === text.length;
    const mark = withMark ? [ensureProperties(this.read.source.paragraphs[id]!.element, "w:pPr")] : [];
    for (const owner of [...runs, ...mark]) {
      const properties = propertiesToChange(owner, "w:rPr", this.context);
      // Without a setting of its own, it is hidden by a style.
      if (toggle(properties, "w:vanish")) properties.child("w:vanish")!.remove();
      else setProperty(properties, element("w:vanish", { "w:val": "0" }));
    }
  }

  private fill({ paragraph, start, text }: SpanEdit & { text: string }, runs: XmlElement[]): void {
    const isPrompt = runAt(this.read.snapshot.paragraphs[paragraph]!, start)?.unfilled;
    const control = isPrompt ? runs[0]?.ancestor("w:sdt") : undefined;
    // A prompt of several paragraphs is filled in by the first of its edits.
    if (isPrompt && !(control && showsPlaceholder(control))) return;
    const range = control ? trimmed(contentOfControl(control)) : rangeOver(runs);
    const properties = control ? propertiesInControl(control) : withoutRevisions(runPropertiesOf(range));
    const run = textRun(text, properties?.children.length ? properties : undefined);
    replaceRange(this.context, range, [run], () => undefined);
    if (!control) return;
    control.child("w:sdtPr")!.child("w:showingPlcHdr")!.remove();
    // Word shows a bound control's stored value, whatever text the control has.
    const datum = (this.bindings ??= new Bindings(this.docx, new Properties(this.docx))).of(control);
    if (typeof datum === "object") datum.set(text);
  }
}
