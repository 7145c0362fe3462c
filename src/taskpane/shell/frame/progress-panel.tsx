import { Body1Strong, Button, Caption1, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type MouseEvent, type ReactElement } from "react";
import { formatCount } from "../../../core/helpers/strings";
import type { Question } from "../state/question";
import type { RunningTask, TaskRunner } from "../state/task-runner";

const useStyles = makeStyles({
  panel: {
    position: "absolute",
    inset: "auto 0 0",
    zIndex: 1,
    display: "flex",
    flexDirection: "column",
    rowGap: "8px",
    padding: "12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow16,
  },
  step: { display: "flex", justifyContent: "space-between", columnGap: "8px", fontVariantNumeric: "tabular-nums" },
  count: { whiteSpace: "nowrap" },
  buttons: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px", "> button": { minWidth: "76px" } },
  question: { flexBasis: "100%" },
});

/** A panel opens under the pointer, where the second half of a double click on Run would land on one of its buttons. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.stopPropagation();
}

export function QuestionPanel({ text, answers, answer }: Question): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.panel} role="alertdialog" aria-labelledby="task-question" onClickCapture={ignoreSecondClick}>
      <span id="task-question">{text}</span>
      <div className={styles.buttons}>
        {Object.entries(answers).map(([id, label], index) => (
          <Button
            key={id}
            appearance={index === 0 ? "primary" : "secondary"}
            autoFocus={index === 0 && document.hasFocus()}
            onClick={() => answer(id)}
          >
            {label}
          </Button>
        ))}
      </div>
    </div>
  );
}

interface ProgressPanelProps {
  task: RunningTask;
  tasks: Pick<TaskRunner, "pause" | "resume" | "cancel">;
}

export function ProgressPanel({ task, tasks }: ProgressPanelProps): ReactElement {
  const styles = useStyles();
  const { step = "Starting", done = 0, total = 0, isFinal, ifStopped } = task.progress ?? {};
  const isAsking = task.isPaused && !isFinal;
  const safeButton = useRef<HTMLButtonElement>(null);
  // Not when the run came from the ribbon or a shortcut: the cursor stays in the document.
  useEffect(() => {
    // And not at once, or the Enter that started the run would press Cancel too.
    const timer = setTimeout(() => document.hasFocus() && safeButton.current?.focus());
    return () => clearTimeout(timer);
  }, [isAsking]);

  return (
    <section className={styles.panel} aria-label="Progress" onClickCapture={ignoreSecondClick}>
      <Body1Strong>{task.title}</Body1Strong>
      <div className={styles.step}>
        <Caption1>{task.isCancelling ? "Stopping" : isAsking ? "Paused" : step}</Caption1>
        {total > 1 && !task.hasManySteps && (
          <Caption1 className={styles.count}>
            {formatCount(done)} of {formatCount(total)}
          </Caption1>
        )}
      </div>
      <ProgressBar aria-label={step} thickness="large" value={task.share} />
      {isAsking ? (
        <div className={styles.buttons} role="alertdialog" aria-labelledby="cancel-question">
          <Caption1 id="cancel-question" className={styles.question}>
            Stop now? {ifStopped ?? "The document stays as it is."}
          </Caption1>
          <Button appearance="primary" onClick={() => tasks.cancel()}>
            Stop
          </Button>
          <Button ref={safeButton} onClick={() => tasks.resume()}>
            Keep going
          </Button>
        </div>
      ) : (
        <div className={styles.buttons}>
          <Button ref={safeButton} disabledFocusable={task.isCancelling || isFinal} onClick={() => tasks.pause()}>
            Cancel
          </Button>
          {isFinal && <Caption1>This step cannot be stopped.</Caption1>}
        </div>
      )}
    </section>
  );
}
