import type { Change, Plan } from "../../core/plan";
import type { Settings } from "../../core/settings";
import { preferOption, type Choices, type SpellingGroup } from "../../operations/consistency/choices";
import type { Pane } from "../shell/state/pane";
import { Store } from "../shell/state/store";
import { withOption } from "./form-state";
import { planAgain, type Offer, type Review } from "./runs";
import { untickedIn, withTicks, type Ticks } from "./ticks";

export const CONSISTENCY = "consistency";

/** What the user has decided about one document. It outlasts the review, until a run has used it. */
export interface Decisions {
  ticks: Ticks;
  /** Where a word is to be written in another way than the suggested one. */
  spellings: Choices;
}

export const NO_DECISIONS: Decisions = { ticks: new Map(), spellings: {} };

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
  constructor(private readonly pane: Pane) {
    super(NO_DECISIONS);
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

  async track(review: Review, track: boolean): Promise<void> {
    await this.revise(review, { ...review.prepared.settings, track });
  }

  private setTicks({ snapshot }: Plan, changes: readonly Change[], isTicked: boolean): void {
    this.set({ ...this.get(), ticks: withTicks(this.get().ticks, snapshot, changes, isTicked) });
  }

  /** Undefined if that failed or was cancelled, and the review stands as it was. */
  private revise(review: Review, settings: Settings): Promise<Plan | undefined> {
    return this.pane.tasks.run("Updating the list", async (monitor) => {
      const prepared = await planAgain(review.prepared, settings, monitor);
      this.pane.fixView.set({ name: "review", review: { ...review, prepared } });
      return prepared.plan;
    });
  }
}
