import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";

export function LastRunLink({ className }: { className?: string }): ReactElement | null {
  const { lastRun, fixView } = usePane();
  const applied = useStore(lastRun);
  if (!applied) return null;
  return (
    <Link className={className} onClick={() => fixView.set({ name: "summary", applied })}>
      Last run
    </Link>
  );
}
