import type { Choice, Finding, Plan } from "../plan";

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
