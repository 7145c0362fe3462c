import { isHighlighted } from "../../core/document/colors";
import { formatInForce } from "../../core/document/format";
import { spansWhere } from "../../core/document/paragraph";
import { NO_HIGHLIGHT } from "../../core/edits";
import type { CharacterFormat, Paragraph, Run, Snapshot, Span } from "../../core/snapshot";
import { ANY_HIGHLIGHT, type Formatting } from "../../data/lists/format-columns";
import { findStyle } from "./styles";

/** Whether the run looks like that, by direct formatting or through a style. */
export function looksLike(snapshot: Snapshot, paragraph: Paragraph, run: Run, wanted: CharacterFormat): boolean {
  const format = formatInForce(snapshot, paragraph, run);
  const { highlight, ...switches } = wanted;
  const present = isHighlighted(format) ? format.highlight! : NO_HIGHLIGHT;
  const hasHighlight = highlight === ANY_HIGHLIGHT ? present !== NO_HIGHLIGHT : (highlight ?? present) === present;
  return (
    hasHighlight && Object.entries(switches).every(([key, on]) => Boolean(format[key as keyof typeof switches]) === on)
  );
}

/** Gives the longest spans of a paragraph that have the formatting. An empty paragraph can have only a style. */
export function spansHaving(snapshot: Snapshot, sought: Formatting): (paragraph: Paragraph) => Span[] {
  const style = sought.style === undefined ? undefined : findStyle(snapshot, sought.style);
  if (sought.style !== undefined && !style) return () => [];
  const isOfParagraph = style?.type === "paragraph";
  return (paragraph) => {
    if (isOfParagraph && paragraph.style !== style.name) return [];
    const whole = { start: 0, end: paragraph.text.length };
    if (isOfParagraph && Object.keys(sought.format).length === 0) return [whole];
    const hasStyle = (run: Run): boolean => !style || isOfParagraph || run.format.style === style.name;
    return spansWhere(paragraph, whole, (run) => hasStyle(run) && looksLike(snapshot, paragraph, run, sought.format));
  };
}
