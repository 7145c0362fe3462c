import { type Monitor, throwIfCancelled } from "../../core/progress";

export const PENDING = Symbol("pending");

/** Undefined: it cannot be found. `PENDING`: ask again after `Questions.send`. */
export type Answer<Value> = Value | undefined | typeof PENDING;

const SMALLEST_BATCH = 400;
const MOST_BATCHES = 4;

/** Collects what we want to know from Word, so that any number of questions takes a few syncs. */
export class Questions {
  private plain: (() => void)[] = [];
  private risky: (() => void)[] = [];
  /** The answers to the batch under way. */
  private arriving: (() => void)[] = [];

  constructor(private readonly context: Word.RequestContext) {}

  get arePending(): boolean {
    return this.plain.length + this.risky.length > 0;
  }

  /** `load` is called when its batch is sent. A risky question is one that Word may refuse; its answer is then none. */
  ask<Value>(load: () => Value, isRisky = false): { answer: Answer<Value> } {
    const slot: { answer: Answer<Value> } = { answer: PENDING };
    (isRisky ? this.risky : this.plain).push(() => {
      const value = load();
      slot.answer = undefined;
      this.arriving.push(() => (slot.answer = value));
    });
    return slot;
  }

  /** Sends questions until `answers` has none pending. */
  async settle<Value>(answers: () => Answer<Value>[]): Promise<(Value | undefined)[]> {
    for (let all = answers(); ; all = answers()) {
      if (!all.includes(PENDING)) return all as (Value | undefined)[];
      await this.send({});
    }
  }

  /** In several batches when there are many, so that progress shows and a cancel is heard. */
  async send(monitor: Monitor): Promise<void> {
    const { plain, risky } = this;
    [this.plain, this.risky] = [[], []];
    const size = Math.max(SMALLEST_BATCH, Math.ceil(plain.length / MOST_BATCHES));
    for (let done = 0; done < plain.length; done += size) {
      throwIfCancelled(monitor);
      monitor.onProgress?.({ step: "Finding the places in Word", done, total: plain.length });
      await this.sendBatch(plain.slice(done, done + size));
    }
    if (risky.length > 0) await this.sendBatch(risky).catch(() => undefined);
  }

  private async sendBatch(questions: readonly (() => void)[]): Promise<void> {
    this.arriving = [];
    for (const question of questions) question();
    await this.context.sync();
    for (const arrive of this.arriving) arrive();
  }
}
