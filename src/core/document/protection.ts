import { type ActionEdit, type Edit, PARAGRAPH_MARK, type ReviewEdit, settlesRevisions } from "../edits";
import { InputError } from "../errors";
import { capitalised } from "../helpers/strings";
import { whyNotJoinable, whyNotSplittable } from "../planner/joins";
import { type Held, OBJECT, type Paragraph, type Snapshot } from "../snapshot";
import { insertionSide, runsIn } from "./paragraph";

type EditKind = (Edit | ReviewEdit)["kind"];

const LIFT_IT = "Nothing was changed. Turn the protection off in Word (Review > Restrict Editing), then try again.";
const EDITING_ALLOWED = {
  readOnly: "it is read-only",
  comments: "it allows only comments",
  forms: "it allows only filling in forms",
};
const ALLOWED: Partial<Record<string, EditKind[]>> = { comments: ["comment", "deleteComment"], forms: ["fillForm"] };
const FORMATTING: EditKind[] = [
  "showHidden",
  "format",
  "restyleParagraph",
  "clearIndent",
  "setFirstLineIndent",
  "setSpacing",
  "pageBreakBefore",
  "createStyle",
];

/** Why the document's restrictions forbid this kind of edit. */
export function whyProtected({ protection }: Snapshot, kind: EditKind): string | undefined {
  const { editing, formatting } = protection;
  if (editing === "trackedChanges" && settlesRevisions({ kind })) {
    return "the document is protected: its tracked changes cannot be accepted or rejected";
  }
  if (editing && editing !== "trackedChanges" && !ALLOWED[editing]?.includes(kind)) {
    return `the document is protected against editing: ${EDITING_ALLOWED[editing]}`;
  }
  const isFormatting = FORMATTING.includes(kind);
  return formatting && isFormatting ? "the document is protected: its formatting is restricted" : undefined;
}

export function refuseIfProtected(snapshot: Snapshot, kind: EditKind): void {
  const reason = whyProtected(snapshot, kind);
  if (reason) throw new InputError(`${capitalised(reason)}. ${LIFT_IT}`);
}

/** Why an edit may not be made at its place, whichever operation proposed it. */
export function whyUntouchable(snapshot: Snapshot, edit: Edit | ActionEdit): string | undefined {
  if (edit.kind === "joinNext") return whyNotJoinable(snapshot, edit.paragraph);
  if (!("start" in edit) || edit.kind === "fillForm") return undefined;
  const paragraph = snapshot.paragraphs[edit.paragraph]!;
  const runs = runsIn(paragraph, edit);
  if (runs.some((run) => run.protectedAs === "locked")) return "it is in a locked, bound or unfilled content control";
  if ((edit.kind === "link" || edit.kind === "comment") && runs.some((run) => run.plainOnly)) {
    return `a plain-text content control cannot hold a ${edit.kind}`;
  }
  if (edit.kind === "comment" && !["body", "footnote", "endnote"].includes(snapshot.stories[paragraph.story]!.kind)) {
    return "Word allows no comments in headers, footers or text boxes";
  }
  if (edit.kind !== "replace" && edit.kind !== "link" && edit.kind !== "deleteHidden") return undefined;
  if (runs.some((run) => run.protectedAs === "field")) return "it is in a field's result, which Word rewrites";
  if (edit.kind === "deleteHidden") return undefined;
  const newText = edit.kind === "replace" ? edit.text : "";
  if (runs.some((run) => run.object) || newText.includes(OBJECT))
    return "it holds a picture, note mark or other object";
  if (edit.start === edit.end && !insertionSide(paragraph, edit.start) && !isPlainlyEmpty(paragraph)) {
    return "there is no ordinary text beside it";
  }
  return newText.includes(PARAGRAPH_MARK) ? whyNotSplittable(paragraph, edit) : undefined;
}

/** There is no doubt where text typed into it would go, and the text would show. */
function isPlainlyEmpty({ text, holds, markHolds, layout }: Paragraph): boolean {
  const harmless: Held[] = ["list", "border", "break", "bookmark"];
  return text === "" && holds.every((held) => harmless.includes(held)) && markHolds !== "field" && !layout?.markHidden;
}
