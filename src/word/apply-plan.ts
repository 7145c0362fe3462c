import type { Patch } from "../core/edits";
import { Cancelled } from "../core/errors";
import type { ApplyOptions, Outcome } from "../core/host";
import type { Plan } from "../core/plan";
import { pauseIfAsked, type Progress, runPaced } from "../core/progress";
import type { Snapshot } from "../core/snapshot";
import { whyNotBookmarks } from "./bookmarks";
import { DirectFormatting } from "./direct-formatting";
import { BodyWatch } from "./locate/body-watch";
import { Locator, paragraphsNeeded } from "./locate/locate-patch";
import type { Located, Skip } from "./locate/located";
import { Questions } from "./locate/questions";
import { type LiveParagraph, openStories } from "./locate/stories";
import { verify } from "./locate/verify";
import { beforeWriting } from "./lost-track";
import { changesOf } from "./patch/edited-spans";
import { styleIndents } from "./patch/indents";
import { settleStyles, usesStyles } from "./patch/style-uses";
import { Styles } from "./patch/styles";
import { loadTrackingMode } from "./patch/tracking";
import { writePatch } from "./patch/write-patch";
import { SLOW_WRITE_BYTES, slowWriteWarning, writeBytes } from "./patch/write-size";
import { runLarge } from "./run-large";
import { WantedChanges } from "./wanted-changes";

/** The document that a plan is applied to. */
export interface Target {
  /** As it is now, which may be later than the plan. */
  snapshot: Snapshot;
  /** The file that `snapshot` was read from. */
  bytes(): Uint8Array;
  /** Finds the plan's paragraphs in Word, and syncs. */
  open(context: Word.RequestContext, ids: number[]): Promise<Map<number, LiveParagraph | string>>;
  /** Asked after a failed write. */
  isUnchanged?(): Promise<boolean>;
}

/** Where a run counts as large. Tests lower them. */
export interface Thresholds {
  /** Above this size of the write, `confirmSlowWrite` is asked. */
  slowWriteBytes?: number;
  /** Above this many changed paragraphs, the body is watched as a whole. */
  manyParagraphs?: number;
}

type WordApplyOptions = ApplyOptions & Thresholds;

/** What one run keeps between its checks. */
interface Run {
  wanted: WantedChanges;
  styles: Styles;
  formatting: DirectFormatting;
  watch: BodyWatch | undefined;
}

const MANY_PARAGRAPHS = 500;

/** Locates, verifies and writes. What fails a check is left out as a whole change, and the rest is composed anew. */
export async function applyPlan(plan: Plan, target: Target, options: WordApplyOptions): Promise<Outcome> {
  const wanted = new WantedChanges(plan, options.excluded);
  wanted.dropUnsupported(target.snapshot);
  if (wanted.patch.changes.length === 0) return wanted.outcome();

  const formatting = new DirectFormatting(target.bytes);
  await formatting.prepareFor(wanted.patch, options);

  return runLarge(async (context) => {
    const styles = new Styles(context, target.snapshot.styles, usesStyles(wanted.patch));
    const isLarge = wanted.patch.paragraphs.length > (options.manyParagraphs ?? MANY_PARAGRAPHS);
    const watch = isLarge ? new BodyWatch(context) : undefined;
    const preparing = prepare(context, plan, target, { wanted, styles, formatting, watch }, options).finally(() =>
      watch?.stop(),
    );
    const { patch, located, mode } = await beforeWriting(preparing);
    if (located.paragraphs.length + located.review.length + patch.document.length === 0) return wanted.outcome();

    const onProgress = (progress: Progress): void => options.onProgress?.({ ...progress, isFinal: true });
    const tools = { styles, formatting, indentsOf: styleIndents(target.bytes), mode, onProgress };
    const written = await writePatch(context, patch, located, tools);
    const mayBeVoid = written.error !== undefined && written.made.size === 0 && !written.unanswered;
    // If nothing was written, Undo would take back the user's own last edit.
    if (mayBeVoid && (await target.isUnchanged?.())) {
      return wanted.outcome({ ...written, doubtful: new Set(), unmade: new Set(patch.changes), syncs: 0 });
    }
    return wanted.outcome(written);
  }, options);
}

/** Everything up to the write. Whenever a check skips a change, the new patch goes through all the checks again. */
async function prepare(
  context: Word.RequestContext,
  plan: Plan,
  { snapshot, open }: Target,
  { wanted, styles, formatting, watch }: Run,
  options: WordApplyOptions,
): Promise<{ patch: Patch; located: Located; mode: Word.Document["changeTrackingMode"] | undefined }> {
  options.onProgress?.({ step: "Finding the places in Word", done: 0, total: 1 });
  const live = await open(context, paragraphsNeeded(wanted.patch, plan.snapshot));
  const questions = new Questions(context);
  const bodies = await storiesWithComments(context, wanted.patch, plan.snapshot);
  const { document } = context;
  const locator = new Locator(plan.snapshot, { document, snapshot, formatting, live, bodies }, questions, wanted.skip);

  for (;;) {
    // A change that comes back when another is left out has not been checked yet.
    const { patch } = wanted;
    wanted.dropUnsupported(snapshot);
    if (wanted.patch !== patch) continue;
    const located = await runPaced(locator.locate(patch), options);
    if (questions.arePending) {
      await questions.send(options);
      continue;
    }
    await settleStyles(styles, patch, located, wanted.skip);
    await settleBookmarks(context, located, patch.track || snapshot.tracksChanges, wanted.skip);
    if (wanted.patch !== patch) continue;

    // The user may take a while to answer, so this comes before the last check.
    await confirmIfSlow(plan, patch, located, options);
    const mode = loadTrackingMode(context);
    await verify(context, located, wanted.skip, { watch, monitor: options });
    if (await pauseIfAsked(options)) continue;
    if (wanted.patch === patch) return { patch, located, mode: mode() };
  }
}

/** By id, the stories in which the patch deletes comments. */
async function storiesWithComments(
  context: Word.RequestContext,
  { review = [] }: Patch,
  planned: Snapshot,
): Promise<Map<number, Word.Body | string>> {
  const comments = review.flatMap((edit) => (edit.kind === "deleteComment" ? planned.comments![edit.comment]! : []));
  const stories = new Set(comments.map(({ paragraph }) => planned.stories[planned.paragraphs[paragraph]!.story]!));
  const bodies = stories.size > 0 ? await openStories(context, planned, [...stories]) : [];
  return new Map([...bodies].map(([{ id }, body]) => [id, body]));
}

/** Skips the changes that add a bookmark, or take all of one's text, where Word would not set it. */
async function settleBookmarks(
  context: Word.RequestContext,
  { paragraphs }: Located,
  isTracked: boolean,
  skip: Skip,
): Promise<void> {
  for (const span of paragraphs.flatMap(({ spans }) => spans)) {
    // Tracked, the old text stays, and its bookmarks with it.
    const emptied = isTracked ? [] : (span.rewrite?.cuts.flatMap(({ bookmarks }) => bookmarks) ?? []);
    const marks = span.segments.flatMap((segment) => segment.marks);
    const names = [...emptied, ...marks.flatMap((mark) => (mark.kind === "bookmark" ? mark.name : []))];
    const reason = names.length > 0 && (await whyNotBookmarks(context, names));
    if (reason) skip(changesOf(span), reason);
  }
}

async function confirmIfSlow(plan: Plan, patch: Patch, located: Located, options: WordApplyOptions): Promise<void> {
  const { confirmSlowWrite, slowWriteBytes = SLOW_WRITE_BYTES } = options;
  if (!confirmSlowWrite || writeBytes(patch, located) <= slowWriteBytes) return;
  if (!(await confirmSlowWrite(slowWriteWarning(plan, patch)))) throw new Cancelled();
}
