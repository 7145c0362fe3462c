import { InputError, messageOf } from "../core/errors";
import type { Monitor } from "../core/progress";
import { buildReport, type Report } from "../core/report";
import type { Settings } from "../core/settings";
import { planFor } from "../operations/run";
import type { Environment } from "./environment";
import { readInput, writeAtomically } from "./files";
import type { Job } from "./jobs";

export type JobResult = { file: string; output?: string } & (Report | { error: string });

/** Never throws: one bad file must not stop the others. */
export async function runJob(
  { input, output }: Job,
  settings: Settings,
  environment: Environment,
  monitor?: Monitor,
): Promise<JobResult> {
  try {
    const document = await environment.open(readInput(input));
    const { reading, plan } = await planFor(document.host, settings, monitor);
    if (output === undefined) return { file: input, ...buildReport(plan), ...document.extraReport?.() };
    const outcome = await document.host.apply(reading, plan, monitor);
    if (outcome.failure) return { file: input, error: outcome.failure.message };
    if (output !== input || outcome.applied.length > 0) writeAtomically(output, document.result(outcome));
    return { file: input, output, ...buildReport(plan, outcome), ...document.extraReport?.() };
  } catch (error) {
    return { file: input, error: describeError(error) };
  }
}

export function describeError(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const details = process.env.DOCFIXER_DEBUG && error instanceof Error ? `\n${error.stack}` : "";
  return `Unexpected error: ${messageOf(error)}. Set DOCFIXER_DEBUG=1 for details to report.${details}`;
}
