import { Store } from "./store";

export interface Question {
  text: string;
  /** The buttons' labels by id, the advised one first. */
  answers: Readonly<Record<string, string>>;
  answer(id: string): void;
}

/** What a running task needs to know before it goes on. The progress panel shows it. */
export class PendingQuestion extends Store<Question | undefined> {
  constructor() {
    super(undefined);
  }

  ask<Id extends string>(text: string, answers: Readonly<Record<Id, string>>): Promise<Id> {
    return new Promise((resolve) => {
      const answer = (id: string): void => {
        this.set(undefined);
        resolve(id as Id);
      };
      this.set({ text, answers, answer });
    });
  }
}
