import type { Steps } from "../../core/progress";
import { counted } from "../../core/report/report";
import { evaluateFields } from "../../fields/document/evaluate-fields";
import { refreshFields } from "../../fields/document/refresh";
import { type DocumentField, enclosingFields, scanFields } from "../../fields/document/scan-fields";
import { notesOn, openDocument, type ToolOptions, type ToolResult } from "../../fields/document/tool";

/** Updating these would ask questions, empty a form, need a merge's data or fetch something from outside the document. */
const NEVER_UPDATED =
  /^(ASK|FILLIN|FORM\w+|MERGE\w+|NEXT(IF)?|SKIPIF|ADDRESSBLOCK|GREETINGLINE|INCLUDE\w*|IMPORT|LINK|DDE(AUTO)?|DATABASE|RD|ADDIN|CONTROL|EMBED|HYPERLINK|XE|TA|MACROBUTTON|GOTOBUTTON)$/;
/** They depend on the pages as Word lays them out, or on times that Word keeps itself. */
const NEEDS_WORD = /^(TOC|TOA|INDEX|PAGEREF|NOTEREF|BIBLIOGRAPHY|CITATION|(CREATE|SAVE|PRINT)DATE)$/;

/** The fields to update, in document order. Those nested in them are not listed: they follow. */
export function updatableFields(fields: readonly DocumentField[]): DocumentField[] {
  const held = new Set<DocumentField>();
  for (const field of fields) {
    if (!field.isLocked && !NEVER_UPDATED.test(field.type)) continue;
    for (const each of [field, ...(field.isInCode ? enclosingFields(field) : [])]) held.add(each);
  }
  return fields.filter((field) => !held.has(field) && enclosingFields(field).every(({ type }) => type === "HYPERLINK"));
}

export function* updateFields(bytes: Uint8Array, options: ToolOptions & { now?: Date } = {}): Steps<ToolResult> {
  const document = yield* openDocument(bytes, { locale: options.locale });
  document.refuseIfProtected();
  const scanned = yield* scanFields(document);
  const outer = new Set(updatableFields(scanned.fields));
  const chosen = scanned.fields.filter(
    (field) =>
      (outer.has(field) && !NEEDS_WORD.test(field.type)) ||
      (field.isInCode && enclosingFields(field).some((each) => outer.has(each))),
  );
  const refreshed = yield* refreshFields(
    document,
    chosen,
    evaluateFields(document, scanned, options.now ?? new Date()),
  );
  const count = refreshed.filter(({ reason }) => !reason).length;
  const left = [...outer].filter(({ type }) => NEEDS_WORD.test(type));
  const notes = notesOn(refreshed);
  if (left.length > 0) {
    notes.push(
      `Only Word can update ${counted(left.length, "field")}: ${[...new Set(left.map(({ type }) => type))].join(", ")}.`,
    );
  }
  if (count === 0) return { summary: "No field needed a new result.", notes };
  return {
    summary: `Updated ${counted(count, "field")}.`,
    notes: [...notes, ...document.notes],
    bytes: document.save(),
  };
}
