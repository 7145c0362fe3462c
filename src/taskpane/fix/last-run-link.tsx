import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { keptRun, showKeptRun } from "./kept-run";

export function LastRunLink({ className }: { className?: string }): ReactElement | null {
  const pane = usePane();
  const applied = useStore(pane.lastRun);
  const [kept] = useState(() => (applied ? undefined : keptRun(pane)));
  if (!applied && !kept) return null;
  const show = async (): Promise<void> => {
    if (!applied) return showKeptRun(pane, kept!);
    const { fixOf } = await import(/* webpackChunkName: "fix" */ "./fix-controller");
    await fixOf(pane).showLastRun(applied);
  };
  return (
    <Link className={className} onClick={() => pane.notices.catching(show)}>
      Last run
    </Link>
  );
}
