import type { OperationContext } from "../../core/operation";
import type { Place } from "../../core/snapshot";

export interface Fault {
  subject: string;
  place: Place;
  message: string;
}

const MOST_LISTED_ALONE = 6;

/** A finding for each fault. So many of one kind that they are a habit, and one decision, become a single finding. */
export function reportFaults(
  context: OperationContext<unknown>,
  rule: string,
  faults: Fault[],
  together: { rule?: string; says: string; advice: string; above?: number },
): void {
  const shown = faults.filter(({ place }) => context.inScope(place));
  const subjects = [...new Set(shown.map(({ subject }) => subject))];
  if (subjects.length > (together.above ?? MOST_LISTED_ALONE)) {
    const message = `${subjects.length} ${together.says}: ${subjects.join(", ")}. ${together.advice}`;
    return context.finding(message, shown[0]!.place, { rule: together.rule ?? rule });
  }
  for (const { subject, place, message } of shown) context.finding(message, place, { rule, subject });
}
