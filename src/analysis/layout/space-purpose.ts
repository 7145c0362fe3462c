import { defineFact } from "../../core/document/facts";
import { runAt, runsIn } from "../../core/document/paragraph";
import { LINE_BREAK, OBJECT, type Paragraph, type Snapshot, type Span } from "../../core/snapshot";
import { Lexicon, phrase } from "../../languages/lexicon";
import { labelOf } from "../../text/lines";
import { isRunningText } from "../../text/sentences";
import { lexiconOf } from "../language";
import { isBlank, layoutOf } from "../lines";
import { roleOf } from "../roles";
import { isCue } from "../roles/forms";
import { isOnTitlePage } from "./title-pages";

export type SpacePurpose = "titlePage" | "blank" | "position" | "nesting";

/** In spaces. Two are a slip or a habit; the wider a run, the less else is needed to show that it is meant. */
const WIDE = 3;
const VERY_WIDE = 8;
const TAB_WIDTH = 5;
/** How far from a run of spaces its line is looked at. */
const REACH = 200;
const INTRODUCES = phrase((any) => `(?:[:{]|${any.branchWords})$`);
const BOX = /(\[ *([xX✓✔] *)?\]|\( *([xX✓✔] *)?\)|\{ *\}|< *>|« *»|“ *”)/g;

/** What a run of spaces or tabs is for, if it is more than a slip. */
export function spacePurpose(snapshot: Snapshot, paragraph: Paragraph, span: Span): SpacePurpose | undefined {
  const white = paragraph.text.slice(span.start, span.end);
  if (white.length >= WIDE && runsIn(paragraph, span).every(({ format }) => format.highlight)) return "blank";
  if (span.end === paragraph.text.length) return trailingPurpose(snapshot, paragraph, span);
  if (span.start === 0) return indentPurpose(snapshot, paragraph, white);
  return innerPurpose(snapshot, paragraph, span);
}

/** Further in than any paragraph's first line is indented. */
export function isDeepIndent(white: string): boolean {
  return /\t.*\t/.test(white) || white.replaceAll("\t", "").length > VERY_WIDE;
}

/** Spaces at the end of a line show nothing and move nothing. Tabs move text that is not set left. */
function trailingPurpose(snapshot: Snapshot, paragraph: Paragraph, span: Span): SpacePurpose | undefined {
  if (!paragraph.text.includes("\t", span.start)) return undefined;
  if (isOnTitlePage(snapshot, paragraph)) return "titlePage";
  if (span.start === 0) return undefined;
  if (layoutOf(paragraph).alignment !== "left") return "position";
  return isCue(paragraph.text.slice(0, span.start), lexiconOf(snapshot), "label") && layoutOf(paragraph).hasTabStops
    ? "blank"
    : undefined;
}

function indentPurpose(snapshot: Snapshot, paragraph: Paragraph, white: string): SpacePurpose | undefined {
  if (widthOf(white) < 2) return undefined;
  if (isOnTitlePage(snapshot, paragraph)) return "titlePage";
  if (isDeepIndent(white)) return "position";
  const rest = paragraph.text.slice(white.length);
  if (white.includes("\t")) {
    // Headers and footers have a centre and a right tab stop.
    const { kind } = snapshot.stories[paragraph.story]!;
    const hasStops = layoutOf(paragraph).hasTabStops || kind === "header" || kind === "footer";
    const isRow = /\t[^\t ]/.test(rest) && !labelOf(rest);
    if ((hasStops && !paragraph.holds.includes("list")) || isRow) return "position";
  }
  if (widthOf(white) >= WIDE && (isInForm(snapshot, paragraph) || rest.startsWith(OBJECT))) return "position";
  return nestedParagraphs(snapshot).has(paragraph.id) ? "nesting" : undefined;
}

function innerPurpose(snapshot: Snapshot, paragraph: Paragraph, { start, end }: Span): SpacePurpose | undefined {
  const { text } = paragraph;
  const from = Math.max(0, start - REACH);
  const nearby = text.slice(from, end + REACH).replace(/[\u00A0\u202F]/g, " ");
  for (const { 0: box, index } of nearby.matchAll(BOX)) {
    if (from + index < start && end < from + index + box.length) return "blank";
  }
  if (end - start < WIDE || text[end] === LINE_BREAK) return undefined;
  if (isOnTitlePage(snapshot, paragraph)) return "titlePage";
  if (text[start - 1] === LINE_BREAK) return "nesting";
  if (end - start >= VERY_WIDE || labelOf(nearby)?.end === end) return "position";

  const before = text.slice(from, start).split(LINE_BREAK).at(-1)!;
  const after = text.slice(end, end + REACH).split(LINE_BREAK)[0]!;
  if (isRunningText(`${before} ${after}`)) return undefined;
  const partsFields = /[_/☐☒□]$|(\.{4}|……)$/.test(before) || /^([_/☐☒□]|……|\.{4}|[[(] +[\])])/.test(after);
  const placesObject = [start - 1, end].some((at) => (runAt(paragraph, at)?.object ?? "note") !== "note");
  const partsLabels = before.includes(":") && /^[^:]{1,25}:/.test(after);
  const isInColumns = end - start > WIDE && roleOf(snapshot, paragraph) === "typed table";
  return partsFields || partsLabels || placesObject || isInColumns || isInForm(snapshot, paragraph)
    ? "position"
    : undefined;
}

function isInForm(snapshot: Snapshot, paragraph: Paragraph): boolean {
  return ["signature", "form line"].includes(roleOf(snapshot, paragraph));
}

function widthOf(white: string): number {
  return white.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}

function indentOf({ text }: Paragraph): string {
  return /^[ \t]*/.exec(text)![0];
}

/** Ids of the paragraphs whose typed indent shows what they belong to. */
const nestedParagraphs = defineFact((snapshot): ReadonlySet<number> => {
  const ids = new Set<number>();
  let lead: Paragraph | undefined;
  let block: Paragraph[] = [];
  const endBlock = (next: Paragraph | undefined): void => {
    if (block.length > 0 && carriesNesting(block, lead, lexiconOf(snapshot))) for (const { id } of block) ids.add(id);
    [lead, block] = [next, []];
  };
  for (const paragraph of snapshot.paragraphs) {
    if (paragraph.follows !== "paragraph") endBlock(undefined);
    if (isBlank(paragraph)) continue;
    if (/^( [ \t]|\t)/.test(paragraph.text)) block.push(paragraph);
    else endBlock(paragraph);
  }
  endBlock(undefined);
  return ids;
});

/** `block` is indented paragraphs in a row, and `lead` the one before them. One depth all through is a first-line indent. */
function carriesNesting(block: Paragraph[], lead: Paragraph | undefined, lexicon: Lexicon): boolean {
  const widths = block.map((paragraph) => widthOf(indentOf(paragraph)));
  const isShort = ({ text }: Paragraph): boolean => text.length <= REACH;
  const isItem = ({ text }: Paragraph): boolean => labelOf(text) !== undefined;
  const isStepped = widths.some((width) => Math.abs(width - widths[0]!) >= 2);
  if (isStepped && block.filter((each) => isShort(each) || isItem(each)).length > block.length / 2) return true;
  if (!lead) return false;
  const linesUpWithLead = /\S *\t+ *\S/.test(lead.text) && block.every((each) => indentOf(each).includes("\t"));
  const isIntroduced = INTRODUCES(lexicon).test(lead.text.trimEnd().slice(-10));
  return isItem(block[0]!) || ((linesUpWithLead || isIntroduced) && block.every(isShort));
}
