import { type Monitor, runPaced } from "../core/progress";
import type { TableOptions } from "../data/tables/table";
import { type LabelOptions, labelTemplate, Merge, type MergeOptions, type MergeReport } from "../features/merge";
import { checkSettings, refuseUnknown, type Shape } from "./input";
import { type GivenData, tableOf } from "./merge";

export interface LabelSettings
  extends
    Omit<LabelOptions, "locale">,
    Partial<TableOptions>,
    Pick<MergeOptions, "records" | "where" | "sort" | "startAt"> {}

// prettier-ignore
const SETTINGS: Record<keyof LabelSettings, Shape> = {
  size: "value", lines: "array", records: "value", where: "array", sort: "value", startAt: "value",
  locale: "value", sheet: "value", headerRow: "value", encoding: "value", skipHiddenRows: "value",
};

/** Makes a .docx with a label for each record, and needs no template. Throws an `InputError` for bad input. */
export async function labels(
  data: GivenData,
  settings: LabelSettings,
  monitor?: Monitor,
): Promise<{ bytes: Uint8Array; report: MergeReport }> {
  refuseUnknown(checkSettings("The settings", settings, SETTINGS));
  const options = { ...settings, locale: settings.locale ?? Intl.DateTimeFormat().resolvedOptions().locale };
  const table = await tableOf(data, options);
  const job = new Merge(await runPaced(labelTemplate(table, options), monitor), table, { ...options, fitLabels: true });
  return { bytes: await runPaced(job.combined(), monitor), report: job.report };
}
