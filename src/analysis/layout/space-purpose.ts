import { defineFact } from "../../core/document/facts";
import { runAt, runsIn } from "../../core/document/paragraph";
import { LINE_BREAK, OBJECT, type Paragraph, type Snapshot, type Span } from "../../core/snapshot";
import { isFormLine, isLabel } from "./forms";
import { isBlank, isRunningText, layoutOf, nextShown } from "./lines";
import { titlePages } from "./title-pages";

export type SpacePurpose = "titlePage" | "blank" | "position" | "nesting";

/** In spaces. Two are a slip or a habit; the wider a run, the less else is needed to show that it is meant. */
const WIDE = 3;
const VERY_WIDE = 8;
const TAB_WIDTH = 5;
/** How far from a run of spaces its line is looked at. */
const REACH = 200;
const BOX = /(\[ *([xX✓✔] *)?\]|\( *([xX✓✔] *)?\)|\{ *\}|< *>|« *»|“ *”)/g;
const LIST_MARKER = /^([-–—•·*o▪]|\(?(\d{1,2}(\.\d+)*|[a-z]|[ivx]{1,4})[.)]|\d+(\.\d+)+)\s/i;

/** What a run of spaces or tabs is for, if it is more than a slip. */
export function spacePurpose(snapshot: Snapshot, paragraph: Paragraph, span: Span): SpacePurpose | undefined {
  const white = paragraph.text.slice(span.start, span.end);
  if (white.length >= WIDE && runsIn(paragraph, span).every(({ format }) => format.highlight)) return "blank";
  if (span.end === paragraph.text.length) return trailingPurpose(snapshot, paragraph, span);
  if (span.start === 0) return indentPurpose(snapshot, paragraph, white);
  return innerPurpose(snapshot, paragraph, span);
}

/** In a text box too, if it is anchored there. */
export function isOnTitlePage(snapshot: Snapshot, { id, story }: Paragraph): boolean {
  const { kind, anchor } = snapshot.stories[story]!;
  return titlePages(snapshot).has(kind === "textbox" ? (anchor ?? id) : id);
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
  return isLabel(paragraph.text.slice(0, span.start)) && layoutOf(paragraph).hasTabStops ? "blank" : undefined;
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
    const isRow = /\t[^\t ]/.test(rest) && !LIST_MARKER.test(rest);
    if ((hasStops && !paragraph.holds.includes("list")) || isRow) return "position";
  }
  if (widthOf(white) >= WIDE && (isFormLine(rest.trim()) || rest.startsWith(OBJECT))) return "position";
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
  if (end - start >= VERY_WIDE) return "position";

  const before = text.slice(from, start).split(LINE_BREAK).at(-1)!;
  const after = text.slice(end, end + REACH).split(LINE_BREAK)[0]!;
  if (isRunningText(`${before} ${after}`)) return undefined;
  const partsFields = /[_/☐☒□]$|(\.{4}|……)$/.test(before) || /^([_/☐☒□]|……|\.{4}|[[(] +[\])])/.test(after);
  const placesObject = [start - 1, end].some((at) => (runAt(paragraph, at)?.object ?? "note") !== "note");
  const partsLabels = before.includes(":") && /^[^:]{1,25}:/.test(after);
  if (partsFields || partsLabels || placesObject || isFormLine(`${before} ${after}`.trim())) return "position";
  return end - start > WIDE && isInColumns(snapshot, paragraph) ? "position" : undefined;
}

/** Its neighbour, or another of its own lines, has wide spaces too. */
function isInColumns({ paragraphs }: Snapshot, paragraph: Paragraph): boolean {
  const rowsIn = (each?: Paragraph): number =>
    (each?.text.slice(0, 10 * REACH).split(LINE_BREAK) ?? []).filter(
      (line) => /\S {4,}\S/.test(line) && !isRunningText(line.replace(/ +/g, " ")),
    ).length;
  const neighbours = [nextShown(paragraphs, paragraph, -1), nextShown(paragraphs, paragraph, 1)];
  return rowsIn(paragraph) > 1 || neighbours.some((each) => each?.cell === paragraph.cell && rowsIn(each) > 0);
}

function widthOf(white: string): number {
  return white.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}

function indentOf({ text }: Paragraph): string {
  return /^[ \t]*/.exec(text)![0];
}

/** Ids of the paragraphs whose typed indent shows what they belong to. */
const nestedParagraphs = defineFact(({ paragraphs }): ReadonlySet<number> => {
  const ids = new Set<number>();
  let lead: Paragraph | undefined;
  let block: Paragraph[] = [];
  const endBlock = (next: Paragraph | undefined): void => {
    if (block.length > 0 && carriesNesting(block, lead)) for (const { id } of block) ids.add(id);
    [lead, block] = [next, []];
  };
  for (const paragraph of paragraphs) {
    if (paragraph.follows !== "paragraph") endBlock(undefined);
    if (isBlank(paragraph)) continue;
    if (/^( [ \t]|\t)/.test(paragraph.text)) block.push(paragraph);
    else endBlock(paragraph);
  }
  endBlock(undefined);
  return ids;
});

/** `block` is indented paragraphs in a row, and `lead` the one before them. One depth all through is a first-line indent. */
function carriesNesting(block: Paragraph[], lead: Paragraph | undefined): boolean {
  const widths = block.map((paragraph) => widthOf(indentOf(paragraph)));
  const isShort = ({ text }: Paragraph): boolean => text.length <= REACH;
  const isItem = ({ text }: Paragraph): boolean => LIST_MARKER.test(text.trimStart());
  const isStepped = widths.some((width) => Math.abs(width - widths[0]!) >= 2);
  if (isStepped && block.filter((each) => isShort(each) || isItem(each)).length > block.length / 2) return true;
  if (!lead) return false;
  const linesUpWithLead = /\S *\t+ *\S/.test(lead.text) && block.every((each) => indentOf(each).includes("\t"));
  const isIntroduced = /(:|\{|\b(THEN|ELSE|DO|ALORS|SINON|DANN|SONST))$/.test(lead.text.trimEnd().slice(-10));
  return isItem(block[0]!) || ((linesUpWithLead || isIntroduced) && block.every(isShort));
}
