import { JoinedText } from "../../../core/planner/joins";
import type { Paragraph, Snapshot, Span } from "../../../core/snapshot";
import { isInsideSpacedWord } from "../../../text/words";
import type { Budget } from "./budget";
import type { Pattern, PatternMatch } from "./pattern";

// As in Word, a row that looks for formatting sees only the text that has it.

type SpansIn = (paragraph: Paragraph) => Span[];

/** The spans as offsets in the joined text. A paragraph mark counts as formatted like the text before it. */
export function stretchesOf(joined: JoinedText, spansIn: SpansIn): Span[] {
  const stretches: Span[] = [];
  for (const { paragraph, start: offset } of joined.lines) {
    for (const span of spansIn(paragraph)) {
      const [start, end] = [offset + span.start, offset + span.end + (span.end === paragraph.text.length ? 1 : 0)];
      const last = stretches.at(-1);
      if (last?.end === start) last.end = end;
      else stretches.push({ start, end });
    }
  }
  return stretches;
}

export function findWithin(pattern: Pattern, text: string, stretch: Span, budget: Budget): PatternMatch[] {
  const moved = ({ start, end }: Span): Span => ({ start: start + stretch.start, end: end + stretch.start });
  // Where the formatting changes inside a word, the search sees an edge of a word that is none.
  const isFalseEdge = (offset: number, op: "wordStart" | "wordEnd"): boolean =>
    offset === (op === "wordStart" ? stretch.start : stretch.end) &&
    isInsideSpacedWord(text, offset) &&
    pattern.program.some((instruction) => instruction.op === op);
  return pattern
    .find(text.slice(stretch.start, stretch.end), budget)
    .map((match) => ({ ...match, ...moved(match), groups: match.groups.map(moved) }))
    .filter(({ start, end }) => !isFalseEdge(start, "wordStart") && !isFalseEdge(end, "wordEnd"));
}

/** For a row with no text to find: each span is a match. */
export function wholeSpans(
  { paragraphs }: Snapshot,
  spansIn: SpansIn,
): { match: PatternMatch; joined: JoinedText; offset: number }[] {
  return paragraphs.flatMap((paragraph) =>
    spansIn(paragraph)
      .filter(({ start, end }) => start < end)
      .map((span) => ({
        match: { ...span, groups: [span], runsOn: false },
        joined: new JoinedText([paragraph]),
        offset: 0,
      })),
  );
}
