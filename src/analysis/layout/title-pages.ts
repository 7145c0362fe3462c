import { defineFact, defineLastingFact } from "../../core/document/facts";
import { bodyOf } from "../../core/document/paragraph";
import { commonest, groupBy, sum, tally } from "../../core/helpers/collections";
import { OBJECT, type Paragraph, type Snapshot } from "../../core/snapshot";
import { styleTest } from "../../languages";
import { isWhite, splitLines } from "../../text/lines";
import { isRunningText } from "../../text/sentences";
import { isInCapitals } from "../../text/words";
import { endsPage, isBlank, layoutOf, type Line } from "../lines";
import { isHeading } from "../outline/headings";
import { isCaption } from "../outline/parts";

/** In characters. A full page of text has about 3,000; a cover may have an abstract or a notice in small print. */
const MOST_ON_A_FULL_COVER = 2500;
const MOST_ON_A_COVER = 1500;
const MOST_ON_A_LATER_TITLE_PAGE = 900;
const MOST_RUNNING_TEXT = 900;
const LONGEST_COVER_LINE = 135;
/** In empty lines in a row. */
const TELLING_GAP = 3;
const LONG_GAP = 5;
const FEWEST_TITLE_LINES = 3;
const FEWEST_COVER_GAPS = 3;

export const isCoverStyle = styleTest("coverStyles");

interface PageLine extends Line {
  /** In lines of ordinary text: one in large type counts for more. */
  emptyLinesBefore: number;
  /** Centred, large, a picture or in a title's style. An ordinary heading is none of these. */
  standsOut: boolean;
  isHeading: boolean;
  isRunningText: boolean;
}

/** The size that most of the text is set in. */
export const bodyFontSize = defineLastingFact(({ paragraphs }) => {
  const characters = tally(
    paragraphs,
    (each) => layoutOf(each).fontSize,
    ({ text }) => text.length,
  );
  return commonest(characters) ?? Math.min(...characters.keys());
});

/** In a text box too, if it is anchored there. */
export function isOnTitlePage(snapshot: Snapshot, { id, story }: Paragraph): boolean {
  const { kind, anchor } = snapshot.stories[story]!;
  return titlePages(snapshot).has(kind === "textbox" ? (anchor ?? id) : id);
}

/** Ids of the body's paragraphs that are on a cover, a title page or the title page of a part. */
export const titlePages = defineFact((snapshot): ReadonlySet<number> => {
  const pages = [...groupBy(bodyOf(snapshot), ({ page }) => page).values()];
  const [first = [], ...later] = pages.length > 1 && lengthOf(pages[0]!) === 0 ? pages.slice(1) : pages;
  const opening = linesOn(snapshot, first, MOST_ON_A_COVER);
  const lastId = isCover(snapshot, first, later[0]?.[0])
    ? Infinity
    : Math.max(endOfTitles(opening), endOfSpread(opening));
  // A whole cover stays the same array, which tells the page behind it that it follows a title page.
  const found = [lastId === Infinity ? first : first.filter(({ id }) => id <= lastId)];
  let previous = first;
  for (const page of later) {
    const startsAfresh = found.at(-1) === previous || endsPage(previous.at(-1)!) || layoutOf(page[0]!).pageBreakBefore;
    if (startsAfresh && lengthOf(page) <= MOST_ON_A_LATER_TITLE_PAGE) {
      const lines = linesOn(snapshot, page);
      // A thesis has a second title page behind its cover, often in plain type.
      const isInnerTitle = found.at(-1) === previous && isSpacedOut(lines) && !lines[0]!.isHeading;
      if (isInnerTitle || isSetAsTitle(snapshot, lines)) found.push(page);
    }
    previous = page;
  }
  return new Set(found.flat().map(({ id }) => id));
});

/** A first page with little text, which stands out or is spread over the page. */
function isCover(snapshot: Snapshot, page: Paragraph[], next: Paragraph | undefined): boolean {
  const length = lengthOf(page);
  if (length > MOST_ON_A_FULL_COVER) return false;
  const lines = linesOn(snapshot, page);
  if (!next && !page.at(-1)?.pageStarts) return lines.length >= FEWEST_TITLE_LINES && isSetAsTitle(snapshot, lines);
  const hasTitle = lines.some(({ standsOut }) => standsOut);
  const breaksBeforeNext = next !== undefined && layoutOf(next).pageBreakBefore === true;
  const endsByBreak = breaksBeforeNext || endsPage(page.at(-1)!);
  const titles = before(lines, ({ isRunningText }) => isRunningText);
  if (endsByBreak && hasTitle && (isSpread(lines) || titles.length >= FEWEST_TITLE_LINES)) return true;
  if (length > MOST_ON_A_COVER) return false;
  const emptyLinesAtEnd = page.length - 1 - page.findLastIndex((paragraph) => !isBlank(paragraph));
  const isSetApart = isSpread(lines) || emptyLinesAtEnd >= LONG_GAP || breaksBeforeNext;
  if (hasLittleRunningText(lines) && hasTitle) return true;
  return (endsByBreak && isSpacedOut(lines) && lines.some(isMarked)) || (isSetApart && titles.length === lines.length);
}

/**
 * Where a cover ends whose end the file does not record, as when only empty lines push the text to the next page: the
 * id of the last opening paragraph that is spread by long gaps or set as a title, or of the gap after it. -1 for none.
 */
function endOfTitles(lines: PageLine[]): number {
  const firstTitle = lines.findIndex(({ standsOut }) => standsOut);
  if (firstTitle < 0) return -1;
  const opening = before(lines, ({ isHeading }, index) => isHeading && index > firstTitle);
  const beforeText = before(opening, ({ isRunningText }) => isRunningText);
  const afterTitles =
    beforeText.filter(isTitle).length >= FEWEST_TITLE_LINES ? beforeText.findLastIndex(isTitle) + 1 : -1;
  const followsLongGap = ({ emptyLinesBefore }: PageLine, index: number): boolean =>
    index >= firstTitle && emptyLinesBefore >= LONG_GAP && hasLittleRunningText(lines.slice(0, index));
  let end = Math.max(afterTitles, lines.slice(0, opening.length + 1).findLastIndex(followsLongGap));
  if (end < 0) return -1;
  while (end < opening.length && isTitle(opening[end]!)) end++;
  return Math.max((lines[end]?.paragraph.id ?? 0) - 1, lines[end - 1]?.paragraph.id ?? 0);
}

/** The same for a cover whose title is only bold, or that goes on in plain lines: all that is spaced out before the text. */
function endOfSpread(lines: PageLine[]): number {
  const beforeText = before(lines, ({ paragraph, text, isHeading }, index) => {
    const isLong = text.length > LONGEST_COVER_LINE && layoutOf(paragraph).alignment === "left";
    return isHeading ? index >= FEWEST_TITLE_LINES : isLong || paragraph.holds.includes("list");
  });
  const opening = lines.slice(0, beforeText.findLastIndex(({ isRunningText }) => !isRunningText) + 1);
  if (!isSpacedOut(opening) || !opening.some(isMarked)) return -1;
  const next = lines[opening.length];
  return next && next.emptyLinesBefore > 1 ? next.paragraph.id - 1 : opening.at(-1)!.paragraph.id;
}

/** The lines before the first that `stops` them. */
function before(lines: PageLine[], stops: (line: PageLine, index: number) => boolean): PageLine[] {
  const index = lines.findIndex(stops);
  return index < 0 ? lines : lines.slice(0, index);
}

/** A table's cells are often centred, and are no titles for that. */
function isTitle({ standsOut, paragraph }: PageLine): boolean {
  return standsOut && !paragraph.cell;
}

/** Bold type, capitals or a heading's style make a title too, where the spacing speaks for a cover. */
function isMarked({ standsOut, isHeading, paragraph, text }: PageLine): boolean {
  return standsOut || isHeading || paragraph.runs[0]?.format.bold || (/\p{Lu}{4}/u.test(text) && isInCapitals(text));
}

/** Short lines, with several wide gaps among them. */
function isSpacedOut(lines: PageLine[]): boolean {
  const gaps = lines.filter(({ emptyLinesBefore, paragraph }) => emptyLinesBefore >= 2 && !paragraph.cell).length;
  return gaps >= FEWEST_COVER_GAPS && lines.filter(({ isRunningText }) => isRunningText).length * 4 <= lines.length;
}

function isSpread(lines: PageLine[]): boolean {
  return lines.some(({ emptyLinesBefore }) => emptyLinesBefore >= TELLING_GAP);
}

function hasLittleRunningText(lines: PageLine[]): boolean {
  const length = (some: PageLine[]): number => sum(some.map(({ text }) => text.length));
  const running = length(lines.filter(({ isRunningText }) => isRunningText));
  return running <= MOST_RUNNING_TEXT && (isSpread(lines) || running <= length(lines) / 2);
}

/** Most of its lines stand out. Figures and their captions are centred too, so they do not count. */
function isSetAsTitle(snapshot: Snapshot, lines: PageLine[]): boolean {
  const titles = lines.filter(
    (line) => isTitle(line) && !isPictureOnly(line.text) && !isCaption(snapshot, line.paragraph),
  );
  return titles.length > lines.length / 2 && hasLittleRunningText(lines);
}

function hasTitleLook(snapshot: Snapshot, paragraph: Paragraph, text: string): boolean {
  const { alignment, fontSize } = layoutOf(paragraph);
  if (alignment !== "left" || isPictureOnly(text)) return true;
  if (isHeading(snapshot, paragraph)) return fontSize > 20;
  return fontSize >= Math.min(16, bodyFontSize(snapshot) * 1.25) || isCoverStyle(paragraph.style);
}

function isPictureOnly(line: string): boolean {
  return line.includes(OBJECT) && isWhite(line.replaceAll(OBJECT, ""));
}

/** In characters. A paragraph counts on the page where it starts, as far as it is on it. */
function lengthOf(page: Paragraph[]): number {
  return sum(page.map(({ text, pageStarts }) => text.slice(0, pageStarts?.[0]).trim().length));
}

/** The lines that show something. */
function linesOn(snapshot: Snapshot, page: Paragraph[], mostCharacters = Infinity): PageLine[] {
  const lines: PageLine[] = [];
  let emptyLinesBefore = 0;
  let characters = 0;
  for (const paragraph of page) {
    // Empty cells stand side by side, and deleted paragraphs take no room.
    if (isBlank(paragraph) && (paragraph.markDeleted || (paragraph.cell && paragraph.precedes === "nothing"))) continue;
    const height = Math.max(1, layoutOf(paragraph).fontSize / bodyFontSize(snapshot));
    for (const line of splitLines(paragraph.text.slice(0, paragraph.pageStarts?.[0]))) {
      const text = line.text.trim();
      const looks = { standsOut: hasTitleLook(snapshot, paragraph, text), isHeading: isHeading(snapshot, paragraph) };
      if (text)
        lines.push({ ...line, ...looks, text, paragraph, emptyLinesBefore, isRunningText: isRunningText(text) });
      emptyLinesBefore = text ? 0 : emptyLinesBefore + height;
      characters += text.length;
      if (characters > mostCharacters) return lines;
    }
  }
  return lines;
}
