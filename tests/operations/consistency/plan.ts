import { planInSteps } from "../../../src/core/planner/planner";
import { runNow } from "../../../src/core/progress";
import { consistency } from "../../../src/operations/consistency";
import { snapshotOf } from "../typography/retype";

/** Checks plain text, with "¶" between paragraphs. */
export async function planOf(text: string, options = {}) {
  await consistency.load(options);
  const settings = { operations: { consistency: { enabled: true, options } } };
  return runNow(planInSteps(snapshotOf(text.split("¶")), [consistency], settings));
}
