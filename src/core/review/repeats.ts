import { groupBy } from "../helpers/collections";
import { formatCount } from "../helpers/strings";
import type { Finding, Plan } from "../plan";

/** More of one message than anyone would go through, so it is one matter to settle. */
const MOST_LISTED = 20;

/** Says once why tidying left a great many places alone. What a check finds is listed place by place. */
export function withoutRepeats(findings: readonly Finding[], operations: Plan["operations"]): Finding[] {
  const tidying = new Set(operations.filter(({ purpose }) => purpose === "tidy").map(({ id }) => id));
  const keyOf = (finding: Finding): unknown =>
    tidying.has(finding.operation) && !finding.actions?.length ? `${finding.operation} ${finding.message}` : finding;
  const alike = groupBy(findings, keyOf);
  return findings.flatMap((finding) => {
    const { 0: first, length: count } = alike.get(keyOf(finding))!;
    if (count <= MOST_LISTED) return finding;
    const message = `${finding.message} This is the first of ${formatCount(count)} such places.`;
    return finding === first ? { ...finding, message, count } : [];
  });
}
