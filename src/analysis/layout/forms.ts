import { LINE_BREAK, type Paragraph, type Run, type Snapshot } from "../../core/snapshot";
import { endsOf, type Gap } from "./gaps";
import { countWords, endsPage, followsPageEnd, isRunningText, nextShown } from "./lines";
import { isHeading } from "./styles";
import {
  CLOSING,
  DATE,
  FIELD,
  INSTRUCTION,
  MENTIONS_SIGNING,
  PERSON,
  PLACE_AND_DATE,
  SALUTATION,
  SIGNER_DETAIL,
  SIGNS_FOR,
  STARTS_WITH_SIGNING,
} from "./wording";

const LINE_TO_WRITE_ON = /_{4}|\.{8}|…{3}|(\. ){6}/;
/** In characters, without its blanks. A sentence with a blank in it is still a sentence. */
const LONGEST_FORM_LINE = 80;
/** How many short lines a signature block may have between the words that give it away and a gap. */
const BLOCK_LINES = 4;
/** How many lines a letter may have above its salutation, or a signature block under its first name. */
const LONGEST_BLOCK = 12;
const NUMBERED = /^\(?\d{1,2}\s?[.)–-]\s/;
/** Nobody leaves this many empty lines in a table cell by accident. */
const ROOMY_CELL = 4;
/** A question mark, or what an answer earns or may take: "(5 marks)", "(max. 200 words)". */
const ASKS = /\?(\s*[([].{0,30}[)\]])?$|\d\s*(marks?|points?|pts?|punkte?|words|mots|wörter|zeichen)\.?[)\]]$/i;

export function isRoomToSign(snapshot: Snapshot, gap: Gap): boolean {
  const { lineAbove, lineBelow, lines } = gap;
  const isCue = (line: string, paragraph?: Paragraph): boolean =>
    paragraph !== undefined && isAboutSigning(line) && !isHeading(snapshot, paragraph);
  if (isCue(lineAbove, gap.above) || isClosing(lineAbove)) return true;
  const followsText = isRunningText(lineAbove);
  if (isCue(lineBelow, gap.below)) return lines >= 2 || (!followsText && lineAbove !== "");
  if (SIGNER_DETAIL.test(lineBelow) && (lines >= 2 || gap.above?.cell)) return true;
  if (lines >= 2 && (/^(in witness|signed|executed) /i.test(lineAbove) || PLACE_AND_DATE.test(lineBelow))) return true;
  if (lines >= 2 && !followsText && SIGNS_FOR.test(lineAbove) && !isRunningText(lineBelow)) return true;
  if (lines >= 2 && lineAbove !== "" && PERSON.test(lineBelow) && endsInShortLines(snapshot, gap)) return true;
  // The date under a signer's name.
  if (
    PERSON.test(lineAbove) &&
    DATE.test(lineBelow) &&
    emptyLinesAbove(snapshot, gap.above!) >= 2 &&
    endsInShortLines(snapshot, gap)
  )
    return true;

  // Further inside a block: "Yours faithfully", the firm's name, then the room.
  if (followsText || isRunningText(lineBelow) || (gap.below && isHeading(snapshot, gap.below))) return false;
  if (lines < 2 && ![lineAbove, lineBelow].some((line) => line.includes(":") || FIELD.test(line))) return false;
  return shortLinesAbove(snapshot, gap).some(
    (line) => isAboutSigning(line) || isClosing(line) || (lines >= 2 && PLACE_AND_DATE.test(line)),
  );
}

export function isRoomToWrite(snapshot: Snapshot, gap: Gap): boolean {
  const { above, below, lineAbove, lineBelow, lines } = gap;
  if (below && hasLineToWriteOn(below, lineBelow)) return true;
  const [, last] = endsOf(gap);
  if (last.cell && lines >= ROOMY_CELL) return true;
  const fillsCell = last.cell !== undefined && last.precedes === "nothing" && !below;
  if (!above) return fillsCell && lines >= 2 && gap.blanks[0]!.follows === "nothing";
  if (fillsCell) return lines >= (isPrompt(lineAbove) ? 2 : 3) && (isPrompt(lineAbove) || !isRunningText(lineAbove));
  if (isHeading(snapshot, above)) return false;
  const isBetweenFields = below !== undefined && isField(above, lineAbove) && isField(below, lineBelow);
  const fewestLines = isRunningText(lineAbove) || above.holds.includes("list") ? 3 : 2;
  if (lines >= fewestLines && (isBetweenFields || isLastField(snapshot, above, fewestLines))) return true;
  if (lines >= 3 && FIELD.test(lineAbove) && !isRunningText(lineAbove)) return true;
  if (!isPrompt(lineAbove)) return false;
  if (isLabel(lineAbove) && isLabel(lineBelow)) return lines >= 2 || above.cell !== undefined;
  if (isPrompt(lineBelow)) return lines >= 2;
  // A label introduces a list or a table as often as it asks for something.
  return lines >= 3 && !(isLabel(lineAbove) && (!below || below.holds.includes("list")));
}

/** Between a letter's sender, address, date and subject, which a window envelope may have to show. */
export function isInLetterHead({ paragraphs }: Snapshot, { below, lineAbove, lines }: Gap): boolean {
  if (lines < 2 || lineAbove === "" || isRunningText(lineAbove)) return false;
  let paragraph = below;
  for (let count = 0; paragraph && count < LONGEST_BLOCK; count++) {
    const own = paragraph.text.split(LINE_BREAK, LONGEST_BLOCK).map((line) => line.trim());
    if (own.some((line) => SALUTATION.test(line))) return true;
    if (own.some(isRunningText)) return false;
    paragraph = nextShown(paragraphs, paragraph, 1);
  }
  return false;
}

/** A line of a form or a signature block. */
export function isFormLine(line: string): boolean {
  if (isAboutSigning(line) || isClosing(line) || SIGNER_DETAIL.test(line)) return true;
  return !isRunningText(line) && LINE_TO_WRITE_ON.test(line);
}

/** "Address:" */
export function isLabel(line: string): boolean {
  return /[:：]$/.test(line) && countWords(line) <= 6;
}

/** A numbered question, or a word such as "Address". */
function isField({ holds }: Paragraph, line: string): boolean {
  return line.length <= 2 * LONGEST_FORM_LINE && (holds.includes("list") || NUMBERED.test(line) || FIELD.test(line));
}

/** No field follows a form's last one, but the field before it has room too. */
function isLastField(snapshot: Snapshot, paragraph: Paragraph, fewestLines: number): boolean {
  const previous = nextShown(snapshot.paragraphs, paragraph, -1);
  if (!previous || isHeading(snapshot, previous) || emptyLinesAbove(snapshot, paragraph) < fewestLines) return false;
  return [previous, paragraph].every((each) => isField(each, each.text.trim()));
}

function emptyLinesAbove({ paragraphs }: Snapshot, paragraph: Paragraph): number {
  const previous = nextShown(paragraphs, paragraph, -1);
  return previous ? paragraph.id - previous.id - 1 : 0;
}

/** A name that no text follows on its page, in its cell or under its heading is a signer's, not a title. */
function endsInShortLines(snapshot: Snapshot, { below }: Gap): boolean {
  if (!below || isHeading(snapshot, below) || below.holds.includes("list")) return false;
  let paragraph = below;
  for (let count = 0; count < LONGEST_BLOCK; count++) {
    if (isRunningText(paragraph.text.slice(paragraph.text.lastIndexOf(LINE_BREAK) + 1))) return false;
    const next = nextShown(snapshot.paragraphs, paragraph, 1);
    if (!next || endsPage(paragraph) || followsPageEnd(next) || isHeading(snapshot, next)) return true;
    if (paragraph.precedes !== "paragraph") return paragraph.precedes === "nothing";
    paragraph = next;
  }
  return false;
}

function isPrompt(line: string): boolean {
  return isLabel(line) || ASKS.test(line.slice(-40)) || INSTRUCTION.test(line);
}

function isClosing(line: string): boolean {
  return line.length <= 200 && CLOSING.test(line);
}

function isAboutSigning(line: string): boolean {
  if (isRunningText(line)) return false;
  return (
    STARTS_WITH_SIGNING.test(line) || (countWords(line.replace(/[_.…]+/g, "")) <= 6 && MENTIONS_SIGNING.test(line))
  );
}

/** Typed, or drawn by an underlined tab. The dots of a table of contents end in a page number. */
function hasLineToWriteOn({ holds, runs, text }: Paragraph, line: string): boolean {
  const drawsLine = (run: Run): boolean => run.verbatim === true && text.slice(run.start, run.end).trim() === "";
  if (!LINE_TO_WRITE_ON.test(line) && !(holds.includes("border") && runs.some(drawsLine))) return false;
  return !/\d$/.test(line) && line.replace(/[_.…\s]+/g, " ").length <= LONGEST_FORM_LINE;
}

/** From the gap upwards, as far as a heading or running text. */
function shortLinesAbove(snapshot: Snapshot, gap: Gap): string[] {
  const found: string[] = [];
  let paragraph = gap.above;
  let end = gap.above === gap.below ? gap.breaks[0]?.start : undefined;
  while (paragraph && found.length <= BLOCK_LINES && !isHeading(snapshot, paragraph)) {
    const upTo = end ?? paragraph.text.length;
    for (const line of paragraph.text
      .slice(Math.max(0, upTo - 500), upTo)
      .split(LINE_BREAK)
      .reverse()) {
      if (line.trim()) found.push(line.trim());
      if (isRunningText(line)) return found.slice(0, BLOCK_LINES + 1);
    }
    paragraph = nextShown(snapshot.paragraphs, paragraph, -1);
    end = undefined;
  }
  return found.slice(0, BLOCK_LINES + 1);
}
