import type { ReactElement } from "react";
import type { Plan } from "../../core/plan";
import { Quiet } from "../shell/controls/small-text";

/** Names the operations that ran and found nothing, which would otherwise seem not to have run. */
export function IdleOperations({ plan }: { plan: Plan }): ReactElement | null {
  const placed = [...plan.changes, ...plan.findings.filter(({ place }) => place)];
  const busy = new Set(placed.map(({ operation }) => operation));
  const idle = plan.operations.filter(({ id }) => !busy.has(id)).map(({ label }) => `“${label}”`);
  return idle.length > 0 ? <Quiet>Nothing found by {idle.join(", ")}.</Quiet> : null;
}
