import type { Change, Finding, Plan } from "../../core/plan";
import {
  applyIgnored,
  carryOver,
  ignore,
  takeBack,
  type Ignorable,
  type Ignored,
  type Reach,
} from "../../core/review/ignored";
import { counted } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import { countOf } from "../../features/report/kinds";
import { preferOption, type Choices, type SpellingGroup } from "../../operations/consistency/choices";
import type { Pane } from "../shell/state/pane";
import { Store } from "../shell/state/store";
import { IgnoredStorage } from "../storage/ignored-storage";
import {
  heeding,
  keyOf,
  NO_DECISIONS,
  notAbout,
  untickedIn,
  withAnswers,
  withRefusals,
  withTicks,
  type Answer,
  type Decisions,
  type Heeded,
} from "./decisions";
import { withOption } from "./form-state";
import { planAgain, type Decided, type Offer, type Prepared, type Review } from "./runs";

export const CONSISTENCY = "consistency";

const operationsOf = (offers: readonly Offer[]): string[] => offers.map(({ operation }) => operation);

export function isTaken({ prepared }: Review, offer: Offer): boolean {
  return prepared.settings.operations[offer.operation]?.enabled === true;
}

export function changesOf(plan: Plan, { subject }: SpellingGroup): Change[] {
  return plan.changes.filter((change) => change.operation === CONSISTENCY && change.subject === subject);
}

export function withSpellings(settings: Settings, spellings: Choices): Settings {
  if (!settings.operations[CONSISTENCY]?.enabled) return settings;
  return withOption(settings, CONSISTENCY, "prefer", preferOption(spellings));
}

/** Takes the user's decisions in a review. Those that alter the plan have it made again, from the same reading. */
export class Reviewer extends Store<Decisions> {
  private readonly storage: IgnoredStorage;

  constructor(private readonly pane: Pane) {
    super(NO_DECISIONS);
    this.storage = new IgnoredStorage(pane);
  }

  /** Takes up what the document remembers. Call it after each reading. */
  async recall({ reading }: Prepared): Promise<void> {
    this.set({ ...this.get(), ignored: await this.storage.load(reading.bytes) });
  }

  /** The plan as the user has decided it, and the changes that are not to be made. */
  decided(prepared: Prepared, heeded: Heeded = "all"): { plan: Plan; excluded: ReadonlySet<number> } {
    const { ignored, answers, ticks } = heeding(this.get(), heeded);
    const plan = withAnswers(applyIgnored(prepared.plan, ignored).plan, answers);
    return { plan, excluded: plan.withDependants(untickedIn(plan, ticks)) };
  }

  forRun({ prepared, offers }: Review, heeded: Heeded = "all"): Decided {
    const { plan, excluded } = this.decided(prepared, heeded);
    const refused = withRefusals(this.get(), prepared.plan, operationsOf(offers));
    const ignored = refused.keys.length > 0 ? carryOver(refused, prepared.plan, plan.patch(excluded)) : refused;
    // The check lists what is ignored. A run that passes over it in silence would seem not to work.
    const notes = prepared.isCheck ? plan.notes : [...plan.notes, ...this.noteOnIgnored(prepared.plan)];
    return { prepared: { ...prepared, plan: { ...plan, notes } }, excluded, ignored };
  }

  /** Findings that lack the action stay as they are. Without an answer, all are open again. */
  answer({ snapshot }: Plan, findings: readonly Finding[], answer?: Answer): void {
    const answers = new Map(this.get().answers);
    for (const finding of findings) {
      if (!answer) answers.delete(keyOf(snapshot, finding));
      else if (finding.actions?.some(({ id }) => id === answer.action)) answers.set(keyOf(snapshot, finding), answer);
    }
    this.set({ ...this.get(), answers });
  }

  /** `what` names it for the user, who can take it back at once. */
  ignore({ prepared }: Review, items: readonly Ignorable[], reach: Reach, what: string): void {
    const { notices } = this.pane;
    const before = new Set(this.get().ignored.keys);
    this.setIgnored(ignore(this.get().ignored, prepared.plan, items, reach));
    const added = this.get().ignored.keys.filter((key) => !before.has(key));
    notices.clear();
    notices.show("info", `Ignored in this document: ${what}.`, { label: "Take back", run: () => this.takeBack(added) });
  }

  takeBack(keys: readonly string[]): void {
    this.pane.notices.clear();
    this.setIgnored(takeBack(this.get().ignored, keys));
  }

  /**
   * Ends a review or a run: the document remembers `ignored`, and the decisions about its operations go.
   * Those about others wait for their own turn. What it returns brings everything back.
   */
  settle({ prepared, offers }: Review, ignored: Ignored, heeded: Heeded = "all"): () => void {
    const decisions = this.get();
    const ended = [...prepared.plan.operations.map(({ id }) => id), ...operationsOf(offers)];
    const isNew = ignored.keys.join() !== decisions.ignored.keys.join();
    this.set({
      ticks: notAbout(decisions.ticks, ended),
      answers: notAbout(decisions.answers, heeded === "all" ? ended : []),
      spellings: ended.includes(CONSISTENCY) ? {} : decisions.spellings,
      ignored,
    });
    if (isNew) this.setIgnored(ignored);
    return () => {
      const sinceThen = takeBack(this.get().ignored, ignored.keys).keys;
      this.set({ ...decisions, ignored: this.get().ignored });
      if (isNew) this.setIgnored({ ...ignored, keys: [...decisions.ignored.keys, ...sinceThen] });
    };
  }

  /** What was left of an offer would otherwise count as refused when its operation is next previewed. */
  dropTicksOf(offers: readonly Offer[]): void {
    this.set({ ...this.get(), ticks: notAbout(this.get().ticks, operationsOf(offers)) });
  }

  /** The changes are of the review's plan, or of an offer that has not been taken. */
  async tick(review: Review, changes: readonly Change[], isTicked: boolean): Promise<void> {
    const { plan, settings } = review.prepared;
    const offer = review.offers.find(({ operation }) => operation === changes[0]?.operation);
    // Ticking one term takes the offer for that term only.
    if (offer && !isTaken(review, offer)) this.setTicks(plan, offer.plan.changes, false);
    this.setTicks(plan, changes, isTicked);
    if (!offer) return;

    const { operation, options } = offer;
    const unticked = untickedIn(plan, this.get().ticks);
    const isWanted = isTicked || plan.changes.some((each) => each.operation === operation && !unticked.has(each.id));
    if (isWanted === isTaken(review, offer)) return;
    const operations = { ...settings.operations, [operation]: { enabled: isWanted, options } };
    await this.revise(review, { ...settings, operations });
  }

  /** Has the whole group written as `form`, or without one leaves it. */
  async spell(review: Review, group: SpellingGroup, form?: string): Promise<void> {
    const { [group.subject]: earlier, ...others } = this.get().spellings;
    const preferred = form === group.suggested ? undefined : form;
    let { plan } = review.prepared;
    if (preferred !== earlier) {
      const spellings = preferred ? { ...others, [group.subject]: preferred } : others;
      const revised = await this.revise(review, withSpellings(review.prepared.settings, spellings));
      if (!revised) return;
      this.set({ ...this.get(), spellings });
      plan = revised;
    }
    this.setTicks(plan, changesOf(plan, group), form !== undefined);
  }

  private noteOnIgnored(whole: Plan): string[] {
    const { leftOut } = applyIgnored(whole, this.get().ignored).plan;
    const count = countOf(whole.changes.filter(({ id, doubt }) => leftOut.has(id) && !doubt));
    const where = "Preview lists what is ignored, so that you can take it back.";
    return count > 0 ? [`Not made: ${counted(count, "change")} that you refused or ignored before. ${where}`] : [];
  }

  private setIgnored(ignored: Ignored): void {
    this.set({ ...this.get(), ignored });
    this.storage.save(ignored);
  }

  private setTicks({ snapshot }: Plan, changes: readonly Change[], isTicked: boolean): void {
    this.set({ ...this.get(), ticks: withTicks(this.get().ticks, snapshot, changes, isTicked) });
  }

  /** Undefined if that failed or was cancelled, and the review stands as it was. */
  revise(review: Review, settings: Settings): Promise<Plan | undefined> {
    return this.pane.tasks.run("Updating the list", async (monitor) => {
      const prepared = await planAgain(review.prepared, settings, monitor);
      this.pane.fixView.set({ name: "review", review: { ...review, prepared } });
      return prepared.plan;
    });
  }
}
