import { quotedStart } from "../../core/helpers/strings";
import { BLOCKS, type Kinds } from "../../core/plan";
import type { Place, Span } from "../../core/snapshot";

export const KINDS = {
  comment: ["comment left", "comments left", { ...BLOCKS, brief: ["comment", "comments"] }],
  revision: ["paragraph with tracked changes", "paragraphs with tracked changes", BLOCKS],
  highlight: ["highlight left", "highlights left", { ...BLOCKS, brief: ["highlight", "highlights"] }],
  hidden: ["piece of hidden text", "pieces of hidden text", BLOCKS],
  unfilled: ["place not filled in", "places not filled in", BLOCKS],
  placeholder: ["placeholder", "placeholders", BLOCKS],
  reminder: ["reminder such as TODO", "reminders such as TODO", BLOCKS],
  tag: ["stray tag", "stray tags", BLOCKS],
  bracket: ["unclosed bracket", "unclosed brackets"],
  reference: ["broken reference", "broken references", BLOCKS],
} as const satisfies Kinds;

export type LeftoverKind = keyof typeof KINDS;

/** What its place does not tell of a leftover. */
export interface Details {
  /** A comment's index in the snapshot. */
  comment?: number;
  /** The tag that closes this one. */
  partner?: Span;
}

export type ReportLeftover = (kind: LeftoverKind, message: string, place: Place, details?: Details) => void;

export const quoted = (text: string): string => quotedStart(text, 60);
