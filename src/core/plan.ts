import type { ActionEdit, Patch } from "./edits";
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
  /** Set on a change that the user chose among a finding's actions. */
  choice?: Choice;
}

export interface Finding extends Grouping {
  operation: string;
  message: string;
  /** In the original text. */
  place?: Place;
  excerpt?: Excerpt;
  /** The likeliest first. Their edits are in the original text. */
  actions?: Action[];
}

/** One way to deal with a finding. Its edits are made all together or not at all. */
export interface Action {
  /** The same for all the findings of a kind that can be dealt with in this way: "delete", "accept". */
  id: string;
  /** For a button: "Accept". */
  label: string;
  /** For the report: "Tracked changes accepted". */
  summary: string;
  edits: ActionEdit[];
  /** It needs a value from the user, which becomes the text of its first edit. Places of one `name` share a value. */
  asks?: { name?: string };
}

export interface Choice {
  finding: Finding;
  action: Action;
  value?: string;
}

/** One of the plan's notes that advises switching on an option. The pane offers it; the command line names its flag. */
export interface Advice {
  note: string;
  operation: string;
  option: string;
  flag?: string;
}

/** What is previewed is what is applied. */
export interface Plan {
  /** The original document. */
  snapshot: Snapshot;
  /** The operations that ran, in order. */
  operations: { id: string; label: string; purpose?: string; kinds?: Kinds }[];
  /** Sure changes and suggestions. */
  changes: Change[];
  /** Ids of the changes that are left out unless the user ticks them: the suggestions, if they were not asked for. */
  unticked: ReadonlySet<number>;
  /** By id, the changes that are never made, ticked or not, with the reason. They are `unticked` too, and not for listing. */
  leftOut: ReadonlyMap<number, string>;
  findings: Finding[];
  /** The parts of the document that the user left out, for people: "headers". */
  outOfScope: string[];
  /** About the run as a whole. */
  notes: string[];
  advice?: Advice[];
  track: boolean;
  /** This plan with a further change for each choice, in their order. Changes that are in their way are left out. */
  withActions(choices: readonly Choice[]): Plan;
  /** This plan without the findings, and with the changes left out. */
  without(ignored: readonly (Change | Finding)[]): Plan;
  /** `excluded`, `leftOut`, and the changes that build on them, such as a correction to text that an excluded change inserts. */
  withDependants(excluded: Iterable<number>): Set<number>;
  /** Composes all changes but `excluded`, by default `unticked`, and their dependants. */
  patch(excluded?: Iterable<number>): Patch;
  /** Where a place in the original text is once `patch` has been applied; paragraph ids are those of a new reading. */
  placeAfter(place: Place, patch: Patch): Place;
}

/** By `rule`, what one and several of an operation's changes or findings are called: "empty line", "empty lines". */
export type Kinds = Record<string, readonly [one: string, several: string, weight?: Weight]>;

export const BLOCKS: Weight = { blocks: true };

/** How a kind stands in the verdict. Without one, it is cosmetic. */
export interface Weight {
  /** A document that has any is not ready to send. */
  blocks: boolean;
  /** Shorter names, for the verdict's sentence. */
  brief?: readonly [one: string, several: string];
}

/** How changes and findings are counted and grouped for people. */
export interface Grouping {
  /** The id of its kind, one of the operation's `kinds`. */
  rule?: string;
  /** What it is about, where several belong together: a term, or a word that is spelt in two ways. */
  subject?: string;
  /** The word or text by which it can be ignored everywhere, if that is not `subject`. It does not affect counts. */
  word?: string;
  /** How many of its kind it stands for, if not one: three empty lines in a row. */
  count?: number;
}
