import { InputError } from "../../core/errors";
import { validateSettings } from "../../core/planner/planner";
import type { Report } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import type { Place, Snapshot } from "../../core/snapshot";
import { OPERATIONS } from "../../operations";
import { BUILT_IN_PRESETS, type Preset } from "../../operations/presets";
import { hasWritten, keepResult, undoJob } from "../shell/state/job-results";
import { type Pane, usePane } from "../shell/state/pane";
import type { TaskMonitor, Work } from "../shell/state/task-runner";
import { readCarried } from "../storage/carried-settings";
import { PresetStorage } from "../storage/preset-storage";
import { type Heeded, NO_DECISIONS } from "./decisions";
import { HOME_KEY, isViewOf, rememberedHome, type FixView, type Home } from "./fix-view";
import { FormState } from "./form-state";
import { forgetRun, keepRun } from "./kept-run";
import { AsYouType } from "./live/as-you-type";
import { goTo } from "./places";
import { Planner, STEPS } from "./planner";
import { Reviewer, withSpellings } from "./reviewer";
import { canLookAgain, fixFiles, headline, type Applied, type FileResult, type Review } from "./runs";
import { type IfImpossible, write, writeCopy } from "./writer";

/** A review has said what this Word cannot do, Run has yet to, and a ribbon button has nowhere to ask. */
const IF_IMPOSSIBLE: Record<Heeded, IfImpossible> = { all: "leaveOut", ticks: "ask", refusals: "report" };

/** What the Fix tab does. Its components show `pane.fixView` and `form`, and call these methods. */
export class FixController {
  readonly saved: PresetStorage;
  readonly form: FormState;
  readonly asYouType: AsYouType;
  readonly reviewer: Reviewer;
  private readonly planner: Planner;
  /** Undo brings back the decisions that the run was made with. */
  private restoreDecisions?: () => void;

  constructor(private readonly pane: Pane) {
    this.saved = new PresetStorage(pane.storage);
    this.form = new FormState(pane, this.saved, () => this.rememberHomeOfForm());
    this.asYouType = new AsYouType(pane, this.form);
    this.reviewer = new Reviewer(pane);
    this.planner = new Planner(pane, this.form, this.reviewer);
    let opened = pane.files.get().current?.original;
    // A preview or a summary speaks of certain bytes, and another tab or file may have taken their place.
    pane.files.subscribe(() => {
      const { current } = pane.files.get();
      if (opened !== current?.original) this.reviewer.set(NO_DECISIONS);
      opened = current?.original;
      if (pane.lastRun.get()?.outcome.bytes !== current?.bytes) pane.lastRun.set(undefined);
      if (!isViewOf(pane.fixView.get(), pane.files.get())) this.goHome();
    });
  }

  /** The user's own first, then the document's, then the built-in ones. */
  allPresets(): Preset[] {
    const { documentStorage } = this.pane;
    const carried = documentStorage && readCarried(documentStorage).preset;
    return [...this.saved.listPresets(), carried ?? [], ...BUILT_IN_PRESETS].flat();
  }

  show(name: Home | "presets"): void {
    this.dropOffers();
    this.pane.notices.dismissErrors();
    this.pane.fixView.set({ name });
  }

  goHome(): void {
    this.pane.fixView.set({ name: rememberedHome(this.pane.storage) });
  }

  async readSnapshot(): Promise<Snapshot> {
    return (await (await this.pane.host()).read()).snapshot;
  }

  goTo(snapshot: Snapshot, place: Place): Promise<void> {
    return goTo(this.pane, snapshot, place);
  }

  async check(): Promise<void> {
    // The second half of a double click, made while this code was loading.
    if (this.pane.tasks.get()) return;
    const work: Work<void> = async (monitor) => {
      const review = await this.planner.check(monitor);
      this.remember("start");
      this.pane.fixView.set({ name: "review", review });
    };
    await this.pane.tasks.run("Checking", work, (mistake) => this.showInForm(mistake));
  }

  /** Shows the review for the document as it is now. Undefined if that failed. */
  checkAgain(earlier: Review): Promise<Review | undefined> {
    return this.pane.tasks.run("Checking again", async (monitor) => {
      const review = await this.planner.current(earlier, monitor);
      this.pane.fixView.set({ name: "review", review });
      return review;
    });
  }

  /** Shows the summary with what is left in the document as it is now. Undefined if that failed. */
  updateSummary(earlier: Applied): Promise<Applied | undefined> {
    return this.pane.tasks.run("Checking again", async (monitor) => {
      const { left } = earlier;
      const now = left ? this.planner.current(left, monitor) : this.planner.again(earlier, monitor);
      const applied = { ...earlier, left: await now };
      if (this.pane.lastRun.get() === earlier) this.pane.lastRun.set(applied);
      this.pane.fixView.set({ name: "summary", applied });
      return applied;
    });
  }

  async showLastRun(applied: Applied): Promise<void> {
    this.pane.fixView.set({ name: "summary", applied });
    if (this.pane.word && canLookAgain(applied)) await this.updateSummary(applied);
  }

  /** Check, Preview and Run have one setting for this. */
  async track(review: Review, track: boolean): Promise<void> {
    const isRevised = await this.reviewer.revise(review, { ...review.prepared.settings, track });
    if (isRevised) this.form.change((settings) => ({ ...settings, track }));
  }

  /** With `only`, here and below, just that operation of the form, whether it is switched on or not. */
  preview(only?: string): Promise<void> {
    return this.runFromForm("Previewing", async (monitor) => {
      this.pane.fixView.set({ name: "review", review: await this.planForm(only, monitor, "preview") });
    });
  }

  /** The form's options, without a preview. What was unticked in one stays out. */
  run(only?: string): Promise<void> {
    return this.runFromForm("Fixing", async (monitor) => {
      if (this.pane.files.get().files.length > 1) return this.runOnAllFiles(this.formSettings(only), monitor);
      await this.apply(await this.planForm(only, monitor), "ticks", monitor);
    });
  }

  /** For the ribbon and spoken commands: `settings` on the whole of the current document. */
  async runOrThrow(settings: Settings): Promise<Report> {
    try {
      return await this.pane.tasks.runOrThrow("Fixing", async (monitor) => {
        const planned = await this.planner.plan(this.checked(settings), monitor);
        this.dropOffers();
        return this.apply(planned, "refusals", monitor);
      });
    } catch (error) {
      if (error instanceof InputError && error.field) this.showInForm(error);
      throw error;
    }
  }

  async applyReviewed(review: Review): Promise<void> {
    await this.pane.tasks.run("Applying", (monitor) => {
      monitor.expectSteps(STEPS.apply + (review.prepared.isCheck ? STEPS.check : 0));
      return this.apply(review, "all", monitor);
    });
  }

  /** Leaves a review that has nothing to apply. */
  close(review: Review): void {
    this.reviewer.settle(review, this.reviewer.forRun(review).ignored);
    this.backFrom(review);
  }

  backFrom({ prepared: { isCheck, only } }: Review): void {
    if (only) this.pane.fixView.set({ name: "operation", id: only });
    else this.show(isCheck ? "start" : "form");
  }

  /** For what this Word cannot do in place: a review, a run that has left changes out, or else the form's options. */
  fixCopy(source?: Review | Applied): Promise<void> {
    const view = this.pane.fixView.get();
    const work: Work<void> = async (monitor) => {
      const from = source ?? (await this.planForm(view.name === "operation" ? view.id : undefined, monitor));
      const { ignored } = this.reviewer.get();
      const decided =
        "outcome" in from
          ? { prepared: from, excluded: from.excluded, ignored }
          : this.reviewer.forRun(from, source ? "all" : "ticks");
      this.showResult({ name: "summary", ...(await writeCopy(this.pane, decided, monitor)) });
    };
    return source ? this.pane.tasks.run("Fixing a copy", work) : this.runFromForm("Fixing a copy", work);
  }

  async undo(applied: Applied): Promise<void> {
    if (!(await undoJob(this.pane, applied))) return;
    this.pane.lastRun.set(undefined);
    forgetRun(this.pane);
    this.restoreDecisions?.();
    this.goHome();
  }

  undoBatch(results: readonly FileResult[]): void {
    results.forEach(({ applied }, index) => applied && this.pane.files.replaceBytes(applied.original, index));
    this.goHome();
    this.pane.notices.show("success", "The run was undone.");
  }

  private planForm(only: string | undefined, monitor: TaskMonitor, how: "plan" | "preview" = "plan"): Promise<Review> {
    const settings = withSpellings(this.formSettings(only), this.reviewer.get().spellings);
    const selectionIn = this.form.selectionOnly.get() ? this.pane.word : undefined;
    return this.planner[how](settings, monitor, { only, selectionIn });
  }

  /** Call it on any way out of a check. */
  private dropOffers(): void {
    const shown = this.pane.fixView.get();
    const view = shown.name === "clean" ? shown.from : shown;
    if (view.name === "review") this.reviewer.dropTicksOf(view.review.offers);
  }

  private formSettings(only?: string): Settings {
    const form = this.form.get();
    return this.checked(only ? { ...form, operations: { [only]: { ...form.operations[only], enabled: true } } } : form);
  }

  private async apply(review: Review, heeded: Heeded, monitor: TaskMonitor): Promise<Report> {
    const { pane } = this;
    const decided = this.reviewer.forRun(review, heeded);
    const { applied, isCopy } = await write(pane, decided, IF_IMPOSSIBLE[heeded], monitor);
    const { outcome, report, original } = applied;
    const isLastRun = !isCopy && (hasWritten(applied) || outcome.failure !== undefined);
    if (isLastRun) this.restoreDecisions = this.reviewer.settle(review, decided.ignored, heeded);
    if (applied.isCheck && !isCopy && !outcome.failure) applied.left = await this.planner.checkResult(applied, monitor);
    if (isLastRun) {
      keepResult(pane, applied);
      pane.lastRun.set(applied);
      const howToUndo = pane.word?.undoInstructions(outcome);
      if (howToUndo) keepRun(pane, { headline: headline(report), howToUndo }, original);
    }
    this.showResult({ name: "summary", applied, isCopy }, isCopy ? undefined : applied.settings);
    return report;
  }

  private async runOnAllFiles(settings: Settings, monitor: TaskMonitor): Promise<void> {
    const { files, current } = this.pane.files.get();
    const { ticks, spellings } = this.reviewer.get();
    const previewed = { file: current, settings: withSpellings(settings, spellings), ticks };
    const results = await fixFiles(files, settings, previewed, monitor);
    results.forEach(({ applied }, index) => applied && keepResult(this.pane, applied, index));
    this.showResult({ name: "batch", results }, results.find(({ applied }) => applied)?.applied?.settings);
  }

  private showResult(view: FixView, ran?: Settings): void {
    if (ran) this.saved.saveLastRun(withSpellings(ran, {}));
    this.pane.fixView.set(view);
    this.pane.activeTab.set("fix");
  }

  private remember(home: Home): void {
    this.pane.storage.saveValue(HOME_KEY, home);
  }

  /** One operation's own screen is reached from the start, and a review leaves the home as it is. */
  private rememberHomeOfForm(): void {
    const { name } = this.pane.fixView.get();
    if (name !== "review") this.remember(name === "operation" ? "start" : "form");
  }

  private checked(settings: Settings): Settings {
    if (!OPERATIONS.some(({ id }) => settings.operations[id]?.enabled)) {
      throw new InputError("Switch on at least one option, or choose a preset.");
    }
    const [mistake, ...others] = validateSettings(OPERATIONS, settings);
    if (!mistake) return settings;
    this.form.refuse([mistake, ...others]);
    throw mistake;
  }

  private async runFromForm(title: string, work: Work<unknown>): Promise<void> {
    this.rememberHomeOfForm();
    await this.pane.tasks.run(title, work, (mistake) => this.showInForm(mistake));
  }

  private showInForm(mistake: InputError): boolean {
    if (!this.form.refusals.get().includes(mistake)) this.form.refuse([mistake]);
    const view = this.pane.fixView.get();
    if (view.name !== "operation" || view.id !== mistake.field?.operation) this.show("form");
    return mistake.field?.operation !== undefined;
  }
}

// Not a member of Pane, which would bring every operation into the first load.
const controllers = new WeakMap<Pane, FixController>();

export function fixOf(pane: Pane): FixController {
  if (!controllers.has(pane)) controllers.set(pane, new FixController(pane));
  return controllers.get(pane)!;
}

export function useFix(): FixController {
  return fixOf(usePane());
}
