import { counted } from "../../../core/report/report";
import type { Result } from "../../../features/writing/commands";
import { can } from "../../capabilities";
import { undoInstructions } from "../../undo";

/** Word's own Undo, which takes back whatever came last, typing included. */
export async function undoSteps(context: Word.RequestContext, steps: number): Promise<Result> {
  if (!can("undo"))
    return { intent: "warning", message: `This Word lets no add-in undo. ${undoInstructions({ undoSteps: steps })}` };
  const isUndone = context.document.undo(steps);
  await context.sync();
  return isUndone.value
    ? { intent: "success", message: `Took back ${steps === 1 ? "the last step" : counted(steps, "step")}.` }
    : { intent: "info", message: `Word has ${steps === 1 ? "nothing" : `fewer than ${steps} steps`} to undo.` };
}
