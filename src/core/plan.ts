import type { Patch } from "./edits";
import type { Place, Snapshot } from "./snapshot";

/** A change in its context: `from` became `to`, between `lead` and `trail`. They are equal for formatting. */
export interface Excerpt {
  lead: string;
  from: string;
  to: string;
  trail: string;
}

export interface Change {
  /** Its index in the plan. */
  id: number;
  operation: string;
  rule?: string;
  summary: string;
  /** In the original text. A change to the document as a whole has none. */
  place?: Place;
  excerpt?: Excerpt;
}

export interface Finding {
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
  changes: Change[];
  findings: Finding[];
  track: boolean;
  /** `excluded`, and the changes that build on them, such as a correction to text that an excluded change inserts. */
  withDependants(excluded: Iterable<number>): Set<number>;
  /** Composes all changes but `excluded` and their dependants. */
  patch(excluded?: Iterable<number>): Patch;
  /** Where a place in the original text is once `patch` has been applied; paragraph ids are those of a new reading. */
  placeAfter(place: Place, patch: Patch): Place;
}
