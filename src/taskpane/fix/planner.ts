import { areSameBytes } from "../../core/helpers/bytes";
import type { Host } from "../../core/host";
import { type Progress, runPaced } from "../../core/progress";
import type { Settings } from "../../core/settings";
import { fileHost } from "../shell/files/open-files";
import type { Pane } from "../shell/state/pane";
import type { TaskMonitor } from "../shell/state/task-runner";
import type { FormState } from "./form-state";
import { listingOf } from "./listing";
import { isTaken, type Reviewer } from "./reviewer";
import { planAgain, prepare, type Applied, type Extent, type Prepared, type Review } from "./runs";

/** About how many long steps each takes, for the progress bar. */
export const STEPS = { check: 12, apply: 3 };

/** Makes the plans and reviews of the open document, and takes up what it remembers with each. */
export class Planner {
  constructor(
    private readonly pane: Pane,
    private readonly form: FormState,
    private readonly reviewer: Reviewer,
  ) {}

  async check(monitor: TaskMonitor, host?: Host): Promise<Review> {
    monitor.expectSteps(STEPS.check);
    const { checkDocument } = await import(/* webpackChunkName: "review" */ "./check");
    const { spellings } = this.reviewer.get();
    const review = await checkDocument(host ?? (await this.pane.host()), this.form.get(), spellings, monitor);
    await this.reviewer.recall(review.prepared);
    await runPaced(listingOf(review.prepared.plan), monitor);
    return review;
  }

  /** The changes are made whatever becomes of this, so a failure only leaves the summary without a verdict. */
  async checkResult({ outcome }: Applied, monitor: TaskMonitor): Promise<Review | undefined> {
    const ifStopped = "The changes are made. Only the new check is left out.";
    const onProgress = (progress: Progress): void => monitor.onProgress({ ...progress, ifStopped } as Progress);
    const host = this.pane.word ?? (await fileHost(outcome.bytes!));
    return this.check({ ...monitor, onProgress }, host).catch(() => undefined);
  }

  async plan(settings: Settings, monitor: TaskMonitor, extent: Extent = {}): Promise<Review> {
    monitor.expectSteps(Object.values(settings.operations).filter(({ enabled }) => enabled).length + STEPS.apply);
    const prepared = await prepare(await this.pane.host(), settings, monitor, extent);
    await this.reviewer.recall(prepared);
    return { prepared, offers: [] };
  }

  /** A plan that is about to be listed. */
  async preview(settings: Settings, monitor: TaskMonitor, extent: Extent): Promise<Review> {
    const review = await this.plan(settings, monitor, extent);
    await runPaced(listingOf(review.prepared.plan), monitor);
    return review;
  }

  /** What the same settings find on a new reading. */
  again({ settings, isCheck, only }: Prepared, monitor: TaskMonitor): Promise<Review> {
    return isCheck ? this.check(monitor) : this.preview(settings, monitor, { only });
  }

  /** The review itself, unless the document has been edited since. Offers that were taken stay so. */
  async current(earlier: Review, monitor: TaskMonitor): Promise<Review> {
    if (areSameBytes(await this.pane.readBytes(monitor), earlier.prepared.reading.bytes)) return earlier;
    const review = await this.again(earlier.prepared, monitor);
    const taken = review.offers.filter((offer) => isTaken(earlier, offer));
    if (taken.length === 0) return review;
    const { settings } = review.prepared;
    const added = Object.fromEntries(taken.map(({ operation, options }) => [operation, { enabled: true, options }]));
    const withOffers = { ...settings, operations: { ...settings.operations, ...added } };
    return { ...review, prepared: await planAgain(review.prepared, withOffers, monitor) };
  }
}
