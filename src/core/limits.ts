import { InputError } from "./errors";
import { formatCount } from "./helpers/strings";

const MEGABYTE = 1024 * 1024;

/** Far above what users bring; past them we refuse at once instead of running out of memory. */
export const LIMITS = {
  fileBytes: 512 * MEGABYTE,
  unzippedBytes: 1024 * MEGABYTE,
  xmlPartBytes: 200 * MEGABYTE,
  xmlElements: 5_000_000,
  xmlDepth: 500,
  parts: 20_000,
  dataFileBytes: 100 * MEGABYTE,
  listEntries: 100_000,
  records: 500_000,
  dataCells: 20_000_000,
  fieldDepth: 64,
} as const;

/** `what` completes "… is over the limit", such as "The number of parts". */
export function enforceLimit(limit: keyof typeof LIMITS, value: number, what: string): void {
  if (value <= LIMITS[limit]) return;
  const shown = limit.endsWith("Bytes") ? `${LIMITS[limit] / MEGABYTE} MB` : formatCount(LIMITS[limit]);
  throw new InputError(`${what} is over the limit of ${shown}.`);
}
