import { type Monitor, runPaced } from "../core/progress";
import {
  cleanCopy,
  type CleanOptions,
  type CleanReport,
  listPrivateData,
  type PrivateDataListing,
} from "../features/clean";
import { bytesOf, checkSettings, type DocumentBytes, refuseUnknown } from "./input";

export type { CleanOptions, CleanReport, PrivateDataListing };

export interface CleanResult {
  bytes: Uint8Array;
  report: CleanReport;
}

/**
 * A copy to send: without names, comments, hidden text, history and the like, and with tracked changes accepted.
 * See `report.stays` and `report.left` for what it still holds. Throws an `InputError` for a signed document.
 */
export async function clean(
  document: DocumentBytes,
  options: CleanOptions = {},
  monitor?: Monitor,
): Promise<CleanResult> {
  const bytes = bytesOf(document);
  refuseUnknown(checkSettings("The options", options, { keep: "array", renameAuthors: "value", dropDates: "value" }));
  return runPaced(cleanCopy(bytes, options), monitor);
}

/** What `clean` would remove, and what it would have to leave. */
export async function privateData(document: DocumentBytes, monitor?: Monitor): Promise<PrivateDataListing> {
  return runPaced(listPrivateData(bytesOf(document)), monitor);
}
