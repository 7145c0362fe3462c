import type { RibbonApp } from "../../ribbon";
import type { Pane } from "../shell/state/pane";
import { ribbonRunsOf } from "./ribbon-runs";

/** This brings every operation with it, so it is imported when a ribbon button is first pressed. */
export function ribbonAppOf(pane: Pane): RibbonApp {
  return {
    ...ribbonRunsOf(pane),
    write: async (command) => (await import("../writing/run-command")).runFromRibbon(pane, command),
  };
}
