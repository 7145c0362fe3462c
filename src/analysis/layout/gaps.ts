import { shifted } from "../../core/document/spans";
import { LINE_BREAK, type Paragraph, type Place } from "../../core/snapshot";
import { countLineBreaks, textEnd, textStart } from "../../text/lines";
import { matchesIn } from "../../text/matches";
import { isBlank, lineBeside } from "../lines";

/** Empty lines in a row, whether they are paragraphs or line breaks. */
export interface Gap {
  /** The paragraphs with text on either side, in the same story or cell. Both are one for a gap inside a paragraph. */
  above?: Paragraph;
  below?: Paragraph;
  /** The line of text on either side, trimmed, or "". */
  lineAbove: string;
  lineBelow: string;
  /** The blank paragraphs, those deleted under tracking included. */
  blanks: Paragraph[];
  /** White space with line breaks in it, at the end of `above`, the start of `below` or inside the one paragraph. */
  breaks: Place[];
  /** How many empty lines it shows. */
  lines: number;
}

const REPEATED_LINE_BREAKS = /\v[\p{Zs}\t\v]*\v/gu;

/** The gaps inside and after a paragraph, and the one before it if it comes first. Each gap belongs to one paragraph. */
export function gapsAt(paragraphs: readonly Paragraph[], paragraph: Paragraph): Gap[] {
  const before = paragraph.follows === "paragraph" ? [] : gapBetween(paragraphs, undefined, paragraph);
  if (isBlank(paragraph)) return before;
  const inside = paragraph.text.includes(LINE_BREAK) ? gapsInside(paragraph) : [];
  return [...before, ...inside, ...gapBetween(paragraphs, paragraph, following(paragraphs, paragraph))];
}

/** The first and last paragraphs that a gap touches. */
export function endsOf({ above, blanks, below }: Gap): [first: Paragraph, last: Paragraph] {
  return [above ?? blanks[0] ?? below!, below ?? blanks.at(-1) ?? above!];
}

function following(paragraphs: readonly Paragraph[], { id, precedes }: Paragraph): Paragraph | undefined {
  return precedes === "paragraph" ? paragraphs[id + 1] : undefined;
}

/** One gap, or none. */
function gapBetween(paragraphs: readonly Paragraph[], above?: Paragraph, next?: Paragraph): Gap[] {
  const blanks: Paragraph[] = [];
  let below = next;
  for (; below && isBlank(below); below = following(paragraphs, below)) blanks.push(below);
  const trailing = above && trailingBreaks(above);
  const leading = below && leadingBreaks(below);
  if (blanks.length === 0 && !trailing && !leading) return [];

  const breaks = [trailing, leading].filter((place) => place !== undefined);
  let lines = 0;
  for (const { text, markDeleted } of blanks) lines += Number(!markDeleted) + countLineBreaks(text);
  for (const { paragraph, start, end } of breaks)
    lines += countLineBreaks(paragraphs[paragraph]!.text.slice(start, end));
  const lineAbove = above ? lineBeside(above.text, textEnd(above.text), -1) : "";
  const lineBelow = below ? lineBeside(below.text, textStart(below.text), 1) : "";
  return [{ above, below, lineAbove, lineBelow, blanks, breaks, lines }];
}

function trailingBreaks({ id, text }: Paragraph): Place | undefined {
  const start = textEnd(text);
  return start > 0 && text.includes(LINE_BREAK, start) ? { paragraph: id, start, end: text.length } : undefined;
}

/** The first line of a list item is never empty: it has the number. */
function leadingBreaks({ id, text, holds }: Paragraph): Place | undefined {
  const end = textStart(text);
  if (end === 0 || end === text.length || holds.includes("list")) return undefined;
  return text.lastIndexOf(LINE_BREAK, end) >= 0 ? { paragraph: id, start: 0, end } : undefined;
}

function gapsInside(paragraph: Paragraph): Gap[] {
  const { id, text } = paragraph;
  const from = leadingBreaks(paragraph)?.end ?? 0;
  return matchesIn(text.slice(from, textEnd(text) || undefined), REPEATED_LINE_BREAKS).map((match) => {
    const { start, end, text: white } = shifted(match, from);
    const [lineAbove, lineBelow] = [lineBeside(text, start, -1), lineBeside(text, end, 1)];
    // The first break only ends the line above.
    const [breaks, lines] = [[{ paragraph: id, start: start + 1, end }], countLineBreaks(white) - 1];
    return { above: paragraph, below: paragraph, lineAbove, lineBelow, blanks: [], breaks, lines };
  });
}
