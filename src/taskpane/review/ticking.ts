import type { Host, Outcome } from "../../core/host";
import type { Change, Finding, Plan } from "../../core/plan";

export type Ticked = boolean | "mixed";

/** How any changes or findings stand, for the rows and for the card of Next and Back. */
export class Ticking {
  /** What the user unticked, and the changes that build on those. */
  readonly leftOut: ReadonlySet<number>;
  /** The changes that are wanted, but that this Word cannot make. */
  readonly impossible: Outcome["skipped"];
  private readonly impossibleIds: ReadonlySet<number>;
  private readonly known = new WeakMap<readonly Change[], Ticked>();
  private readonly chosen: ReadonlyMap<Finding, Change>;

  constructor(
    private readonly plan: Plan,
    private readonly unticked: ReadonlySet<number>,
    private readonly setTicks: (changes: readonly Change[], isTicked: boolean) => void,
    host: Pick<Host, "foresee">,
  ) {
    this.leftOut = plan.withDependants(unticked);
    this.impossible = host.foresee(plan, this.leftOut);
    this.impossibleIds = new Set(this.impossible.map(({ change }) => change));
    this.chosen = new Map(plan.changes.flatMap((change) => (change.choice ? [[change.choice.finding, change]] : [])));
  }

  /** The change that the user has chosen for the finding. */
  answerTo(finding?: Finding): Change | undefined {
    return finding && this.chosen.get(finding);
  }

  needsCopy({ id }: Change): boolean {
    return this.impossibleIds.has(id);
  }

  stateOf(changes: readonly Change[] = []): Ticked | undefined {
    if (changes.length === 0) return undefined;
    if (!this.known.has(changes)) {
      const ticked = changes.filter((change) => this.isPlanned(change) && !this.leftOut.has(change.id)).length;
      this.known.set(changes, ticked === changes.length || (ticked > 0 && "mixed"));
    }
    return this.known.get(changes);
  }

  /** Why they are left out, if that is for the sake of another change alone. */
  whyLeftOut(changes: readonly Change[] = []): string | undefined {
    if (this.stateOf(changes) !== false || !changes.every((change) => this.isPlanned(change))) return undefined;
    const reasons = changes.map(({ id }) => this.plan.leftOut.get(id));
    if (reasons.every(Boolean)) return `Left out. ${reasons[0]}`;
    return changes.every((change) => this.isWanted(change))
      ? "Left out. It needs a change that is unticked."
      : undefined;
  }

  toggle(changes: readonly Change[] = []): void {
    const isDisplaced = (change: Change): boolean => this.isPlanned(change) && this.plan.leftOut.has(change.id);
    if (!changes.every(isDisplaced))
      this.setTicks(changes, !changes.every((change) => this.isWanted(change) || isDisplaced(change)));
  }

  private isWanted(change: Change): boolean {
    return this.isPlanned(change) && !this.unticked.has(change.id);
  }

  /** The changes of an offer that has not been taken belong to a plan of their own. */
  private isPlanned(change: Change): boolean {
    return this.plan.changes[change.id] === change;
  }
}
