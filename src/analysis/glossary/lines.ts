import { runsIn } from "../../core/document/paragraph";
import type { Run, Snapshot } from "../../core/snapshot";
import { styleTest } from "../../languages";
import type { Lexicon } from "../../languages/lexicon";
import { labelOf } from "../../text/lines";
import { LONGEST_SHORT_LINE } from "../../text/sentences";
import { lexiconOf } from "../language";
import { type Line, linesOf, placeIn } from "../lines";
import { headingLevel } from "../outline/headings";
import { isInContents } from "../outline/parts";

/** A line in which a term may be defined. Its text starts after its label. */
export interface LabelledLine extends Line {
  /** A typed number or bullet, such as "1.2" or "(a)". */
  label: string;
  /** Its outline level, if it is short enough to be a heading. */
  level?: number;
  lexicon: Lexicon;
}

const isEmphasisStyle = styleTest("emphasisStyles");

/** Not those of headers, footers or a table of contents, nor empty ones. */
export function labelledLines(snapshot: Snapshot): LabelledLine[] {
  const lexicon = lexiconOf(snapshot);
  return snapshot.paragraphs.flatMap((paragraph) => {
    const { kind } = snapshot.stories[paragraph.story]!;
    if (paragraph.text === "" || kind === "header" || kind === "footer" || isInContents(paragraph)) return [];
    return linesOf(paragraph).flatMap((line) => {
      const { text: label = "", end = line.text.search(/[^\s\uFFFC]|$/) } = labelOf(line.text) ?? {};
      const text = line.text.slice(end).trimEnd();
      const level = text.length <= LONGEST_SHORT_LINE ? headingLevel(snapshot, paragraph) : undefined;
      return text || label ? Object.assign(line, { label, text, start: line.start + end, level, lexicon }) : [];
    });
  });
}

export function isListItem({ label, paragraph }: LabelledLine): boolean {
  return label !== "" || paragraph.holds.includes("list");
}

/** Whether two lines are in the same cell, or both outside tables in one story. */
export function areTogether({ paragraph: a }: Line, { paragraph: b }: Line): boolean {
  return a.story === b.story && (["table", "row", "column"] as const).every((key) => a.cell?.[key] === b.cell?.[key]);
}

function isEmphasis({ format }: Run): boolean {
  return Boolean(format.bold || format.italic) || isEmphasisStyle(format.style);
}

export function isEmphasised(line: Line, start = 0, end = line.text.length): boolean {
  const { text } = line.paragraph;
  return runsIn(line.paragraph, placeIn(line, start, end)).every(
    (run) => isEmphasis(run) || !/[\p{L}\p{N}]/u.test(text.slice(run.start, run.end)),
  );
}

/** Where the bold or italic text that starts at `from` ends. */
export function emphasisedLength(line: Line, from = 0): number {
  const { text } = line.paragraph;
  const firstPlain = runsIn(line.paragraph, placeIn(line, from)).find(
    (run) => !isEmphasis(run) && text.slice(Math.max(run.start, line.start + from), run.end).trim() !== "",
  );
  return firstPlain ? Math.max(from, firstPlain.start - line.start) : line.text.length;
}

export function plainText(text: string): string {
  return text
    .replace(/[\uFFFC\u200B]/g, "")
    .replace(/[ \t\v\f]{2,}|[\t\v\f]/g, " ")
    .trim();
}

export function joinedText(lines: LabelledLine[]): string {
  return plainText(lines.map(({ label, text }) => `${label} ${text}`).join(" "));
}
