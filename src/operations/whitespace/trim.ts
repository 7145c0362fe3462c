import { realIndentOf } from "../../analysis/layout/indents";
import {
  deletionsTouching,
  rejoinsText,
  SPACE_KEPT_FOR_DELETION,
  SPACE_KEPT_FOR_MARK,
} from "../../analysis/prose/editable";
import { runsIn } from "../../core/document/paragraph";
import { whyProtected } from "../../core/document/protection";
import { type Edit, replacing } from "../../core/edits";
import { sum } from "../../core/helpers/collections";
import type { Proposal } from "../../core/operation";
import type { Paragraph, Span } from "../../core/snapshot";
import { type Context, doubtAt, DOUBTS, KEPT_SPACE, remove, trimmed } from "./spaces";

const LEADING = { rule: "trim-start", summary: "Space at the start of a paragraph removed" };
const TRAILING = { rule: "trim", summary: "Space at the end of a paragraph removed" };
const IN_EMPTY_LINE = { rule: "trim", summary: "Space in an empty line removed" };

export function trim(context: Context, paragraph: Paragraph): void {
  const { text } = paragraph;
  const { start, end } = trimmed(paragraph);
  if (start === 0 && end === text.length) return;

  // A deleted paragraph mark joins two paragraphs, so what looks like an end is the middle.
  const previous = paragraph.follows === "paragraph" ? context.snapshot.paragraphs[paragraph.id - 1] : undefined;
  const joinsNext = paragraph.markDeleted && paragraph.precedes === "paragraph";
  const joinsPrevious = previous?.markDeleted && previous.text !== "";
  const trimSpan = (span: Span, isJoined: boolean | undefined, kind: Pick<Proposal, "rule" | "summary">): void => {
    if (span.start === span.end || isJoined) return;
    const rejoins = (step: 1 | -1): boolean => rejoinsText(context.snapshot.paragraphs, paragraph, step);
    const outlivesRejection = runsIn(paragraph, span).some((run) => !run.inserted);
    if (outlivesRejection && ((span.start === 0 && rejoins(-1)) || (span.end === text.length && rejoins(1)))) {
      return context.finding(SPACE_KEPT_FOR_MARK, { paragraph: paragraph.id, ...span }, KEPT_SPACE);
    }
    const isBlankParagraph = start === text.length;
    const deletions = deletionsTouching(paragraph, span).map(({ offset }) => offset);
    // Only what lies beyond the outermost deletion is at the edge whether or not that deletion is rejected.
    const leading = span.start === 0 ? { start: 0, end: deletions[0] ?? span.end } : undefined;
    const trailing = span.end === text.length ? { start: deletions.at(-1) ?? span.start, end: span.end } : undefined;
    const edges = isBlankParagraph && deletions.length === 0 ? [span] : [leading, trailing];
    const spans = edges.filter((edge): edge is Span => edge !== undefined && edge.start < edge.end);
    const doubt = doubtAt(context, paragraph, span);
    if (doubt === DOUBTS.indent && deletions.length === 0 && !whyProtected(context.snapshot, "setFirstLineIndent"))
      return makeIndentReal(context, paragraph, span);
    remove(context, paragraph, spans, { ...kind, doubt });
    if (sum(spans.map((each) => each.end - each.start)) < span.end - span.start) {
      context.finding(SPACE_KEPT_FOR_DELETION, { paragraph: paragraph.id, ...span }, KEPT_SPACE);
    }
  };
  trimSpan({ start: 0, end: start }, joinsPrevious, start === text.length ? IN_EMPTY_LINE : LEADING);
  trimSpan({ start: end, end: text.length }, joinsNext, TRAILING);
}

function makeIndentReal(context: Context, paragraph: Paragraph, span: Span): void {
  const indent = { paragraph: paragraph.id, points: realIndentOf(context.snapshot, paragraph) };
  const edits: Edit[] = [replacing({ paragraph: paragraph.id, ...span }), { kind: "setFirstLineIndent", ...indent }];
  context.change({ rule: "trim-start", summary: "Typed indent turned into a first-line indent", edits });
}
