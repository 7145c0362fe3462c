import { defineOperation } from "../../src/core/operation";
import type { Plan } from "../../src/core/plan";
import { planInSteps } from "../../src/core/planner/planner";
import { runNow } from "../../src/core/progress";
import type { Snapshot } from "../../src/core/snapshot";

/** Plans without an operation. Each of `passes` is a list of proposals, or a function of the context that makes them. */
export function planOf(snapshot: Snapshot, passes: any[], settings = {}): Plan {
  const create = (context) =>
    passes.map((pass) => ({
      end() {
        if (typeof pass === "function") pass(context);
        else for (const proposal of pass) context.change({ summary: "Edited", ...proposal });
      },
    }));
  const operation = defineOperation({
    id: "x",
    label: "",
    description: "",
    purpose: "tidy",
    flag: "",
    options: {},
    create,
  });
  return runNow(planInSteps(snapshot, [operation], { operations: { x: { enabled: true } }, ...settings }));
}
