import { Button, makeStyles } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { undoInstructions } from "../../word/undo";
import { Disclosure } from "../shell/controls/disclosure";
import { LongList } from "../shell/controls/long-list";
import { Note } from "../shell/controls/note";
import { SmallLink } from "../shell/controls/small-text";
import { canUndo, hasWritten, openCopy, openOriginal } from "../shell/state/job-results";
import { usePane } from "../shell/state/pane";
import type { Done } from "./use-tool";

const useStyles = makeStyles({
  content: { display: "flex", flexDirection: "column", alignItems: "flex-start", rowGap: "6px" },
  list: { margin: 0, paddingLeft: "16px" },
});

export function Lines({ lines }: { lines: readonly string[] }): ReactElement {
  return (
    <LongList className={useStyles().list} items={lines}>
      {(line) => line}
    </LongList>
  );
}

/** What a tool did, how to take it back, and the way through a copy where Word could not do it. */
export function OutcomeNote({ done, onUndo }: { done: Done | undefined; onUndo(): unknown }): ReactElement {
  const pane = usePane();
  const styles = useStyles();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void (done && box.current?.scrollIntoView({ block: "nearest" })), [done]);
  const onCopy = (): Promise<unknown> =>
    pane.tasks.run("Making a copy", async () => {
      const { bytes, summary, notes } = await done!.copy!();
      if (bytes) await openCopy(pane, bytes, " (copy)");
      pane.notices.show(
        bytes ? "success" : "info",
        [bytes && "The copy opens as a new document.", summary, ...notes.slice(0, 3)].filter(Boolean).join(" "),
      );
    });
  const job = done?.job;
  const hasChanged = done !== undefined && (done.undoSteps > 0 || (job !== undefined && hasWritten(job)));
  const offersUndo = job !== undefined && canUndo(pane, job);
  const undoSteps = job?.outcome.undoSteps ?? done?.undoSteps ?? 0;
  return (
    <div ref={box} role="status" style={done ? undefined : { position: "absolute" }}>
      {done && (
        <Note intent={done.intent ?? (done.copy ? "warning" : hasChanged ? "success" : "info")}>
          <div className={styles.content}>
            <strong>{done.summary}</strong>
            {done.notes.length > 0 && <Lines lines={done.notes} />}
            {done.details && done.details.length > 0 && (
              <Disclosure label="What changed">
                <Lines lines={done.details} />
              </Disclosure>
            )}
            {!offersUndo && undoSteps > 0 && done.intent !== "error" && (
              <span>To undo: {undoInstructions({ undoSteps })}</span>
            )}
            {done.notUndone && <span>{done.notUndone}</span>}
            {offersUndo && (
              <Button size="small" onClick={onUndo}>
                Undo
              </Button>
            )}
            {pane.word && job && hasChanged && (
              <SmallLink onClick={() => openOriginal(pane, job)}>Open the original as a copy</SmallLink>
            )}
            {done.copy && (
              <Button size="small" onClick={onCopy}>
                Do it on a copy
              </Button>
            )}
          </div>
        </Note>
      )}
    </div>
  );
}
