import { defineOperation, onDemand } from "../../core/operation";
import { BLOCKS } from "../../core/plan";

export const references = defineOperation({
  id: "references",
  label: "References and numbers",
  description:
    "Finds references to clauses, schedules and figures that are not there, and numbers that skip or repeat.",
  purpose: "check",
  flag: "--references",
  kinds: {
    missing: ["reference to nothing", "references to nothing", BLOCKS],
    title: ["reference with the wrong title", "references with the wrong title", BLOCKS],
    stale: ["cross-reference that is out of date", "cross-references that are out of date", BLOCKS],
    sequence: ["number that skips or repeats", "numbers that skip or repeat"],
    unmentioned: ["figure or table that is never mentioned", "figures or tables that are never mentioned"],
  },
  options: {},
  ...onDemand(() => import(/* webpackChunkName: "references" */ "./check")),
});
