import { mergeSpans, shifted } from "../../../core/document/spans";
import { JoinedText } from "../../../core/planner/joins";
import type { Paragraph, Snapshot, Span } from "../../../core/snapshot";
import { isInsideSpacedWord } from "../../../text/words";
import type { Budget } from "./budget";
import type { Pattern, PatternMatch } from "./pattern";

// As in Word, a row that looks for formatting sees only the text that has it.

/** The match's offsets are in `joined`, which starts at `offset` in the text of the document. */
export interface RowMatch {
  match: PatternMatch;
  joined: JoinedText;
  offset: number;
}

type SpansIn = (paragraph: Paragraph) => Span[];

/** The spans as offsets in the joined text. A paragraph mark counts as formatted like the text before it. */
export function stretchesOf(joined: JoinedText, spansIn: SpansIn): Span[] {
  const spans = joined.lines.flatMap(({ paragraph, start: offset }) =>
    spansIn(paragraph).map(({ start, end }) =>
      shifted({ start, end: end === paragraph.text.length ? end + 1 : end }, offset),
    ),
  );
  return mergeSpans(spans);
}

export function findWithin(pattern: Pattern, text: string, stretch: Span, budget: Budget): PatternMatch[] {
  const moved = <Moved extends Span>(span: Moved): Moved => shifted(span, stretch.start);
  // Where the formatting changes inside a word, the search sees an edge of a word that is none.
  const isFalseEdge = (offset: number, op: "wordStart" | "wordEnd"): boolean =>
    offset === (op === "wordStart" ? stretch.start : stretch.end) &&
    isInsideSpacedWord(text, offset) &&
    pattern.program.some((instruction) => instruction.op === op);
  return pattern
    .find(text.slice(stretch.start, stretch.end), budget)
    .map((match) => ({ ...moved(match), groups: match.groups.map(moved) }))
    .filter(({ start, end }) => !isFalseEdge(start, "wordStart") && !isFalseEdge(end, "wordEnd"));
}

/** For a row with no text to find: each span is a match. */
export function wholeSpans({ paragraphs }: Snapshot, spansIn: SpansIn): RowMatch[] {
  const matchOf = (span: Span): PatternMatch => ({ ...span, groups: [span], runsOn: false });
  return paragraphs.flatMap((paragraph) =>
    spansIn(paragraph)
      .filter(({ start, end }) => start < end)
      .map((span) => ({ match: matchOf(span), joined: new JoinedText([paragraph]), offset: 0 })),
  );
}
