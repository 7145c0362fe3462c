import { InputError } from "../../../core/errors";
import type { Monitor, Progress } from "../../../core/progress";
import type { Notices } from "./notices";
import { OverallProgress } from "./overall-progress";
import { Store } from "./store";

export interface RunningTask {
  title: string;
  /** `ifStopped` says what a cancel leaves, for work that is not on the document. */
  progress?: Progress & { ifStopped?: string };
  /** Of the whole task, from 0 to 1. It never falls. */
  share: number;
  /** Its steps count different things, so their counts would only confuse. */
  hasManySteps?: boolean;
  isPaused: boolean;
  isCancelling: boolean;
}

export interface TaskMonitor extends Required<Monitor> {
  /** Says about how many steps are still to come, so that the first does not fill the bar. */
  expectSteps(count: number): void;
}

export type Work<Result> = (monitor: TaskMonitor) => Promise<Result>;

/** Shows a mistake beside the option that caused it. Returns false if the form has no such option. */
export type ShowInForm = (mistake: InputError) => boolean;

/** Every job of the pane runs here, so that no two read or write the document at once. */
export class TaskRunner extends Store<RunningTask | undefined> {
  private controller?: AbortController;
  private background?: Promise<unknown>;
  private currentPause?: { over: Promise<void>; end(): void };

  constructor(private readonly notices: Notices) {
    super(undefined);
  }

  /** Shows progress and Cancel while `work` runs. An error or a cancel is shown, and gives undefined. */
  async run<Result>(title: string, work: Work<Result>, showInForm?: ShowInForm): Promise<Result | undefined> {
    try {
      return await this.runOrThrow(title, work);
    } catch (error) {
      const isInForm = error instanceof InputError && error.field !== undefined && showInForm?.(error);
      if (!isInForm) this.notices.showError(error);
      return undefined;
    }
  }

  /** For the ribbon, which shows errors in its own way. */
  async runOrThrow<Result>(title: string, work: Work<Result>): Promise<Result> {
    const running = this.get();
    if (running) throw new InputError(`Another run is still going (${running.title}). Try again when it has finished.`);
    const controller = (this.controller = new AbortController());
    const { signal } = controller;
    this.notices.clear();
    this.set({ title, share: 0, isPaused: false, isCancelling: false });
    const overall = new OverallProgress();
    const onProgress = (progress: Progress): void => {
      if (this.controller === controller) this.update({ progress, share: overall.after(progress) });
    };
    const expectSteps = (count: number): void => {
      overall.expect(count);
      this.update({ hasManySteps: true });
    };
    try {
      await this.background;
      return await work({ signal, onProgress, expectSteps, paused: () => this.currentPause?.over });
    } finally {
      this.controller = undefined;
      this.resume();
      this.set(undefined);
    }
  }

  /** For short work that the user did not ask for just now: not shown, and not started while anything else runs. */
  async runInBackground(work: () => Promise<unknown>): Promise<"done" | "busy"> {
    if (this.get() || this.background) return "busy";
    this.background = this.notices.catching(work).finally(() => (this.background = undefined));
    await this.background;
    return "done";
  }

  /** Like `runInBackground`, but waits its turn. */
  async waitAndRun(work: () => Promise<unknown>): Promise<void> {
    while (this.background || this.get()) await (this.background ?? this.nextChange());
    await this.runInBackground(work);
  }

  /** Holds the task at its next stopping place, which is always before it writes, until `resume` or `cancel`. */
  pause(): void {
    if (!this.get() || this.currentPause) return;
    let end!: () => void;
    this.currentPause = { over: new Promise((resolve) => (end = resolve)), end };
    this.update({ isPaused: true });
  }

  resume(): void {
    this.currentPause?.end();
    this.currentPause = undefined;
    this.update({ isPaused: false });
  }

  cancel(): void {
    this.controller?.abort();
    this.update({ isCancelling: true });
    this.resume();
  }

  private update(change: Partial<RunningTask>): void {
    const running = this.get();
    if (running) this.set({ ...running, ...change });
  }

  private nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const unsubscribe = this.subscribe(() => {
        unsubscribe();
        resolve();
      });
    });
  }
}
