import type { Monitor } from "../core/progress";
import { buildReport, type Report } from "../core/report/report";
import type { Settings } from "../core/settings";
import { FileHost } from "../docx/file-host";
import { checkGenerally, generalReport, planGenerally } from "./general";
import type { GeneralSettings } from "../operations/general-check";
import { planFor } from "../operations/run";
import { bytesOf, type DocumentBytes } from "./input";
import { type GeneralCheckSettings, type KnownSettings, notesOnSettings } from "./settings";

type FixSettings = Settings | KnownSettings | GeneralCheckSettings;

export interface FixResult {
  bytes: Uint8Array;
  report: Report;
}

/** Fixes a .docx. `document` itself is not changed. Throws an `InputError` for bad input. */
export async function fix(document: DocumentBytes, given: FixSettings, monitor?: Monitor): Promise<FixResult> {
  const host = new FileHost(bytesOf(document));
  const settings = completed(given);
  const notes = notesOnSettings(settings);
  const { reading, plan } = await (settings.general ? planGenerally : planFor)(host, settings, monitor);
  const outcome = await host.apply(reading, plan, monitor);
  return {
    bytes: outcome.bytes!,
    report: withNotes((settings.general ? generalReport : buildReport)(plan, outcome), notes),
  };
}

/** What `fix` would do. */
export async function check(document: DocumentBytes, given: FixSettings, monitor?: Monitor): Promise<Report> {
  const host = new FileHost(bytesOf(document));
  const settings = completed(given);
  const notes = notesOnSettings(settings);
  if (settings.general) return withNotes((await checkGenerally(host, settings, monitor)).report, notes);
  const { plan } = await planFor(host, settings, monitor);
  return withNotes(buildReport(plan), notes);
}

function completed(settings: FixSettings): GeneralSettings {
  return (settings && "general" in settings ? { operations: {}, ...settings } : settings) as GeneralSettings;
}

function withNotes(report: Report, notes: string[]): Report {
  return { ...report, notes: [...notes, ...report.notes] };
}
