import { headingLevel } from "../../analysis/outline/headings";
import { defineFact } from "../../core/document/facts";
import { bodyOf, firstIndexWhere } from "../../core/document/paragraph";
import type { Paragraph, Place, Snapshot } from "../../core/snapshot";

const headingsIn = defineFact((snapshot): Paragraph[] =>
  bodyOf(snapshot).filter(
    (paragraph) => headingLevel(snapshot, paragraph) !== undefined && /\p{L}/u.test(paragraph.text),
  ),
);

/** The start of the heading that a place in the main text comes under. It finds a place when pages have moved. */
export function headingAbove(snapshot: Snapshot, { paragraph }: Place): string | undefined {
  if (snapshot.paragraphs[paragraph]!.story !== 0) return undefined;
  const headings = headingsIn(snapshot);
  const text = headings[firstIndexWhere(headings, ({ id }) => id > paragraph) - 1]?.text;
  return text
    ?.replace(/[\s\uFFFC]+/g, " ")
    .trim()
    .replace(/^(.{28,40}) .+/u, "$1…");
}
