import { defineLastingFact } from "../../core/document/facts";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { inAnyLanguage } from "../../languages";

/** Levels count from 0, as in the file. This one is Word's "Body Text". */
export const BODY_TEXT = 9;
const HEADING_STYLE = new RegExp(`^${inAnyLanguage("headingStyles")} ([1-9])$`, "i");

/**
 * The outline level that is in force, or else that of a built-in heading style, which Word does not let anyone change.
 * `styles` is the paragraph's style and, where the level does not show what that inherits, the styles it is based on.
 */
export function levelOf(outlineLevel: number | undefined, styles: Iterable<string>): number | undefined {
  if (outlineLevel !== undefined && outlineLevel >= 0 && outlineLevel < BODY_TEXT) return outlineLevel;
  for (const style of styles) {
    if (isContentsTitle(style)) return undefined;
    const number = HEADING_STYLE.exec(style)?.[1];
    if (number) return Number(number) - 1;
  }
  return undefined;
}

const styleLevels = defineLastingFact(({ styles }) => new Map(styles.map((each) => [each.name, each.outlineLevel])));

/** Its level in the navigation pane. A heading that is only bold has none: see `roleOf`. */
export function headingLevel(snapshot: Snapshot, { style, outlineLevel }: Paragraph): number | undefined {
  return levelOf(outlineLevel ?? styleLevels(snapshot).get(style), [style]);
}

/** Word takes it for a heading. */
export function isHeading(snapshot: Snapshot, paragraph: Paragraph): boolean {
  return isContentsTitle(paragraph.style) || headingLevel(snapshot, paragraph) !== undefined;
}

/** The title of a table of contents is based on Heading 1, and kept out of the outline on purpose. */
function isContentsTitle(style: string): boolean {
  return /^TOC Heading$/i.test(style);
}
