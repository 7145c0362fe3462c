import { planInSteps, validateSettings } from "../../../core/planner/planner";
import { runPaced } from "../../../core/progress";
import type { Settings } from "../../../core/settings";
import { OPERATIONS } from "../../../operations";
import type { WordHost } from "../../../word/word-host";
import type { Pane } from "../../shell/state/pane";
import { Store } from "../../shell/state/store";
import { AS_YOU_TYPE_KEY } from "../fix-view";
import type { FormState } from "../form-state";

/** Whether the user wants keywords styled while typing. It acts while the keywords operation is on and valid. */
export class AsYouType extends Store<boolean> {
  private stop?: () => Promise<void>;
  private switching = Promise.resolve();

  constructor(
    private readonly pane: Pane,
    private readonly form: FormState,
  ) {
    super(pane.storage.loadValue(AS_YOU_TYPE_KEY, (value) => typeof value === "boolean") ?? false);
    const { word } = pane;
    if (!word || word.whyNot("paragraphEvents")) return;
    // In turn, so that quick changes cannot leave two watchers.
    const follow = (): void => {
      this.switching = this.switching.then(() => pane.notices.catching(() => this.startOrStop(word)));
    };
    form.subscribe(follow);
    this.subscribe(follow);
    follow();
  }

  choose(isWanted: boolean): void {
    this.pane.storage.saveValue(AS_YOU_TYPE_KEY, isWanted);
    this.set(isWanted);
  }

  private async startOrStop(word: WordHost): Promise<void> {
    const { stop, pane } = this;
    const shouldWatch = this.get() && this.form.get().operations.keywords?.enabled === true;
    if (shouldWatch === (stop !== undefined)) return;
    this.stop = undefined;
    if (stop) return stop();
    this.stop = await word.watchTyping({
      plan: (snapshot) => runPaced(planInSteps(snapshot, OPERATIONS, this.settings())),
      onError: (error) => pane.notices.showError(error),
      exclusively: (work) => pane.tasks.runInBackground(work),
    });
  }

  /** A list that is half typed does nothing, rather than raise an error at every pause. */
  private settings(): Settings {
    const form = this.form.get();
    const settings = { ...form, operations: { keywords: form.operations.keywords ?? { enabled: false } } };
    return validateSettings(OPERATIONS, settings).length > 0 ? { operations: {} } : settings;
  }
}
