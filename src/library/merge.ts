import { InputError } from "../core/errors";
import { type Monitor, runPaced } from "../core/progress";
import { type DataTable, type ReadOptions, readTable, type TableOptions } from "../data/tables/table";
import {
  Merge,
  type MergedFile,
  type MergeOptions,
  type MergeReport,
  savedSelection,
  Template,
} from "../features/merge";
import { wallClock } from "../fields/format";
import { bytesOf, checkSettings, type DocumentBytes, refuseUnknown, type Shape } from "./input";

/** A CSV, TSV, XLSX, XLS or JSON file; or records, as objects whose keys are the columns. */
export type MergeData = { name: string; bytes: Uint8Array } | readonly object[];

export interface MergeSettings extends Omit<MergeOptions, "locale" | "pictures">, Partial<TableOptions> {
  /** Gives one file a record, not one document. */
  separate?: boolean;
  /** The pattern for the names of separate files, such as "{Last}_{First}". "{#}" if not given. */
  name?: string;
  /** What a FILENAME field shows. */
  templateName?: string;
  /** The only files that INCLUDEPICTURE fields can take in. */
  pictures?: readonly { name: string; bytes: Uint8Array }[];
}

export interface MergedDocument {
  bytes: Uint8Array;
  /** ".docm" if the template can hold macros. Word refuses the file under the other one. */
  extension: ".docx" | ".docm";
  report: MergeReport;
}

export interface MergedFiles {
  files: MergedFile[];
  report: MergeReport;
}

// prettier-ignore
const SETTINGS: Record<keyof MergeSettings, Shape> = {
  separate: "value", name: "value", templateName: "value", locale: "value", sheet: "value", headerRow: "value",
  mapping: "object", answers: "object", records: "value", where: "array", groupBy: "value", dropEmptyRows: "value",
  dropRows: "array", linkAddresses: "value", fitLabels: "value", keepBlankLines: "value", pictures: "array", now: "value",
  startAt: "value", sort: "value", savedQuery: "value", savedTicks: "value", encoding: "value", skipHiddenRows: "value",
  groupAll: "value",
};

/** A file of data may also come as an ArrayBuffer. */
export type GivenData = MergeData | { name: string; bytes: DocumentBytes };

/** Merges a Word template with data. `template` itself is not changed. Throws an `InputError` for bad input. */
export function merge(
  template: DocumentBytes,
  data: GivenData,
  settings: MergeSettings & { separate: true },
  monitor?: Monitor,
): Promise<MergedFiles>;
export function merge(
  template: DocumentBytes,
  data: GivenData,
  settings?: MergeSettings & { separate?: false },
  monitor?: Monitor,
): Promise<MergedDocument>;
export function merge(
  template: DocumentBytes,
  data: GivenData,
  settings?: MergeSettings,
  monitor?: Monitor,
): Promise<MergedDocument | MergedFiles>;
export async function merge(
  template: DocumentBytes,
  data: GivenData,
  settings: MergeSettings = {},
  monitor?: Monitor,
): Promise<MergedDocument | MergedFiles> {
  const { job, extension } = await openMerge(template, data, settings, monitor);
  const { name } = settings;
  if (settings.separate) return { files: await runPaced(job.allFiles({ name }), monitor), report: job.report };
  return { bytes: await runPaced(job.combined(), monitor), extension, report: job.report };
}

/** Checks the arguments, and joins the template to the data. */
export async function openMerge(
  template: DocumentBytes,
  data: GivenData,
  settings: MergeSettings,
  monitor?: Monitor,
): Promise<{ job: Merge; extension: MergedDocument["extension"] }> {
  refuseUnused(settings);
  const { locale = Intl.DateTimeFormat().resolvedOptions().locale } = settings;
  const { sheet, headerRow, encoding, skipHiddenRows } = settings;
  const opened = await runPaced(Template.open(bytesOf(template, "The template"), settings.templateName), monitor);
  const usualSheet = savedSelection(opened).sheet;
  const table = await tableOf(data, { locale, sheet, headerRow, encoding, skipHiddenRows, usualSheet });
  const supplied = new Map(settings.pictures?.map((file) => [file?.name, bytesOf(file?.bytes, "A picture's content")]));
  const pictures = { names: [...supplied.keys()], read: (picture: string) => supplied.get(picture)! };
  return { job: new Merge(opened, table, { ...settings, locale, pictures }), extension: opened.extension };
}

/** A misspelt setting would otherwise do nothing, and say nothing. */
function refuseUnused(settings: MergeSettings): void {
  refuseUnknown(checkSettings("The settings", settings, SETTINGS));
  if (settings.name !== undefined && !settings.separate) {
    throw new InputError('"name" names separate files. Set "separate" to true as well.');
  }
}

export function tableOf(data: GivenData, options: ReadOptions): Promise<DataTable> {
  if (Array.isArray(data)) {
    if (data.length === 0) throw new InputError("The data has no records.");
    return readTable(new TextEncoder().encode(JSON.stringify(data, asData)), "records.json", options);
  }
  const { bytes, name } = (data ?? {}) as { name?: string; bytes?: DocumentBytes };
  if (bytes === undefined || typeof name !== "string") {
    throw new InputError("The data must be an array of records, or a file as { name, bytes }.");
  }
  return readTable(bytesOf(bytes, "The data's content"), name, options);
}

/** JSON would drop an undefined value with its column, refuse a bigint, and move a date to UTC. */
function asData(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  if (!(original instanceof Date)) return typeof value === "bigint" ? String(value) : (value ?? null);
  if (value === null) throw new InputError(`A record's "${key}" is an invalid date.`);
  return wallClock(original).toISOString().slice(0, 19).replace("T", " ").replace(" 00:00:00", "");
}
