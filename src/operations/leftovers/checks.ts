import type { OperationContext, Pass } from "../../core/operation";
import { dealingWith } from "./actions";
import { BracketCheck } from "./brackets";
import type { ReportLeftover } from "./kinds";
import { markupCheck } from "./markup";
import { referenceCheck } from "./references";
import { typedCheck } from "./typed";

export function leftoversPass(context: OperationContext<unknown>): Pass {
  const { snapshot, finding } = context;
  const report: ReportLeftover = (rule, message, place, details = {}) =>
    finding(message, place, { rule, ...dealingWith(rule, place, details, context) });
  const brackets = new BracketCheck(snapshot, report);
  const [markup, typed, references] = [
    markupCheck(snapshot, report),
    typedCheck(snapshot, report),
    referenceCheck(snapshot, report),
  ];
  return {
    paragraph(paragraph) {
      markup(paragraph, typed(paragraph));
      references(paragraph);
      brackets.read(paragraph);
    },
    storyEnd: () => brackets.endStory(),
  };
}
