import type { Patch } from "../../core/edits";
import type { Plan } from "../../core/plan";
import { runNow, type Steps } from "../../core/progress";
import { entriesOf, type Entry } from "../../features/report/entries";

interface Listing {
  patch: Patch;
  entries: Entry[];
}

const listings = new WeakMap<Plan, Listing>();

/** The slow part of showing a long plan. A task does it in steps beforehand, so that the page does not stand still. */
export function* listingOf(plan: Plan): Steps<Listing> {
  if (listings.has(plan)) return listings.get(plan)!;
  yield;
  const patch = plan.patch([]);
  yield;
  const listing = { patch, entries: entriesOf(plan.snapshot, plan.changes, patch) };
  listings.set(plan, listing);
  yield;
  return listing;
}

/** The entries of the plan's changes, but for those that are left out. */
export function entriesWithout(plan: Plan, leftOut: Plan["leftOut"]): Entry[] {
  const { patch, entries } = runNow(listingOf(plan));
  return entries.flatMap((entry) => {
    const kept = entry.changes.filter(({ id }) => !leftOut.has(id));
    if (kept.length === entry.changes.length) return entry;
    return kept.length > 0 ? entriesOf(plan.snapshot, kept, patch) : [];
  });
}
