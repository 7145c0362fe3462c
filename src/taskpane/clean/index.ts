import { type Monitor, runPaced } from "../../core/progress";
import { onDemand } from "../shell/frame/on-demand";
import type { CleanViewProps } from "./clean-view";

// The ways into a clean copy. This file is small, and loads the rest when it is first needed.

/** A whole view, with its heading and its footer. It reads the open document itself. */
export const CleanView = onDemand<CleanViewProps>(() => import(/* webpackChunkName: "clean" */ "./clean-view"));

/** One sentence on what the file holds besides its text. Undefined if there is nothing to tell. */
export async function privateDataSummary(bytes: Uint8Array, monitor?: Monitor): Promise<string | undefined> {
  const { listPrivateData, summaryOfListing } = await import(/* webpackChunkName: "clean" */ "../../features/clean");
  return summaryOfListing(await runPaced(listPrivateData(bytes), monitor));
}
