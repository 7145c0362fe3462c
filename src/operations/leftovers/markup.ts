import { isHighlighted } from "../../core/document/colors";
import { isGone, runAt, runsIn, spansWhere } from "../../core/document/paragraph";
import type { Paragraph, Place, Run, Snapshot, Span } from "../../core/snapshot";
import { hasWordCharacter } from "../../text/words";
import { fieldResults } from "../shared/field-results";
import { quoted, type ReportLeftover } from "./kinds";

/** What Word's own reviewing and forms leave behind. */
export function markupCheck(
  { comments = [] }: Snapshot,
  report: ReportLeftover,
): (paragraph: Paragraph, placeholders: readonly Span[]) => void {
  function checkComments(paragraph: Paragraph): void {
    for (const { comment, offset } of paragraph.seams) {
      if (comment === undefined) continue;
      const { text } = comments[comment]!;
      // A comment on a point between two characters covers no run.
      const covered = [offset, offset - 1]
        .map((at) => runAt(paragraph, at))
        .find((run) => run?.comments?.includes(text));
      const { start, end } = covered ?? { start: offset, end: offset };
      const message = `A comment is left${text.trim() ? `: ${quoted(text)}` : ""}. Resolve it and delete it.`;
      report("comment", message, { paragraph: paragraph.id, start, end }, { comment });
    }
  }

  return (paragraph, placeholders) => {
    const { id, text, runs, seams, holds } = paragraph;
    const whole = { paragraph: id, start: 0, end: text.length };
    const placesWhere = (test: (run: Run) => boolean): Place[] =>
      runs.some(test) ? spansWhere(paragraph, whole, test).map((span) => ({ paragraph: id, ...span })) : [];
    const textAt = ({ start, end }: Place): string => text.slice(start, end);

    checkComments(paragraph);
    if (
      holds.includes("revision") ||
      paragraph.markInserted ||
      paragraph.markDeleted ||
      runs.some((run) => run.inserted)
    ) {
      const at = seams.find(({ kind }) => kind === "deletion")?.offset;
      const place =
        placesWhere((run) => run.inserted === true)[0] ?? (at === undefined ? whole : { ...whole, start: at, end: at });
      const deleted = seams.flatMap((seam) => (seam.kind === "deletion" && seam.text) || []);
      // The excerpt reads as if they were accepted, so it cannot show what is deleted.
      const removing = /\S/.test(deleted.join("")) ? `, which delete ${quoted(deleted.join(" … "))}` : "";
      const message =
        isGone(paragraph) && deleted.length > 0
          ? `This paragraph is a tracked deletion: ${quoted(deleted.join(""))}. Accept or reject it.`
          : `This paragraph has tracked changes${removing}. Accept or reject them.`;
      report("revision", message, place);
    }
    for (const place of placesWhere((run) => isHighlighted(run.format) && run.object !== "hidden" && !run.unfilled)) {
      // A highlighted placeholder is one thing to see to, and is listed as a placeholder.
      const isListed = placeholders.some(({ start, end }) => start <= place.start && place.end <= end);
      if (hasWordCharacter(textAt(place)) && !isListed)
        report("highlight", "Text is still highlighted. Settle the point, and clear the highlight.", place);
    }
    for (const place of placesWhere((run) => run.object === "hidden")) {
      const hidden = runsIn(paragraph, place)
        .map((run) => run.objectText)
        .join("");
      if (hasWordCharacter(hidden))
        report("hidden", `Hidden text goes out with the file: ${quoted(hidden)}. Delete it, or show it.`, place);
    }
    for (const place of placesWhere((run) => run.unfilled === true)) {
      report(
        "unfilled",
        `A content control still shows its prompt, ${quoted(textAt(place))}. Fill it in or remove it.`,
        place,
      );
    }
    for (const { code, place } of fieldResults(paragraph)) {
      if (/^\s*FORMTEXT\b/i.test(code) && !hasWordCharacter(textAt(place))) {
        report("unfilled", "A form field is empty. Fill it in or remove it.", place);
      }
    }
  };
}
