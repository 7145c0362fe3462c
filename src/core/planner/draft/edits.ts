import { firstIndexWhere, insertionSide } from "../../document/paragraph";
import type { DocumentEdit, Edit, MarkEdit, ParagraphEdit, PatchMark, ReplaceEdit } from "../../edits";
import type { Place, Span } from "../../snapshot";
import { whyNotJoinable } from "../joins";
import type { DraftDocument } from "./document";
import { type Half, isWhole } from "./halves";
import type { DraftReplacement } from "./run";

/** An edit with a draft's id and offsets, which stay the same when paragraphs are numbered anew. */
export type EditInDraft = DraftReplacement | (MarkEdit & Pick<PatchMark, "partOf">) | ParagraphEdit | DocumentEdit;

/** Turns edits to the paragraphs that operations see into edits to the drafts that these are made of. */
export class DraftEdits {
  private marksInParts = 0;

  constructor(private readonly document: DraftDocument) {}

  of(edit: Edit): EditInDraft[] {
    const hasCopies = edit.kind === "replace" && edit.copies !== undefined;
    if (!("paragraph" in edit) || (this.document.isOneToOne && !hasCopies)) return [edit];
    if (edit.kind === "replace") return this.replacements(edit);
    if ("start" in edit) return this.marks(edit);
    const lines = this.document.halvesOf(edit.paragraph);
    if (edit.kind === "joinNext") return [markRemoval(lines.at(-1)!)];
    // A line that is deleted under tracking is as good as gone.
    const present = lines.length === 1 ? lines : lines.filter(({ draft }) => !draft.markDeleted || draft.text !== "");
    if (edit.kind === "deleteParagraph") return this.deletions(present, edit.paragraph);
    return present.map(({ draft }) => ({ ...edit, paragraph: draft.id }));
  }

  /** The joins without which the edit would make no sense: those that it reaches over or touches. */
  joinsUnder(edit: Edit): number[] {
    if (!("paragraph" in edit) || edit.kind === "joinNext" || this.document.joins.size === 0) return [];
    const lines = this.document.halvesOf(edit.paragraph);
    const under = "start" in edit ? linesStartingIn(lines, edit) : lines.slice(1);
    return under.flatMap(({ draft }) => this.document.joins.get(draft.id - 1) ?? []);
  }

  /** The halves of a split paragraph share their formatting until the patch is written. */
  whyImpossible(edit: Edit): string | undefined {
    if (edit.kind !== "setSpacing" && edit.kind !== "pageBreakBefore") return undefined;
    const isSplit = !this.document.halvesOf(edit.paragraph).every(isWhole);
    return isSplit ? "the paragraph is split in this run (run again afterwards)" : undefined;
  }

  private replacements(edit: ReplaceEdit): DraftReplacement[] {
    const places = edit.start < edit.end ? this.document.inDrafts(edit) : [this.insertionPoint(edit)];
    const copied = edit.copies?.flatMap(({ offset, from }) =>
      this.document.inDrafts(from).flatMap((place) => {
        const formats = this.document.draftOf(place.paragraph).formatsIn(place, offset);
        offset += place.end - place.start;
        return formats;
      }),
    );
    return places.map(({ paragraph, start, end }, index) =>
      index === 0
        ? { kind: "replace", paragraph, start, end, text: edit.text, copied }
        : { kind: "replace", paragraph, start, end, text: "" },
    );
  }

  /** Where two lines meet, new text goes into the one whose formatting it takes. */
  private insertionPoint(place: Place): Place {
    const isAtJoin = linesStartingIn(this.document.halvesOf(place.paragraph), place).length > 0;
    if (!isAtJoin || insertionSide(this.document.snapshot.paragraphs[place.paragraph]!, place.start) !== "after") {
      return this.document.inDrafts(place)[0]!;
    }
    const next = this.document.inDrafts({ ...place, end: place.start + 1 })[0]!;
    return { ...next, end: next.start };
  }

  private marks(edit: MarkEdit): EditInDraft[] {
    const places = this.document.inDrafts(edit);
    if (places.length === 1) return [{ ...edit, ...places[0]! }];
    const partOf = this.marksInParts++;
    return places.map((place) => ({ ...edit, ...place, partOf }));
  }

  private deletions(lines: readonly Half[], id: number): EditInDraft[] {
    return lines.flatMap((line): EditInDraft[] => {
      const { draft, start, end } = line;
      if (isWhole(line) && !(draft.markDeleted && lines.length > 1))
        return [{ kind: "deleteParagraph", paragraph: draft.id }];
      const text = { kind: "replace", paragraph: draft.id, start, end, text: "" } as const;
      if (end < draft.text.length) return [{ ...text, end: end + 1 }];
      if (line !== lines.at(-1)) return [text];
      // The last half of a split paragraph goes with the new mark before it, unless the half above may need that mark.
      const followsBlank = draft.text.slice(draft.text.lastIndexOf("\n", start - 2) + 1, start).trim() === "";
      const takesOwnMark = followsBlank && !whyNotJoinable(this.document.snapshot, id);
      return takesOwnMark ? [text, markRemoval(line)] : [{ ...text, start: start - 1 }];
    });
  }
}

/** The lines after the first that start inside the span, or at it if it is empty. */
function linesStartingIn(lines: readonly Half[], { start, end }: Span): Half[] {
  const [first, last] = start < end ? [start + 1, end - 1] : [start, end];
  const from = firstIndexWhere(lines, ({ offset }) => offset >= first);
  return lines.slice(
    Math.max(1, from),
    firstIndexWhere(lines, ({ offset }) => offset > last),
  );
}

/** The mark that ends a line is either a character that a change inserted, or the original paragraph's own. */
function markRemoval({ draft, end }: Half): EditInDraft {
  return end < draft.text.length
    ? { kind: "replace", paragraph: draft.id, start: end, end: end + 1, text: "" }
    : { kind: "joinNext", paragraph: draft.id };
}
