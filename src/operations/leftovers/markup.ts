import { isHighlighted } from "../../core/document/colors";
import { isGone, placeOf, runAt, runsIn, spansWhere, textAt } from "../../core/document/paragraph";
import { encloses } from "../../core/document/spans";
import type { Paragraph, Place, Run, Snapshot, Span } from "../../core/snapshot";
import { hasWordCharacter } from "../../text/words";
import { fieldResults } from "../shared/field-results";
import { quoted, type ReportLeftover } from "./kinds";

/** What Word's own reviewing and forms leave behind. */
export function checkMarkup(
  snapshot: Snapshot,
  paragraph: Paragraph,
  placeholders: Span[],
  report: ReportLeftover,
): void {
  const { id, runs, seams, holds, markInserted, markDeleted } = paragraph;
  const placesWhere = (test: (run: Run) => boolean | undefined): Place[] =>
    runs.some(test)
      ? spansWhere(paragraph, placeOf(paragraph), (run) => test(run) === true).map((span) => ({
          paragraph: id,
          ...span,
        }))
      : [];

  for (const { comment, offset } of seams) {
    if (comment === undefined) continue;
    const { text } = snapshot.comments![comment]!;
    // A comment on a point between two characters covers no run.
    const covered = [offset, offset - 1].map((at) => runAt(paragraph, at)).find((run) => run?.comments?.includes(text));
    const { start, end } = covered ?? { start: offset, end: offset };
    const message = `A comment is left${text.trim() ? `: ${quoted(text)}` : ""}. Resolve it and delete it.`;
    report("comment", message, { paragraph: id, start, end }, { comment });
  }
  const [insertion] = placesWhere((run) => run.inserted);
  if (insertion || markInserted || markDeleted || holds.includes("revision")) {
    const deletions = seams.filter(({ kind }) => kind === "deletion");
    const at = deletions[0]?.offset;
    const deleted = deletions.flatMap(({ text }) => text || []);
    // The excerpt reads as if they were accepted, so it cannot show what is deleted.
    const removing = /\S/.test(deleted.join("")) ? `, which delete ${quoted(deleted.join(" … "))}` : "";
    const message =
      isGone(paragraph) && deleted.length > 0
        ? `This paragraph is a tracked deletion: ${quoted(deleted.join(""))}. Accept or reject it.`
        : `This paragraph has tracked changes${removing}. Accept or reject them.`;
    report(
      "revision",
      message,
      insertion ?? (at === undefined ? placeOf(paragraph) : { paragraph: id, start: at, end: at }),
    );
  }
  for (const place of placesWhere((run) => isHighlighted(run.format) && run.object !== "hidden" && !run.unfilled)) {
    // A highlighted placeholder is one thing to see to, and is listed as a placeholder.
    if (hasWordCharacter(textAt(snapshot, place)) && !placeholders.some((each) => encloses(each, place)))
      report("highlight", "Text is still highlighted. Settle the point, and clear the highlight.", place);
  }
  for (const place of placesWhere((run) => run.object === "hidden")) {
    const hidden = runsIn(paragraph, place).reduce((text, run) => text + (run.objectText ?? ""), "");
    if (hasWordCharacter(hidden))
      report("hidden", `Hidden text goes out with the file: ${quoted(hidden)}. Delete it, or show it.`, place);
  }
  for (const place of placesWhere((run) => run.unfilled)) {
    const prompt = quoted(textAt(snapshot, place));
    report("unfilled", `A content control still shows its prompt, ${prompt}. Fill it in or remove it.`, place);
  }
  for (const { code, place } of fieldResults(paragraph)) {
    if (/^\s*FORMTEXT\b/i.test(code) && !hasWordCharacter(textAt(snapshot, place))) {
      report("unfilled", "A form field is empty. Fill it in or remove it.", place);
    }
  }
}
