import { spacePurpose, type SpacePurpose } from "../../analysis/layout/space-purpose";
import { isEditable } from "../../analysis/prose/editable";
import { runAt, spansWhere } from "../../core/document/paragraph";
import { replacing } from "../../core/edits";
import type { OperationContext, Proposal } from "../../core/operation";
import type { Paragraph, Span } from "../../core/snapshot";
import { matchesIn } from "../../text/matches";

export type Context = OperationContext<{ trim: boolean; tabsToSpaces: boolean; removeIndents: boolean }>;

export const KEPT_SPACE = { rule: "kept-space" };

export const DOUBTS: Record<SpacePurpose, string> = {
  titlePage: "This space lays out a cover or title page.",
  blank: "This space may be a box to tick or a blank to fill in.",
  position: "This space may put text in its place on the line.",
  nesting: "This indent may show what belongs under what.",
  code: "This space may lay out a listing.",
  floating: "This space may keep text clear of a floating picture or shape.",
  indent: "This space indents the paragraph's first line.",
};

export function doubtAt({ snapshot, options }: Context, paragraph: Paragraph, span: Span): string | undefined {
  const purpose = spacePurpose(snapshot, paragraph, span);
  // Whoever asks for tabs to become spaces wants them gone, though they place text.
  const hasUnwantedTab = options.tabsToSpaces && paragraph.text.slice(span.start, span.end).includes("\t");
  const isAskedFor = hasUnwantedTab || (options.removeIndents && purpose === "indent");
  return purpose && (purpose === "titlePage" || !isAskedFor) ? DOUBTS[purpose] : undefined;
}

/** The paragraph without the spaces and tabs at its ends. Both ends are its length if it has nothing else. */
export function trimmed(paragraph: Paragraph): Span {
  const { text } = paragraph;
  const isBlank = (at: number): boolean => (text[at] === " " || text[at] === "\t") && isEditable(runAt(paragraph, at)!);
  let start = 0;
  while (isBlank(start)) start++;
  let end = text.length;
  while (end > start && isBlank(end - 1)) end--;
  return { start, end };
}

/** Trimming has only suggested removing the white space that this is part of, so a later step must not change it. */
export function isLeftToTrimming(context: Context, paragraph: Paragraph, span: Span): boolean {
  if (!context.options.trim) return false;
  const { start, end } = trimmed(paragraph);
  const edge = span.end <= start ? { start: 0, end: start } : { start: end, end: paragraph.text.length };
  return span.start >= edge.start && doubtAt(context, paragraph, edge) !== undefined;
}

export function proseMatches(paragraph: Paragraph, pattern: RegExp): Span[] {
  return matchesIn(paragraph.text, pattern).flatMap((match) => spansWhere(paragraph, match, isEditable));
}

export function remove(context: Context, { id }: Paragraph, spans: Span[], about: Omit<Proposal, "edits">): void {
  context.change({ ...about, edits: spans.map((span) => replacing({ paragraph: id, ...span })) });
}
