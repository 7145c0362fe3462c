import { Store } from "./store";

export interface Question {
  text: string;
  /** The buttons' labels, the advised one first. */
  answers: readonly string[];
  answer(chosen: string): void;
}

/** What a running task needs to know before it goes on. The progress panel shows it. */
export class PendingQuestion extends Store<Question | undefined> {
  constructor() {
    super(undefined);
  }

  ask<const Answer extends string>(text: string, answers: readonly Answer[]): Promise<Answer> {
    return new Promise((resolve) => {
      const answer = (chosen: string): void => {
        this.set(undefined);
        resolve(chosen as Answer);
      };
      this.set({ text, answers, answer });
    });
  }
}
