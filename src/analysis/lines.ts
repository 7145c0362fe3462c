import { defineFact } from "../core/document/facts";
import { firstIndexWhere } from "../core/document/paragraph";
import { rowsOf } from "../core/helpers/collections";
import {
  LINE_BREAK,
  PAGE_BREAK,
  type Paragraph,
  type ParagraphLayout,
  type Place,
  type Snapshot,
} from "../core/snapshot";
import { isWhite, splitLines, textEnd, type TextLine, textStart } from "../text/lines";

// How paragraphs divide into lines, and follow one another.

export interface Line extends TextLine {
  paragraph: Paragraph;
}

const PLAIN_LAYOUT: ParagraphLayout = {
  alignment: "left",
  fontSize: 11,
  lineHeight: 13,
  spaceBefore: 0,
  spaceAfter: 0,
};

/** Empty lines too. */
export function linesOf(paragraph: Paragraph): Line[] {
  return splitLines(paragraph.text).map((line) => Object.assign(line, { paragraph }));
}

/** `start` and `end` are offsets in the line's text. */
export function placeIn(line: Line, start = 0, end = line.text.length): Place {
  return { paragraph: line.paragraph.id, start: line.start + start, end: line.start + end };
}

/** A passage is paragraphs that follow one another in a story or cell, as far as a table. */
export const allPassages = defineFact(({ paragraphs }) => rowsOf(paragraphs, ({ follows }) => follows === "paragraph"));

export function passageOf(snapshot: Snapshot, id: number): Paragraph[] {
  return allPassages(snapshot)[firstIndexWhere(allPassages(snapshot), (passage) => passage.at(-1)!.id >= id)]!;
}

export function layoutOf(paragraph: Paragraph): ParagraphLayout {
  return paragraph.layout ?? PLAIN_LAYOUT;
}

/** It shows nothing on the page, whatever it may hold unseen. */
export function isBlank({ text, holds, markDeleted }: Paragraph): boolean {
  if (!isWhite(text)) return false;
  return markDeleted || !holds.some((held) => held === "break" || held === "list" || held === "border");
}

/** The nearest paragraph that shows something, before (-1) or after (1) this one in its story, through tables too. */
export function nextShown(paragraphs: readonly Paragraph[], from: Paragraph, step: 1 | -1): Paragraph | undefined {
  for (let id = from.id + step; paragraphs[id]?.story === from.story; id += step) {
    if (!isBlank(paragraphs[id]!)) return paragraphs[id];
  }
  return undefined;
}

/** `first` and the paragraphs that show something before (-1) or after (1) it, up to `most` in all. */
export function shownFrom(
  { paragraphs }: Snapshot,
  first: Paragraph | undefined,
  step: 1 | -1,
  most: number,
): Paragraph[] {
  const shown: Paragraph[] = [];
  for (let each = first; each && shown.length < most; each = nextShown(paragraphs, each, step)) shown.push(each);
  return shown;
}

/** By a manual page break or a section break. */
export function endsPage(paragraph: Paragraph): boolean {
  const { sectionBreak, hasColumnBreak } = layoutOf(paragraph);
  return sectionBreak === "nextPage" || (!hasColumnBreak && paragraph.text[textEnd(paragraph.text) - 1] === PAGE_BREAK);
}

/** Whatever comes before this paragraph is the last thing on its page. */
export function followsPageEnd(paragraph: Paragraph): boolean {
  const { sectionBreak, hasColumnBreak, pageBreakBefore } = layoutOf(paragraph);
  if (pageBreakBefore || (sectionBreak === "nextPage" && isWhite(paragraph.text))) return true;
  return !hasColumnBreak && paragraph.text[textStart(paragraph.text)] === PAGE_BREAK;
}

/** The line of text that has the character before `offset` (-1) or the one at it (1), trimmed, up to that offset. */
export function lineBeside(text: string, offset: number, side: 1 | -1): string {
  if (side === -1) return text.slice(text.lastIndexOf(LINE_BREAK, offset - 1) + 1, offset).trim();
  const end = text.indexOf(LINE_BREAK, offset);
  return text.slice(offset, end < 0 ? undefined : end).trim();
}
