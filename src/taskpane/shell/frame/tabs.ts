import type { ComponentType } from "react";
import FixTab from "../../fix/fix-tab";
import { onDemand } from "./on-demand";

export interface PaneTab {
  id: string;
  label: string;
  /** Loaded when the tab is first chosen, and kept mounted from then on. */
  Content: ComponentType;
}

export const TABS: readonly PaneTab[] = [
  { id: "fix", label: "Fix", Content: FixTab },
  {
    id: "merge",
    label: "Merge",
    Content: onDemand(() => import(/* webpackChunkName: "merge" */ "../../merge/merge-tab")),
  },
  {
    id: "tools",
    label: "Tools",
    Content: onDemand(() => import(/* webpackChunkName: "tools" */ "../../tools/tools-tab")),
  },
  {
    id: "write",
    label: "Write",
    Content: onDemand(() => import(/* webpackChunkName: "write" */ "../../writing/write-tab")),
  },
];
