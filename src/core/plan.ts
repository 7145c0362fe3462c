import type { Patch } from "./edits";
import type { Place, Snapshot } from "./snapshot";

/** A change in its context: `from` became `to`, between `lead` and `trail`. They are equal for formatting. */
export interface Excerpt {
  lead: string;
  from: string;
  to: string;
  trail: string;
}

export interface Change extends Grouping {
  /** Its index in the plan. */
  id: number;
  operation: string;
  summary: string;
  /** Set on a suggestion: why it may not be wanted. */
  doubt?: string;
  /** In the original text. A change to the document as a whole has none. */
  place?: Place;
  excerpt?: Excerpt;
}

export interface Finding extends Grouping {
  operation: string;
  message: string;
  /** In the original text. */
  place?: Place;
  excerpt?: Excerpt;
}

/** What is previewed is what is applied. */
export interface Plan {
  /** The original document. */
  snapshot: Snapshot;
  /** The operations that ran, in order. */
  operations: { id: string; label: string }[];
  /** Sure changes and suggestions. */
  changes: Change[];
  /** Ids of the changes that are left out unless the user ticks them: the suggestions, if they were not asked for. */
  unticked: ReadonlySet<number>;
  findings: Finding[];
  /** About the run as a whole. */
  notes: string[];
  track: boolean;
  /** `excluded`, and the changes that build on them, such as a correction to text that an excluded change inserts. */
  withDependants(excluded: Iterable<number>): Set<number>;
  /** Composes all changes but `excluded`, by default `unticked`, and their dependants. */
  patch(excluded?: Iterable<number>): Patch;
  /** Where a place in the original text is once `patch` has been applied; paragraph ids are those of a new reading. */
  placeAfter(place: Place, patch: Patch): Place;
}

/** How changes and findings are counted and grouped for people. */
export interface Grouping {
  /** The id of its kind, one of the operation's `kinds`. */
  rule?: string;
  /** What it is about, where several belong together: a term, or a word that is spelt in two ways. */
  subject?: string;
  /** How many of its kind it stands for, if not one: three empty lines in a row. */
  count?: number;
}
