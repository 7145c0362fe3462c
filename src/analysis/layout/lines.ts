import { LINE_BREAK, OBJECT, PAGE_BREAK, type Paragraph, type ParagraphLayout } from "../../core/snapshot";

const WHITE = /[\p{Zs}\t\v\u200B\u2060\uFEFF]/u;
const ONLY_WHITE = new RegExp(`^${WHITE.source}*$`, "u");
/** Longer than this, a line is running text however it ends. */
const LONGEST_SHORT_LINE = 120;

const PLAIN_LAYOUT: ParagraphLayout = {
  alignment: "left",
  fontSize: 11,
  lineHeight: 13,
  spaceBefore: 0,
  spaceAfter: 0,
};

export function layoutOf(paragraph: Paragraph): ParagraphLayout {
  return paragraph.layout ?? PLAIN_LAYOUT;
}

export function isWhite(text: string): boolean {
  return ONLY_WHITE.test(text);
}

/** Where the text starts after any white space, line breaks included. */
export function textStart(text: string): number {
  let start = 0;
  while (start < text.length && WHITE.test(text[start]!)) start++;
  return start;
}

/** Where the text ends before any white space, line breaks included. */
export function textEnd(text: string): number {
  let end = text.length;
  while (end > 0 && WHITE.test(text[end - 1]!)) end--;
  return end;
}

/** It shows nothing on the page, whatever it may hold unseen. */
export function isBlank({ text, holds, markDeleted }: Paragraph): boolean {
  if (!isWhite(text)) return false;
  return markDeleted || !holds.some((held) => held === "break" || held === "list" || held === "border");
}

export function countLineBreaks(text: string): number {
  return text.split(LINE_BREAK).length - 1;
}

/** A sentence or more, as against a title, a label or an item. */
export function isRunningText(line: string): boolean {
  if (line.length > LONGEST_SHORT_LINE) return true;
  return /[^.…][.!?][”’»")]?\s*$/.test(line) && countWords(line) >= 4;
}

export function countWords(line: string): number {
  return line.match(/\S+/g)?.length ?? 0;
}

export function isPictureOnly(line: string): boolean {
  return line.includes(OBJECT) && isWhite(line.replaceAll(OBJECT, ""));
}

/** The nearest paragraph that shows something, before (-1) or after (1) this one in its story, through tables too. */
export function nextShown(paragraphs: readonly Paragraph[], from: Paragraph, step: 1 | -1): Paragraph | undefined {
  for (let id = from.id + step; paragraphs[id]?.story === from.story; id += step) {
    if (!isBlank(paragraphs[id]!)) return paragraphs[id];
  }
  return undefined;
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
