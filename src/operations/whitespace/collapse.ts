import { deletionsTouching, SPACE_KEPT_FOR_DELETION } from "../../analysis/prose/editable";
import { runsIn } from "../../core/document/paragraph";
import { shifted } from "../../core/document/spans";
import type { Paragraph, Span } from "../../core/snapshot";
import { matchesIn } from "../../text/matches";
import { type Context, doubtAt, isLeftToTrimming, KEPT_SPACE, proseMatches, remove } from "./spaces";

const REPEATED_SPACES = /[ \u00A0\u202F]{2,}/g;

export function collapse(context: Context, paragraph: Paragraph): void {
  for (const gap of proseMatches(paragraph, REPEATED_SPACES)) {
    if (isLeftToTrimming(context, paragraph, gap)) continue;
    const cuts = [gap.start, ...deletionsTouching(paragraph, gap).map(({ offset }) => offset), gap.end];
    const parts = cuts.slice(1).map((end, index) => ({ start: cuts[index]!, end }));
    const filled = parts.filter(({ start, end }) => start < end);
    const surplus = filled.flatMap((part) => surplusSpaces(paragraph, part));
    const doubt = surplus.length > 0 ? doubtAt(context, paragraph, gap) : undefined;
    remove(context, paragraph, surplus, { rule: "collapse", summary: "Repeated spaces collapsed", doubt });
    if (filled.length > 1) context.finding(SPACE_KEPT_FOR_DELETION, { paragraph: paragraph.id, ...gap }, KEPT_SPACE);
  }
}

/** No-break spaces were typed on purpose and stay. Otherwise the first space stays that no rejection can take away. */
function surplusSpaces(paragraph: Paragraph, gap: Span): Span[] {
  const spaces = paragraph.text.slice(gap.start, gap.end);
  if (/[^ ]/.test(spaces)) return matchesIn(spaces, / +/g).map((match) => shifted(match, gap.start));
  const kept = Math.max(gap.start, runsIn(paragraph, gap).find((run) => !run.inserted)?.start ?? 0);
  return [
    { start: gap.start, end: kept },
    { start: kept + 1, end: gap.end },
  ].filter(({ start, end }) => start < end);
}
