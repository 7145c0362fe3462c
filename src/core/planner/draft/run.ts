import { type Owned, PARAGRAPH_MARK, type PatchMark, type Position, type ReplaceEdit } from "../../edits";
import type { RunTraits, Span } from "../../snapshot";

/** A run of original or inserted text. Deleted runs stay in a draft, so that any change can be left out later. */
export interface DraftRun {
  text: string;
  traits: RunTraits;
  /** Where it starts in the original text, or where it was inserted. */
  origin: number;
  insertedBy?: number;
  deletedBy?: number;
  /** Inserted text: the original character whose formatting it has. */
  formatFrom?: Position;
  /** That formatting is not the one that a host gives new text here by itself. */
  isCopy: boolean;
  marks: readonly PatchMark[];
}

/** The formatting that a span of new text takes from a run elsewhere. */
export interface CopiedFormat extends Span {
  from: Position;
  traits: RunTraits;
  /** The formats that earlier changes gave that run. */
  marks: readonly PatchMark[];
}

/** A replacement whose copies have been looked up, since the text that they point at may change before it is made. */
export interface DraftReplacement extends Omit<ReplaceEdit, "copies"> {
  copied?: CopiedFormat[];
}

export const NONE: readonly never[] = [];

/** Every run has every field, so that JavaScript engines treat them all alike, which is faster. */
export function newRun(text: string, traits: RunTraits, origin: number): DraftRun {
  return {
    text,
    traits,
    origin,
    insertedBy: undefined,
    deletedBy: undefined,
    formatFrom: undefined,
    isCopy: false,
    marks: NONE,
  };
}

/** The part of a run from `start` to `end` in its text. The fields are named because spreading them is far slower. */
export function sliceOf(run: DraftRun, start: number, end?: number): DraftRun {
  const { traits, insertedBy, deletedBy, formatFrom, isCopy, marks } = run;
  const origin = run.origin + (insertedBy === undefined ? start : 0);
  return { text: run.text.slice(start, end), traits, origin, insertedBy, deletedBy, formatFrom, isCopy, marks };
}

export function formatSourceOf(run: DraftRun, paragraph: number): Position {
  return run.formatFrom ?? { paragraph, offset: run.origin };
}

/** The new text of `edit`, to stand on one side of `neighbour`: a run for each formatting, and for each paragraph mark. */
export function insertedRuns(
  edit: Owned<DraftReplacement>,
  neighbour: DraftRun,
  side: "before" | "after",
  marks: DraftRun["marks"],
): DraftRun[] {
  const origin =
    neighbour.origin + (side === "after" && neighbour.insertedBy === undefined ? neighbour.text.length : 0);
  const plain = newRun(edit.text, neighbour.traits, origin);
  plain.insertedBy = edit.change;
  plain.formatFrom = formatSourceOf(neighbour, edit.paragraph);
  plain.isCopy = neighbour.isCopy;
  plain.marks = marks;
  if (!edit.copied && !edit.text.includes(PARAGRAPH_MARK)) return [plain];

  const plainRuns = (text: string): DraftRun[] =>
    text
      .split(/(\n)/)
      .filter((each) => each !== "")
      .map((each) =>
        each === PARAGRAPH_MARK ? { ...plain, text: each, isCopy: false, marks: NONE } : { ...plain, text: each },
      );
  const runs: DraftRun[] = [];
  let reached = 0;
  for (const copy of edit.copied ?? NONE) {
    runs.push(...plainRuns(edit.text.slice(reached, copy.start)), {
      ...plain,
      text: edit.text.slice(copy.start, copy.end),
      traits: { ...plain.traits, format: copy.traits.format, verbatim: copy.traits.verbatim },
      formatFrom: copy.from,
      isCopy: true,
      marks: [
        ...marks.filter(({ kind }) => kind !== "format"),
        ...copy.marks.map((mark) => ({ ...mark, paragraph: edit.paragraph })),
      ],
    });
    reached = copy.end;
  }
  return [...runs, ...plainRuns(edit.text.slice(reached))];
}
