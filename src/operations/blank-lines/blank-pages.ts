import { endsPage, layoutOf, nextShown } from "../../analysis/lines";
import { type Edit, replacing } from "../../core/edits";
import type { OperationContext } from "../../core/operation";
import { PAGE_BREAK, type Paragraph } from "../../core/snapshot";
import { isWhite } from "../../text/lines";
import { foundIn } from "../../text/matches";
import type { ChosenPages } from "../shared/pages";
import { holdsNothing } from "./surplus";

const MAY_BE_MEANT = "A page may be left blank on purpose, such as the back of a printed sheet.";

/** Suggests removing each manual page break of the paragraph that leaves a page with nothing on it. */
export function suggestBlankPages(context: OperationContext, paragraph: Paragraph, pages: ChosenPages): void {
  const { snapshot } = context;
  const { id, text, cell } = paragraph;
  const { hasColumnBreak, pageBreakBefore, sectionBreak } = layoutOf(paragraph);
  if (!text.includes(PAGE_BREAK) || hasColumnBreak || cell) return;

  const parts = text.split(PAGE_BREAK);
  const lastText = parts.findLastIndex((part) => !isWhite(part));
  const previous = nextShown(snapshot.paragraphs, paragraph, -1);
  const startsPage = pageBreakBefore === true || (previous !== undefined && endsPage(previous));
  const surplus = foundIn(paragraph, /\f/g).filter(({ start }, index) => {
    const endsBlankPage = isWhite(parts[index]!) && (index > 0 || startsPage);
    const isNeedless = index >= lastText && !sectionBreak && precedesSectionBreak(snapshot.paragraphs, paragraph);
    return (endsBlankPage || isNeedless) && pages.has(paragraph, start);
  });
  if (surplus.length === 0) return;

  const leavesNothing = lastText < 0 && surplus.length === parts.length - 1 && !sectionBreak && !pageBreakBefore;
  const canGo =
    paragraph.precedes === "paragraph" || (paragraph.precedes === "table" && paragraph.follows === "paragraph");
  const edits: Edit[] =
    leavesNothing && canGo && holdsNothing(snapshot, paragraph, "break")
      ? [{ kind: "deleteParagraph", paragraph: id }]
      : surplus.map((place) => replacing(place));
  const summary = surplus.length === 1 ? "Blank page removed" : `${surplus.length} blank pages removed`;
  context.change({ summary, rule: "blank-page", count: surplus.length, doubt: MAY_BE_MEANT, edits });
}

/** Only further page breaks lie between it and a section break that starts a new page anyway. */
function precedesSectionBreak(paragraphs: readonly Paragraph[], paragraph: Paragraph): boolean {
  for (let next = nextShown(paragraphs, paragraph, 1); next; next = nextShown(paragraphs, next, 1)) {
    if (next.cell || !isWhite(next.text.replaceAll(PAGE_BREAK, ""))) return false;
    if (!next.text.includes(PAGE_BREAK)) return layoutOf(next).sectionBreak === "nextPage";
  }
  return false;
}
