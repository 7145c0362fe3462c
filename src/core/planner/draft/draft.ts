import { overlaid } from "../../document/format";
import { edgesOf, firstIndexWhere, insertionSide } from "../../document/paragraph";
import { type Owned, PARAGRAPH_MARK, type ParagraphEdit, type ParagraphPatch, type PatchMark } from "../../edits";
import { groupBy } from "../../helpers/collections";
import type { Paragraph, Span } from "../../snapshot";
import {
  type CopiedFormat,
  type DraftReplacement,
  type DraftRun,
  formatSourceOf,
  insertedRuns,
  newRun,
  NONE,
  sliceOf,
} from "./run";

/** Where a run that is not deleted lies in the current text. */
interface Visible extends Span {
  /** Its position in the list of all runs. */
  index: number;
}

type FormatMark = PatchMark & { kind: "format" };

export type DraftEdit = Owned<DraftReplacement | ParagraphEdit> | PatchMark;
export type NoteDependency = (change: number, needed: number) => void;

/** One original paragraph while a plan is made: it takes edits against its current text and remembers the original. */
export class Draft {
  runs: DraftRun[];
  readonly marks: PatchMark[] = [];
  readonly edits: ParagraphPatch["edits"] = [];
  /** Its text holds a `PARAGRAPH_MARK` wherever the paragraph is split. */
  current: Paragraph;
  private visible: Visible[] = [];

  constructor(readonly original: Paragraph) {
    this.current = original;
    this.runs = original.runs.map((run) => newRun(original.text.slice(run.start, run.end), run, run.start));
    this.index();
  }

  /** Applies the edits of one pass, all given against the current text. */
  apply(edits: DraftEdit[], depends: NoteDependency): void {
    const spanEdits = edits.filter((edit) => "start" in edit);
    if (spanEdits.length > 0) this.editSpans(spanEdits, depends);
    for (const edit of edits) if (!("start" in edit)) this.editParagraph(edit, depends);
    if (spanEdits.length > 0 || edits.some(({ kind }) => kind === "setLanguage")) this.current = this.derive();
  }

  toOriginal({ start, end }: Span): Span {
    const originOf = (offset: number, visible: Visible | undefined): number => {
      if (!visible) return this.original.text.length;
      const run = this.runs[visible.index]!;
      return run.origin + (run.insertedBy === undefined ? offset - visible.start : 0);
    };
    const from = originOf(start, this.visible[firstIndexWhere(this.visible, (each) => each.end > start)]);
    const to = originOf(end, this.visible[firstIndexWhere(this.visible, (each) => each.end >= end)]);
    return { start: from, end: Math.max(from, to) };
  }

  /** Like `toOriginal`, but new text at either end brings in all that it replaced. */
  originalBehind(span: Span): Span {
    const behind = this.toOriginal(span);
    if (span.start === span.end) return behind;
    const [first, last] = [this.runAt(span.start), this.runAt(span.end - 1)];
    const replacedFor = (from: DraftRun, step: number): DraftRun[] => {
      const { insertedBy } = from;
      const replaced: DraftRun[] = [];
      for (let index = this.runs.indexOf(from) + step; insertedBy !== undefined; index += step) {
        const run = this.runs[index];
        if (run?.deletedBy !== insertedBy) break;
        if (run.insertedBy === undefined) replaced.push(run);
      }
      return replaced;
    };
    const [before, after] = [replacedFor(first, -1).at(-1), replacedFor(last, 1).at(-1)];
    return { start: before?.origin ?? behind.start, end: after ? after.origin + after.text.length : behind.end };
  }

  /** A function that gives an original offset's place in the current text: before the next character that is kept. */
  offsetsNow(): (offset: number) => number {
    const kept = this.visible.filter(({ index }) => this.runs[index]!.insertedBy === undefined);
    const length = this.visible.at(-1)?.end ?? 0;
    return (offset) => {
      const next =
        kept[firstIndexWhere(kept, (each) => this.runs[each.index]!.origin + each.end - each.start > offset)];
      return next ? next.start + Math.max(0, offset - this.runs[next.index]!.origin) : length;
    };
  }

  /** The formatting of a span of the current text, for a copy of it that starts at `offset` in some new text. */
  formatsIn(span: Span, offset: number): CopiedFormat[] {
    const first = firstIndexWhere(this.visible, ({ end }) => end > span.start);
    const after = firstIndexWhere(this.visible, ({ start }) => start >= span.end);
    return this.visible.slice(first, after).map(({ index, start, end }) => {
      const run = this.runs[index]!;
      return {
        start: offset + Math.max(start, span.start) - span.start,
        end: offset + Math.min(end, span.end) - span.start,
        from: formatSourceOf(run, this.original.id),
        traits: run.traits,
        marks: run.marks.filter(({ kind }) => kind === "format"),
      };
    });
  }

  private editSpans(edits: (Owned<DraftReplacement> | PatchMark)[], depends: NoteDependency): void {
    this.cutAt(edgesOf(edits));
    for (const edit of edits) if (!edit.sharedBy) this.noteDependencies(edit, depends);
    for (const edit of edits) if (edit.kind !== "replace") this.mark(edit);
    const replacements = edits.filter((edit) => edit.kind === "replace");
    const formats = edits.filter((edit) => edit.kind === "format");
    if (replacements.length > 0)
      this.replace(
        replacements,
        groupBy(formats, ({ change }) => change),
      );
  }

  private index(): void {
    let start = 0;
    this.visible = [];
    this.runs.forEach((run, index) => {
      if (run.deletedBy === undefined) this.visible.push({ index, start, end: (start += run.text.length) });
    });
  }

  private cutAt(cuts: number[]): void {
    const runs: DraftRun[] = [];
    let start = 0;
    for (let run of this.runs) {
      if (run.deletedBy === undefined) {
        const end = start + run.text.length;
        while (cuts.length > 0 && cuts.at(-1)! < end) {
          const length = cuts.pop()! - start;
          if (length <= 0) continue;
          runs.push(sliceOf(run, 0, length));
          run = sliceOf(run, length);
          start += length;
        }
        start = end;
      }
      runs.push(run);
    }
    this.runs = runs;
    this.index();
  }

  /** The runs from the span's first character to its last, deleted ones in between included. */
  private covered({ start, end }: Span): DraftRun[] {
    if (start === end) return [];
    const first = this.visible[firstIndexWhere(this.visible, (each) => each.start >= start)]!;
    const last = this.visible[firstIndexWhere(this.visible, (each) => each.end >= end)]!;
    return this.runs.slice(first.index, last.index + 1);
  }

  private runAt(offset: number): DraftRun {
    return this.runs[this.visible[firstIndexWhere(this.visible, (each) => each.end > offset)]!.index]!;
  }

  private noteDependencies(edit: Owned<Span>, depends: NoteDependency): void {
    const runs = this.current.text === "" ? this.runs : this.covered(edit);
    if (edit.start === edit.end && edit.start > 0 && edit.start < this.current.text.length) {
      const [before, after] = [this.runAt(edit.start - 1), this.runAt(edit.start)];
      if (before.insertedBy === after.insertedBy) runs.push(before);
    }
    for (const { insertedBy, deletedBy } of runs) {
      if (insertedBy !== undefined) depends(edit.change, insertedBy);
      if (deletedBy !== undefined) depends(edit.change, deletedBy);
    }
  }

  private mark(edit: PatchMark): void {
    this.marks.push(edit);
    const link = edit.kind === "link" ? { bookmark: edit.bookmark, tip: edit.tip } : undefined;
    for (const run of this.covered(edit)) {
      const traits = { ...run.traits };
      if (edit.kind === "format") traits.format = overlaid(traits.format, edit.format);
      if (edit.kind === "link" || edit.kind === "unlink") traits.link = link;
      if (edit.kind === "comment") traits.comments = [...(traits.comments ?? []), edit.text];
      run.traits = traits;
      run.marks = [...run.marks, edit];
    }
  }

  /** `formats` are those of the same pass, by change. */
  private replace(edits: Owned<DraftReplacement>[], formats: ReadonlyMap<number, FormatMark[]>): void {
    const added = { before: new Map<DraftRun, DraftRun[]>(), after: new Map<DraftRun, DraftRun[]>() };
    const add = (
      side: keyof typeof added,
      neighbour: DraftRun,
      edit: Owned<DraftReplacement>,
      marks: DraftRun["marks"],
    ): void => {
      const runs = insertedRuns(edit, neighbour, side, marks);
      // The formats that come with a copy are marks of this paragraph from here on.
      if (edit.copied) this.marks.push(...runs.flatMap((run) => run.marks.filter((mark) => !marks.includes(mark))));
      for (const mark of formats.get(edit.change) ?? NONE) {
        if (mark.start > edit.start || mark.end < edit.end) continue;
        for (const run of runs) if (run.text !== PARAGRAPH_MARK) addFormat(run, mark);
      }
      added[side].set(neighbour, [...(added[side].get(neighbour) ?? []), ...runs]);
    };
    // Replacements first, so that text inserted at the end of one comes after its new text.
    for (const edit of edits.filter(({ start, end }) => start < end)) {
      const runs = this.covered(edit);
      for (const run of runs) run.deletedBy ??= edit.change;
      if (edit.text) add("after", runs[0]!, edit, runs[0]!.marks);
    }
    // In an empty paragraph, new text follows what was deleted. If nothing was, it is formatted like the mark.
    const last = this.runs.at(-1) ?? newRun("", { format: { language: this.current.language } }, 0);
    for (const edit of edits.filter(({ start, end, text }) => start === end && text)) {
      if (this.current.text === "") add("after", last, edit, []);
      else if (insertionSide(this.current, edit.start) === "after") add("before", this.runAt(edit.start), edit, []);
      else add("after", this.runAt(edit.start - 1), edit, []);
    }
    const runs: DraftRun[] = [];
    for (const run of this.runs) runs.push(...(added.before.get(run) ?? NONE), run, ...(added.after.get(run) ?? NONE));
    this.runs = runs.length > 0 ? runs : (added.after.get(last) ?? []);
    this.index();
  }

  private editParagraph(edit: Owned<ParagraphEdit>, depends: NoteDependency): void {
    this.edits.push(edit);
    this.current = { ...this.current, ...changedBy(edit, this.current) };
    const reliesOnEmptiness = edit.kind === "deleteParagraph" || (edit.kind === "joinNext" && this.current.text === "");
    for (const run of this.runs) {
      if (edit.kind === "setLanguage") {
        run.traits = { ...run.traits, format: { ...run.traits.format, language: edit.language } };
      }
      // The paragraph is only empty for as long as its text is really deleted.
      if (reliesOnEmptiness && run.deletedBy !== undefined && run.text.trim()) depends(edit.change, run.deletedBy);
      // The join was meant for the last half alone.
      if (edit.kind === "joinNext" && run.text === PARAGRAPH_MARK) depends(edit.change, run.insertedBy!);
    }
  }

  private derive(): Paragraph {
    const offsetNow = this.offsetsNow();
    return {
      ...this.current,
      text: this.visible.map(({ index }) => this.runs[index]!.text).join(""),
      runs: this.visible.map(({ index, start, end }) => ({ ...this.runs[index]!.traits, start, end })),
      seams: this.original.seams.map((seam) => ({ ...seam, offset: offsetNow(seam.offset) })),
      pageStarts: this.original.pageStarts?.map(offsetNow),
    };
  }
}

function addFormat(run: DraftRun, mark: FormatMark): void {
  run.traits = { ...run.traits, format: overlaid(run.traits.format, mark.format) };
  if (!run.marks.includes(mark)) run.marks = [...run.marks, mark];
}

function changedBy(edit: ParagraphEdit, { layout }: Paragraph): Partial<Paragraph> {
  switch (edit.kind) {
    case "restyleParagraph":
      return { style: edit.style };
    case "clearIndent":
      return { hasDirectIndent: false };
    case "setFirstLineIndent":
      return { hasDirectIndent: true, layout: layout && { ...layout, firstLineIndent: edit.points } };
    case "setLanguage":
      return { language: edit.language };
    case "setSpacing":
      return { layout: layout && { ...layout, [edit.side === "before" ? "spaceBefore" : "spaceAfter"]: edit.points } };
    case "pageBreakBefore":
      return { layout: layout && { ...layout, pageBreakBefore: true } };
    default:
      return {};
  }
}
