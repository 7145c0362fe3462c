import { Cancelled } from "../../core/errors";
import { type Monitor, pauseIfAsked } from "../../core/progress";
import { openCopy } from "../shell/state/job-results";
import type { Pane } from "../shell/state/pane";
import { fileIgnoring } from "../storage/ignored-storage";
import { apply, applyToCopy, impossibleText, type Applied, type Decided } from "./runs";

export interface Written {
  applied: Applied;
  /** The open document is as it was. */
  isCopy?: boolean;
}

/** What to do about changes that this Word is known not to be able to make. A ribbon button just reports them. */
export type IfImpossible = "ask" | "leaveOut" | "report";

/** Makes the changes in the document or, if the user chooses so on being asked, in a copy. */
export async function write(
  pane: Pane,
  decided: Decided,
  ifImpossible: IfImpossible,
  monitor: Monitor,
): Promise<Written> {
  const { prepared, excluded } = decided;
  const { host, plan, reading } = prepared;
  let answer: "copy" | "here" | "cancel" | undefined;
  const staysHere = async (warning: string, here?: string): Promise<boolean> => {
    const answers = { copy: "Fix a copy", ...(here && { here }), cancel: "Cancel" };
    const text = [warning, reading.copyWarning].filter(Boolean).join(" ");
    answer = await pane.question.ask(text, answers as Record<keyof typeof answers, string>);
    return answer === "here";
  };
  try {
    const impossible = ifImpossible === "report" ? [] : host.foresee(plan, excluded);
    const unmade = plan.withDependants([...excluded, ...impossible.map(({ change }) => change)]);
    if (ifImpossible === "ask" && impossible.length > 0) {
      const theRest = unmade.size < plan.changes.length ? "Make the others" : undefined;
      if (!(await staysHere(impossibleText(plan, impossible), theRest))) throw new Cancelled();
    }
    const confirmSlowWrite = (warning: string): Promise<boolean> => staysHere(warning, "Apply here");
    const applied = await apply(prepared, unmade, { ...monitor, confirmSlowWrite });
    // In a browser tab the result is not the open file yet, so it can still be dropped.
    if (!pane.word) await pauseIfAsked(monitor);
    return { applied: { ...applied, excluded, impossible } };
  } catch (error) {
    if (error instanceof Cancelled && answer === "copy") return writeCopy(pane, decided, monitor);
    throw error;
  }
}

export async function writeCopy(
  pane: Pane,
  { prepared, excluded, ignored }: Decided,
  monitor: Monitor,
): Promise<Written> {
  const applied = await applyToCopy(prepared, excluded, monitor);
  await pauseIfAsked(monitor);
  if (applied.outcome.applied.length > 0)
    await openCopy(pane, await fileIgnoring(applied.outcome.bytes!, ignored), " (fixed)");
  return { applied: { ...applied, impossible: undefined, left: undefined }, isCopy: true };
}
