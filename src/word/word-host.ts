import { toBase64 } from "../core/helpers/bytes";
import type { ApplyOptions, Capability, Host, Outcome, Reading } from "../core/host";
import type { Plan } from "../core/plan";
import { patchOf } from "../core/planner/patch";
import { type Monitor, runPaced, throwIfCancelled } from "../core/progress";
import type { CharacterFormat, Place, Snapshot } from "../core/snapshot";
import { DocxPackage } from "../docx/package/docx-package";
import type { FillOutcome } from "../features/fill/report";
import type { FillRequest } from "../features/fill/request";
import { applyPlan, type Target, type Thresholds } from "./apply-plan";
import { can, whyNot } from "./capabilities";
import { characterStyles, createCharacterStyle } from "./character-styles";
import { readBytes, readContent, readOpenDocument, snapshotOf } from "./document-file";
import { type CursorText, selectedPlaces, selectPlace, selectPlaceAfter, textAtCursor } from "./interactive/selection";
import { type TypingOptions, watchTyping } from "./interactive/typing";
import { onSelectionChanged } from "./locate/body-watch";
import { survivors } from "./locate/compare-readings";
import { EDITED, openParagraphs } from "./locate/stories";
import { beforeWriting, LostTrack } from "./lost-track";
import { withWordPages } from "./pages";
import { canBeReadBack, confirmed } from "./read-back";
import { runLarge } from "./run-large";
import { documentIs, type RunRecord, undoInstructions, type UndoResult, undoRun } from "./undo";
import { WantedChanges } from "./wanted-changes";

const ATTEMPTS = 3;
/** How long after an edit its paragraph events may still arrive. */
const ECHO_MILLISECONDS = 500;

/** The document that is open in Word. Create it after `Office.onReady`. */
export class WordHost implements Host {
  private readonly runs = new WeakMap<Outcome, RunRecord>();
  private readonly snapshotsAfter = new WeakMap<Outcome, Snapshot>();
  private editingUntil = 0;

  constructor(private readonly thresholds: Thresholds = {}) {}

  whyNot(capability: Capability): string | undefined {
    return whyNot(capability);
  }

  foresee(plan: Plan, excluded?: Iterable<number>): Outcome["skipped"] {
    return new WantedChanges(plan, excluded).foresee();
  }

  async read(options: Monitor & { pages?: boolean } = {}): Promise<Reading> {
    const reading = await readOpenDocument(options);
    if (!options.pages || !can("pages")) return reading;
    options.onProgress?.({ step: "Reading page numbers", done: 0, total: 1 });
    const snapshot = await withWordPages(reading.snapshot, options);
    throwIfCancelled(options);
    return { ...reading, snapshot };
  }

  readBytes(monitor?: Monitor): Promise<Uint8Array> {
    return readBytes(monitor);
  }

  /** Reads the document again first, so `reading` may be old: what the user has edited since is left alone. */
  async apply(reading: Reading, plan: Plan, options: ApplyOptions = {}): Promise<Outcome> {
    const excluded = plan.withDependants(options.excluded ?? plan.unticked);
    if (excluded.size === plan.changes.length) return { applied: [], skipped: [], undoSteps: 0, notes: [] };
    const { confirmSlowWrite: confirm } = options;
    let answer: Promise<boolean> | undefined;
    // Once for all attempts.
    const confirmSlowWrite = confirm && ((warning: string) => (answer ??= confirm(warning)));
    const settled = { ...options, ...this.thresholds, excluded, confirmSlowWrite };
    for (let attempt = 1; ; attempt++) {
      const before = await beforeWriting(readOpenDocument(options, reading));
      const target = await targetOf(plan, before, options);
      try {
        const outcome = await this.asOwnEdit(applyPlan(plan, target, settled));
        return await this.readBack(outcome, plan, before.snapshot);
      } catch (error) {
        if (!(error instanceof LostTrack) || attempt === ATTEMPTS) throw error;
      }
    }
  }

  async fill(request: FillRequest, monitor?: Monitor): Promise<FillOutcome> {
    const { fillInWord } = await import("./features/fill/fill-in-word");
    return this.asOwnEdit(fillInWord(request, monitor));
  }

  /** Call it straight after an edit that was not a plan, such as a fill. Gives what `undo` takes to go back to `original`. */
  async undoable(original: Uint8Array, undoSteps: number): Promise<Outcome> {
    const outcome: Outcome = { applied: [], skipped: [], notes: [], undoSteps };
    if (undoSteps === 0 || !can("undo")) return outcome;
    const after = await readContent().catch(() => undefined);
    this.runs.set(outcome, { before: await snapshotOf(DocxPackage.open(original)), after });
    return outcome;
  }

  /** Only if the document has not changed since, and checked by reading it again. */
  undo(outcome: Outcome): Promise<UndoResult> {
    this.snapshotsAfter.delete(outcome);
    return this.asOwnEdit(undoRun(outcome, this.runs.get(outcome)));
  }

  undoInstructions(outcome: Outcome): string {
    return undoInstructions(outcome);
  }

  /** False if the place is no longer there. */
  select(snapshot: Snapshot, place: Place): Promise<boolean> {
    return selectPlace(snapshot, place);
  }

  /** Selects what has become of a place in the plan's original text. */
  async selectAfter(plan: Plan, outcome: Outcome, place: Place): Promise<boolean> {
    const snapshot = this.snapshotsAfter.get(outcome) ?? (await readContent());
    this.snapshotsAfter.set(outcome, snapshot);
    return selectPlaceAfter(plan, patchOf(plan, outcome.applied), snapshot, place);
  }

  /** Empty when nothing is selected. */
  selection(snapshot: Snapshot): Promise<Place[]> {
    return selectedPlaces(snapshot);
  }

  textAtCursor(): Promise<CursorText> {
    return textAtCursor();
  }

  /** Returns a function that unsubscribes. */
  onSelectionChanged(listener: () => void): () => void {
    return onSelectionChanged(listener);
  }

  watchTyping(options: TypingOptions): Promise<() => Promise<void>> {
    return watchTyping(options, () => Date.now() < this.editingUntil);
  }

  /** Opens a .docx as a new, unsaved document. */
  openDocument(bytes: Uint8Array): Promise<void> {
    return runLarge(async (context) => {
      context.application.createDocument(toBase64(bytes)).open();
      await context.sync();
    });
  }

  characterStyles(): Promise<string[]> {
    return characterStyles();
  }

  createCharacterStyle(name: string, format: CharacterFormat): Promise<void> {
    return createCharacterStyle(name, format);
  }

  /** Keeps a run or its undoing from being taken for typing. */
  private asOwnEdit<Result>(work: Promise<Result>): Promise<Result> {
    this.editingUntil = Infinity;
    return work.finally(() => (this.editingUntil = Date.now() + ECHO_MILLISECONDS));
  }

  /** Reads the result, to check the changes and as the state that `undo` expects. */
  private async readBack(reported: Outcome, plan: Plan, before: Snapshot): Promise<Outcome> {
    if (reported.failure?.unanswered) return reported;
    const patch = patchOf(plan, reported.applied);
    const isChecked = !reported.failure && (patch.paragraphs.some(canBeReadBack) || Boolean(patch.review?.length));
    const isRead = reported.undoSteps > 0 && (isChecked || can("undo"));
    const after = isRead ? await readContent().catch(() => undefined) : undefined;
    const outcome = after && isChecked ? confirmed(reported, plan, patch, before, after) : reported;
    if (isChecked && !after) outcome.notes.push("The result could not be read back to check it.");
    this.runs.set(outcome, { before, after });
    return outcome;
  }
}

async function targetOf(plan: Plan, now: Reading, monitor: Monitor): Promise<Target> {
  const idsNow = await runPaced(survivors(plan.snapshot, now.snapshot), monitor);
  return {
    snapshot: now.snapshot,
    bytes: () => now.bytes,
    isUnchanged: () => documentIs(now.snapshot).catch(() => false),
    async open(context, ids) {
      const present = ids.flatMap((id) => idsNow[id] ?? []);
      const found = await openParagraphs(context, now.snapshot, present, monitor);
      return new Map(ids.map((id) => [id, found.get(idsNow[id] ?? -1) ?? EDITED]));
    },
  };
}
