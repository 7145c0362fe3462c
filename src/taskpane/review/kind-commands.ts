import { groupBy } from "../../core/helpers/collections";
import { formatCount } from "../../core/helpers/strings";
import type { Action } from "../../core/plan";
import type { Kind } from "../../features/report/kinds";
import { fixOf } from "../fix/fix-controller";
import type { Review } from "../fix/runs";
import type { Pane } from "../shell/state/pane";
import { whenMade } from "./entry-text";
import type { TreeNode } from "./tree-nodes";

/** The buttons of a kind of finding. They act on those that have no answer yet, so single choices stand. */
export function commandsOfKind(pane: Pane, review: Review, kind: Kind, openCard: () => void): TreeNode["commands"] {
  const { plan } = review.prepared;
  const findings = kind.entries.map(({ finding }) => finding!);
  return (ticking) => {
    const { reviewer } = fixOf(pane);
    const open = findings.filter((finding) => !ticking.answerTo(finding));
    const takeBack = { label: "Take back", run: () => reviewer.answer(plan, findings) };
    if (open.length === 0) {
      const answers = findings.map((finding) => ticking.answerTo(finding)!);
      const summaries = new Set(answers.map(({ summary }) => summary.toLowerCase()));
      return { lead: whenMade([...summaries].join(", "), answers, ticking), buttons: [takeBack] };
    }
    const actions = review.refusal ? [] : open.flatMap((finding) => finding.actions ?? []);
    const buttons = [...groupBy(actions, ({ id }) => id).values()].map(plainest).map(({ id, label, asks }) => ({
      label: asks ? `${label}…` : label,
      run: asks ? openCard : () => reviewer.answer(plan, open, { action: id }),
    }));
    const isAll = open.length === findings.length;
    const what = isAll ? kind.label : `${formatCount(open.length)} of ${kind.label}`;
    return {
      lead: isAll ? (open.length > 1 ? "All:" : undefined) : `The other ${formatCount(open.length)}:`,
      buttons: [...buttons, { label: "Ignore", run: () => reviewer.ignore(review, open, "one", what) }],
    };
  };
}

/** "Delete" stands for "Delete with its replies" too. */
function plainest(actions: Action[]): Action {
  return actions.reduce((best, action) => (action.label.length < best.label.length ? action : best));
}
