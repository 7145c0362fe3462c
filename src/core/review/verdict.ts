import { settlesRevisions } from "../edits";
import { groupBy, sum } from "../helpers/collections";
import { formatCount } from "../helpers/strings";
import type { Change, Finding, Grouping, Plan } from "../plan";
import { coverage, percentOf } from "../report/coverage";
import { counted, type Tally, type Verdict } from "../report/report";

/** On what is left of the plan once the changes of `made` are, and the findings that they deal with are gone. */
export function verdictOf(plan: Plan, made: Iterable<number> = []): Verdict {
  const done = new Set(made);
  const settled = new Set([...done].map((id) => plan.changes[id]!.choice?.finding));
  const left: (Change | Finding)[] = [
    // A finding with no place is a remark on the run.
    ...plan.findings.filter((finding) => finding.place && !settled.has(finding)),
    ...plan.changes.filter(({ id, choice }) => !choice && !done.has(id) && !plan.leftOut.has(id)),
  ];
  const [blocking, cosmetic]: [Tally[], Tally[]] = [[], []];
  const byOperation = groupBy(left, ({ operation }) => operation);
  for (const { id: operation, label, kinds = {} } of plan.operations) {
    const named = ({ rule }: Grouping): string | undefined => (rule && rule in kinds ? rule : undefined);
    for (const [rule, items] of groupBy(byOperation.get(operation) ?? [], named)) {
      const [one, several, weight] = rule ? kinds[rule]! : [`point under “${label}”`, `points under “${label}”`];
      const count = tallyOf(items);
      const name = (weight?.brief ?? [one, several])[count === 1 ? 0 : 1];
      (weight?.blocks ? blocking : cosmetic).push({ operation, rule, count, label: `${formatCount(count)} ${name}` });
    }
  }
  const tracked = plan.track ? [...done].filter((id) => leavesRevisions(plan.changes[id]!)).length : 0;
  if (tracked > 0) blocking.push({ operation: "", count: tracked, label: counted(tracked, "new tracked change") });
  for (const tallies of [blocking, cosmetic]) tallies.sort((a, b) => b.count - a.count);
  const verdict = { ready: blocking.length === 0, blocking, cosmetic, notChecked: notChecked(plan) };
  return { ...verdict, sentence: sentenceOf(verdict) };
}

function leavesRevisions({ choice }: Change): boolean {
  return !choice?.action.edits.every((edit) => settlesRevisions(edit) || edit.kind === "deleteComment");
}

/** A term or word counts once, however many places it has. */
export function tallyOf(items: readonly Grouping[]): number {
  const subjects = new Set(items.flatMap(({ subject }) => subject ?? []));
  return subjects.size + sum(items.map(({ subject, count = 1 }) => (subject ? 0 : count)));
}

function notChecked({ snapshot, outOfScope }: Plan): string[] {
  const { characters, unsearched } = coverage(snapshot);
  const share = percentOf(sum(unsearched.map((each) => each.characters)), characters);
  return ["spelling", "grammar", ...outOfScope, ...(unsearched.length > 0 ? [`about ${share} of the text`] : [])];
}

function sentenceOf({ ready, blocking, cosmetic, notChecked }: Omit<Verdict, "sentence">): string {
  if (!ready) return `Not ready: ${blocking.map(({ label }) => label).join(", ")}.`;
  const points = sum(cosmetic.map(({ count }) => count));
  const left =
    points === 0
      ? "nothing is left"
      : `${formatCount(points)} cosmetic ${points === 1 ? "point is" : "points are"} left`;
  return `Ready to send: ${left}. Not checked: ${notChecked.slice(0, -1).join(", ")} and ${notChecked.at(-1)}.`;
}
