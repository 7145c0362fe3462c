import { runsIn } from "../../core/document/paragraph";
import { LINE_BREAK, type Paragraph, type Place, type Run, type Snapshot } from "../../core/snapshot";
import { isInContents } from "../outline/parts";

/** A paragraph, or a part of one between line breaks. Empty ones are left out. */
export interface Line {
  paragraph: Paragraph;
  /** A typed number or bullet, such as "1.2" or "(a)". */
  label: string;
  /** What follows the label. */
  text: string;
  /** The offset of `text` in the paragraph. */
  start: number;
  /** The outline level of its style, from 0, if it is short enough to be a heading. */
  level?: number;
}

const LABEL =
  /^[\s\u200B\uFFFC]*(?:([•▪◦·*–—-]|§\s?\d{1,3}[a-z]?|(?:[A-Z]\.)?\d{1,3}(?:\.\d{1,3})+\.?|\d{1,3}(?:-\d{1,3}){2}|\d{1,3}[.)°]|\d{1,3}(?=\t)|\(?(?:[a-z]{1,2}|[ivx]{1,5}|\d{1,3}|[A-Z])\)|(?:[a-zA-Z]|[ivx]{2,4}|[IVX]{2,4})\.(?!\s\w\.))(?:\s+[-–]\s+|\s+|$|(?=["“«„‘])))?/;
const LONGEST_HEADING = 120;

/** The lines in which a term may be defined: not those of headers, footers or a table of contents. */
export function linesOf({ paragraphs, stories, styles }: Snapshot): Line[] {
  const levels = new Map(styles.map(({ name, outlineLevel }) => [name, outlineLevel]));
  const lines: Line[] = [];
  for (const paragraph of paragraphs) {
    const { kind } = stories[paragraph.story]!;
    if (paragraph.text === "" || kind === "header" || kind === "footer" || isInContents(paragraph)) continue;
    let next = 0;
    for (const whole of paragraph.text.split(LINE_BREAK)) {
      const [before, label = ""] = LABEL.exec(whole)!;
      const text = whole.slice(before.length).trimEnd();
      const level = text.length <= LONGEST_HEADING ? levels.get(paragraph.style) : undefined;
      if (text || label) lines.push({ paragraph, label, text, start: next + before.length, level });
      next += whole.length + 1;
    }
  }
  return lines;
}

export function placeIn(line: Line, start = 0, end = line.text.length): Place {
  return { paragraph: line.paragraph.id, start: line.start + start, end: line.start + end };
}

export function isListItem({ label, paragraph }: Line): boolean {
  return label !== "" || paragraph.holds.includes("list");
}

/** Whether two lines are in the same cell, or both outside tables in one story. */
export function areTogether({ paragraph: a }: Line, { paragraph: b }: Line): boolean {
  return (
    a.story === b.story &&
    a.cell?.table === b.cell?.table &&
    a.cell?.row === b.cell?.row &&
    a.cell?.column === b.cell?.column
  );
}

function isEmphasis({ format }: Run): boolean {
  return Boolean(format.bold || format.italic) || /strong|emphasis|bold|term|defin/i.test(format.style ?? "");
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
    .replace(/[ \t\v\f]+/g, " ")
    .trim();
}

export function joinedText(lines: Line[]): string {
  return plainText(lines.map(({ label, text }) => `${label} ${text}`).join(" "));
}

export function wordCount(text: string): number {
  return text.split(/\s+/).length;
}
