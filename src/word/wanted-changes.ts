import { whyProtected } from "../core/document/protection";
import type { Edit, Patch, ReviewEdit } from "../core/edits";
import type { Outcome } from "../core/host";
import type { Plan } from "../core/plan";
import { counted } from "../core/report/report";
import type { Snapshot } from "../core/snapshot";
import { whyNot } from "./capabilities";
import type { Skip } from "./locate/located";
import { refuseInAdvance } from "./patch/harm";
import { editsOf, linksOverSplits, whyUnsupported } from "./patch/refusals";
import type { Written } from "./patch/write-patch";
import { refuseReview } from "./review/refusals";
import { wayBack } from "./undo";

const LINK_OVER_SPLIT = "Word does not let add-ins make a link that runs over a paragraph mark.";

/** The changes that are still to be made, and the reasons for those that are not. */
export class WantedChanges {
  private readonly excluded: Set<number>;
  private readonly reasons = new Map<number, string>();
  private composed: Patch | undefined;

  constructor(
    private readonly plan: Plan,
    excluded: Iterable<number> = plan.unticked,
  ) {
    this.excluded = plan.withDependants(excluded);
  }

  /** The same object until a further change is skipped. */
  get patch(): Patch {
    return (this.composed ??= this.plan.patch([...this.excluded, ...this.reasons.keys()]));
  }

  readonly skip: Skip = (changes, reason) => {
    for (const change of changes) {
      if (this.reasons.has(change)) continue;
      this.reasons.set(change, reason);
      this.composed = undefined;
    }
  };

  /** Skips what this Word cannot do anywhere, and what the document forbids as it is now. */
  dropUnsupported(snapshot: Snapshot): void {
    const { patch } = this;
    const cannotTrack = patch.track && !snapshot.tracksChanges && whyNot("tracking");
    if (cannotTrack) this.skip(patch.changes, `${cannotTrack} Turn it on yourself, then run again.`);
    const skipIfForbidden = (kind: (Edit | ReviewEdit)["kind"], changes: number[]): void => {
      const reason = whyProtected(snapshot, kind);
      if (reason) this.skip(changes, `Since the preview, ${reason}.`);
    };
    for (const own of patch.paragraphs) {
      for (const { changes } of own.replacements) skipIfForbidden("replace", changes);
      this.skip(linksOverSplits(own), LINK_OVER_SPLIT);
    }
    for (const { kind, change } of patch.review ?? []) skipIfForbidden(kind, [change]);
    refuseReview(patch, this.plan.snapshot, this.skip);
    for (const edit of editsOf(patch)) {
      skipIfForbidden(edit.kind, [edit.change]);
      const reason = whyUnsupported(edit);
      if (reason) this.skip([edit.change], reason);
    }
  }

  /** What a run is bound to skip. Leaving one change out can leave another impossible, so it goes on until none does. */
  foresee(): Outcome["skipped"] {
    for (let patch; patch !== this.patch;) {
      patch = this.patch;
      this.dropUnsupported(this.plan.snapshot);
      if (patch === this.patch) refuseInAdvance(patch, this.plan.snapshot, this.skip);
    }
    return this.outcome().skipped;
  }

  outcome(written?: Written): Outcome {
    const outcome: Outcome = { applied: [], skipped: [], undoSteps: written?.syncs ?? 0, notes: written?.notes ?? [] };
    const uncertain: number[] = [];
    for (const change of this.patch.changes) {
      const state = written ? stateOf(change, written) : "made";
      if (state === "made") outcome.applied.push(change);
      else if (state === "uncertain") uncertain.push(change);
      else outcome.skipped.push({ change, reason: "Word stopped before it came to this change." });
    }
    for (const change of this.plan.withDependants(this.reasons.keys())) {
      if (this.excluded.has(change)) continue;
      outcome.skipped.push({ change, reason: this.reasons.get(change) ?? "It builds on a change that was skipped." });
    }
    outcome.skipped.sort((a, b) => a.change - b.change);
    if (!written || (written.error === undefined && uncertain.length === 0)) return outcome;
    const message = failureMessage(written, outcome, this.patch.changes.length, uncertain.length);
    return { ...outcome, failure: { message, uncertain, ...(written.unanswered && { unanswered: true }) } };
  }
}

function stateOf(change: number, { made, doubtful, unmade, error }: Written): "made" | "unmade" | "uncertain" {
  if (doubtful.has(change)) return "uncertain";
  if (unmade.has(change)) return made.has(change) ? "uncertain" : "unmade";
  // A change without a write of its own is part of another, such as a tag in a paragraph that goes.
  return made.has(change) || error === undefined ? "made" : "uncertain";
}

function failureMessage({ error, unanswered }: Written, outcome: Outcome, total: number, uncertain: number): string {
  if (unanswered) {
    return (
      `${error} It was sent ${counted(uncertain, "change")} and may still be making them, so wait until it responds, ` +
      `then check the document. ${wayBack(outcome)}`
    );
  }
  const cause =
    error === undefined ? "Word did not make every change in full." : `Word stopped: ${error.replace(/\.?\s*$/, ".")}`;
  if (outcome.undoSteps === 0) return `${cause} The document was not changed.`;
  const made = outcome.applied.length;
  const counts = `Of ${counted(total, "change")}, ${made} ${made === 1 ? "was" : "were"} made and ${uncertain} may be made in part.`;
  return `${cause} ${counts} ${wayBack(outcome)}`;
}
