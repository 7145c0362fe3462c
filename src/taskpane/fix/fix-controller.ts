import { Cancelled, InputError } from "../../core/errors";
import { validateSettings } from "../../core/planner/planner";
import type { Monitor } from "../../core/progress";
import type { Report } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import type { Place, Snapshot } from "../../core/snapshot";
import { OPERATIONS } from "../../operations";
import { BUILT_IN_PRESETS, type Preset } from "../../operations/presets";
import { hasWritten, keepResult, openCopy, undoJob } from "../shell/state/job-results";
import { type Pane, usePane } from "../shell/state/pane";
import type { Work } from "../shell/state/task-runner";
import { readCarried } from "../storage/carried-settings";
import { PresetStorage } from "../storage/preset-storage";
import { HOME_KEY, isViewOf, rememberedHome, type FixView, type Home } from "./fix-view";
import { FormState } from "./form-state";
import { AsYouType } from "./live/as-you-type";
import { goTo } from "./places";
import { NO_DECISIONS, Reviewer, withSpellings } from "./reviewer";
import {
  apply,
  applyToCopy,
  fixFiles,
  prepare,
  withRealPages,
  type Applied,
  type FileResult,
  type Prepared,
} from "./runs";
import { untickedIn } from "./ticks";

/** What the Fix tab does. Its components show `pane.fixView` and `form`, and call these methods. */
export class FixController {
  readonly saved: PresetStorage;
  readonly form: FormState;
  readonly asYouType: AsYouType;
  readonly reviewer: Reviewer;
  /** Undo brings back the decisions that the run was made with. */
  private decisionsOfLastRun = NO_DECISIONS;

  constructor(private readonly pane: Pane) {
    this.saved = new PresetStorage(pane.storage);
    this.form = new FormState(pane, this.saved, () => this.remember("form"));
    this.asYouType = new AsYouType(pane, this.form);
    this.reviewer = new Reviewer(pane);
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
    await this.pane.tasks.run("Checking", async (monitor) => {
      const { checkDocument } = await import(/* webpackChunkName: "review" */ "./check");
      const preferences = { spellings: this.reviewer.get().spellings, track: this.form.get().track };
      const review = await checkDocument(await this.pane.host(), preferences, monitor);
      this.remember("start");
      this.pane.fixView.set({ name: "review", review });
    });
  }

  preview(): Promise<void> {
    return this.runFromForm("Previewing", async (monitor) => {
      const planned = await this.planForm(monitor);
      const prepared = this.pane.word ? await withRealPages(planned, monitor) : planned;
      this.pane.fixView.set({ name: "review", review: { prepared, offers: [] } });
    });
  }

  /** The form's options, without a preview. What was unticked in one stays out. */
  run(): Promise<void> {
    return this.runFromForm("Fixing", async (monitor) => {
      const { files } = this.pane.files.get();
      if (files.length > 1) return this.finishBatch(await fixFiles(files, this.checked(this.form.get()), monitor));
      const prepared = await this.planForm(monitor);
      await this.write(prepared, this.unticked(prepared), monitor);
    });
  }

  /** For the ribbon and spoken commands: `settings` on the whole of the current document. */
  async runOrThrow(settings: Settings): Promise<Report> {
    try {
      return await this.pane.tasks.runOrThrow("Fixing", async (monitor) => {
        const prepared = await prepare(await this.pane.host(), this.checked(settings), monitor);
        return this.write(prepared, prepared.plan.unticked, monitor);
      });
    } catch (error) {
      if (error instanceof InputError && error.field) this.showInForm(error);
      throw error;
    }
  }

  async applyReviewed(prepared: Prepared): Promise<void> {
    await this.pane.tasks.run("Applying", (monitor) => this.write(prepared, this.unticked(prepared), monitor));
  }

  /** For what this Word cannot do in place. Without `planned`, the form's options are planned first. */
  async fixCopy(planned?: Prepared & Partial<Applied>): Promise<void> {
    const work = async (monitor: Monitor): Promise<Report> => {
      const prepared = planned ?? (await this.planForm(monitor));
      return this.writeCopy(prepared, planned?.excluded ?? this.unticked(prepared), monitor);
    };
    await (planned ? this.pane.tasks.run("Fixing a copy", work) : this.runFromForm("Fixing a copy", work));
  }

  async undo(applied: Applied): Promise<void> {
    if (!(await undoJob(this.pane, applied))) return;
    this.pane.lastRun.set(undefined);
    this.reviewer.set(this.decisionsOfLastRun);
    this.goHome();
  }

  undoBatch(results: readonly FileResult[]): void {
    results.forEach(({ applied }, index) => applied && this.pane.files.replaceBytes(applied.original, index));
    this.goHome();
    this.pane.notices.show("success", "The run was undone.");
  }

  private unticked({ plan }: Prepared): ReadonlySet<number> {
    return plan.withDependants(untickedIn(plan, this.reviewer.get().ticks));
  }

  private async planForm(monitor: Monitor): Promise<Prepared> {
    const settings = withSpellings(this.checked(this.form.get()), this.reviewer.get().spellings);
    const selectionIn = this.form.selectionOnly.get() ? this.pane.word : undefined;
    return prepare(await this.pane.host(), settings, monitor, selectionIn);
  }

  private async write(prepared: Prepared, excluded: ReadonlySet<number>, monitor: Monitor): Promise<Report> {
    let answer: string | undefined;
    const confirmSlowWrite = async (warning: string): Promise<boolean> => {
      const text = [warning, prepared.reading.copyWarning].filter(Boolean).join(" ");
      answer = await this.pane.question.ask(text, { copy: "Fix a copy", here: "Apply here", cancel: "Cancel" });
      return answer === "here";
    };
    try {
      return this.finish(await apply(prepared, excluded, { ...monitor, confirmSlowWrite }));
    } catch (error) {
      if (error instanceof Cancelled && answer === "copy") return this.writeCopy(prepared, excluded, monitor);
      throw error;
    }
  }

  private async writeCopy(prepared: Prepared, excluded: ReadonlySet<number>, monitor: Monitor): Promise<Report> {
    const applied = await applyToCopy(prepared, excluded, monitor);
    if (applied.outcome.applied.length > 0) await openCopy(this.pane, applied.outcome.bytes!, " (fixed)");
    this.showResult({ name: "summary", applied, isCopy: true });
    return applied.report;
  }

  private finish(applied: Applied): Report {
    keepResult(this.pane, applied);
    if (hasWritten(applied) || applied.outcome.failure) {
      this.pane.lastRun.set(applied);
      this.decisionsOfLastRun = this.reviewer.get();
      this.reviewer.set(NO_DECISIONS);
    }
    this.showResult({ name: "summary", applied }, applied.settings);
    return applied.report;
  }

  private finishBatch(results: readonly FileResult[]): void {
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

  private checked(settings: Settings): Settings {
    if (!OPERATIONS.some(({ id }) => settings.operations[id]?.enabled)) {
      throw new InputError("Switch on at least one operation, or choose a preset.");
    }
    const [mistake, ...others] = validateSettings(OPERATIONS, settings);
    if (!mistake) return settings;
    this.form.refuse([mistake, ...others]);
    throw mistake;
  }

  private async runFromForm(title: string, work: Work<unknown>): Promise<void> {
    this.remember("form");
    await this.pane.tasks.run(title, work, (mistake) => this.showInForm(mistake));
  }

  private showInForm(mistake: InputError): boolean {
    if (!this.form.refusals.get().includes(mistake)) this.form.refuse([mistake]);
    this.show("form");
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
