import { defineFact } from "../../core/document/facts";
import { headingStyles } from "../../core/document/styles";
import type { Paragraph, Run, Snapshot } from "../../core/snapshot";
import { layoutOf } from "./lines";

export function isHeading(snapshot: Snapshot, { style }: Paragraph): boolean {
  return headingStyles(snapshot).has(style) || /^(heading \d|toc heading)$/i.test(style);
}

/** The size that most of the text is set in. */
export const bodyFontSize = defineFact(({ paragraphs }) => {
  const characters = new Map<number, number>();
  for (const paragraph of paragraphs) {
    const { fontSize } = layoutOf(paragraph);
    characters.set(fontSize, (characters.get(fontSize) ?? 0) + paragraph.text.length);
  }
  return [...characters].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
});

/** All its text is code, whatever font the spaces themselves are in. */
export function isCode({ runs, text }: Paragraph): boolean {
  const isSpace = (run: Run): boolean => text.slice(run.start, run.end).trim() === "";
  return runs.some((run) => run.verbatim && !run.object) && runs.every((run) => run.verbatim || isSpace(run));
}
