import { Cancelled, InputError, messageOf } from "../../core/errors";
import type { ApplyOptions, Host, Outcome, Reading } from "../../core/host";
import type { OptionValues } from "../../core/options";
import type { Change, Plan } from "../../core/plan";
import { patchOf } from "../../core/planner/patch";
import type { Monitor } from "../../core/progress";
import { buildReport, counted, type Report } from "../../core/report/report";
import { applyIgnored, type Ignored } from "../../core/review/ignored";
import type { Settings } from "../../core/settings";
import type { Place } from "../../core/snapshot";
import { countOf } from "../../features/report/kinds";
import { planReading, readFor } from "../../operations/run";
import type { Notice } from "../../ribbon";
import type { WordHost } from "../../word/word-host";
import { fileHost, type OpenFile } from "../shell/files/open-files";
import { ignoredInFile } from "../storage/ignored-storage";
import { NO_DECISIONS, type Ticks, untickedIn } from "./decisions";

/** Word has to lay out every page to number them, which in a longer document is too long a wait. */
const MOST_PAGES_ASKED_FOR = 300;

/** A plan, with what it takes to apply it. */
export interface Prepared {
  host: Host;
  settings: Settings;
  reading: Reading;
  plan: Plan;
  /** What the plan is limited to. */
  selection?: Place[];
  /** The settings are those of the general check, not the user's. */
  isCheck?: boolean;
  /** The id of the one operation whose own screen it was started from. */
  only?: string;
}

/** An operation that the check found a use for. It joins the plan only once the user ticks it. */
export interface Offer {
  operation: string;
  options: OptionValues;
  /** What was found: "33 defined terms". */
  label: string;
  /** What ticking it does. */
  action: string;
  /** Of this operation alone. */
  plan: Plan;
}

/** What ticking an offer ticks: its sure changes or, if it has only suggestions, those. */
export function changesOnOffer({ changes }: Plan): Change[] {
  const sure = changes.filter(({ doubt }) => doubt === undefined);
  return sure.length > 0 ? sure : changes;
}

/** A plan that the user is looking through. */
export interface Review {
  prepared: Prepared;
  offers: readonly Offer[];
  /** Why the plan can only be looked at. */
  refusal?: string;
  /** What the check left out, and why. */
  omission?: string;
  /** What the file holds besides its text, in a sentence. */
  privateData?: string;
}

/** A plan with the user's decisions in it, ready to be applied. */
export interface Decided {
  prepared: Prepared;
  excluded: ReadonlySet<number>;
  /** What the document is to remember afterwards, refused changes included. */
  ignored: Ignored;
}

export interface Applied extends Prepared {
  /** The document before the run. */
  original: Uint8Array;
  outcome: Outcome;
  excluded: ReadonlySet<number>;
  report: Report;
  /** What this Word was known not to be able to do, and the user agreed to leave out. */
  impossible?: Outcome["skipped"];
  /** What the same settings found when the document was last looked at, after the run. */
  left?: Review;
}

/** One of several opened files: what was done to it, or why nothing was. */
export type FileResult = { name: string } & ({ applied: Applied; error?: never } | { applied?: never; error: string });

/** A selection is gone once the user has been taken to a place, and a Word that hangs is not asked again. */
export function canLookAgain({ selection, outcome }: Prepared & Partial<Applied>): boolean {
  return !selection && !outcome?.failure?.unanswered;
}

export interface Extent extends Pick<Prepared, "only"> {
  /** Limits the plan to what is selected there. */
  selectionIn?: WordHost;
}

export async function prepare(
  host: Host,
  settings: Settings,
  monitor: Monitor,
  extent: Extent = {},
): Promise<Prepared> {
  const { only, selectionIn } = extent;
  const read = await readFor(host, settings, monitor);
  const selection = await selectionIn?.selection(read.snapshot);
  if (selection?.length === 0)
    throw new InputError("Nothing is selected. Select some text, or choose “Whole document”.");
  const reading = await withRealPages(host, read, monitor);
  const plan = await planReading(host, reading, settings, monitor, selection);
  return { host, settings, reading, plan, selection, only };
}

/** Plans other settings on the document as it was read. */
export async function planAgain(prepared: Prepared, settings: Settings, monitor: Monitor): Promise<Prepared> {
  const { host, reading, selection } = prepared;
  const plan = await planReading(host, reading, settings, monitor, selection);
  return { ...prepared, settings, plan };
}

/**
 * Puts Word's own page numbers in place of the estimates. Where a page ends decides which empty lines go,
 * so Check, Preview and Run must all plan on the same pages.
 */
export async function withRealPages(host: Host, reading: Reading, monitor: Monitor): Promise<Reading> {
  const { estimated, count } = reading.snapshot.pages;
  if (!estimated || count > MOST_PAGES_ASKED_FOR || host.whyNot("pages")) return reading;
  monitor.onProgress?.({ step: "Reading page numbers", done: 0, total: 1 });
  const { withWordPages } = await import(/* webpackChunkName: "word-host" */ "../../word/pages");
  return { ...reading, snapshot: await withWordPages(reading.snapshot, monitor) };
}

/** Where a place of the plan is in the file as it was read and, once applied, in the result. */
export function placeInVersions(
  { reading, plan, outcome }: Prepared & Partial<Applied>,
  place: Place,
): Map<Uint8Array, Place> {
  const places = new Map([[reading.bytes, { ...place }]]);
  if (!outcome?.bytes) return places;
  return places.set(outcome.bytes, plan.placeAfter(place, patchOf(plan, outcome.applied)));
}

export async function apply(
  prepared: Prepared,
  excluded: ReadonlySet<number>,
  options: ApplyOptions,
): Promise<Applied> {
  const { host, reading, plan } = prepared;
  const outcome = await host.apply(reading, plan, { ...options, excluded });
  return { ...prepared, excluded, original: reading.bytes, outcome, report: buildReport(plan, outcome) };
}

/** The same plan, made by the file host on the document as it was read. */
export async function applyToCopy(
  prepared: Prepared,
  excluded: ReadonlySet<number>,
  monitor: Monitor,
): Promise<Applied> {
  return apply({ ...prepared, host: await fileHost(prepared.reading.bytes) }, excluded, monitor);
}

/** The one of several files that may have been previewed, and what the user chose there. */
interface Previewed {
  file?: OpenFile;
  settings: Settings;
  ticks: Ticks;
}

/** Carries on past a file that cannot be fixed. A cancel drops all the results. */
export async function fixFiles(
  files: readonly OpenFile[],
  settings: Settings,
  previewed: Previewed,
  monitor: Monitor,
): Promise<FileResult[]> {
  const results: FileResult[] = [];
  for (const [done, file] of files.entries()) {
    const { name, bytes } = file;
    monitor.onProgress?.({ step: name, done, total: files.length });
    const quiet = { signal: monitor.signal, paused: monitor.paused };
    const chosen = file === previewed.file ? previewed : { settings, ticks: NO_DECISIONS.ticks };
    try {
      const prepared = await prepare(await fileHost(bytes), chosen.settings, quiet);
      const { plan } = applyIgnored(prepared.plan, await ignoredInFile(file));
      const excluded = plan.withDependants(untickedIn(plan, chosen.ticks));
      results.push({ name, applied: await apply({ ...prepared, plan }, excluded, quiet) });
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      results.push({ name, error: messageOf(error) });
    }
  }
  return results;
}

export function headline({ changes, tracked, failure, skipped, suggestions, findings, notes }: Report): string {
  if (failure) return "The run did not finish";
  if (changes.length > 0) return `${counted(countOf(changes), tracked ? "tracked change" : "change")} made`;
  const hasMoreToSay = [skipped, suggestions, findings, notes].some((list) => list.length > 0);
  return hasMoreToSay ? "No changes made" : "Nothing to change";
}

/** Says before a run what this Word cannot do of it. */
export function impossibleText({ changes }: Plan, impossible: Outcome["skipped"]): string {
  const count = counted(countOf(impossible.map(({ change }) => changes[change]!)), "change");
  return `${count} cannot be made here. ${[...new Set(impossible.map(({ reason }) => reason))].join(" ")}`;
}

/** The result in a sentence or two. */
export function noticeOf(report: Report): Notice {
  if (report.failure) return { intent: "error", message: report.failure };
  const remarks = [
    report.skipped.length > 0 && `${countOf(report.skipped)} skipped`,
    report.suggestions.length > 0 && counted(countOf(report.suggestions), "suggestion"),
    report.findings.length > 0 && counted(report.findings.length, "finding"),
  ].filter(Boolean);
  // With no change made, the notes say why.
  const why = report.changes.length === 0 ? report.notes : [];
  return {
    intent: remarks.length + why.length > 0 ? "warning" : "success",
    message: [`${[headline(report), ...remarks].join(", ")}.`, ...why].join(" "),
  };
}
