import type { RibbonApp } from "../../ribbon";
import type { Pane } from "../shell/state/pane";
import { fixOf } from "./fix-controller";
import { noticeOf } from "./runs";

/** What the ribbon's buttons need from the Fix tab. */
export function ribbonRunsOf(pane: Pane): Omit<RibbonApp, "write"> {
  const { tasks, notices } = pane;
  const fix = fixOf(pane);
  return {
    isBusy: () => tasks.get() !== undefined,
    currentSettings: () => fix.form.get(),
    lastRunSettings: () => fix.saved.loadLastRun(),
    run: async (settings) => noticeOf(await fix.runOrThrow(settings)),
    showNotice: ({ intent, title, message, action }) => notices.show(intent, `${title}: ${message}`, action),
  };
}
