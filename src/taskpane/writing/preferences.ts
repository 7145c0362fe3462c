import { DEFAULT_PREFERENCES, isStoredPreferences, type Preferences } from "../../features/writing/preferences";
import type { Pane } from "../shell/state/pane";

const KEY = "write";

/** Read afresh each time, since panes in other documents share them. */
export function loadPreferences({ storage }: Pane): Preferences {
  return { ...DEFAULT_PREFERENCES, ...storage.loadValue(KEY, isStoredPreferences) };
}

export function changePreferences(pane: Pane, change: Partial<Preferences>): void {
  pane.storage.saveValue(KEY, { ...loadPreferences(pane), ...change });
  pane.showStorageProblems();
}
