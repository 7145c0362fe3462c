import { InputError, messageOf } from "../../core/errors";
import { areSameBytes } from "../../core/helpers/bytes";
import { type Monitor, runPaced, type Steps, throwIfCancelled } from "../../core/progress";
import { labelTemplate, savedSelection, Template } from "../../features/merge";
import { pickFiles } from "../shell/files/files";
import { type Pane, usePane } from "../shell/state/pane";
import { Store } from "../shell/state/store";
import { sessionStore } from "../storage/session";
import { type Choices, inForce, NO_CHOICES } from "./choices";
import { DATA_FILES, type DataSource, type LoadedData, readData } from "./data-source";
import { draftOf, type Job, type Merged, mergeOf, mergeToFiles } from "./job";
import { firstLabels, labelOptionsOf, type LabelChoices, rememberSheet } from "./label-choices";
import { firstLocale } from "./locales";

export type MergeView =
  | { name: "form" }
  | { name: "table"; table: LoadedData["table"] }
  | ({ name: "preview"; job: Job } & ReturnType<typeof draftOf>)
  | { name: "mail"; table: LoadedData["table"] }
  | { name: "report"; merged: Merged };

/** Neither is there until the document has been read. */
export interface TemplateState {
  template?: Template;
  problem?: string;
}

const LOCALE_KEY = "mergeLocale";
const PICTURE_FILES = ".png,.jpg,.jpeg,.gif,.bmp";

/** The Merge tab's state and actions. It only ever reads the open document. */
export class MergeController {
  readonly view = new Store<MergeView>({ name: "form" });
  readonly template = new Store<TemplateState>({});
  readonly data = new Store<LoadedData | undefined>(undefined);
  readonly choices: Store<Choices>;
  readonly locale: Store<string>;
  /** Why the last attempt stopped, to be shown beside the option at fault. */
  readonly refusal = new Store<InputError | undefined>(undefined);
  private templateBytes?: Uint8Array;

  constructor(private readonly pane: Pane) {
    this.choices = sessionStore(`merge ${pane.documentKey()}`, NO_CHOICES, ["pictures"]);
    const saved = pane.storage.loadValue(LOCALE_KEY, (value) => typeof value === "string");
    this.locale = new Store(firstLocale(saved, pane.word && Office.context.contentLanguage));
  }

  choose(change: Partial<Choices>): void {
    this.refusal.set(undefined);
    this.choices.set({ ...this.choices.get(), ...change });
  }

  useLabels(isOn: boolean): void {
    this.template.set({});
    this.choose({ labels: isOn ? firstLabels(this.pane.storage, this.locale.get()) : undefined, startAt: "" });
  }

  showForm(): void {
    this.view.set({ name: "form" });
  }

  /** Looks at the document again, since it may have been edited. */
  refreshTemplate(): Promise<void> {
    return this.pane.tasks.waitAndRun(() =>
      this.readTemplate().catch((error: unknown) => this.template.set({ problem: messageOf(error) })),
    );
  }

  chooseDataFile(): Promise<void> {
    return this.pane.notices.catching(async () => {
      const [content] = await pickFiles(DATA_FILES);
      const { template } = this.template.get();
      if (content) await this.load({ content, usualSheet: template && savedSelection(template).sheet });
    });
  }

  /** If it cannot be read, the data that was there stays. */
  load(source: DataSource, locale = this.locale.get()): Promise<boolean> {
    return this.run("Reading the data", async (monitor) => {
      await runPaced(announce(source.content.name), monitor);
      const data = await readData(source, locale).catch((error: unknown) => {
        throw error instanceof InputError ? new InputError(error.message, { option: "data" }) : error;
      });
      throwIfCancelled(monitor);
      this.locale.set(locale);
      this.data.set(data);
    });
  }

  /** The locale decides how the data reads, too. */
  async setLocale(locale: string): Promise<void> {
    const data = this.data.get();
    if (data && !(await this.load(data.source, locale))) return;
    this.locale.set(locale);
    this.pane.storage.saveValue(LOCALE_KEY, locale);
    this.pane.showStorageProblems();
  }

  addPictures(): Promise<void> {
    return this.pane.notices.catching(async () => {
      const added = await pickFiles(PICTURE_FILES, { multiple: true });
      const byName = new Map([...this.choices.get().pictures, ...added].map((file) => [file.name, file]));
      this.choose({ pictures: [...byName.values()] });
    });
  }

  async preview(): Promise<void> {
    await this.run("Preparing the preview", async (monitor) => {
      const job = await this.currentJob(monitor);
      this.view.set({ name: "preview", job, ...draftOf(job) });
    });
  }

  async merge(): Promise<void> {
    await this.run("Mail merge", async (monitor) => {
      const job = await this.currentJob(monitor);
      if (job.choices.labels) rememberSheet(this.pane.storage, job.choices.labels);
      if (job.choices.isMail) return this.view.set({ name: "mail", table: mergeOf(job).table });
      // Word's createDocument is documented for .docx alone.
      const extension = this.pane.word ? ".docx" : job.template.extension;
      const merged = await runPaced(mergeToFiles(job, { download: this.pane.canDownload, extension }), monitor);
      throwIfCancelled(monitor);
      this.view.set({ name: "report", merged });
      if (merged.form !== "files") await this.pane.deliver(merged.file, { open: true });
    });
  }

  async currentJob(monitor: Monitor): Promise<Job> {
    const data = this.requireData();
    const template = await this.readTemplate(monitor);
    return { template, table: data.table, choices: inForce(this.choices.get()), locale: this.locale.get() };
  }

  private async readTemplate(monitor?: Monitor): Promise<Template> {
    const { labels } = this.choices.get();
    if (labels) return this.makeLabelTemplate(labels, monitor);
    const [bytes, name] = [await this.pane.readBytes(monitor), this.pane.documentName()];
    const known = this.template.get().template;
    if (known?.name === name && areSameBytes(bytes, this.templateBytes)) return known;
    const template = await runPaced(Template.open(bytes, name), monitor);
    // Turning off one template's filter must not turn off the next one's.
    if (known && JSON.stringify(savedSelection(known)) !== JSON.stringify(savedSelection(template))) {
      this.choose({ savedQuery: true, savedTicks: true });
    }
    this.templateBytes = bytes;
    this.template.set({ template });
    return template;
  }

  private async makeLabelTemplate(labels: LabelChoices, monitor?: Monitor): Promise<Template> {
    const { table } = this.requireData();
    const template = await runPaced(labelTemplate(table, labelOptionsOf(labels, this.locale.get())), monitor);
    this.templateBytes = undefined;
    this.template.set({ template });
    return template;
  }

  private requireData(): LoadedData {
    const data = this.data.get();
    if (!data) throw new InputError("Choose a file or paste cells first.", { option: "data" });
    return data;
  }

  /** Whether it ran to its end. */
  private async run(title: string, work: (monitor: Monitor) => Promise<void>): Promise<boolean> {
    this.refusal.set(undefined);
    const showInForm = (mistake: InputError): boolean => {
      this.showForm();
      this.refusal.set(mistake);
      return true;
    };
    return (await this.pane.tasks.run(title, (monitor) => work(monitor).then(() => true), showInForm)) ?? false;
  }
}

/** Lets the page say what it is about to do. */
function* announce(step: string): Steps<void> {
  yield { step, done: 0, total: 1 };
}

// Not a member of Pane, which would bring the merge engine into the first load.
const controllers = new WeakMap<Pane, MergeController>();

export function mergeControllerOf(pane: Pane): MergeController {
  if (!controllers.has(pane)) controllers.set(pane, new MergeController(pane));
  return controllers.get(pane)!;
}

export function useMerge(): MergeController {
  return mergeControllerOf(usePane());
}
