import { counted } from "../../core/report/report";
import type { Holding, KindId } from "../../docx/private-data";
import { inWords } from "../../docx/private-data/kind";
import type { Remaining } from "./places";

/** What a file holds of one kind. Plain data: the command line prints it as JSON. */
export interface HeldData {
  kind: KindId;
  label: string;
  /** Such as "3 comments (Ann Lee)". */
  summary: string;
  /** A line for each thing, with its value. */
  items: string[];
}

export interface PrivateDataListing {
  /** What a clean copy leaves out. */
  holds: HeldData[];
  /** What cannot go without changing the page. */
  stays: Remaining[];
  notes: string[];
  /** Set if no clean copy can be made. */
  refusal?: string;
}

export interface CleanReport {
  removed: HeldData[];
  kept: HeldData[];
  acceptedChanges: number;
  /** What cannot go without changing the page. */
  stays: Remaining[];
  /** What was removed, but was found again when the copy was searched. */
  left: Remaining[];
  notes: string[];
}

const KINDS_IN_SUMMARY = 3;

export function heldData({ kind, found }: Holding): HeldData {
  return { kind: kind.id, label: kind.label, summary: kind.summary(found), items: found.map(({ text }) => text!) };
}

export function changesAmong(held: readonly HeldData[]): number {
  return held.find(({ kind }) => kind === "changes")?.items.length ?? 0;
}

/** One sentence, for a row of the general check. Undefined if there is nothing to tell. */
export function summaryOfListing({ holds, stays }: PrivateDataListing): string | undefined {
  const all = holds.map(({ summary }) => summary);
  const others = all.length - KINDS_IN_SUMMARY;
  const named = others > 1 ? [...all.slice(0, KINDS_IN_SUMMARY), `${others} other kinds of data`] : all;
  if (named.length > 0) return `The file also holds ${inWords(named)}.`;
  return stays.length > 0
    ? `The file holds ${counted(stays.length, "thing")} that a recipient could look into.`
    : undefined;
}

/** Said before a copy is made, and after. */
export function acceptanceNote(count: number, isDone: boolean): string {
  const verb = isDone ? (count === 1 ? "was" : "were") : "will be";
  return `${counted(count, "tracked change")} ${verb} accepted in the copy.`;
}

export function verdictOfSearch({ left }: CleanReport): string {
  return left.length === 0
    ? "The copy was searched for what was removed, and none of it was found."
    : "The copy was searched for what was removed, and some of it is left:";
}

export function remainingText({ text, where }: Remaining): string {
  return where ? `${where}: ${text}` : text;
}
