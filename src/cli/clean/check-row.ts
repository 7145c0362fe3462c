import { InputError } from "../../core/errors";
import { runNow } from "../../core/progress";
import { type KindId, listPrivateData, summaryOfListing } from "../../features/clean";

/** The general check's row on what a file holds besides its text. It is never a reason for "not ready". */
export interface PrivateDataRow {
  summary: string;
  kinds: KindId[];
}

/** Undefined if there is nothing to tell. */
export function privateDataRow(bytes: Uint8Array): PrivateDataRow | undefined {
  try {
    const listing = runNow(listPrivateData(bytes));
    const summary = summaryOfListing(listing);
    return summary === undefined ? undefined : { summary, kinds: listing.holds.map(({ kind }) => kind) };
  } catch (error) {
    // A damaged picture, say, which the rest of the check never reads.
    if (!(error instanceof InputError)) throw error;
    return { summary: `What else the file holds is not known. ${error.message}`, kinds: [] };
  }
}
