import { type GapPurpose, isLastOnPage, paragraphAfter, partsFlowingText } from "../../analysis/layout/gap-purpose";
import type { Gap } from "../../analysis/layout/gaps";
import { endsPage, layoutOf } from "../../analysis/lines";
import { isHeading } from "../../analysis/outline/headings";
import { placeOf, textAt } from "../../core/document/paragraph";
import type { ParagraphEdit } from "../../core/edits";
import { sum } from "../../core/helpers/collections";
import type { OperationContext } from "../../core/operation";
import type { Paragraph, Place, Snapshot } from "../../core/snapshot";
import { countLineBreaks } from "../../text/lines";
import type { Surplus } from "./surplus";

/** What takes the place of a gap's surplus. Empty if nothing is needed. */
export interface Replacement {
  kind?: "spacing" | "pageBreak";
  edit?: ParagraphEdit;
  doubt?: string;
}

/** More than this between two paragraphs of flowing text is excess. */
const MOST_ORDINARY_LINES = 2;
/** In points. */
const PAGE_HEIGHT = 650;
const LEAST_VISIBLE_SPACE = 3;
const HEIGHT_UNKNOWN = "Programs disagree on how high this gap is, so the pages may change.";
const NO_PLACE_FOR_SPACING = "Paragraph spacing cannot take the place of these lines, so the text would close up.";

/** Paragraph spacing as high as the lines that go, or a page break if they reach the next page. */
export function replacementFor(
  context: OperationContext,
  gap: Gap,
  surplus: Surplus,
  purpose?: GapPurpose,
): Replacement {
  const { snapshot } = context;
  if (isLastOnPage(snapshot, gap)) return {};
  const { above, below } = gap;
  const removed = new Set(surplus.paragraphs);
  const present = gap.blanks.filter(({ markDeleted }) => !markDeleted);
  const before = [above, ...present, below].filter((each) => each !== undefined);
  const after = before.filter((paragraph) => !removed.has(paragraph));
  const height = spaceBetween(before) - spaceBetween(after) + heightOfLines(snapshot, surplus);

  const next = paragraphAfter(snapshot, gap);
  const startsChapter = next !== undefined && isHeading(snapshot, next) && height > PAGE_HEIGHT / 3;
  const mayPush =
    (purpose === "position" || purpose === "titlePage") && above !== undefined && !above.cell && !endsPage(above);
  if (next && (purpose === "newPage" || (mayPush && (startsChapter || height > PAGE_HEIGHT)))) {
    return { kind: "pageBreak", edit: { kind: "pageBreakBefore", paragraph: next.id } };
  }

  const isExcess = surplus.lines > MOST_ORDINARY_LINES && !purpose && partsFlowingText(snapshot, gap);
  const added = Math.min(PAGE_HEIGHT, isExcess ? (height * MOST_ORDINARY_LINES) / surplus.lines : height);
  const canCarry = (carrier: Paragraph, neighbour: Paragraph | undefined): boolean =>
    !ignoresSpacing(carrier, neighbour) && context.inScope({ paragraph: carrier.id, start: 0, end: 0 });
  const spacing = ({ id }: Paragraph, side: "before" | "after", present: number): Replacement => ({
    kind: "spacing",
    doubt: before.some((each) => layoutOf(each).hasDisputedSpace) ? HEIGHT_UNKNOWN : undefined,
    // Rounded down, since text that grows can push a table or a picture onto the next page.
    edit: { kind: "setSpacing", paragraph: id, side, points: Math.floor((present + added) * 2 + 0.01) / 2 },
  });
  // Space after is the first choice, since Word drops it at the foot of a page.
  const aboveCan =
    above && !above.markDeleted && !endsPage(above) && !layoutOf(above).sectionBreak && canCarry(above, after[1]);
  const belowCan = below && canCarry(below, after.at(-2));
  // An add-in cannot turn "Auto" spacing off.
  const isBelowBetter = belowCan && above && layoutOf(above).autoSpaceAfter && !layoutOf(below).autoSpaceBefore;
  if (aboveCan && !isBelowBetter) return spacing(above, "after", spaceAt(above, after[1]));
  if (belowCan) return spacing(below, "before", spaceAt(after.at(-2), below));
  // Between two tables or in an empty cell, the paragraph that has to stay takes the space.
  const blank = above || below ? undefined : after[0];
  if (blank && canCarry(blank, after[1])) return spacing(blank, "after", spaceAt(blank, after[1]));
  return { doubt: NO_PLACE_FOR_SPACING };
}

/** Without the gap, two paragraphs of the body would touch. */
export function isOnlySpacing({ above, below }: Gap): boolean {
  if (!above || !below || above === below || above.cell || above.holds.includes("break")) return false;
  return !below.holds.includes("break") && spaceAt(above, below) < LEAST_VISIBLE_SPACE;
}

function ignoresSpacing(paragraph: Paragraph, neighbour: Paragraph | undefined): boolean {
  return layoutOf(paragraph).contextualSpacing === true && paragraph.style === neighbour?.style;
}

/** Word leaves the larger of the space after one paragraph and the space before the next. */
function spaceAt(upper: Paragraph | undefined, lower: Paragraph | undefined): number {
  const after = upper && !ignoresSpacing(upper, lower) ? layoutOf(upper).spaceAfter : 0;
  const before = lower && !ignoresSpacing(lower, upper) ? layoutOf(lower).spaceBefore : 0;
  return Math.max(after, before);
}

/** All the paragraph spacing in and around a row of paragraphs. */
function spaceBetween(row: Paragraph[]): number {
  return [...row, undefined].reduce((sum, lower, index) => sum + spaceAt(row[index - 1], lower), 0);
}

function heightOfLines(snapshot: Snapshot, surplus: Surplus): number {
  const heightOf = (place: Place, marks: number): number =>
    (marks + countLineBreaks(textAt(snapshot, place))) * layoutOf(snapshot.paragraphs[place.paragraph]!).lineHeight;
  return sum([
    ...surplus.paragraphs.map((blank) => heightOf(placeOf(blank), 1)),
    ...surplus.breaks.map((each) => heightOf(each, 0)),
  ]);
}
