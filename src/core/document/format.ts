import type { CharacterFormat, Paragraph, Run, Snapshot } from "../snapshot";
import { defineLastingFact } from "./facts";

/** A character style that has one of these turns it off where the paragraph's style has it too (ECMA-376 §17.7.3). */
const TOGGLES = ["bold", "italic", "smallCaps"] as const;

const styleFormats = defineLastingFact(({ styles }) => new Map(styles.map(({ name, format }) => [name, format])));

/** `base` with whatever `top` sets. */
export function overlaid(base: CharacterFormat, top: CharacterFormat): CharacterFormat {
  const format = { ...base, ...Object.fromEntries(Object.entries(top).filter(([, value]) => value !== undefined)) };
  if (top.superscript) format.subscript = false;
  if (top.subscript) format.superscript = false;
  return format;
}

/** How a run looks, through its paragraph's style, its own style and its direct formatting. A table's style is not seen. */
export function formatInForce(snapshot: Snapshot, paragraph: Paragraph, { format }: Run): CharacterFormat {
  const ofParagraph = styleFormats(snapshot).get(paragraph.style);
  const ofRun = format.style === undefined ? undefined : styleFormats(snapshot).get(format.style);
  if (!ofParagraph && !ofRun) return format;
  const styled = overlaid(ofParagraph ?? {}, ofRun ?? {});
  for (const key of TOGGLES) styled[key] = Boolean(ofParagraph?.[key]) !== Boolean(ofRun?.[key]);
  return overlaid(styled, format);
}
