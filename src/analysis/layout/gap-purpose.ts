import { defineFact } from "../../core/document/facts";
import { pageAt } from "../../core/document/paragraph";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { textEnd, textStart } from "../../text/lines";
import { endsPage, followsPageEnd, layoutOf, shownFrom } from "../lines";
import { isHeading } from "../outline/headings";
import { type Role, roleOf } from "../roles";
import { isCode } from "../roles/code";
import { isVerse } from "../roles/verse";
import { besideFloating } from "./floating";
import { purposeInForm } from "./forms";
import { endsOf, type Gap } from "./gaps";
import { titlePages } from "./title-pages";

export type GapPurpose =
  "newPage" | "titlePage" | "floating" | "letter" | "signing" | "writing" | "position" | "code" | "verse";

/** In lines. People space their text with one or two; it takes more to mean something, the more the less else shows it. */
const DELIBERATE = 3;
const LONG = 5;
const THIRD_OF_A_PAGE = 15;
/** In paragraphs. A notice may be set at the foot of its page, with a page break after it. */
const LONGEST_NOTICE = 4;

/** What a gap in the body is for, if it is more than space between paragraphs. */
export function gapPurpose(snapshot: Snapshot, gap: Gap): GapPurpose | undefined {
  const members = [...gap.blanks.map(({ id }) => id), ...gap.breaks.map(({ paragraph }) => paragraph)];
  // Space that is put on a shape's anchor moves the text, but not always the shape.
  const anchors = [gap.above, gap.below].some((each) => each && layoutOf(each).floating);
  const isBesideFloating = anchors || members.some((id) => besideFloating(snapshot).has(id));
  if (isBesideFloating && !titlePages(snapshot).has(members[0]!)) return "floating";
  if (pushesToNewPage(snapshot, gap)) return "newPage";
  if (titlePages(snapshot).has(members[0]!)) return "titlePage";
  const inForm = purposeInForm(snapshot, gap);
  if (inForm) return inForm;
  if (placesText(snapshot, gap)) return "position";
  const isBetween = (test: typeof isCode): boolean =>
    [gap.above, gap.below].every((each) => each && test(snapshot, each));
  return isBetween(isCode) ? "code" : isBetween(isVerse) ? "verse" : undefined;
}

const FLOWING: Role[] = ["prose", "heading", "list item", "caption", "reference entry"];

/** The gap is known to do no more than part text that flows, so it loses nothing by getting lower. */
export function partsFlowingText(snapshot: Snapshot, { above, below, lines }: Gap): boolean {
  // Under an exam's task or an agenda's item, a long gap is room for an answer.
  const roles: Role[] = lines < LONG ? FLOWING : ["prose"];
  const flows = (each: Paragraph | undefined): boolean => !each || roles.includes(roleOf(snapshot, each));
  return flows(above) && flows(below) && !pagesWithFloating(snapshot).has((below ?? above)?.page);
}

const pagesWithFloating = defineFact(
  ({ paragraphs }) => new Set(paragraphs.filter((each) => layoutOf(each).floating).map(({ page }) => page)),
);

/** The text after a gap in the body, which may be in a table. */
export function paragraphAfter({ paragraphs }: Snapshot, gap: Gap): Paragraph | undefined {
  const [, last] = endsOf(gap);
  const next = gap.below ?? (last.precedes === "table" ? paragraphs[last.id + 1] : undefined);
  return next?.story === last.story ? next : undefined;
}

/** Nothing comes after it on its page, so it moves nothing. */
export function isLastOnPage(snapshot: Snapshot, gap: Gap): boolean {
  if (gap.above === gap.below || endsOf(gap)[0].cell) return false;
  const next = paragraphAfter(snapshot, gap);
  return !next || followsPageEnd(next);
}

function pushesToNewPage(snapshot: Snapshot, gap: Gap): boolean {
  const [first] = endsOf(gap);
  if (gap.lines < DELIBERATE || first.cell || gap.above === gap.below || isLastOnPage(snapshot, gap)) return false;
  const previous = gap.above ?? (first.follows === "table" ? snapshot.paragraphs[first.id - 1] : undefined);
  const next = paragraphAfter(snapshot, gap)!;
  if (!previous || endsPage(previous)) return false;
  // A table's last cell may end on an earlier page than its row does.
  const pageBefore = gap.above ? pageAt(previous, textEnd(previous.text) - 1) : first.page;
  return (pageAt(next, textStart(next.text)) ?? 0) > (pageBefore ?? 0);
}

/** It sets text lower on the page, or pushes it to a page whose start the file does not record. */
function placesText(snapshot: Snapshot, gap: Gap): boolean {
  const { above, lines } = gap;
  if (lines < DELIBERATE || isLastOnPage(snapshot, gap)) return false;
  const next = paragraphAfter(snapshot, gap);
  if (lines >= THIRD_OF_A_PAGE) return true;
  if (!next || endsOf(gap)[0].cell) return false;
  if (above && above !== next && endsPage(above)) return true;
  if (lines < LONG) return false;
  // At the very start, it clears a letterhead.
  if (!above && endsOf(gap)[0].follows === "nothing") return true;
  const isAtFootOfPage = shownFrom(snapshot, next, 1, LONGEST_NOTICE).some(
    (each) => endsPage(each) || followsPageEnd(each),
  );
  if (layoutOf(next).alignment !== "left" || isAtFootOfPage) return true;
  const { estimated, count, savedCount, savedByWord } = snapshot.pages;
  const knowsPages = !estimated || (savedByWord === true && savedCount === count);
  return !knowsPages && (isHeading(snapshot, next) || next.runs.every(({ format }) => format.bold));
}
