import { InputError } from "../../../core/errors";
import { truncated } from "../../../core/helpers/strings";
import type { Result } from "../../../features/writing/commands";
import { headingIndex } from "../../../features/writing/move/route";
import { type Line, type LineReader, wholeOf } from "./lines";

const LONGEST_TITLE = 40;

export function titleOf({ text }: Line): string {
  return `“${truncated(text.trim(), LONGEST_TITLE)}”`;
}

/** The nearest heading above `from` at `level` or higher, and the paragraphs in between, nearest first. */
export async function headingAbove(
  reader: LineReader,
  from: Line,
  level?: number,
): Promise<{ heading: Line; between: Line[] }> {
  const lines = await reader.walk(from, "up", (each) => headingIndex(each, level) < each.length);
  const index = headingIndex(lines, level);
  const heading = lines[index];
  if (!heading) throw new InputError("There is no heading above this text, so it is in no section.");
  return { heading, between: lines.slice(0, index) };
}

/** The heading that the cursor is in or under. */
export async function currentHeading(reader: LineReader): Promise<{ heading: Line; between: Line[]; cursor: Line }> {
  const { first: cursor } = await reader.selected(true);
  return { cursor, ...(cursor.level ? { heading: cursor, between: [] } : await headingAbove(reader, cursor)) };
}

/** The paragraphs after `from`, up to and including the heading that ends a section of `level`. */
export function restOfSection(reader: LineReader, from: Line, level: number): Promise<Line[]> {
  return reader.walk(from, "down", (lines) => headingIndex(lines, level) < lines.length);
}

export async function selectSection(reader: LineReader, withHeading: boolean): Promise<Result> {
  const { heading, between, cursor } = await currentHeading(reader);
  const below = await restOfSection(reader, cursor, heading.level!);
  const above = cursor === heading ? [] : [...between.toReversed(), cursor];
  const lines = [...(withHeading ? [heading] : []), ...above, ...below.slice(0, headingIndex(below, heading.level))];
  if (lines.length === 0) return { intent: "info", message: `There is nothing under ${titleOf(heading)}.` };
  wholeOf(lines[0]!.proxy, lines.at(-1)!.proxy).select();
  await reader.context.sync();
  return {
    intent: "success",
    message: `Selected ${withHeading ? "the section" : "the text under"} ${titleOf(heading)}.`,
  };
}
