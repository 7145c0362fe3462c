import type { InputError } from "../../core/errors";
import { withMembers } from "../../core/helpers/collections";
import type { Operation } from "../../core/operation";
import type { OptionValue, OptionValues } from "../../core/options";
import type { Settings } from "../../core/settings";
import { OPERATIONS } from "../../operations";
import { keywords as keywordStyling } from "../../operations/keywords";
import { PAGE_OPTIONS } from "../../operations/shared/pages";
import type { Pane } from "../shell/state/pane";
import { Store } from "../shell/state/store";
import { readCarried, type CarriedSettings } from "../storage/carried-settings";
import type { PresetStorage } from "../storage/preset-storage";

const SAVE_AFTER_MILLISECONDS = 300;

/** For someone with no options stored. The option's own default is off, which presets and scripts rely on. */
const FIRST_SETTINGS: Settings = { operations: { blankLines: { enabled: false, options: { keepSpacing: true } } } };

/** The values as typed, right or wrong, with defaults filled in. */
export function valuesOf({ id, options }: Operation, settings: Settings): OptionValues {
  const defaults = Object.entries(options).map(([key, option]) => [key, option.default]);
  return { ...Object.fromEntries(defaults), ...settings.operations[id]?.options };
}

export function withOption(settings: Settings, id: string, key: string, value: OptionValue): Settings {
  const chosen = settings.operations[id] ?? { enabled: false };
  const operation = { ...chosen, options: { ...chosen.options, [key]: value } };
  return { ...settings, operations: { ...settings.operations, [id]: operation } };
}

/** The operations that can be limited to some pages. In the pane they have one set of pages between them. */
const PAGED = OPERATIONS.filter(({ options }) => options.pages === PAGE_OPTIONS.pages);

export function pagesIn(settings: Settings): OptionValues {
  const all = PAGED.map((operation) => valuesOf(operation, settings));
  const { pages, pageMode } = all.find((values) => values.pages !== "") ?? all[0]!;
  return { pages: pages!, pageMode: pageMode! };
}

export function withPages(settings: Settings, pages: OptionValues): Settings {
  for (const { id } of PAGED) {
    for (const [key, value] of Object.entries(pages)) settings = withOption(settings, id, key, value);
  }
  return settings;
}

function withEnabled(settings: Settings, id: string, enabled: boolean): Settings {
  return { ...settings, operations: { ...settings.operations, [id]: { ...settings.operations[id], enabled } } };
}

export function keywordListOf(settings: Settings): string {
  return String(valuesOf(keywordStyling, settings).list);
}

/** The options in the form. What a document brings along is used, but does not replace what the user has saved. */
export class FormState extends Store<Settings> {
  /** From the last attempt to run. Cleared by the next change. */
  readonly refusals = new Store<readonly InputError[]>([]);
  /** Not remembered: a forgotten "Selection" would silently leave most of the next document alone. */
  readonly selectionOnly = new Store(false);
  /** Ids of the operations whose controls are in view. */
  readonly unfolded = new Store<ReadonlySet<string>>(new Set());
  /** The options that a preset took the place of, and what it made of them. */
  beforePreset?: { own: Settings; withPreset: Settings };
  private own: Settings;
  private pendingSave?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly pane: Pick<Pane, "documentStorage" | "notices" | "showStorageProblems">,
    private readonly saved: PresetStorage,
    private readonly onEdit: () => void,
  ) {
    super(saved.loadOptions() ?? FIRST_SETTINGS);
    this.own = this.get();
    pane.showStorageProblems();
    if (pane.documentStorage) this.useCarried(readCarried(pane.documentStorage));
    globalThis.addEventListener?.("pagehide", () => this.pendingSave && this.save());
  }

  change(changed: (settings: Settings) => Settings): void {
    this.own = changed(this.own);
    this.refusals.set([]);
    this.pane.notices.dismissErrors();
    this.set(changed(this.get()));
    this.onEdit();
    clearTimeout(this.pendingSave);
    this.pendingSave = setTimeout(() => this.save(), SAVE_AFTER_MILLISECONDS);
  }

  unfold(ids: readonly string[], isUnfolded = true): void {
    this.unfolded.set(withMembers(this.unfolded.get(), ids, isUnfolded));
  }

  /** Brings the fields at fault into view. A ribbon button may have run an operation that is off. */
  refuse(errors: readonly InputError[]): void {
    for (const { field } of errors) if (field?.operation) this.setEnabled(field.operation, true);
    this.refusals.set(errors);
  }

  setEnabled(id: string, enabled: boolean): void {
    this.unfold([id], enabled);
    this.change((settings) => withEnabled(settings, id, enabled));
  }

  /** Whoever edits an operation's option wants the operation. */
  setOption(id: string, key: string, value: OptionValue): void {
    this.unfold([id]);
    const paged = key in PAGE_OPTIONS && PAGED.find((operation) => operation.id === id);
    this.change((settings) => {
      const changed = withEnabled(withOption(settings, id, key, value), id, true);
      if (!paged) return changed;
      const { pages, pageMode } = valuesOf(paged, changed);
      return withPages(changed, { pages: pages!, pageMode: pageMode! });
    });
  }

  /** Drops what a document or the sample brought along. */
  backToOwn(): void {
    this.refusals.set([]);
    this.set(this.own);
  }

  useCarried({ preset, keywords, problems }: CarriedSettings): void {
    if (problems.length > 0) this.pane.notices.show("warning", problems.join(" "));
    if (!preset && keywords === undefined) return;
    const settings = preset?.settings ?? this.own;
    this.set(keywords === undefined ? settings : withOption(settings, keywordStyling.id, "list", keywords));
    const carried = [preset && "options", keywords !== undefined && "keyword list"].filter(Boolean).join(" and ");
    this.pane.notices.show("info", `Using this document’s own ${carried}.`, {
      label: "Use mine instead",
      run: () => {
        this.pane.notices.clear();
        this.backToOwn();
      },
    });
  }

  private save(): void {
    this.pendingSave = undefined;
    this.saved.saveOptions(this.own);
    this.pane.showStorageProblems();
  }
}
