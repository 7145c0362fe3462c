import { runsIn } from "../../../core/document/paragraph";
import type { Paragraph, Place, Snapshot, Span } from "../../../core/snapshot";
import { inAnyLanguage } from "../../../languages";
import { WORD_EDGE } from "../../../languages/lexicon";
import { bracketedIn } from "../../../text/placeholders";

export interface Placeholder extends Place {
  /** With its brackets. */
  text: string;
  /** Nothing but its brackets says that it is one. */
  isDoubtful: boolean;
}

/** Wording to keep or strike out, an address, or a line such as "[Signature page follows]". */
const NO_NAME = new RegExp(`[.;:!]|${WORD_EDGE}${inAnyLanguage("bracketedRemarks")}${WORD_EDGE}`, "i");
const MOST_WORDS_IN_A_NAME = 12;
/** Room to write in, or a number to come, as in "[X] days". A box to tick has up to five spaces. */
const BLANK = new RegExp(
  String.raw`\[[ \u00A0]{6,}\]|\[ ?[x# ] ?\](?= ?%| ${inAnyLanguage("amountUnits")}${WORD_EDGE})`,
  "gi",
);
/** In mid-sentence, a highlighted pair of brackets is no box either. */
const BLANK_IF_HIGHLIGHTED = /(?<=\p{L} )\[ ?[xX# ] ?\](?= \p{Ll})/gu;

/** The bracketed text that stands for a value, in document order. */
export function findPlaceholders({ paragraphs }: Snapshot): Placeholder[] {
  return paragraphs.flatMap((paragraph) => {
    const found = bracketedIn(paragraph.text).flatMap((span) => {
      const isSure = span.verdict === "placeholder";
      const text = paragraph.text.slice(span.start, span.end);
      if (span.verdict === "note" || !(isSure || mayBeName(text))) return [];
      return { start: span.start, end: span.end, isDoubtful: !isSure && !isHighlighted(paragraph, span) };
    });
    for (const span of blanksIn(paragraph)) found.push({ ...span, isDoubtful: false });
    return found
      .filter((span) => isTyped(paragraph, span))
      .sort((a, b) => a.start - b.start)
      .map((span) => ({ ...span, paragraph: paragraph.id, text: paragraph.text.slice(span.start, span.end) }));
  });
}

function blanksIn(paragraph: Paragraph): Span[] {
  if (!paragraph.text.includes("[")) return [];
  const spans = (pattern: RegExp): Span[] =>
    [...paragraph.text.matchAll(pattern)].map(({ 0: blank, index }) => ({ start: index, end: index + blank.length }));
  const all = [...spans(BLANK), ...spans(BLANK_IF_HIGHLIGHTED).filter((span) => isHighlighted(paragraph, span))];
  return [...new Map(all.map((span) => [span.start, span])).values()];
}

function isHighlighted(paragraph: Paragraph, span: Span): boolean {
  return runsIn(paragraph, span).some(({ format }) => format.highlight);
}

function mayBeName(text: string): boolean {
  const words = text.slice(1, -1).trim().split(/\s+/);
  const startsLikeName = /^\p{Lu}/u.test(words[0]!) || (words.length <= 2 && /^\p{L}/u.test(words[0]!));
  return startsLikeName && words.length <= MOST_WORDS_IN_A_NAME && !NO_NAME.test(text);
}

/** It is plain text that can be replaced whole: no code, no field's result, and not across the edge of a control. */
function isTyped(paragraph: Paragraph, span: Span): boolean {
  const isBlank = !/[\p{L}\p{N}]/u.test(paragraph.text.slice(span.start, span.end));
  const crossesEdge = paragraph.seams.some(
    ({ kind, offset }) => offset > span.start && offset < span.end && ["control", "field", "link"].includes(kind),
  );
  const runs = runsIn(paragraph, span);
  return (
    !crossesEdge && runs.every((run) => !run.protectedAs && !run.object && !run.link && (isBlank || !run.verbatim))
  );
}
