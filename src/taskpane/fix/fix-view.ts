import type { OpenFilesState } from "../shell/files/open-files";
import type { DocumentStorage, PaneStorage } from "../storage";
import { OPTIONS_KEY } from "../storage/pane-storage";
import type { Applied, FileResult, Review } from "./runs";

/** The two screens that a run starts from, and that Done returns to. */
export type Home = "start" | "form";

export type FixView =
  | { name: Home }
  | { name: "presets" }
  /** One operation's own screen. */
  | { name: "operation"; id: string }
  | { name: "clean"; from: FixView; caution?: string }
  | { name: "review"; review: Review }
  | { name: "summary"; applied: Applied; isCopy?: boolean }
  | { name: "batch"; results: readonly FileResult[] };

export const HOME_KEY = "fix.home";
export const AS_YOU_TYPE_KEY = "fix.asYouType";

/** The screen last worked from. Remembered options without one count as having used the form. */
export function rememberedHome(storage: PaneStorage): Home {
  const home = storage.loadValue(HOME_KEY, (value) => value === "start" || value === "form");
  return home ?? (storage.keys().includes(OPTIONS_KEY) ? "form" : "start");
}

export function firstView(storage: PaneStorage, documentStorage?: DocumentStorage): FixView {
  return { name: documentStorage?.carriesOptions ? "form" : rememberedHome(storage) };
}

/** Whether the view still speaks of the files of a browser tab as they are. */
export function isViewOf(view: FixView, { files, current }: OpenFilesState): boolean {
  const isResultOf = ({ outcome, original }: Applied, bytes?: Uint8Array): boolean =>
    bytes === (outcome.applied.length > 0 ? outcome.bytes : original);
  if (view.name === "clean") return isViewOf(view.from, { files, current });
  if (view.name === "review") return view.review.prepared.reading.bytes === current?.bytes;
  if (view.name === "summary") return isResultOf(view.applied, current?.bytes);
  if (view.name !== "batch") return true;
  return (
    files.length === view.results.length &&
    view.results.every(({ applied }, index) => !applied || isResultOf(applied, files[index]?.bytes))
  );
}
