import { type Monitor, pauseIfAsked } from "../../core/progress";
import { inBatches, LARGEST_READING_BATCH, type Sized, totalBytes } from "./batches";

export const PENDING = Symbol("pending");

/** Undefined: it cannot be found. `PENDING`: ask again after `Questions.send`. */
export type Answer<Value> = Value | undefined | typeof PENDING;

/** Holds the answer once its question has been sent. */
export interface Asked<Value> {
  answer: Answer<Value>;
}

interface Question extends Sized {
  /** Adds the question to the batch. What it returns is called once Word has answered. */
  load(): () => void;
}

const USUAL_BYTES = 1000;
/** Below this, a second batch is not worth its round trip. */
const SMALLEST_BATCH = 250_000;
const BATCHES_FOR_PROGRESS = 3;

/** Collects what we want to know from Word, so that any number of questions takes a few syncs. */
export class Questions {
  private plain: Question[] = [];
  private risky: Question[] = [];

  constructor(private readonly context: Word.RequestContext) {}

  get arePending(): boolean {
    return this.plain.length + this.risky.length > 0;
  }

  /** `load` is called when its batch is sent. A risky question is one that Word may refuse; its answer is then none. */
  ask<Value>(load: () => Value, { isRisky = false, bytes = USUAL_BYTES } = {}): Asked<Value> {
    const asked: Asked<Value> = { answer: PENDING };
    (isRisky ? this.risky : this.plain).push({
      bytes,
      load() {
        const value = load();
        asked.answer = undefined;
        return () => void (asked.answer = value);
      },
    });
    return asked;
  }

  /** Sends questions until `answers` has none pending. */
  async settle<Value>(answers: () => Answer<Value>[]): Promise<(Value | undefined)[]> {
    for (let all = answers(); ; all = answers()) {
      if (!all.includes(PENDING)) return all as (Value | undefined)[];
      await this.send({});
    }
  }

  /** In several batches when there are many, so that Word stays responsive, progress shows and a cancel is heard. */
  async send(monitor: Monitor, step = "Finding the places in Word"): Promise<void> {
    const { plain, risky } = this;
    [this.plain, this.risky] = [[], []];
    const share = totalBytes(plain) / BATCHES_FOR_PROGRESS + SMALLEST_BATCH;
    const batches = [
      ...inBatches(plain, Math.min(share, LARGEST_READING_BATCH)).map((questions) => ({ questions, isRisky: false })),
      ...(risky.length > 0 ? inBatches(risky) : []).map((questions) => ({ questions, isRisky: true })),
    ];
    for (const [done, { questions, isRisky }] of batches.entries()) {
      await pauseIfAsked(monitor);
      monitor.onProgress?.({ step, done, total: batches.length });
      const deliveries = questions.map((question) => question.load());
      try {
        await this.context.sync();
        for (const deliver of deliveries) deliver();
      } catch (error) {
        if (!isRisky || !(error instanceof OfficeExtension.Error)) throw error;
      }
    }
  }
}
