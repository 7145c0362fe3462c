import { defineFact } from "../../core/document/facts";
import type { Change, Plan } from "../../core/plan";
import type { Snapshot } from "../../core/snapshot";

/** What the user has ticked or unticked. It is kept by content and not by id, so it also fits the next plan. */
export type Ticks = ReadonlyMap<string, boolean>;

/** A name for each paragraph that outlasts edits elsewhere. An empty one is known by the text before it. */
const paragraphNames = defineFact(({ paragraphs }: Snapshot): string[] => {
  const seen = new Map<string, number>();
  let lastText = "";
  return paragraphs.map(({ text }) => {
    const isBlank = text.trim() === "";
    if (!isBlank) lastText = text;
    const name = isBlank ? `${lastText}\n` : text;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return `${seen.get(name)} ${name}`;
  });
});

function keyOf(snapshot: Snapshot, { operation, rule, summary, place }: Change): string {
  const where = place ? `${place.start} ${place.end} ${paragraphNames(snapshot)[place.paragraph]}` : summary;
  return `${operation} ${rule} ${where}`;
}

export function withTicks(ticks: Ticks, snapshot: Snapshot, changes: readonly Change[], isTicked: boolean): Ticks {
  const changed = new Map(ticks);
  for (const change of changes) changed.set(keyOf(snapshot, change), isTicked);
  return changed;
}

/** Ids of the changes that the user has unticked, and of the suggestions that the user has not ticked. */
export function untickedIn(plan: Plan, ticks: Ticks): ReadonlySet<number> {
  if (ticks.size === 0) return plan.unticked;
  const isTicked = (change: Change): boolean =>
    ticks.get(keyOf(plan.snapshot, change)) ?? !plan.unticked.has(change.id);
  return new Set(plan.changes.filter((change) => !isTicked(change)).map(({ id }) => id));
}
