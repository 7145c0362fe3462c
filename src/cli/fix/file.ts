import { buildReport, type Report } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import { planFor } from "../../operations/run";
import type { Environment } from "../environment";
import type { FilePair } from "../shared/destinations";
import { readInput, writeAtomically } from "../shared/files";
import { failureOf } from "../shared/job";

export type FixedFile = { file: string; output?: string } & ((Report & { overview?: string[] }) | { error: string });

/** `check` then runs the general check. */
export function choosesNothing({ operations }: Settings): boolean {
  return !Object.values(operations).some(({ enabled }) => enabled);
}

/** Never throws: one bad file must not stop the others. */
export async function fixFile(
  { input, output }: FilePair,
  settings: Settings,
  environment: Environment,
): Promise<FixedFile> {
  try {
    const document = await environment.open(readInput(input));
    if (choosesNothing(settings)) {
      const { runGeneralCheck } = await import(/* webpackChunkName: "check" */ "./check-overview");
      return { file: input, ...(await runGeneralCheck(document.host, settings)) };
    }
    const { reading, plan } = await planFor(document.host, settings);
    if (output === undefined) return { file: input, ...buildReport(plan), ...document.extraReport?.() };
    const outcome = await document.host.apply(reading, plan);
    if (outcome.failure) return { file: input, error: outcome.failure.message };
    if (output !== input || outcome.applied.length > 0) writeAtomically(output, document.result(outcome));
    return { file: input, output, ...buildReport(plan, outcome), ...document.extraReport?.() };
  } catch (error) {
    return { file: input, error: failureOf(error).error };
  }
}
