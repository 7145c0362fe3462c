import type { OperationContext, Pass } from "../../core/operation";
import { dealingWith } from "./actions";
import { BracketCheck } from "./brackets";
import type { ReportLeftover } from "./kinds";
import { checkMarkup } from "./markup";
import { referenceCheck } from "./references";
import { typedCheck } from "./typed";

export function create(context: OperationContext): Pass {
  const { snapshot, finding } = context;
  const report: ReportLeftover = (rule, message, place, details = {}) =>
    finding(message, place, { rule, ...dealingWith(rule, place, details, context) });
  const brackets = new BracketCheck(snapshot, report);
  const [typed, references] = [typedCheck(snapshot, report), referenceCheck(snapshot, report)];
  return {
    paragraph(paragraph) {
      checkMarkup(snapshot, paragraph, typed(paragraph), report);
      references(paragraph);
      brackets.read(paragraph);
    },
    storyEnd: () => brackets.endStory(),
  };
}
