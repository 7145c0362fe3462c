import type { Progress } from "../../../core/progress";

/** A step with so few parts only announces itself. */
const FEWEST_COUNTED = 4;
const SHARE_OF_AN_ANNOUNCEMENT = 0.08;
/** The last expected step leaves some room, in case another follows. */
const LARGEST_SHARE = 0.9;

/** Makes one bar of a task's steps, each of which counts from nought. Every step takes a share of what is left. */
export class OverallProgress {
  private stepsLeft = 1;
  private last?: Progress;
  private step = { from: 0, to: 0 };

  expect(steps: number): void {
    this.stepsLeft = steps;
  }

  /** From 0 to 1. */
  after(progress: Progress): number {
    const { done, total } = progress;
    const { last } = this;
    // A lone step may go by several names, as sending does while it waits.
    const isNext = this.stepsLeft > 1 && progress.step !== last?.step;
    if (!last || isNext || total !== last.total || done < last.done) this.beginStep(total);
    this.last = progress;
    const { from, to } = this.step;
    return from + (to - from) * Math.min(1, done / Math.max(1, total));
  }

  private beginStep(total: number): void {
    const isCounted = total >= FEWEST_COUNTED;
    const share = isCounted ? Math.min(LARGEST_SHARE, 1 / this.stepsLeft) : SHARE_OF_AN_ANNOUNCEMENT;
    if (isCounted) this.stepsLeft = Math.max(1, this.stepsLeft - 1);
    const from = this.step.to;
    this.step = { from, to: from + (1 - from) * share };
  }
}
