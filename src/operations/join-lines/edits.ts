import { layoutOf, type Line } from "../../analysis/lines";
import type { Hyphen } from "../../analysis/wrapping/hyphens";
import type { LineEnd } from "../../analysis/wrapping/line-ends";
import { isInsideWord } from "../../analysis/wrapping/wording";
import { insertionSide, runAt, seamsIn } from "../../core/document/paragraph";
import { type Edit, replacing } from "../../core/edits";
import type { Paragraph, Place } from "../../core/snapshot";
import type { Lexicon } from "../../languages/lexicon";
import { isUnspaced } from "../../text/words";

/** The edits that put a space, or nothing, in place of a line end and the white space around it. */
export function joiningEdits(end: LineEnd, hyphen: Hyphen | undefined, lexicon: Lexicon): Edit[] {
  const { above, below } = end;
  const space = needsSpace(end, hyphen, lexicon) ? " " : "";
  const [upper, lower] = [above.paragraph, below.paragraph];
  const trail = trailOf(above);
  const replacements = [
    ...(hyphen === "wrapping" ? [replacing(hyphenOf(above))] : []),
    // The new space never relies on an old one, which is at the end of a paragraph, and may be trimmed, until the join is made.
    replacing(trail),
    replacing(upper === lower ? { ...trail, start: trail.end, end: trail.end + 1 } : placeForSpace(end), space),
    replacing(indentOf(below)),
  ];
  const joins = Array.from({ length: lower.id - upper.id }, (_, at): Edit => ({
    kind: "joinNext",
    paragraph: upper.id + at,
  }));
  return [...replacements.filter(({ start, end, text }) => start < end || text !== ""), ...joins];
}

/** The joined paragraph is formatted like its first line, but the space below a paragraph is set on its last. */
export function spacingEdits(first: Paragraph, last: Paragraph): Edit[] {
  const points = layoutOf(last).spaceAfter;
  return points > layoutOf(first).spaceAfter
    ? [{ kind: "setSpacing", paragraph: first.id, side: "after", points }]
    : [];
}

export function hyphenOf({ paragraph, end }: Line): Place {
  return { paragraph: paragraph.id, start: end - 1, end };
}

export function trailOf({ paragraph, end, trail }: Line): Place {
  return { paragraph: paragraph.id, start: end, end: end + trail.length };
}

export function indentOf({ paragraph, start, indent }: Line): Place {
  return { paragraph: paragraph.id, start: start - indent.length, end: start };
}

function needsSpace({ above, below }: LineEnd, hyphen: Hyphen | undefined, lexicon: Lexicon): boolean {
  if (hyphen) return hyphen === "hanging";
  if (isInsideWord(above.text, below.text, lexicon) === "yes") return false;
  // A dash that has no space before it has none after it.
  const isClosedUp = /\S[—–]$/.test(above.text) && above.trail === "";
  return !isClosedUp && !(isUnspaced(above.text.at(-1)!) && isUnspaced(below.text[0]!));
}

/** On the plainer side, so that the space does not lengthen a link, a comment or an underline. */
function placeForSpace({ above, below }: LineEnd): Place {
  const busyness = (paragraph: Paragraph, offset: number, character: number): number => {
    if (!insertionSide(paragraph, offset)) return Infinity;
    const { link, format, verbatim } = runAt(paragraph, character)!;
    const formats = Object.values({ ...format, language: undefined, verbatim }).filter(Boolean).length;
    return (link ? 100 : 0) + 10 * seamsIn(paragraph, { start: offset - 1, end: offset + 1 }).length + formats;
  };
  const atEnd = above.paragraph.text.length;
  const isBelow = above.trail === "" && busyness(below.paragraph, 0, 0) < busyness(above.paragraph, atEnd, atEnd - 1);
  return isBelow
    ? { paragraph: below.paragraph.id, start: 0, end: 0 }
    : { paragraph: above.paragraph.id, start: atEnd, end: atEnd };
}
