import { InputError } from "../../core/errors";
import type { Steps } from "../../core/progress";
import { checkLocale } from "../../data/values/locale";
import { EditableDocument, type EditOptions } from "../../docx/edit/editable-document";
import { changeLabel } from "../change-label";
import type { Refreshed } from "./refresh";

export interface ToolOptions {
  /** How numbers and dates are written; by default the system's. */
  locale?: string;
}

export interface ToolResult {
  /** What was done, as a sentence. */
  summary: string;
  /** What was left, and why. */
  notes: string[];
  /** Undefined if there was nothing to change. */
  bytes?: Uint8Array;
}

export interface Untracked {
  document: EditableDocument;
  /** What to tell the user if the document is changed. */
  notes: string[];
}

/** With options as a user gave them: an unknown locale is refused. */
export function openDocument(bytes: Uint8Array, { track, locale }: EditOptions): Steps<EditableDocument> {
  return EditableDocument.open(bytes, { track, locale: locale === undefined ? undefined : checkLocale(locale) });
}

/** For the tools that rebuild fields, which a file cannot record as tracked changes that Word would take back cleanly. */
export function* openUntracked(bytes: Uint8Array, options: ToolOptions): Steps<Untracked> {
  const document = yield* openDocument(bytes, { locale: options.locale });
  document.refuseIfProtected();
  if (document.snapshot.protection.editing === "trackedChanges") {
    throw new InputError(
      "The document is protected so that every change is tracked, and this one cannot be. Nothing was changed.",
    );
  }
  const notes = [...(document.track ? ["This is not a tracked change."] : []), ...document.notes];
  document.track = false;
  return { document, notes };
}

export function notesOn(refreshed: readonly Refreshed[]): string[] {
  const notes = refreshed.flatMap(({ change: { name, where }, reason }) =>
    reason ? `${changeLabel("Field", name, where)}: ${reason}` : [],
  );
  return [...new Set(notes)];
}
