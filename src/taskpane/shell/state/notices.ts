import { Cancelled, InputError, messageOf } from "../../../core/errors";
import { Store } from "./store";

export interface Notice {
  intent: "info" | "success" | "warning" | "error";
  text: string;
  action?: { label: string; run(): void };
}

const MOST_SHOWN = 3;

/** Messages at the top of the pane. Each stays until it is dismissed or the next task starts. */
export class Notices extends Store<readonly Notice[]> {
  constructor() {
    super([]);
  }

  show(intent: Notice["intent"], text: string, action?: Notice["action"]): void {
    const others = this.get().filter((notice) => notice.text !== text);
    this.set([...others, { intent, text, action }].slice(-MOST_SHOWN));
  }

  showError(error: unknown): void {
    if (error instanceof Cancelled) this.show("info", error.message);
    else if (error instanceof InputError) this.show("error", error.message);
    else this.show("error", `Something went wrong: ${messageOf(error)}`);
  }

  /** For what a click starts and nothing awaits. */
  async catching(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.showError(error);
    }
  }

  dismiss(notice: Notice): void {
    this.set(this.get().filter((each) => each !== notice));
  }

  /** For when the user has moved on, and what went wrong would seem to be about the next thing. */
  dismissErrors(): void {
    const others = this.get().filter(({ intent }) => intent !== "error");
    if (others.length < this.get().length) this.set(others);
  }

  clear(): void {
    this.set([]);
  }
}
