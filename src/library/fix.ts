import { InputError } from "../core/errors";
import type { Monitor } from "../core/progress";
import { buildReport, type Report } from "../core/report";
import type { Settings } from "../core/settings";
import { FileHost } from "../docx/file-host";
import { OPERATIONS } from "../operations";
import { planFor } from "../operations/run";

export interface FixResult {
  bytes: Uint8Array;
  report: Report;
}

/** Fixes a .docx. `document` itself is not changed. Throws an `InputError` for bad input. */
export async function fix(document: Uint8Array, settings: Settings, monitor?: Monitor): Promise<FixResult> {
  const host = new FileHost(document);
  const { reading, plan } = await planFor(host, withKnownNames(settings), monitor);
  const outcome = await host.apply(reading, plan, monitor);
  return { bytes: outcome.bytes!, report: buildReport(plan, outcome) };
}

/** What `fix` would do. */
export async function check(document: Uint8Array, settings: Settings, monitor?: Monitor): Promise<Report> {
  return buildReport((await planFor(new FileHost(document), withKnownNames(settings), monitor)).plan);
}

/** A misspelt name would otherwise do nothing, and say nothing. */
function withKnownNames(settings: Settings): Settings {
  for (const [id, { enabled, options = {} }] of Object.entries(settings.operations)) {
    if (!enabled) continue;
    const operation = OPERATIONS.find((each) => each.id === id);
    if (!operation)
      throw new InputError(`There is no operation "${id}". They are: ${OPERATIONS.map((each) => each.id).join(", ")}.`);
    const unknown = Object.keys(options).find((key) => !Object.hasOwn(operation.options, key));
    if (unknown)
      throw new InputError(`"${id}" has no option "${unknown}". It has: ${Object.keys(operation.options).join(", ")}.`);
  }
  return settings;
}
