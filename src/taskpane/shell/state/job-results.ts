import type { Outcome } from "../../../core/host";
import { withSuffix } from "../files/files";
import type { Pane } from "./pane";

// What follows a job that changes the document, whichever tab ran it: keeping its result, and the ways back.

/** All that it takes to go back. */
export interface FinishedJob {
  /** The document before the job. */
  original: Uint8Array;
  /** In Word, the host's own object, by which it knows the run. In a browser tab, it has the resulting `bytes`. */
  outcome: Outcome;
}

/** A write that failed may have left something behind, even with no change complete. */
export function hasWritten({ original, outcome }: FinishedJob): boolean {
  return outcome.undoSteps > 0 || (outcome.bytes ?? original) !== original;
}

/** In a browser tab, the result takes the place of the open file. Word has changed its document already. */
export function keepResult({ word, files }: Pane, job: FinishedJob, fileIndex?: number): void {
  if (!word && hasWritten(job)) files.replaceBytes(job.outcome.bytes!, fileIndex);
}

/** Where this is false in Word, show `word.undoInstructions`. */
export function canUndo({ word }: Pane, job: FinishedJob): boolean {
  return hasWritten(job) && !job.outcome.failure?.unanswered && !word?.whyNot("undo");
}

/** Tells the user how it went, and resolves to whether the job was undone. */
export async function undoJob({ word, tasks, notices, files }: Pane, job: FinishedJob): Promise<boolean> {
  const result = await tasks.run("Undoing", async () => {
    if (word) return word.undo(job.outcome);
    files.replaceBytes(job.original);
    return { undone: true, message: "The run was undone." };
  });
  if (result) notices.show(result.undone ? "success" : "warning", result.message);
  return result?.undone ?? false;
}

/** `suffix` goes after the document's name, as in "Report (fixed).docx". */
export function openCopy(pane: Pane, bytes: Uint8Array, suffix: string): Promise<void> {
  return pane.deliver({ name: withSuffix(pane.documentName(), suffix), bytes }, { open: true });
}

export function openOriginal(pane: Pane, { original }: FinishedJob): Promise<void> {
  return pane.notices.catching(() => openCopy(pane, original, " (original)"));
}
