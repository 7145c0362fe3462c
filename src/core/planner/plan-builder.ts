import { isGone } from "../document/paragraph";
import { refuseIfProtected, whyProtected, whyUntouchable } from "../document/protection";
import { deletesParagraph, type Edit, joinsNext, type Owned, type Patch } from "../edits";
import type { Proposal } from "../operation";
import type { Action, Advice, Change, Finding, Grouping, Plan } from "../plan";
import type { Steps } from "../progress";
import { excerptOf, placeOfEdits } from "../report/excerpt";
import { withoutRepeats } from "../review/repeats";
import type { Place, Snapshot, Span } from "../snapshot";
import { offered } from "./actions/offer";
import { assemblePlan } from "./assemble";
import { DraftDocument } from "./draft/document";
import type { DraftEdit } from "./draft/draft";
import { DraftEdits, type EditInDraft } from "./draft/edits";
import type { Scope } from "./scope";
import { WaitingSuggestions } from "./suggestions";

/** A proposal in terms that hold whatever later passes join or split. */
interface Candidate {
  /** It gets its id when it is accepted. */
  change: Change;
  edits: EditInDraft[];
  shared: EditInDraft[];
  /** The changes that joined the lines which it reaches over. */
  joins: number[];
}

/** The edits that the current pass has proposed for one draft. */
interface Pending {
  edits: DraftEdit[];
  replaced: Span[];
  replacedUpTo: number;
}

/** Collects what operations propose, and keeps the document as the next pass should see it. */
export class PlanBuilder {
  readonly snapshot: Snapshot;
  readonly notes: string[] = [];
  readonly advice: Advice[] = [];
  private readonly document: DraftDocument;
  private readonly draftEdits: DraftEdits;
  private readonly changes: Change[] = [];
  private readonly findings: Finding[] = [];
  private readonly documentEdits: Patch["document"] = [];
  private readonly dependants = new Map<number, Set<number>>();
  private readonly sharedEdits = new Map<Edit, EditInDraft[]>();
  private readonly sharers = new Map<EditInDraft, number[]>();
  private readonly pending = new Map<number, Pending>();
  private readonly waiting = new WaitingSuggestions<Candidate>();

  constructor(
    readonly original: Snapshot,
    private readonly scope: Scope,
    private readonly takesSuggestions: boolean,
  ) {
    this.document = new DraftDocument(original);
    this.draftEdits = new DraftEdits(this.document);
    this.snapshot = this.document.snapshot;
  }

  inScope(place: Place): boolean {
    return this.document.inDrafts(place).every((each) => this.scope.hasPlace(this.document.toOriginal(each)));
  }

  /** A place that reaches over joined lines ends with the first of them. */
  toOriginal(place: Place): Place {
    return this.document.toOriginal(this.document.inDrafts(place)[0]!);
  }

  propose(operation: string, proposal: Proposal): boolean {
    const { summary, rule, subject, word, count, doubt, shared = [] } = proposal;
    const edits = proposal.edits.flatMap((edit) => this.draftEdits.of(edit));
    if (edits.length === 0 || !edits.every((edit) => this.hasInScope(edit))) return false;
    const waits = doubt !== undefined && !this.takesSuggestions;
    const place = placeOfEdits(this.snapshot, proposal.edits);
    const reason =
      this.whyRefused([...proposal.edits, ...shared], waits) ?? (waits ? undefined : this.whyItClashes(edits));
    if (reason) {
      this.report(operation, `Skipped, because ${reason}: ${summary}.`, place);
      return false;
    }
    const excerpt = place && excerptOf(this.snapshot, place, proposal.edits);
    const candidate = {
      change: {
        id: -1,
        operation,
        rule,
        subject,
        word,
        count,
        summary,
        doubt,
        place: place && this.toOriginal(place),
        excerpt,
      },
      edits,
      shared: shared.flatMap((edit) => this.sharedInDrafts(edit)),
      joins: proposal.edits.flatMap((edit) => this.draftEdits.joinsUnder(edit)),
    };
    if (waits) this.waiting.add(candidate);
    else this.accept(candidate);
    return true;
  }

  report(operation: string, message: string, place?: Place, details: Grouping & { actions?: Action[] } = {}): void {
    const { actions = [], ...grouping } = details;
    if (!place) return void this.findings.push({ operation, message, ...grouping });
    const inOriginal = this.toOriginal(place);
    // A paragraph that is deleted under tracking takes no changes, but it can still be accepted or rejected.
    const isOpenToActions = actions.length > 0 && isGone(this.original.paragraphs[inOriginal.paragraph]!);
    if (!(isOpenToActions ? this.scope.isChosen(inOriginal.paragraph) : this.inScope(place))) return;
    const allowed = offered(actions, this.document, this.draftEdits);
    this.findings.push({
      operation,
      message,
      ...grouping,
      place: inOriginal,
      excerpt: excerptOf(this.snapshot, place),
      ...(allowed.length > 0 && { actions: allowed }),
    });
  }

  /** Ends a pass. */
  *commit(): Steps<void> {
    for (const [id, { edits }] of this.pending) {
      this.document.apply(id, edits, this.depends);
      this.waiting.follow(id, edits);
      yield;
    }
    if (this.pending.size > 0) this.document.refresh();
    this.pending.clear();
  }

  *finish(operations: Plan["operations"], track: boolean): Steps<Plan> {
    const unticked = yield* this.acceptSuggestions();
    const { original: snapshot, changes, notes, advice, dependants, documentEdits: document } = this;
    const findings = withoutRepeats(this.findings, operations);
    const planned = { snapshot, operations, changes, unticked, findings, notes, advice, track, dependants, document };
    return assemblePlan({
      ...planned,
      drafts: this.document.drafts,
      outOfScope: this.scope.leftOut(),
      review: [],
      leftOut: new Map(),
    });
  }

  private readonly depends = (change: number, needed: number): void => {
    this.dependants.set(needed, (this.dependants.get(needed) ?? new Set<number>()).add(change));
  };

  private hasInScope(edit: EditInDraft): boolean {
    if (!("paragraph" in edit)) return true;
    if ("start" in edit) return this.scope.hasPlace(this.document.toOriginal(edit));
    return this.scope.hasParagraph(edit.paragraph) && (edit.kind !== "joinNext" || this.scope.hasMark(edit.paragraph));
  }

  /** A protected document refuses the whole run, but for a suggestion only that suggestion. */
  private whyRefused(edits: readonly Edit[], isSuggestion: boolean): string | undefined {
    for (const edit of edits) {
      if (!isSuggestion) refuseIfProtected(this.original, edit.kind);
      const reason =
        whyUntouchable(this.snapshot, edit) ??
        this.draftEdits.whyImpossible(edit) ??
        whyProtected(this.original, edit.kind);
      if (reason) return reason;
    }
    return undefined;
  }

  private whyItClashes(edits: readonly EditInDraft[]): string | undefined {
    const clashes = (edit: EditInDraft): boolean => {
      const pending = "paragraph" in edit ? this.pending.get(edit.paragraph) : undefined;
      if (pending && edit.kind === "joinNext") return joinsNext(pending.edits);
      if (!pending || edit.kind !== "replace" || edit.start >= pending.replacedUpTo) return false;
      return pending.replaced.some(({ start, end }) => start < edit.end && edit.start < end);
    };
    return edits.some(clashes) ? "it overlaps another change" : undefined;
  }

  /** The same objects each time, since that is how shared edits are recognised. */
  private sharedInDrafts(edit: Edit): EditInDraft[] {
    if (!this.sharedEdits.has(edit)) this.sharedEdits.set(edit, this.draftEdits.of(edit));
    return this.sharedEdits.get(edit)!;
  }

  private accept({ change, edits, shared, joins }: Candidate): number {
    const id = this.changes.length;
    change.id = id;
    this.changes.push(change);
    for (const join of joins) this.depends(id, join);
    for (const edit of shared) {
      const sharedBy = this.sharers.get(edit) ?? [];
      if (sharedBy.push(id) === 1) this.hold({ ...edit, change: id, sharedBy });
      this.sharers.set(edit, sharedBy);
    }
    for (const edit of edits) this.hold(Object.assign({ change: id }, edit));
    return id;
  }

  /** The suggestions are a last pass of their own. Of two that rewrite the same text, the first is kept. */
  private *acceptSuggestions(): Steps<Set<number>> {
    const ids = new Set<number>();
    const editsOf = (paragraph: number): DraftEdit[] => this.pending.get(paragraph)?.edits ?? [];
    const joinsToDeleted = (edit: EditInDraft): boolean =>
      (edit.kind === "joinNext" && deletesParagraph(editsOf(edit.paragraph + 1))) ||
      (edit.kind === "deleteParagraph" && joinsNext(editsOf(edit.paragraph - 1)));
    for (const suggestion of this.waiting.remaining(this.sharers)) {
      if (!this.whyItClashes(suggestion.edits) && !suggestion.edits.some(joinsToDeleted))
        ids.add(this.accept(suggestion));
    }
    yield* this.commit();
    return ids;
  }

  private hold(edit: Owned<EditInDraft>): void {
    if (!("paragraph" in edit)) return void this.documentEdits.push(edit);
    const pending = this.pending.get(edit.paragraph) ?? { edits: [], replaced: [], replacedUpTo: 0 };
    this.pending.set(edit.paragraph, pending);
    pending.edits.push(edit);
    if (edit.kind !== "replace") return;
    pending.replaced.push(edit);
    pending.replacedUpTo = Math.max(pending.replacedUpTo, edit.end);
  }
}
