import { Cancelled } from "./errors";

export interface Progress {
  step: string;
  done: number;
  total: number;
  /** The work is past the point at which it could be paused or cancelled. */
  isFinal?: boolean;
}

export interface Monitor {
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** While the user has paused the work, a promise of the pause's end. */
  paused?(): Promise<void> | undefined;
}

/** Long work is a generator that yields often, so one body serves the command line (`runNow`) and a page (`runPaced`). */
export type Steps<Result> = Generator<Progress | undefined, Result, void>;

/** Word cannot be stopped once it has the changes. */
export const WRITING: Progress = { step: "Word is making the changes", done: 0, total: 1, isFinal: true };

const SLICE_MILLISECONDS = 25;

export function runNow<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/** Runs in short slices, reporting progress and looking for a cancel between them. */
export async function runPaced<Result>(steps: Steps<Result>, monitor: Monitor = {}): Promise<Result> {
  throwIfCancelled(monitor);
  let sliceStart = Date.now();
  let latest: Progress | undefined;
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    const isNewStep = next.value !== undefined && next.value.step !== latest?.step;
    latest = next.value ?? latest;
    if (isNewStep || Date.now() - sliceStart >= SLICE_MILLISECONDS) {
      if (latest) monitor.onProgress?.(latest);
      await nextTask();
      await pauseIfAsked(monitor);
      sliceStart = Date.now();
    }
  }
}

/** Waits out a pause, and throws on a cancel. True if it waited, in which time the document may have been edited. */
export async function pauseIfAsked(monitor: Monitor): Promise<boolean> {
  const pause = monitor.paused?.();
  await pause;
  throwIfCancelled(monitor);
  return pause !== undefined;
}

export function throwIfCancelled(monitor: Monitor): void {
  if (monitor.signal?.aborted) throw new Cancelled();
}

/** Timers are throttled to one a second in a hidden pane, which is where ribbon actions run; messages are not. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    const channel = new MessageChannel();
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(undefined);
  });
}
