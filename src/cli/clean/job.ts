import { InputError } from "../../core/errors";
import { runNow } from "../../core/progress";
import { counted } from "../../core/report/report";
import {
  acceptanceNote,
  changesAmong,
  checkedOptions,
  cleanCopy,
  type CleanOptions,
  type CleanReport,
  type HeldData,
  kindNamed,
  listPrivateData,
  type PrivateDataListing,
  remainingText,
  verdictOfSearch,
} from "../../features/clean";
import { type FilePair, isSingle, withOutputs } from "../shared/destinations";
import { readInput, writeAtomically } from "../shared/files";
import { type Failure, failureOf, type JobReport } from "../shared/job";

export interface Flags extends Omit<CleanOptions, "keep"> {
  out?: string;
  list?: boolean;
  keep?: string;
}

const MOST_ITEMS = 12;

export function cleanFiles(paths: string[], { out, list, keep = "", renameAuthors, dropDates }: Flags): JobReport {
  if ((out === undefined) === !list) throw new InputError("Give either --out PATH or --list.");
  const kinds = keep.split(",").filter((name) => name.trim() !== "");
  const options = checkedOptions({ keep: kinds.map(kindNamed), renameAuthors, dropDates });
  const pairs = withOutputs(paths, list ? undefined : { out, isNeverInPlace: true });
  const results = pairs.map((pair) => cleanFile(pair, options));
  const failures = results.flatMap(({ failure }) => failure ?? []);
  const lines = results.flatMap((result) => result.lines);
  if (!isSingle(paths))
    lines.push(`${counted(results.length - failures.length, "document")} done, ${failures.length} failed.`);
  const data = results.map((result) => result.data);
  // A document's own text must not be able to drive the terminal.
  return {
    data: isSingle(paths) ? data[0] : data,
    lines: lines.map((line) => line.replace(/\p{Cc}/gu, " ")),
    failures,
  };
}

/** Never throws: one bad file must not stop the others. */
function cleanFile({ input: file, output }: FilePair, options: CleanOptions): JobReport & { failure?: Failure } {
  try {
    if (output === undefined) {
      const listing = runNow(listPrivateData(readInput(file)));
      return { data: { file, ...listing }, lines: [file, ...listingLines(listing, options)] };
    }
    const { bytes, report } = runNow(cleanCopy(readInput(file), options));
    writeAtomically(output, bytes);
    return { data: { file, output, ...report }, lines: [`${file}: wrote ${output}`, ...reportLines(report)] };
  } catch (error) {
    const failure = { file, error: failureOf(error).error };
    return { data: failure, lines: [], failure };
  }
}

function listingLines({ holds, stays, notes, refusal }: PrivateDataListing, { keep }: CleanOptions): string[] {
  const going = holds.filter(({ kind }) => !keep?.includes(kind));
  const withItems = (held: HeldData[]): string[] =>
    held.flatMap(({ kind, label, items }) => section(`${label} (--keep ${kind}):`, firstFew(items)));
  if (holds.length + stays.length === 0 && !refusal) return ["Nothing was found.", ...notes];
  return [
    ...section("A clean copy leaves out:", withItems(going)),
    ...section("Kept, as asked:", withItems(holds.filter((each) => !going.includes(each)))),
    ...section("It cannot remove:", stays.map(remainingText)),
    ...(changesAmong(going) > 0 ? [acceptanceNote(changesAmong(going), false)] : []),
    ...notes,
    ...(refusal ? [refusal] : []),
  ];
}

function reportLines(report: CleanReport): string[] {
  const { removed, kept, acceptedChanges, stays, left, notes } = report;
  const summaries = (held: HeldData[]): string[] => held.map(({ summary }) => summary);
  return [
    ...(removed.length > 0 ? section("Removed:", summaries(removed)) : ["There was nothing to remove."]),
    ...(acceptedChanges > 0 ? [acceptanceNote(acceptedChanges, true)] : []),
    ...section(
      "Kept, as asked:",
      kept.map(({ label }) => label),
    ),
    ...section("Not removed:", stays.map(remainingText)),
    ...(left.length > 0 ? section(verdictOfSearch(report), left.map(remainingText)) : [verdictOfSearch(report)]),
    ...notes,
  ];
}

/** Nothing, if there are no lines. */
function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];
}

function firstFew(items: readonly string[]): string[] {
  const more = items.length - MOST_ITEMS;
  return more > 1 ? [...items.slice(0, MOST_ITEMS), `and ${more} more, which --json lists`] : [...items];
}
