export { Cancelled, InputError } from "../core/errors";
export type { Monitor, Progress } from "../core/progress";
export type { Report, ReportEntry, Tally, Verdict } from "../core/report/report";
export type { Settings } from "../core/settings";
export type { DocumentBytes } from "./input";
export type { GeneralCheckSettings, KnownSettings, OperationId, OperationOptions } from "./settings";
export { parsePreset, type Preset } from "../operations/presets";
export { check, fix, type FixResult } from "./fix";
export {
  clean,
  type CleanOptions,
  type CleanReport,
  type CleanResult,
  privateData,
  type PrivateDataListing,
} from "./clean";
export { fill, type Fillable, fillables, type FillReport, type FillRequest, type FillResult } from "./fill";
export { glossary, type GlossaryOptions, type ListedTerm } from "./glossary";
export { split, type SplitResult, type SplitRule } from "./split";
export { type DocumentTable, tables } from "./tables";
export { type EmailDrafts, type EmailSettings, mergeToEmail } from "./mail";
export { labels, type LabelSettings } from "./labels";
export type { LabelSize, MergeReport } from "../features/merge";
export { merge, type MergeData, type MergedDocument, type MergedFiles, type MergeSettings } from "./merge";
