import { defineFact } from "../../core/document/facts";
import { firstIndexWhere } from "../../core/document/paragraph";
import type { Paragraph, Place, Snapshot } from "../../core/snapshot";

const headingsIn = defineFact(({ styles, stories, paragraphs }: Snapshot): Paragraph[] => {
  const headingStyles = new Set(styles.flatMap(({ name, outlineLevel }) => (outlineLevel === undefined ? [] : name)));
  return paragraphs
    .slice(0, stories[0]!.paragraphs.end)
    .filter(({ style, text }) => headingStyles.has(style) && /\p{L}/u.test(text));
});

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
