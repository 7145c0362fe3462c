import { defineFact } from "../../core/document/facts";
import { bodyOf } from "../../core/document/paragraph";
import type { Paragraph } from "../../core/snapshot";
import { countLineBreaks } from "../../text/lines";
import { endsPage, layoutOf } from "../lines";

/** In points. Text is taken to be this wide, and a character half as wide as the font's size. */
const LINE_WIDTH = 460;
const TALLEST_PAGE = 800;

/** Ids of the body's paragraphs that lie beside, under or over a floating picture, shape or table. */
export const besideFloating = defineFact((snapshot): ReadonlySet<number> => {
  const body = bodyOf(snapshot);
  const ids = new Set<number>();
  const cover = (from: number, step: 1 | -1, reach: number): void => {
    for (let id = from, left = Math.min(reach, TALLEST_PAGE); body[id] && left > 0; id += step) {
      if (step === -1 && endsPage(body[id]!)) return;
      ids.add(id);
      if (endsPage(body[id]!)) return;
      left -= heightOf(body[id]!);
    }
  };
  for (const paragraph of body) {
    const { floating, lineHeight } = layoutOf(paragraph);
    if (!floating) continue;
    // Heights are estimates, and a line of air below a picture belongs to it.
    cover(paragraph.id, 1, floating.bottom + lineHeight);
    // Many a picture is nudged a little above its line.
    cover(paragraph.id - 1, -1, -floating.top - lineHeight / 2);
  }
  return ids;
});

/** On the low side, so that a picture is never thought to end before it does. */
function heightOf(paragraph: Paragraph): number {
  const { text, cell, markDeleted } = paragraph;
  if ((markDeleted && text === "") || (cell && cell.column > 0)) return 0;
  const { fontSize, lineHeight, spaceBefore, spaceAfter } = layoutOf(paragraph);
  const lines = Math.max(1 + countLineBreaks(text), Math.floor((text.length * fontSize) / 2 / LINE_WIDTH));
  return Math.max(1, lines * lineHeight) + Math.max(spaceBefore, spaceAfter);
}
