import { InputError } from "../../../core/errors";
import { sum } from "../../../core/helpers/collections";
import { type Monitor, pauseIfAsked, runPaced, WRITING } from "../../../core/progress";
import { readNumbered } from "../../../fields/document/form-places/names";
import { type FillEdit, type FillPlan, notesOnEdits, planFill } from "../../../features/fill/plan";
import type { FillOutcome, FillReport } from "../../../features/fill/report";
import type { CheckedRequest } from "../../../features/fill/request";
import { whyNot } from "../../capabilities";
import { readBytes } from "../../document-file";
import { beforeWriting } from "../../lost-track";
import { loadTrackingMode, writeTracked } from "../../patch/tracking";
import { runLarge } from "../../run-large";
import { locateFill } from "./locate-fill";
import { failureMessage } from "./writes";

const NOT_REACHED = "Word stopped before it.";
const NOT_TAKEN = "Word was asked to change it, but it still reads as before.";

/** Plans on the file, finds and checks each place in Word, writes in one sync, and reads the document again to see what took. */
export async function fillInWord(request: CheckedRequest, monitor: Monitor = {}): Promise<FillOutcome> {
  const original = await readBytes(monitor);
  const plan = await runPaced(planFill(original, request), monitor);
  const outcome = { original, copy: () => plan.save() };
  if (plan.edits.length === 0) return { ...outcome, report: plan.report, undoSteps: 0 };
  const cannotTrack =
    plan.track && !plan.snapshot.tracksChanges && !plan.snapshot.protection.editing && whyNot("tracking");
  if (cannotTrack) throw new InputError(`${cannotTrack} Turn it on yourself, then fill again.`);

  const { steps, skipped, notes, traced } = await runLarge(async (context) => {
    monitor.onProgress?.({ step: "Finding the places in Word", done: 0, total: 1 });
    const mode = loadTrackingMode(context);
    const locate = (): ReturnType<typeof locateFill> => context.sync().then(() => locateFill(context, plan));
    let located = await beforeWriting(locate());
    while (await pauseIfAsked(monitor)) located = await beforeWriting(locate());
    monitor.onProgress?.(WRITING);
    const writes = located.steps.map(({ write }) => write);
    return {
      ...located,
      traced:
        writes.length > 0 ? await writeTracked(context, writes, { track: plan.track, mode: mode() }) : { done: 0 },
    };
  });

  const tried = steps.flatMap(({ edit }) => edit ?? []);
  const pending =
    tried.length > 0 ? await stillPending(request, plan, [...skipped.keys()], tried) : new Set<FillEdit>();
  const unreached = new Set(steps.slice(traced.done ?? 0).map(({ edit }) => edit));
  for (const edit of tried) {
    const isStopped = traced.error !== undefined && unreached.has(edit);
    if (pending ? pending.has(edit) : isStopped) skipped.set(edit, isStopped ? NOT_REACHED : NOT_TAKEN);
  }
  const removals = steps.slice(0, traced.done ?? 0).flatMap(({ locks }) => locks ?? []);
  const made = tried.filter((edit) => !skipped.has(edit));
  const locked = sum(removals);
  const report = reportOf(plan, skipped, [...notesOnEdits(made, removals.length, locked), ...notes, ...plan.notes]);
  if (traced.error !== undefined) report.failure = failureMessage(traced, steps.length);
  return { ...outcome, report, undoSteps: Number(report.changes.length > 0 || report.failure !== undefined) };
}

function reportOf({ edits, report }: FillPlan, skipped: ReadonlyMap<FillEdit, string>, notes: string[]): FillReport {
  const left = edits.flatMap((edit) =>
    skipped.has(edit) ? { ...edit.change, reason: skipped.get(edit)!, possibleOnCopy: true } : [],
  );
  const changes = edits.flatMap((edit) => (skipped.has(edit) ? [] : edit.change));
  return {
    changes,
    skipped: [...report.skipped, ...left],
    notes,
  };
}

/** Those of `tried` that planning the same fill again finds as they were. Undefined if the document cannot be read. */
async function stillPending(
  request: CheckedRequest,
  first: FillPlan,
  skipped: FillEdit[],
  tried: FillEdit[],
): Promise<Set<FillEdit> | undefined> {
  const again = await planAgain(request, first).catch(() => undefined);
  if (!again) return undefined;
  const keyOf = ({ change: { kind, name, where, from } }: FillEdit): string =>
    JSON.stringify([kind, name, where, from]);
  const counts = new Map<string, number>();
  const add = (edit: FillEdit, step: number): number =>
    counts.set(keyOf(edit), (counts.get(keyOf(edit)) ?? 0) + step).get(keyOf(edit))!;
  for (const edit of again.edits) add(edit, 1);
  for (const edit of skipped) add(edit, -1);
  return new Set([...tried].reverse().filter((edit) => add(edit, -1) >= 0));
}

async function planAgain(request: CheckedRequest, first: FillPlan): Promise<FillPlan> {
  const bytes = await readBytes();
  const plan = (changed: CheckedRequest): Promise<FillPlan> =>
    runPaced(planFill(bytes, { ...request, listed: undefined, ...changed }, false));
  const again = await plan({});
  if (again.placeCount === first.placeCount) return again;
  // Places have gone with their bookmarks, so numbers lead to others than before.
  const byName = (values: CheckedRequest["values"] = {}): CheckedRequest["values"] =>
    Object.fromEntries(Object.entries(values).filter(([name]) => !readNumbered(name)));
  return plan({ values: byName(request.values), row: byName(request.row) });
}
