import { isHighlighted } from "../core/document/colors";
import { defineFact } from "../core/document/facts";
import { runsIn } from "../core/document/paragraph";
import { groupBy } from "../core/helpers/collections";
import type { Paragraph, Place, Span } from "../core/snapshot";
import { withoutLabel } from "../text/lines";
import { type Bracketed, bracketedIn } from "../text/placeholders";
import { isAboutCode } from "./roles/code";

/** Text in brackets that stands for something still to come. Fill and the check both list these. */
export interface Placeholder extends Place {
  /** With its brackets. */
  text: string;
  /** It asks for a value, may be the name of one, speaks to the drafter, or is wording to keep or strike out. */
  kind: "value" | "name" | "note" | "wording";
  /** Nothing but its brackets says that it is one. */
  isDoubtful: boolean;
}

/** How a filled placeholder's hidden bookmark starts. It still shows that the document is a template. */
export const FILLED = /^_Fill\d+_/;
/** With so many sure placeholders, all other brackets are choices still to be made. With one, those around a name are. */
const FEWEST_IN_A_TEMPLATE = 3;
const FEWEST_REPEATS = 3;

/** In document order. This needs no language to be loaded. */
export const placeholdersOf = defineFact((snapshot): Placeholder[] => {
  const found = snapshot.paragraphs.flatMap((paragraph) =>
    bracketedIn(paragraph.text)
      .filter((each) => isTyped(paragraph, each))
      .map((each) => ({ ...each, paragraph, text: paragraph.text.slice(each.start, each.end) })),
  );
  const isSure = ({ verdict }: Bracketed): boolean =>
    verdict === "value" || verdict === "note" || (verdict === "variable" && !isAboutCode(snapshot));
  const sureCount = found.filter(isSure).length + snapshot.bookmarks.filter(({ name }) => FILLED.test(name)).length;
  const alike = groupBy(found, ({ text }) => text.toLowerCase());

  return found.flatMap((each) => {
    const { paragraph, start, end, text, verdict } = each;
    const runs = runsIn(paragraph, each);
    const isMarked = runs.some(({ format }) => isHighlighted(format));
    if (verdict === "box" && !isMarked) return [];
    const isInTemplate = sureCount >= (verdict === "name" ? 1 : FEWEST_IN_A_TEMPLATE) && verdict !== "variable";
    // A play's directions stand alone and repeat too, but in italics. In a table, labels repeat.
    const standsOut =
      verdict !== "variable" &&
      !runs.some(({ format }) => format.italic) &&
      !isAboutCode(snapshot) &&
      (withoutLabel(paragraph.text).trim() === text ||
        (!paragraph.cell && alike.get(text.toLowerCase())!.length >= FEWEST_REPEATS));
    const isShown =
      isSure(each) || isMarked || (!each.isInQuotation && verdict !== "remark" && (isInTemplate || standsOut));
    const kind = verdict === "variable" || verdict === "box" ? "value" : verdict === "remark" ? "wording" : verdict;
    return { paragraph: paragraph.id, start, end, text, kind, isDoubtful: !isShown };
  });
});

/** It is the author's own text: no code, link or prompt of a content control. Underlined room to write in is not code. */
function isTyped(paragraph: Paragraph, span: Span): boolean {
  const isBlank = !/[\p{L}\p{N}]/u.test(paragraph.text.slice(span.start, span.end));
  return runsIn(paragraph, span).every((run) => !run.unfilled && !run.link && (isBlank || !run.verbatim));
}
