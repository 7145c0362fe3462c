import type { Monitor } from "../core/progress";
import { buildReport, type Report } from "../core/report/report";
import type { Settings } from "../core/settings";
import { FileHost } from "../docx/file-host";
import { planFor } from "../operations/run";
import { bytesOf, type DocumentBytes } from "./input";
import { notesOnSettings, type KnownSettings } from "./settings";

export interface FixResult {
  bytes: Uint8Array;
  report: Report;
}

/** Fixes a .docx. `document` itself is not changed. Throws an `InputError` for bad input. */
export async function fix(
  document: DocumentBytes,
  settings: Settings | KnownSettings,
  monitor?: Monitor,
): Promise<FixResult> {
  const host = new FileHost(bytesOf(document));
  const notes = notesOnSettings(settings);
  const { reading, plan } = await planFor(host, settings, monitor);
  const outcome = await host.apply(reading, plan, monitor);
  return { bytes: outcome.bytes!, report: withNotes(buildReport(plan, outcome), notes) };
}

/** What `fix` would do. */
export async function check(
  document: DocumentBytes,
  settings: Settings | KnownSettings,
  monitor?: Monitor,
): Promise<Report> {
  const host = new FileHost(bytesOf(document));
  const notes = notesOnSettings(settings);
  const { plan } = await planFor(host, settings, monitor);
  return withNotes(buildReport(plan), notes);
}

function withNotes(report: Report, notes: string[]): Report {
  return { ...report, notes: [...notes, ...report.notes] };
}
