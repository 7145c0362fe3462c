import { whyProtected } from "../core/document/protection";
import type { Host, Outcome, Reading } from "../core/host";
import type { Plan } from "../core/plan";
import type { Monitor } from "../core/progress";
import { buildReport, counted, type Report } from "../core/report/report";
import { applyIgnored, IGNORED_SETTING, readIgnored } from "../core/review/ignored";
import { verdictOf } from "../core/review/verdict";
import type { Settings } from "../core/settings";
import { readAddInSettings } from "../docx/add-in-settings";
import { DocxPackage } from "../docx/package/docx-package";
import { withGeneralCheck } from "../operations/general-check";
import { languageNotes } from "../operations/language-notes";
import { planFor, planSnapshot } from "../operations/run";

/** The general check, where nothing is to be written. A protected document can then be checked like any other. */
export async function checkGenerally(
  host: Host,
  given: Settings,
  monitor?: Monitor,
): Promise<{ plan: Plan; report: Report }> {
  const { snapshot, bytes } = await host.read(monitor);
  const whole = await planSnapshot({ ...snapshot, protection: {} }, withGeneralCheck(snapshot, given), monitor);
  const plan = withoutIgnored(whole, bytes);
  if (whyProtected(snapshot, "format"))
    plan.notes.push("The document is protected. Lift that in Word before fixing it.");
  return { plan, report: generalReport(plan) };
}

/** The general check, to be applied. */
export async function planGenerally(
  host: Host,
  given: Settings,
  monitor?: Monitor,
): Promise<{ reading: Reading; plan: Plan }> {
  const { reading, plan } = await planFor(host, { ...given, general: true }, monitor);
  return { reading, plan: withoutIgnored(plan, reading.bytes) };
}

/** What was ignored in the pane stays ignored. The note is for a reader who did not do the ignoring. */
function withoutIgnored(whole: Plan, bytes: Uint8Array): Plan {
  const stored = readAddInSettings(DocxPackage.open(bytes))[IGNORED_SETTING];
  const { plan, entries } = applyIgnored(whole, readIgnored(stored));
  const count = new Set(entries.flatMap(({ items }) => items)).size;
  if (count > 0) plan.notes.push(`Not listed: ${counted(count, "result")} that this document is set to ignore.`);
  return plan;
}

/** For a plan that holds the general check. After an outcome, the verdict is on what is left. */
export function generalReport(plan: Plan, outcome?: Outcome): Report {
  const report = buildReport(plan, outcome);
  report.notes.push(...languageNotes(plan.snapshot));
  return { verdict: verdictOf(plan, outcome?.applied), ...report };
}
