import { endsPage, layoutOf, nextShown } from "../../analysis/lines";
import type { Edit } from "../../core/edits";
import type { OperationContext } from "../../core/operation";
import { PAGE_BREAK, type Paragraph } from "../../core/snapshot";
import { isWhite } from "../../text/lines";
import type { ChosenPages } from "../shared/pages";
import { holdsNothing } from "./surplus";

const MAY_BE_MEANT = "A page may be left blank on purpose, such as the back of a printed sheet.";

/** Suggests removing each manual page break of the paragraph that leaves a page with nothing on it. */
export function suggestBlankPages(context: OperationContext<unknown>, paragraph: Paragraph, pages: ChosenPages): void {
  const { snapshot } = context;
  const { id, text, cell } = paragraph;
  const { hasColumnBreak, pageBreakBefore, sectionBreak } = layoutOf(paragraph);
  if (!text.includes(PAGE_BREAK) || hasColumnBreak || cell) return;

  const parts = text.split(PAGE_BREAK);
  const lastText = parts.findLastIndex((part) => !isWhite(part));
  const previous = nextShown(snapshot.paragraphs, paragraph, -1);
  const startsPage = pageBreakBefore === true || (previous !== undefined && endsPage(previous));
  const offsets: number[] = [];
  let offset = -1;
  for (const [index, part] of parts.slice(0, -1).entries()) {
    offset += part.length + 1;
    const endsBlankPage = isWhite(part) && (index > 0 || startsPage);
    const isSurplus =
      endsBlankPage || (index >= lastText && !sectionBreak && precedesSectionBreak(snapshot.paragraphs, paragraph));
    if (isSurplus && pages.has(paragraph, offset)) offsets.push(offset);
  }
  if (offsets.length === 0) return;

  const leavesNothing = lastText < 0 && offsets.length === parts.length - 1 && !sectionBreak && !pageBreakBefore;
  const canGo =
    paragraph.precedes === "paragraph" || (paragraph.precedes === "table" && paragraph.follows === "paragraph");
  const edits: Edit[] =
    leavesNothing && canGo && holdsNothing(snapshot, paragraph, "break")
      ? [{ kind: "deleteParagraph", paragraph: id }]
      : offsets.map((start) => ({ kind: "replace", paragraph: id, start, end: start + 1, text: "" }));
  const summary = offsets.length === 1 ? "Blank page removed" : `${offsets.length} blank pages removed`;
  context.change({ summary, rule: "blank-page", count: offsets.length, doubt: MAY_BE_MEANT, edits });
}

/** Only further page breaks lie between it and a section break that starts a new page anyway. */
function precedesSectionBreak(paragraphs: readonly Paragraph[], paragraph: Paragraph): boolean {
  for (let next = nextShown(paragraphs, paragraph, 1); next; next = nextShown(paragraphs, next, 1)) {
    if (next.cell || !isWhite(next.text.replaceAll(PAGE_BREAK, ""))) return false;
    if (!next.text.includes(PAGE_BREAK)) return layoutOf(next).sectionBreak === "nextPage";
  }
  return false;
}
