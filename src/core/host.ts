import type { Plan } from "./plan";
import type { Monitor } from "./progress";
import type { Snapshot } from "./snapshot";

/** Things that some versions of Word cannot do. The file host can do everything that edits a document. */
export type Capability =
  | "tooltips"
  | "comments"
  | "bookmarks"
  | "notes"
  | "textBoxes"
  | "pages"
  | "createStyles"
  | "tracking"
  | "language"
  | "fields"
  | "editFields"
  | "customXml"
  | "plainControls"
  | "checkBoxes"
  | "listControls"
  | "unlinkFields"
  | "undo"
  | "paragraphEvents"
  | "view"
  | "protection"
  | "clearStyle"
  | "capitals"
  | "resetFont"
  | "deleteComments"
  | "revisions"
  | "allAtOnce"
  | "hiddenText";

export interface Reading {
  snapshot: Snapshot;
  /** The document as it was read: the user's way back. */
  bytes: Uint8Array;
  /** For the user, wherever a copy is made from `bytes`: the restriction or password that it may lack. */
  copyWarning?: string;
}

export interface Outcome {
  /** Ids of the changes that were made. */
  applied: number[];
  skipped: { change: number; reason: string }[];
  /** Set when a write stopped part-way. `uncertain` changes may be made in part; the message says how to go back. */
  failure?: {
    message: string;
    uncertain: number[];
    /** Word never answered and may still be writing, so nothing can be undone from here. */
    unanswered?: boolean;
  };
  /** How many times Undo takes the run back. */
  undoSteps: number;
  /** What else the user should know, such as which changes Word did not track. */
  notes: string[];
  /** The file host's result. */
  bytes?: Uint8Array;
}

export interface ApplyOptions extends Monitor {
  /** Changes that are not ticked. By default, the plan's `unticked`. */
  excluded?: Iterable<number>;
  /** Asked before a write that will keep Word busy for long. False cancels the run. */
  confirmSlowWrite?(warning: string): Promise<boolean>;
}

/** Where a document lives: in Word, or in a file. */
export interface Host {
  /** Why this host lacks the capability, in words for the user; undefined if it has it. */
  whyNot(capability: Capability): string | undefined;
  /** `pages` asks for Word's own page numbers, which cost time. */
  read(options?: Monitor & { pages?: boolean }): Promise<Reading>;
  /** The changes that `apply` is bound to skip, told without touching the document. A copy can take them all. */
  foresee(plan: Plan, excluded?: Iterable<number>): Outcome["skipped"];
  /** A cancel before writing starts throws `Cancelled` and leaves the document untouched. */
  apply(reading: Reading, plan: Plan, options?: ApplyOptions): Promise<Outcome>;
}
