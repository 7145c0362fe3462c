import type { MarkEdit, Owned, ParagraphEdit, ParagraphPatch, ReplaceEdit } from "./edits";
import { edgesOf, firstIndexWhere, insertionSide } from "./paragraph";
import type { Paragraph, RunTraits, Span } from "./snapshot";

/** A stretch of original or inserted text. Deleted pieces stay in the list, so any change can be left out later. */
export interface Piece {
  text: string;
  traits: RunTraits;
  /** Where it starts in the original text, or where it was inserted. */
  origin: number;
  insertedBy?: number;
  deletedBy?: number;
  marks: readonly Owned<MarkEdit>[];
}

interface Visible extends Span {
  /** Its position in the list of all pieces. */
  index: number;
}

export type DraftEdit = Owned<ReplaceEdit | MarkEdit | ParagraphEdit>;
export type NoteDependency = (change: number, needed: number) => void;

const NONE: readonly never[] = [];

/** Every piece has every field, which keeps copying them on the engine's fast path. */
function newPiece(text: string, traits: RunTraits, origin: number): Piece {
  return { text, traits, origin, insertedBy: undefined, deletedBy: undefined, marks: NONE };
}

/** One paragraph while a plan is being made: it takes edits against its current text and remembers the original. */
export class Draft {
  pieces: Piece[];
  readonly marks: Owned<MarkEdit>[] = [];
  readonly edits: ParagraphPatch["edits"] = [];
  current: Paragraph;
  private visible: Visible[] = [];

  constructor(readonly original: Paragraph) {
    this.current = original;
    this.pieces = original.runs.map((run) => newPiece(original.text.slice(run.start, run.end), run, run.start));
    this.index();
  }

  /** Applies the edits of one pass, all given against the current text. */
  apply(edits: DraftEdit[], depends: NoteDependency): void {
    const spanEdits = edits.filter((edit) => "start" in edit);
    if (spanEdits.length > 0) this.editSpans(spanEdits, depends);
    for (const edit of edits) if (!("start" in edit)) this.editParagraph(edit, depends);
    if (edits.some(({ kind }) => kind !== "deleteParagraph")) this.current = this.derive();
  }

  toOriginal({ start, end }: Span): Span {
    const originOf = (offset: number, visible: Visible | undefined): number => {
      if (!visible) return this.original.text.length;
      const piece = this.pieces[visible.index]!;
      return piece.origin + (piece.insertedBy === undefined ? offset - visible.start : 0);
    };
    const from = originOf(start, this.visible[firstIndexWhere(this.visible, (each) => each.end > start)]);
    const to = originOf(end, this.visible[firstIndexWhere(this.visible, (each) => each.end >= end)]);
    return { start: from, end: Math.max(from, to) };
  }

  private editSpans(edits: Owned<ReplaceEdit | MarkEdit>[], depends: NoteDependency): void {
    this.cutAt(edgesOf(edits));
    for (const edit of edits) if (!edit.sharedBy) this.noteDependencies(edit, depends);
    for (const edit of edits) if (edit.kind !== "replace") this.mark(edit);
    this.replace(edits.filter((edit) => edit.kind === "replace"));
  }

  private index(): void {
    let start = 0;
    this.visible = [];
    this.pieces.forEach((piece, index) => {
      if (piece.deletedBy === undefined) this.visible.push({ index, start, end: (start += piece.text.length) });
    });
  }

  private cutAt(cuts: number[]): void {
    const pieces: Piece[] = [];
    let start = 0;
    for (let piece of this.pieces) {
      if (piece.deletedBy === undefined) {
        const end = start + piece.text.length;
        while (cuts.length > 0 && cuts.at(-1)! < end) {
          const length = cuts.pop()! - start;
          if (length <= 0) continue;
          pieces.push({ ...piece, text: piece.text.slice(0, length) });
          const origin = piece.origin + (piece.insertedBy === undefined ? length : 0);
          piece = { ...piece, text: piece.text.slice(length), origin };
          start += length;
        }
        start = end;
      }
      pieces.push(piece);
    }
    this.pieces = pieces;
    this.index();
  }

  /** The pieces from the span's first character to its last, deleted ones in between included. */
  private covered({ start, end }: Span): Piece[] {
    if (start === end) return [];
    const first = this.visible[firstIndexWhere(this.visible, (each) => each.start >= start)]!;
    const last = this.visible[firstIndexWhere(this.visible, (each) => each.end >= end)]!;
    return this.pieces.slice(first.index, last.index + 1);
  }

  private pieceAt(offset: number): Piece {
    return this.pieces[this.visible[firstIndexWhere(this.visible, (each) => each.end > offset)]!.index]!;
  }

  private noteDependencies(edit: Owned<Span>, depends: NoteDependency): void {
    const pieces = this.covered(edit);
    if (edit.start === edit.end && edit.start > 0 && edit.start < this.current.text.length) {
      const [before, after] = [this.pieceAt(edit.start - 1), this.pieceAt(edit.start)];
      if (before.insertedBy === after.insertedBy) pieces.push(before);
    }
    for (const { insertedBy, deletedBy } of pieces) {
      if (insertedBy !== undefined) depends(edit.change, insertedBy);
      if (deletedBy !== undefined) depends(edit.change, deletedBy);
    }
  }

  private mark(edit: Owned<MarkEdit>): void {
    this.marks.push(edit);
    const link = edit.kind === "link" ? { bookmark: edit.bookmark, tip: edit.tip } : undefined;
    for (const piece of this.covered(edit)) {
      const traits = { ...piece.traits };
      if (edit.kind === "format") traits.format = { ...traits.format, ...edit.format };
      if (edit.kind === "link" || edit.kind === "unlink") traits.link = link;
      if (edit.kind === "comment") traits.comments = [...(traits.comments ?? []), edit.text];
      piece.traits = traits;
      piece.marks = [...piece.marks, edit];
    }
  }

  private replace(edits: Owned<ReplaceEdit>[]): void {
    if (edits.length === 0) return;
    const added = { before: new Map<Piece, Piece[]>(), after: new Map<Piece, Piece[]>() };
    const add = (where: keyof typeof added, host: Piece, edit: Owned<ReplaceEdit>, marks: Piece["marks"]): void => {
      const origin = host.origin + (where === "after" && host.insertedBy === undefined ? host.text.length : 0);
      const piece = { ...newPiece(edit.text, host.traits, origin), insertedBy: edit.change, marks };
      added[where].set(host, [...(added[where].get(host) ?? []), piece]);
    };
    // Replacements first, so that text inserted at the end of one comes after its new text.
    for (const edit of edits.filter(({ start, end }) => start < end)) {
      const pieces = this.covered(edit);
      for (const piece of pieces) piece.deletedBy ??= edit.change;
      if (edit.text) add("after", pieces[0]!, edit, pieces[0]!.marks);
    }
    for (const edit of edits.filter(({ start, end, text }) => start === end && text)) {
      if (insertionSide(this.current, edit.start) === "before") add("after", this.pieceAt(edit.start - 1), edit, []);
      else add("before", this.pieceAt(edit.start), edit, []);
    }
    const pieces: Piece[] = [];
    for (const piece of this.pieces)
      pieces.push(...(added.before.get(piece) ?? NONE), piece, ...(added.after.get(piece) ?? NONE));
    this.pieces = pieces;
    this.index();
  }

  private editParagraph(edit: Owned<ParagraphEdit>, depends: NoteDependency): void {
    this.edits.push(edit);
    if (edit.kind === "restyleParagraph") this.current = { ...this.current, style: edit.style };
    if (edit.kind === "clearIndent") this.current = { ...this.current, hasDirectIndent: false };
    if (edit.kind === "setLanguage") this.current = { ...this.current, language: edit.language };
    for (const piece of this.pieces) {
      if (edit.kind === "setLanguage") {
        piece.traits = { ...piece.traits, format: { ...piece.traits.format, language: edit.language } };
      }
      // The paragraph is only empty for as long as its text is really deleted.
      if (edit.kind === "deleteParagraph" && piece.deletedBy !== undefined && piece.text.trim()) {
        depends(edit.change, piece.deletedBy);
      }
    }
  }

  private derive(): Paragraph {
    const kept = this.visible.filter(({ index }) => this.pieces[index]!.insertedBy === undefined);
    const text = this.visible.map(({ index }) => this.pieces[index]!.text).join("");
    const toCurrent = (offset: number): number => {
      const next =
        kept[firstIndexWhere(kept, (each) => this.pieces[each.index]!.origin + each.end - each.start > offset)];
      return next ? next.start + Math.max(0, offset - this.pieces[next.index]!.origin) : text.length;
    };
    return {
      ...this.current,
      text,
      runs: this.visible.map(({ index, start, end }) => ({ ...this.pieces[index]!.traits, start, end })),
      seams: this.original.seams.map((seam) => ({ ...seam, offset: toCurrent(seam.offset) })),
      pageStarts: this.original.pageStarts?.map(toCurrent),
    };
  }
}
