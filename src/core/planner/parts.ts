import type { Patch } from "../edits";
import type { Plan } from "../plan";
import type { DraftContent } from "./compose";

/** All that a plan is made of. None of it is changed once it is in a plan. */
export interface PlanParts extends Pick<
  Plan,
  | "snapshot"
  | "operations"
  | "changes"
  | "unticked"
  | "leftOut"
  | "findings"
  | "outOfScope"
  | "notes"
  | "advice"
  | "track"
> {
  /** By paragraph id. */
  drafts: ReadonlyMap<number, DraftContent>;
  document: Patch["document"];
  review: Required<Patch>["review"];
  /** By a change's id, those that build on it. */
  dependants: ReadonlyMap<number, ReadonlySet<number>>;
}
