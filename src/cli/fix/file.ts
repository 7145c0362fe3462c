import { buildReport, type Report } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import { generalReport, planGenerally } from "../../library/general";
import type { GeneralSettings } from "../../operations/general-check";
import { planFor } from "../../operations/run";
import type { Environment } from "../environment";
import type { FilePair } from "../shared/destinations";
import { readInput, writeAtomically } from "../shared/files";
import { failureOf } from "../shared/job";
import { inColour } from "./paint";

export type FixedFile = { file: string; output?: string } & ((Report & { overview?: string[] }) | { error: string });

/** What is done to each file. Plain data, which other threads get. */
export type FixSettings = GeneralSettings & { colour?: boolean };

/** `check` then runs the general check. */
export function choosesNothing({ operations }: Settings): boolean {
  return !Object.values(operations).some(({ enabled }) => enabled);
}

/** Never throws: one bad file must not stop the others. */
export async function fixFile(
  { input, output }: FilePair,
  settings: FixSettings,
  environment: Environment,
): Promise<FixedFile> {
  try {
    const bytes = readInput(input);
    const document = await environment.open(bytes);
    if (settings.general && output === undefined) {
      const { runGeneralCheck } = await import(/* webpackChunkName: "check" */ "./check-overview");
      return {
        file: input,
        ...(await runGeneralCheck(document.host, bytes, settings, settings.colour ? inColour : undefined)),
      };
    }
    const { reading, plan } = await (settings.general ? planGenerally : planFor)(document.host, settings);
    if (output === undefined) return { file: input, ...buildReport(plan), ...document.extraReport?.() };
    const outcome = await document.host.apply(reading, plan);
    if (outcome.failure) return { file: input, error: outcome.failure.message };
    if (output !== input || outcome.applied.length > 0) writeAtomically(output, document.result(outcome));
    const report = (settings.general ? generalReport : buildReport)(plan, outcome);
    return { file: input, output, ...report, ...document.extraReport?.() };
  } catch (error) {
    return { file: input, error: failureOf(error).error };
  }
}
