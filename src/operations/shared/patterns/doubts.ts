import { isHeading } from "../../../analysis/outline/headings";
import { type Edit, PARAGRAPH_MARK } from "../../../core/edits";
import type { OperationContext } from "../../../core/operation";
import type { JoinedText } from "../../../core/planner/joins";
import type { Paragraph } from "../../../core/snapshot";
import type { PatternMatch } from "./pattern";
import { RUNS_ON } from "./rows";

const MOVES = "Text moves between paragraphs of different styles, and may not keep its own.";
const HEADING = "A heading would become one paragraph with the text beside it.";
const LIST_ITEM = "A list item would become part of the paragraph above it.";
const NEW_PAGE = "The second paragraph would no longer start a new page.";

/** Why a replacement is only a suggestion: a pattern sees characters, and not what kind of paragraph they are in. */
export function whyDoubtful(
  context: OperationContext,
  joined: JoinedText,
  { match, edits, moves }: { match: PatternMatch; edits: readonly Edit[]; moves: boolean },
): string | undefined {
  // Taking in no more than the paragraph's own mark is no straying.
  if (match.runsOn && joined.text.slice(match.start + 1, match.end - 1).includes(PARAGRAPH_MARK)) return RUNS_ON;
  if (moves) {
    const places = joined.places(match).filter(({ start, end }) => start < end);
    if (new Set(places.map(({ paragraph, start }) => originalAt(context, paragraph, start).style)).size > 1)
      return MOVES;
  }
  if (edits.some((edit) => edit.kind === "replace" && edit.text.includes(PARAGRAPH_MARK))) return undefined;
  const joins = edits.filter((edit) => edit.kind === "joinNext");
  return joins.map(({ paragraph }) => whyJoinIsDoubtful(context, paragraph, edits)).find(Boolean);
}

function whyJoinIsDoubtful(context: OperationContext, id: number, edits: readonly Edit[]): string | undefined {
  const { paragraphs } = context.snapshot;
  const deletions = edits.filter((edit) => edit.kind === "replace").filter(({ text }) => text === "");
  const keepsText = ({ id, text }: Paragraph): boolean =>
    text !== "" && !deletions.some(({ paragraph, start, end }) => paragraph === id && end - start === text.length);
  const first = paragraphs[id]!;
  if (first.precedes !== "paragraph" || !keepsText(first) || !keepsText(paragraphs[id + 1]!)) return undefined;

  const [above, below] = [originalAt(context, id, first.text.length - 1), originalAt(context, id + 1, 0)];
  const hasHeading = [above, below].some((paragraph) => isHeading(context.original, paragraph));
  if (hasHeading && above.style !== below.style) return HEADING;
  if (below.holds.includes("list")) return LIST_ITEM;
  return below.layout?.pageBreakBefore ? NEW_PAGE : undefined;
}

/** The paragraph that a character was in before any row joined it to another. */
function originalAt({ original, toOriginal }: OperationContext, paragraph: number, offset: number): Paragraph {
  return original.paragraphs[toOriginal({ paragraph, start: offset, end: offset + 1 }).paragraph]!;
}
