import { runAt, runsIn, spansWhere } from "../../core/document/paragraph";
import type { Paragraph, Place, Run, Snapshot, Span } from "../../core/snapshot";
import { hasWordCharacter } from "../../text/words";
import { fieldResults } from "./field-results";
import { quoted, type ReportLeftover } from "./kinds";

/** What Word's own reviewing and forms leave behind. */
export function markupCheck(
  { paragraphs }: Snapshot,
  report: ReportLeftover,
): (paragraph: Paragraph, placeholders: readonly Span[]) => void {
  /** The comments that cover the text before this run, which may be in an earlier paragraph. */
  let openComments: readonly string[] = [];

  function checkComments(paragraph: Paragraph): void {
    const { id, runs, seams } = paragraph;
    const advice = "Resolve it and delete it.";
    const wasOpen = openComments.length > 0;
    for (const { comments = [], start, end } of runs) {
      for (const text of comments) {
        if (!openComments.includes(text))
          report("comment", `A comment is left: ${quoted(text)}. ${advice}`, { paragraph: id, start, end });
      }
      openComments = comments;
    }
    // A comment on a point between two characters covers no run.
    const coversText = (offset: number): boolean => {
      const before = offset === 0 ? wasOpen : runAt(paragraph, offset - 1)?.comments;
      return Boolean(before || (runAt(paragraph, offset) ?? paragraphs[id + 1]?.runs[0])?.comments);
    };
    const points = seams.filter(({ kind, offset }) => kind === "comment" && !coversText(offset));
    for (const at of new Set(points.map(({ offset }) => offset)))
      report("comment", `A comment is left. ${advice}`, { paragraph: id, start: at, end: at });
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
      report("revision", "This paragraph has tracked changes. Accept or reject them.", place);
    }
    for (const place of placesWhere(
      (run) => run.format.highlight !== undefined && run.object !== "hidden" && !run.unfilled,
    )) {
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
