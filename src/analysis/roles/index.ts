import { defineFactAbout } from "../../core/document/facts";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import type { Lexicon } from "../../languages/lexicon";
import { labelOf, withoutLabel } from "../../text/lines";
import { isRunningText, LONGEST_SHORT_LINE } from "../../text/sentences";
import { countWords, isUnspaced } from "../../text/words";
import { lexiconOf } from "../language";
import { isOnTitlePage } from "../layout/title-pages";
import { isBlank, linesOf, nextShown, shownFrom } from "../lines";
import { isHeading } from "../outline/headings";
import { isCaption, isInContents, referenceEntries } from "../outline/parts";
import { isCode } from "./code";
import { drawsLine, isCue } from "./forms";
import { isTypedHeading } from "./typed-heading";
import { isVerse } from "./verse";

/** A paragraph, as the tests below see it. */
interface Subject {
  snapshot: Snapshot;
  lexicon: Lexicon;
  paragraph: Paragraph;
  /** Its lines that have text, trimmed. */
  lines: string[];
}

/** In order: a paragraph has the first role whose test it passes, and is otherwise "unknown". */
const ROLES = [
  ["empty", ({ paragraph }) => isBlank(paragraph)],
  ["contents", ({ paragraph }) => isInContents(paragraph)],
  ["heading", hasHeadingLevel],
  ["code", ({ snapshot, paragraph }) => isCode(snapshot, paragraph)],
  ["title page", ({ snapshot, paragraph }) => isOnTitlePage(snapshot, paragraph)],
  ["caption", ({ snapshot, paragraph }) => isCaption(snapshot, paragraph)],
  ["reference entry", ({ snapshot, paragraph }) => referenceEntries(snapshot).has(paragraph.id)],
  ["signature", isSignature],
  ["form line", isFormLine],
  ["typed table", isTypedTable],
  ["heading", ({ snapshot, paragraph, lines }) => isTypedHeading(snapshot, paragraph, lines)],
  ["list item", ({ paragraph, lines }) => paragraph.holds.includes("list") || labelOf(lines[0] ?? "") !== undefined],
  ["verse", ({ snapshot, paragraph }) => isVerse(snapshot, paragraph)],
  ["prose", ({ lines }) => lines.filter(readsAsProse).length * 2 >= Math.max(1, lines.length)],
] as const satisfies readonly (readonly [string, (subject: Subject) => boolean])[];

export type Role = (typeof ROLES)[number][0] | "unknown";

export const roleOf = defineFactAbout((snapshot, paragraph: Paragraph): Role => {
  const subject = { snapshot, lexicon: lexiconOf(snapshot), paragraph, lines: textsOf(paragraph) };
  return ROLES.find(([, test]) => test(subject))?.[0] ?? "unknown";
});

/** How many lines a signature block may have under the words that open it. */
const BLOCK_LINES = 4;
/** A line that was wrapped has no full stop, but at least this many words. */
const FEWEST_WORDS_OF_PROSE = 7;
/** Room that parts two columns. Two spaces are a habit, and so is any number after a sentence. */
const COLUMN_GAP = /(?<=\S)(?: *\t\s*|(?<![.!?]) {3,})(?=\S)/g;
const BOX_DRAWING = /[\u2500-\u257F]/;

function textsOf(paragraph: Paragraph | undefined): string[] {
  return paragraph ? linesOf(paragraph).flatMap(({ text }) => text || []) : [];
}

/** Contracts number whole clauses with heading styles. */
function hasHeadingLevel({ snapshot, paragraph }: Subject): boolean {
  return paragraph.text.length <= LONGEST_SHORT_LINE && isHeading(snapshot, paragraph);
}

/** A closing or words about signing, and the short lines under them. */
function isSignature({ snapshot, lexicon, paragraph }: Subject): boolean {
  const opensBlock = (line: string): boolean => isCue(line, lexicon, "closing", "signing", "placeAndDate");
  for (const each of shownFrom(snapshot, paragraph, -1, BLOCK_LINES + 1)) {
    if (isHeading(snapshot, each)) return false;
    const lines = textsOf(each);
    if (lines.length <= 2 * BLOCK_LINES && lines.some(opensBlock)) return true;
    if (lines.some(isRunningText)) return false;
  }
  return false;
}

/** It has a line to write on, or a box to tick, or is a bare label such as "Name:". */
function isFormLine({ lexicon, paragraph, lines }: Subject): boolean {
  const asks = (line: string): boolean =>
    isCue(line, lexicon, "blank", "signerDetail") || (/[☐☒□]|[[(] +[\])]/.test(line) && !isRunningText(line));
  return (
    (drawsLine(paragraph) && !lines.some(isRunningText)) || lines.filter(asks).length * 2 >= Math.max(1, lines.length)
  );
}

/** Columns made of tabs or spaces: several in one line, or two in lines that follow one another. Or a diagram. */
function isTypedTable({ snapshot, paragraph, lines }: Subject): boolean {
  const gapsIn = (line: string): number =>
    isRunningText(line.replace(/\s+/g, " ")) ? 0 : (withoutLabel(line).match(COLUMN_GAP)?.length ?? 0);
  if (lines.some((line) => BOX_DRAWING.test(line))) return true;
  const rows = lines.filter((line) => gapsIn(line) > 0);
  if (rows.length * 2 < Math.max(1, lines.length)) return false;
  const hasRow = (step: 1 | -1): boolean => {
    const neighbour = nextShown(snapshot.paragraphs, paragraph, step);
    return neighbour?.cell === paragraph.cell && gapsIn(textsOf(neighbour).at(step === 1 ? 0 : -1) ?? "") > 0;
  };
  return rows.length > 1 || gapsIn(rows[0]!) > 1 || hasRow(-1) || hasRow(1);
}

/** A sentence, or a long row of words that mostly start small. */
function readsAsProse(line: string): boolean {
  if (isRunningText(line)) return true;
  if (isUnspaced(line[0]!)) return /[。，]/.test(line);
  const small = line.match(/(?:^|\s)[\p{Ll}\p{Lo}]/gu)?.length ?? 0;
  return countWords(line) >= FEWEST_WORDS_OF_PROSE && small * 2 > countWords(line);
}
