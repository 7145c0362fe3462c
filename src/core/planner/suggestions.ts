import { firstIndexWhere } from "../document/paragraph";
import { encloses } from "../document/spans";
import { deletesParagraph, joinsNext } from "../edits";
import type { EditInDraft } from "./draft/edits";

interface Suggestion {
  edits: EditInDraft[];
  shared: EditInDraft[];
}

/** What a sure change did to a waiting edit: it rewrote the edit's text, or made the same deletion. */
type Overtaken = "rewritten" | "made";

/**
 * Suggestions wait here until every operation has run, so that no sure change can build on one. Meanwhile their edits
 * move along with the text, and a suggestion whose own text a sure change rewrites is withdrawn.
 */
export class WaitingSuggestions<Waiting extends Suggestion> {
  private readonly suggestions: Waiting[] = [];
  /** For each draft, the waiting edits as they were proposed. */
  private readonly proposed = new Map<number, Set<EditInDraft>>();
  /** Where a proposed edit is in the current text. */
  private readonly current = new Map<EditInDraft, EditInDraft | Overtaken>();

  add(suggestion: Waiting): void {
    this.suggestions.push(suggestion);
    for (const edit of [...suggestion.edits, ...suggestion.shared]) {
      if (!this.current.has(edit)) this.current.set(edit, edit);
      if (!("paragraph" in edit)) continue;
      this.proposed.set(edit.paragraph, (this.proposed.get(edit.paragraph) ?? new Set<EditInDraft>()).add(edit));
    }
  }

  /** `made` is what the sure changes of one pass did to the draft. */
  follow(paragraph: number, made: readonly EditInDraft[]): void {
    // Joining to a paragraph that is deleted would join to the one after it.
    if (deletesParagraph(made)) this.withdraw(paragraph - 1, "joinNext");
    if (joinsNext(made)) this.withdraw(paragraph + 1, "deleteParagraph");
    const waiting = this.proposed.get(paragraph);
    if (!waiting) return;
    const move = moverThrough(made);
    for (const edit of waiting) {
      const before = this.current.get(edit)!;
      if (typeof before === "object") this.current.set(edit, move(before));
    }
  }

  /** In the order proposed, against the current text. A shared edit that is already `planned` stays the same object. */
  remaining(planned: ReadonlyMap<EditInDraft, unknown>): Waiting[] {
    const isEdit = (each: EditInDraft | Overtaken): each is EditInDraft => typeof each === "object";
    return this.suggestions.flatMap((suggestion) => {
      const edits = suggestion.edits.map((edit) => this.current.get(edit)!);
      const shared = suggestion.shared.map((edit) => (planned.has(edit) ? edit : this.current.get(edit)!));
      if ([...edits, ...shared].includes("rewritten") || !edits.some(isEdit)) return [];
      return { ...suggestion, edits: edits.filter(isEdit), shared: shared.filter(isEdit) };
    });
  }

  private withdraw(paragraph: number, kind: EditInDraft["kind"]): void {
    for (const edit of this.proposed.get(paragraph) ?? []) if (edit.kind === kind) this.current.set(edit, "rewritten");
  }
}

function moverThrough(made: readonly EditInDraft[]): (edit: EditInDraft) => EditInDraft | Overtaken {
  if (deletesParagraph(made)) return () => "rewritten";
  const replacements = made
    .filter((edit) => edit.kind === "replace")
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const shifts = [0];
  for (const { start, end, text } of replacements) shifts.push(shifts.at(-1)! + text.length - (end - start));
  return (edit) => {
    if (!("start" in edit)) return edit.kind === "joinNext" && joinsNext(made) ? "rewritten" : edit;
    const before = firstIndexWhere(replacements, ({ end }) => end > edit.start);
    const next = replacements[before];
    if (!next || next.start >= edit.end) {
      return { ...edit, start: edit.start + shifts[before]!, end: edit.end + shifts[before]! };
    }
    const areDeletions = edit.kind === "replace" && edit.text === "" && next.text === "";
    return areDeletions && encloses(next, edit) ? "made" : "rewritten";
  };
}
