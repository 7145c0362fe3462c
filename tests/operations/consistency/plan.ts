import { planSnapshot } from "../../../src/operations/run";
import { snapshotOf } from "../typography/retype";

/** Checks plain text, with "¶" between paragraphs. */
export function planOf(text: string, options = {}) {
  return planSnapshot(snapshotOf(text.split("¶")), { operations: { consistency: { enabled: true, options } } });
}
