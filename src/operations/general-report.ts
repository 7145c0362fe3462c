import { whyProtected } from "../core/document/protection";
import type { Host, Outcome } from "../core/host";
import type { Plan } from "../core/plan";
import type { Monitor } from "../core/progress";
import { buildReport, type Report } from "../core/report/report";
import { verdictOf } from "../core/review/verdict";
import type { Settings } from "../core/settings";
import { withGeneralCheck } from "./general-check";
import { planSnapshot } from "./run";

/** The general check, where nothing is to be written. A protected document can then be checked like any other. */
export async function checkGenerally(
  host: Host,
  given: Settings,
  monitor?: Monitor,
): Promise<{ plan: Plan; report: Report }> {
  const { snapshot } = await host.read(monitor);
  const plan = await planSnapshot({ ...snapshot, protection: {} }, withGeneralCheck(snapshot, given), monitor);
  if (whyProtected(snapshot, "format"))
    plan.notes.push("The document is protected. Lift that in Word before fixing it.");
  return { plan, report: generalReport(plan) };
}

/** For a plan that holds the general check. After an outcome, the verdict is on what is left. */
export function generalReport(plan: Plan, outcome?: Outcome): Report {
  const report = buildReport(plan, outcome);
  if (!plan.operations.some(({ id }) => id === "typography"))
    report.notes.push("Typography was not checked, since the text is not clearly English or French.");
  return { verdict: verdictOf(plan, outcome?.applied), ...report };
}
