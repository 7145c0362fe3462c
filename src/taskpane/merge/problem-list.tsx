import type { ReactElement } from "react";
import { formatCount } from "../../core/helpers/strings";
import type { FieldProblem } from "../../features/merge";
import { Note } from "../shell/controls/note";

function whereOf({ records, count }: FieldProblem): string {
  const more = count > records.length ? ` and ${formatCount(count - records.length)} more` : "";
  return records.length === 0 ? "" : `Record${count === 1 ? "" : "s"} ${records.join(", ")}${more}.`;
}

/** The fields that could not be evaluated. */
export function ProblemList({ problems }: { problems: readonly FieldProblem[] }): ReactElement[] {
  return problems.map((each, index) => (
    <Note key={index} intent="warning">
      <b>{each.field}</b>
      <br />
      {each.problem} {whereOf(each)}
    </Note>
  ));
}
