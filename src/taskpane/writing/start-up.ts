import { layoutFor } from "../../features/writing/layouts";
import { can } from "../../word/capabilities";
import { applyView } from "../../word/features/writing/view";
import type { Pane } from "../shell/state/pane";
import { loadPreferences } from "./preferences";

/** Applies the layout that a word in the document's name calls for, if the user has asked for that. */
export async function applyLayoutAtStart(pane: Pane): Promise<void> {
  const { layouts, layoutByName } = loadPreferences(pane);
  const layout = layoutByName && can("view") && Office.context.document.url && layoutFor(layouts, pane.documentName());
  if (layout) await applyView(layout);
}
