import { defineFact, defineLastingFact } from "../../core/document/facts";
import { paragraphsOf } from "../../core/document/paragraph";
import { commonest, groupBy, sum } from "../../core/helpers/collections";
import { OBJECT, type Paragraph, type Snapshot } from "../../core/snapshot";
import { inAnyLanguage } from "../../languages";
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
const TITLE_STYLE = new RegExp(inAnyLanguage("coverStyles"), "i");

interface PageLine extends Line {
  /** In lines of ordinary text: one in large type counts for more. */
  emptyLinesBefore: number;
}

/** The size that most of the text is set in. */
export const bodyFontSize = defineLastingFact(({ paragraphs }) => {
  const characters = new Map<number, number>();
  for (const paragraph of paragraphs) {
    const { fontSize } = layoutOf(paragraph);
    characters.set(fontSize, (characters.get(fontSize) ?? 0) + paragraph.text.length);
  }
  return commonest(characters) ?? Math.min(...characters.keys());
});

/** In a text box too, if it is anchored there. */
export function isOnTitlePage(snapshot: Snapshot, { id, story }: Paragraph): boolean {
  const { kind, anchor } = snapshot.stories[story]!;
  return titlePages(snapshot).has(kind === "textbox" ? (anchor ?? id) : id);
}

/** Ids of the body's paragraphs that are on a cover, a title page or the title page of a part. */
export const titlePages = defineFact((snapshot): ReadonlySet<number> => {
  const pages = pagesOf(paragraphsOf(snapshot, snapshot.stories[0]!));
  const [first = [], ...later] = pages.length > 1 && lengthOf(pages[0]!) === 0 ? pages.slice(1) : pages;
  const hasCover = isCover(snapshot, first, later[0]?.[0]);
  const found = hasCover ? [first] : [[...titleBlock(snapshot, first), ...spreadOpening(snapshot, first)]];
  let previous = first;
  for (const page of later) {
    const startsAfresh = found.at(-1) === previous || endsPage(previous.at(-1)!) || layoutOf(page[0]!).pageBreakBefore;
    if (startsAfresh && lengthOf(page) <= MOST_ON_A_LATER_TITLE_PAGE) {
      const lines = linesOn(snapshot, page);
      // A thesis has a second title page behind its cover, often in plain type.
      const isInnerTitle = found.at(-1) === previous && isSpacedOut(lines) && !isHeading(snapshot, lines[0]!.paragraph);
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
  const hasTitle = lines.some((line) => standsOut(snapshot, line));
  const breaksBeforeNext = next !== undefined && layoutOf(next).pageBreakBefore === true;
  const endsByBreak = breaksBeforeNext || endsPage(page.at(-1)!);
  const opensWithTitles = indexOrLength(lines, ({ text }) => isRunningText(text)) >= FEWEST_TITLE_LINES;
  if (endsByBreak && hasTitle && (isSpread(lines) || opensWithTitles)) return true;
  if (endsByBreak && length <= MOST_ON_A_COVER && isSpacedOut(lines) && hasMarkedLine(snapshot, lines)) return true;
  if (length > MOST_ON_A_COVER || !hasLittleRunningText(lines)) return false;
  if (hasTitle) return true;
  const emptyLinesAtEnd = page.length - 1 - page.findLastIndex((paragraph) => !isBlank(paragraph));
  const isSetApart = isSpread(lines) || emptyLinesAtEnd >= LONG_GAP || breaksBeforeNext;
  return isSetApart && !lines.some(({ text }) => isRunningText(text));
}

/**
 * A cover whose end the file does not record, as when only empty lines push the text after it to the next page:
 * the opening lines as far as they are spread by long gaps or set as titles, with the gap after them.
 */
function titleBlock(snapshot: Snapshot, page: Paragraph[]): Paragraph[] {
  const lines = linesOn(snapshot, page, MOST_ON_A_COVER);
  const firstTitle = lines.findIndex((line) => standsOut(snapshot, line));
  if (firstTitle < 0) return [];
  const startsText = ({ paragraph }: PageLine, index: number): boolean =>
    index > firstTitle && isHeading(snapshot, paragraph);
  const opening = lines.slice(0, indexOrLength(lines, startsText));
  const isTitle = (line: PageLine): boolean => standsOut(snapshot, line) && !line.paragraph.cell;

  const beforeText = opening.slice(
    0,
    indexOrLength(opening, ({ text }) => isRunningText(text)),
  );
  const afterTitles =
    beforeText.filter(isTitle).length >= FEWEST_TITLE_LINES ? beforeText.findLastIndex(isTitle) + 1 : -1;
  const afterGap = lines
    .slice(0, opening.length + 1)
    .findLastIndex(
      (line, index) =>
        index >= firstTitle && line.emptyLinesBefore >= LONG_GAP && hasLittleRunningText(lines.slice(0, index)),
    );
  let end = Math.max(afterTitles, afterGap);
  if (end < 0) return [];
  while (end < opening.length && isTitle(opening[end]!)) end++;
  const last = Math.max((lines[end]?.paragraph.id ?? 0) - 1, lines[end - 1]?.paragraph.id ?? 0);
  return page.filter(({ id }) => id <= last);
}

/** The same for a cover whose title is only bold, or that goes on in plain lines: all that is spaced out before the text. */
function spreadOpening(snapshot: Snapshot, page: Paragraph[]): Paragraph[] {
  const lines = linesOn(snapshot, page, MOST_ON_A_COVER);
  const startsText = ({ paragraph, text }: PageLine, index: number): boolean =>
    isHeading(snapshot, paragraph)
      ? index >= FEWEST_TITLE_LINES
      : paragraph.holds.includes("list") ||
        (text.length > LONGEST_COVER_LINE && layoutOf(paragraph).alignment === "left");
  const end = indexOrLength(lines, startsText);
  const opening = lines.slice(0, lines.slice(0, end).findLastIndex(({ text }) => !isRunningText(text)) + 1);
  if (!isSpacedOut(opening) || !hasMarkedLine(snapshot, opening)) return [];
  const next = lines[opening.length];
  const last = next && next.emptyLinesBefore > 1 ? next.paragraph.id - 1 : opening.at(-1)!.paragraph.id;
  return page.filter(({ id }) => id <= last);
}

/** Bold type, capitals or a heading's style make a title too, where the spacing speaks for a cover. */
function hasMarkedLine(snapshot: Snapshot, lines: PageLine[]): boolean {
  return lines.some((line) => {
    const { paragraph, text } = line;
    const shouts = /\p{Lu}{4}/u.test(text) && isInCapitals(text);
    return standsOut(snapshot, line) || isHeading(snapshot, paragraph) || paragraph.runs[0]?.format.bold || shouts;
  });
}

/** Short lines, with several wide gaps among them. */
function isSpacedOut(lines: PageLine[]): boolean {
  const gaps = lines.filter(({ emptyLinesBefore, paragraph }) => emptyLinesBefore >= 2 && !paragraph.cell).length;
  return gaps >= FEWEST_COVER_GAPS && lines.filter(({ text }) => isRunningText(text)).length * 4 <= lines.length;
}

function indexOrLength(lines: PageLine[], test: (line: PageLine, index: number) => boolean): number {
  const index = lines.findIndex(test);
  return index < 0 ? lines.length : index;
}

function isSpread(lines: PageLine[]): boolean {
  return lines.some(({ emptyLinesBefore }) => emptyLinesBefore >= TELLING_GAP);
}

function hasLittleRunningText(lines: PageLine[]): boolean {
  const length = (some: PageLine[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  const running = length(lines.filter(({ text }) => isRunningText(text)));
  return running <= MOST_RUNNING_TEXT && (isSpread(lines) || running <= length(lines) / 2);
}

/** Most of its lines stand out. Figures and tables are centred too, so they do not count. */
function isSetAsTitle(snapshot: Snapshot, lines: PageLine[]): boolean {
  const titles = lines.filter(
    (line) =>
      standsOut(snapshot, line) &&
      !isPictureOnly(line.text) &&
      !line.paragraph.cell &&
      !isCaption(snapshot, line.paragraph),
  );
  return titles.length > lines.length / 2 && hasLittleRunningText(lines);
}

/** Centred, large, a picture or in a title's style. An ordinary heading is none of these. */
function standsOut(snapshot: Snapshot, { paragraph, text }: PageLine): boolean {
  const { alignment, fontSize } = layoutOf(paragraph);
  if (alignment !== "left" || isPictureOnly(text)) return true;
  if (isHeading(snapshot, paragraph)) return fontSize > 20;
  return fontSize >= Math.min(16, bodyFontSize(snapshot) * 1.25) || TITLE_STYLE.test(paragraph.style);
}

function isPictureOnly(line: string): boolean {
  return line.includes(OBJECT) && isWhite(line.replaceAll(OBJECT, ""));
}

function pagesOf(body: Paragraph[]): Paragraph[][] {
  return [...groupBy(body, ({ page }) => page).values()];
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
      if (text) lines.push({ ...line, text, paragraph, emptyLinesBefore });
      emptyLinesBefore = text ? 0 : emptyLinesBefore + height;
      characters += text.length;
      if (characters > mostCharacters) return lines;
    }
  }
  return lines;
}
