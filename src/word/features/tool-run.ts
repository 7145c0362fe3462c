import { InputError } from "../../core/errors";
import { type Monitor, pauseIfAsked, WRITING } from "../../core/progress";
import type { ToolResult } from "../../fields/document/tool";
import { beforeWriting } from "../lost-track";
import { writeTraced } from "../patch/traced";
import { runLarge } from "../run-large";
import { failureMessage, type Write } from "./fill/writes";

/** What a tool did in the open document. */
export interface ToolOutcome extends Omit<ToolResult, "bytes"> {
  undoSteps: number;
  /** Set where Word could not do it, or not all of it. It does the same on the file. */
  copy?(): Promise<ToolResult>;
}

export function onlyOnCopy(reason: string, copy: () => Promise<ToolResult>): ToolOutcome {
  return { summary: `${reason} Nothing was changed.`, notes: [], undoSteps: 0, copy };
}

/** Finds with `locate`, and makes the writes that it returns in one sync. Returns how many there were. */
export function runWrites(
  monitor: Monitor,
  locate: (context: Word.RequestContext) => Promise<Write[]>,
): Promise<number> {
  return runLarge(async (context) => {
    let writes: Write[];
    do writes = await beforeWriting(locate(context));
    while (await pauseIfAsked(monitor));
    if (writes.length === 0) return 0;
    monitor.onProgress?.(WRITING);
    const traced = await writeTraced(context, writes);
    if (traced.error !== undefined) throw new InputError(failureMessage(traced, writes.length));
    return writes.length;
  });
}
