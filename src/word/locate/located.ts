import type { Owned, ParagraphEdit, ParagraphPatch } from "../../core/edits";
import type { CopiedFormat } from "../patch/copied-format";
import type { EditedSpan, Segment } from "../patch/edited-spans";
import type { LiveParagraph } from "./stories";

// A patch, with the paragraphs and ranges that it is aimed at in Word.

export interface Located {
  paragraphs: LocatedParagraph[];
  joins: LocatedJoin[];
  review: LocatedReview[];
}

/** One call that makes one or more review edits. */
export interface LocatedReview {
  changes: number[];
  /** The paragraphs that must not have been edited since they were found. */
  lines: LiveParagraph[];
  /** It comes before the patch's other edits, where usually it comes after them. */
  isFirst?: boolean;
  write: () => void;
}

export interface LocatedParagraph {
  patch: ParagraphPatch;
  live: LiveParagraph;
  spans: LocatedSpan[];
  /** Word's bookmark for the last edit is in it. */
  holdsLastEdit: boolean;
}

export interface LocatedSpan extends EditedSpan {
  /** One for each of the rewrite's cuts; else the text that stays, or the text that an insertion follows. */
  ranges: Word.Range[];
  /** The text that stays, if Word is sure to report just that. */
  text?: string;
  /** For each segment of moved text that would not be formatted as it was if it were only typed. */
  copiedFormats: Map<Segment, CopiedFormat>;
}

/** Paragraphs that become one. */
export interface LocatedJoin {
  changes: number[];
  /** In order, with any that are deleted. */
  lines: LiveParagraph[];
  /** The line whose formatting the joined paragraph is to have, and the edits to that formatting. */
  model: LiveParagraph;
  modelEdits: Owned<ParagraphEdit>[];
  /** The lines that are formatted differently. */
  unlike: LiveParagraph[];
}

/** Leaves the changes out of the run, and reports them. */
export type Skip = (changes: Iterable<number>, reason: string) => void;

export function changesIn({ replacements, marks, edits }: ParagraphPatch): number[] {
  return [...replacements.flatMap(({ changes }) => changes), ...[...marks, ...edits].map(({ change }) => change)];
}
