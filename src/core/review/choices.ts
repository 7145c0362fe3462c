import { groupBy } from "../helpers/collections";
import type { Host } from "../host";
import type { Action, Choice, Finding, Plan } from "../plan";

/** The action of that id for each of the findings that has one: for one finding, or for a whole kind. */
export function choose(findings: readonly Finding[], actionId: string, value?: string): Choice[] {
  return findings.flatMap((finding) => {
    const action = finding.actions?.find(({ id }) => id === actionId);
    return action ? { finding, action, value } : [];
  });
}

/** The findings that ask for the same value as this one, which is among them. A blank has no name, and stands alone. */
export function askingTheSame({ findings }: Plan, finding: Finding): Finding[] {
  const nameOf = ({ actions }: Finding): string | undefined => actions?.find(({ asks }) => asks)?.asks?.name;
  const name = nameOf(finding);
  return name === undefined ? [finding] : findings.filter((each) => nameOf(each) === name);
}

/**
 * The plan's actions that this host cannot make even when they are chosen for their whole kind, with the reasons.
 * For what is chosen in the end, ask `host.foresee`.
 */
export function impossibleActions(host: Pick<Host, "foresee">, plan: Plan): Map<Action, string> {
  const all = plan.findings.flatMap((finding) =>
    (finding.actions ?? []).map((action) => ({ finding, action, value: "x" })),
  );
  const others = plan.changes.map(({ id }) => id);
  const alike = groupBy(all, ({ finding, action }) => [finding.operation, finding.rule, action.id].join());
  return new Map(
    [...alike.values()].flatMap((choices) => {
      const trial = plan.withActions(choices);
      const skipped = host.foresee(trial, others);
      return skipped.map(({ change, reason }) => [trial.changes[change]!.choice!.action, reason] as const);
    }),
  );
}
