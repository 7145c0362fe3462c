import { InputError } from "../../../core/errors";
import type { Monitor, Progress } from "../../../core/progress";
import type { Notices } from "./notices";
import { Store } from "./store";

export interface RunningTask {
  title: string;
  /** `ifStopped` says what a cancel leaves, for work that is not on the document. */
  progress?: Progress & { ifStopped?: string };
  isCancelling: boolean;
}

export type Work<Result> = (monitor: Required<Monitor>) => Promise<Result>;

/** Shows a mistake beside the option that caused it. Returns false if the form has no such option. */
export type ShowInForm = (mistake: InputError) => boolean;

/** Every job of the pane runs here, so that no two read or write the document at once. */
export class TaskRunner extends Store<RunningTask | undefined> {
  private controller?: AbortController;
  private background?: Promise<unknown>;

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
    this.set({ title, isCancelling: false });
    const onProgress = (progress: Progress): void => {
      if (this.controller === controller) this.set({ title, progress, isCancelling: signal.aborted });
    };
    try {
      await this.background;
      return await work({ signal, onProgress });
    } finally {
      this.controller = undefined;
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

  cancel(): void {
    const running = this.get();
    if (!running) return;
    this.controller?.abort();
    this.set({ ...running, isCancelling: true });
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
