import { LINE_BREAK, type Paragraph, type Snapshot } from "../../core/snapshot";
import { isBlank, layoutOf } from "./lines";
import { bodyFontSize } from "./styles";

/** A line that shows something. */
export interface Line {
  paragraph: Paragraph;
  text: string;
  /** In lines of ordinary text: one in large type counts for more. */
  emptyLinesBefore: number;
}

export function pagesOf(body: Paragraph[]): Paragraph[][] {
  const pages: Paragraph[][] = [];
  let current = 0;
  for (const paragraph of body) {
    const page = paragraph.page ?? 1;
    if (page > current) pages.push([]);
    current = Math.max(current, page);
    pages.at(-1)!.push(paragraph);
  }
  return pages;
}

/** The part of a paragraph that is on the page where it starts. */
function textOnPage({ text, pageStarts }: Paragraph): string {
  return pageStarts ? text.slice(0, pageStarts[0]) : text;
}

export function lengthOf(page: Paragraph[]): number {
  return page.reduce((sum, paragraph) => sum + textOnPage(paragraph).trim().length, 0);
}

export function linesOf(snapshot: Snapshot, page: Paragraph[], mostCharacters = Infinity): Line[] {
  const lines: Line[] = [];
  let emptyLinesBefore = 0;
  let characters = 0;
  for (const paragraph of page) {
    // Empty cells stand side by side, and deleted paragraphs take no room.
    if (isBlank(paragraph) && (paragraph.markDeleted || (paragraph.cell && paragraph.precedes === "nothing"))) continue;
    for (const line of textOnPage(paragraph).split(LINE_BREAK)) {
      const text = line.trim();
      if (text) lines.push({ paragraph, text, emptyLinesBefore });
      emptyLinesBefore = text
        ? 0
        : emptyLinesBefore + Math.max(1, layoutOf(paragraph).fontSize / bodyFontSize(snapshot));
      characters += text.length;
      if (characters > mostCharacters) return lines;
    }
  }
  return lines;
}
