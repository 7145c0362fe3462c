import { makeStyles } from "@fluentui/react-components";
import { useEffect, useRef, useSyncExternalStore, type ReactElement, type ReactNode } from "react";
import { usePane } from "../state/pane";
import { useStore } from "../state/store";
import type { RunningTask } from "../state/task-runner";
import { NoticeList } from "./notice-list";
import { ProgressPanel, QuestionPanel } from "./progress-panel";
import { PaneTabs, TabPanels } from "./tab-panels";

const useStyles = makeStyles({
  root: { position: "relative", display: "flex", flexDirection: "column", height: "100%", minWidth: 0 },
  content: {
    display: "flex",
    flexDirection: "column",
    flexGrow: 1,
    minHeight: 0,
    "&[inert]": { opacity: 0.5, transition: "opacity 150ms 250ms" },
  },
  spoken: { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" },
});

/** By the quarter, so that a screen reader is not flooded. */
function announcementOf({ title, progress, share }: RunningTask): string {
  if (!progress) return title;
  const quarters = Math.floor(4 * share);
  return quarters > 0 ? `${progress.step}, ${quarters * 25}%` : progress.step;
}

function TaskStatus(): ReactElement {
  const { tasks, question } = usePane();
  const task = useStore(tasks);
  const asked = useStore(question);
  return (
    <>
      {asked ? <QuestionPanel {...asked} /> : task && <ProgressPanel task={task} tasks={tasks} />}
      <div className={useStyles().spoken} role="status" aria-label="Current step">
        {task && announcementOf(task)}
      </div>
    </>
  );
}

/** Holds its content still during a task, and then gives the focus back. */
function StillWhileBusy({ children }: { children: ReactNode }): ReactElement {
  const { tasks } = usePane();
  const isBusy = useSyncExternalStore(tasks.subscribe, () => tasks.get() !== undefined);
  const focused = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isBusy && document.hasFocus() && document.activeElement === document.body) focused.current?.focus();
  }, [isBusy]);
  return (
    <div className={useStyles().content} inert={isBusy} onFocus={({ target }) => (focused.current = target)}>
      {children}
    </div>
  );
}

/** The pane proper: all of the page in Word, one column of it in a browser tab. */
export function PaneBody(): ReactElement {
  return (
    <div className={useStyles().root}>
      <PaneTabs />
      <NoticeList />
      <StillWhileBusy>
        <TabPanels />
      </StillWhileBusy>
      <TaskStatus />
    </div>
  );
}
