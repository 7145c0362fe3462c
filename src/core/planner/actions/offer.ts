import { whyProtected, whyUntouchable } from "../../document/protection";
import { type ActionEdit, settlesRevisions } from "../../edits";
import type { Action } from "../../plan";
import type { DraftDocument } from "../draft/document";
import type { DraftEdits } from "../draft/edits";

/**
 * The actions that are allowed, with their edits in the original text. There they hold whichever changes the user
 * goes on to tick.
 */
export function offered(actions: readonly Action[], document: DraftDocument, draftEdits: DraftEdits): Action[] {
  const { original, snapshot } = document;
  const inOriginal = (edit: ActionEdit): ActionEdit[] => {
    if (edit.kind === "deleteComment") return [edit];
    if (settlesRevisions(edit)) {
      const lines = document.halvesOf(edit.paragraph).filter(({ draft }) => draft.holds.includes("revision"));
      return lines.map(({ draft }) => ({ ...edit, paragraph: draft.id }));
    }
    const parts =
      "start" in edit ? document.inDrafts(edit).map((place) => ({ ...edit, ...place })) : draftEdits.of(edit);
    return (parts as ActionEdit[]).map((part, index) => ({
      ...part,
      ...("start" in part && document.drafts.get(part.paragraph)?.originalBehind(part)),
      // Over joined lines, the new text goes into the first.
      ...("text" in part && index > 0 && { text: "" }),
    }));
  };
  const isRefused = (edit: ActionEdit): boolean =>
    Boolean(whyProtected(original, edit.kind) ?? whyUntouchable(snapshot, edit));
  // Text that only a change brings in has no place of its own in the original.
  const isPlaceless = (edit: ActionEdit): boolean => "start" in edit && edit.start === edit.end;
  return actions.flatMap((action) => {
    if (action.edits.some(isRefused)) return [];
    const edits = action.edits.flatMap(inOriginal);
    return edits.some(isPlaceless) && !action.edits.some(isPlaceless) ? [] : { ...action, edits };
  });
}
