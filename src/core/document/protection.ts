import { type Edit, PARAGRAPH_MARK } from "../edits";
import { InputError } from "../errors";
import { whyNotJoinable, whyNotSplittable } from "../planner/joins";
import { type Held, OBJECT, type Paragraph, type Snapshot } from "../snapshot";
import { insertionSide, runsIn } from "./paragraph";

const LIFT_IT = "Nothing was changed. Turn the protection off in Word (Review > Restrict Editing), then try again.";
const EDITING_ALLOWED = {
  readOnly: "it is read-only",
  comments: "it allows only comments",
  forms: "it allows only filling in forms",
};
const FORMATTING: Edit["kind"][] = [
  "format",
  "restyleParagraph",
  "clearIndent",
  "setSpacing",
  "pageBreakBefore",
  "createStyle",
];

/** Why the document's restrictions forbid this kind of edit. "fillForm" is typing into a content control. */
export function whyProtected({ protection }: Snapshot, kind: Edit["kind"] | "fillForm"): string | undefined {
  const { editing, formatting } = protection;
  const isAllowed = (editing === "comments" && kind === "comment") || (editing === "forms" && kind === "fillForm");
  if (editing && editing !== "trackedChanges" && !isAllowed) {
    return `the document is protected against editing: ${EDITING_ALLOWED[editing]}`;
  }
  const isFormatting = FORMATTING.some((each) => each === kind);
  return formatting && isFormatting ? "the document is protected: its formatting is restricted" : undefined;
}

export function refuseIfProtected(snapshot: Snapshot, kind: Edit["kind"] | "fillForm"): void {
  const reason = whyProtected(snapshot, kind);
  if (reason) throw new InputError(`${reason[0]!.toUpperCase()}${reason.slice(1)}. ${LIFT_IT}`);
}

/** Why an edit may not be made at its place, whichever operation proposed it. */
export function whyUntouchable(snapshot: Snapshot, edit: Edit): string | undefined {
  if (edit.kind === "joinNext") return whyNotJoinable(snapshot, edit.paragraph);
  if (!("start" in edit)) return undefined;
  const paragraph = snapshot.paragraphs[edit.paragraph]!;
  const runs = runsIn(paragraph, edit);
  if (runs.some((run) => run.protectedAs === "locked")) return "it is in a locked, bound or unfilled content control";
  if ((edit.kind === "link" || edit.kind === "comment") && runs.some((run) => run.plainOnly)) {
    return `a plain-text content control cannot hold a ${edit.kind}`;
  }
  if (edit.kind === "comment" && !["body", "footnote", "endnote"].includes(snapshot.stories[paragraph.story]!.kind)) {
    return "Word allows no comments in headers, footers or text boxes";
  }
  if (edit.kind !== "replace" && edit.kind !== "link") return undefined;
  if (runs.some((run) => run.protectedAs === "field")) return "it is in a field's result, which Word rewrites";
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
