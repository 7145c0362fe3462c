import { useCallback, useEffect, useState } from "react";
import { type Monitor, runPaced, type Steps } from "../../core/progress";
import type { ToolResult } from "../../fields/document/tool";
import type { ToolOutcome } from "../../word/features/tool-run";
import type { WordHost } from "../../word/word-host";
import { type FinishedJob, keepResult, undoJob } from "../shell/state/job-results";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";

export interface ViewProps {
  title: string;
  onBack(): void;
}

/** What a tool did, in either host. */
export interface Done extends ToolOutcome {
  intent?: "warning" | "error";
  /** One line for each thing that changed. */
  details?: string[];
  /** Set where the pane can take it back: always in a browser tab, and for a fill in Word. */
  job?: FinishedJob;
  /** What Word's Undo leaves as it is. */
  notUndone?: string;
}

export interface ToolRun {
  title: string;
  inWord(monitor: Monitor, word: WordHost): Promise<Done>;
  onFile(bytes: Uint8Array): Steps<ToolResult & Pick<Done, "intent" | "details">>;
}

export interface Tool {
  /** The latest run, for as long as it is about the document on show. */
  done: Done | undefined;
  /** Resolves to whether it ran to its end. */
  run(run: ToolRun): Promise<boolean>;
  /** Resolves to whether the latest run was taken back. */
  undo(): Promise<boolean>;
}

export function useTool(): Tool {
  const pane = usePane();
  const bytes = useStore(pane.files).current?.bytes;
  const [latest, setLatest] = useState<{ done: Done; bytes?: Uint8Array }>();
  const run = async ({ title, inWord, onFile }: ToolRun): Promise<boolean> => {
    setLatest(undefined);
    const done = await pane.tasks.run(title, async (monitor): Promise<Done> => {
      if (pane.word) return inWord(monitor, pane.word);
      const original = await pane.readBytes(monitor);
      const { bytes, ...result } = await runPaced(onFile(original), monitor);
      const job = { original, outcome: { applied: [], skipped: [], notes: [], undoSteps: 0, bytes } };
      keepResult(pane, job);
      return { ...result, undoSteps: 0, job };
    });
    setLatest(done && { done, bytes: pane.files.get().current?.bytes });
    return done !== undefined;
  };
  const done = latest?.bytes === bytes ? latest?.done : undefined;
  const undo = async (): Promise<boolean> => {
    if (!done?.job || !(await undoJob(pane, done.job))) return false;
    if (done.notUndone) pane.notices.show("warning", done.notUndone);
    setLatest(undefined);
    return true;
  };
  return { done, run, undo };
}

/**
 * What `read`, which must not change, finds in the document: read again when the file changes or `tab` is shown, and
 * on request. If it fails, the error is shown and nothing is found.
 */
export function useReading<Found>(
  read: (bytes: Uint8Array) => Steps<Found>,
  tab = "tools",
): [found: Found | undefined, reread: () => void, hasFailed: boolean] {
  const pane = usePane();
  const bytes = useStore(pane.files).current?.bytes;
  const isShown = useStore(pane.activeTab) === tab;
  const [{ found, hasFailed }, setState] = useState<{ found?: Found; hasFailed: boolean }>({ hasFailed: false });
  const [requests, setRequests] = useState(0);
  useEffect(() => {
    if (!isShown) return;
    let isCurrent = true;
    void pane.tasks.waitAndRun(async () => {
      try {
        const result = isCurrent ? await runPaced(read(await pane.readBytes())) : undefined;
        if (isCurrent) setState({ found: result, hasFailed: false });
      } catch (error) {
        if (isCurrent) setState({ hasFailed: true });
        throw error;
      }
    });
    return () => void (isCurrent = false);
  }, [pane, read, bytes, isShown, requests]);
  return [found, useCallback(() => setRequests((count) => count + 1), []), hasFailed];
}
