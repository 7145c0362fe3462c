import type { Paragraph, Snapshot } from "../../core/snapshot";
import { labelOf, splitLines } from "../../text/lines";
import { isRunningText } from "../../text/sentences";
import { lexiconOf } from "../language";
import { endsPage, followsPageEnd, lineBeside, nextShown, shownFrom } from "../lines";
import { isHeading } from "../outline/headings";
import { roleOf } from "../roles";
import { type Cue, drawsLine, isCue, LINE_TO_WRITE_ON } from "../roles/forms";
import { endsOf, type Gap } from "./gaps";

// Gaps that are room to sign, room to write, or part of a letter's head.

/** A gap, with the questions that the signs ask about it. */
interface Surroundings extends Gap {
  snapshot: Snapshot;
  /** Whether the line above the gap, or the one below it, is one of these. A heading is none. */
  isAbove(...cues: Cue[]): boolean;
  isBelow(...cues: Cue[]): boolean;
}

/** A gap has a purpose if it shows a sign of it and has at least that sign's number of empty lines. */
type Sign = [fewestLines: number, isShown: (gap: Surroundings) => boolean | undefined];

/** In characters, without its blanks. */
const LONGEST_FORM_LINE = 80;
/** How many lines a letter may have above its salutation, or a signature block under its first name. */
const LONGEST_BLOCK = 12;

const ROOM_TO_SIGN: Sign[] = [
  [1, (gap) => gap.isAbove("signing", "closing")],
  [1, (gap) => gap.isBelow("signing") && isShort(gap.lineAbove)],
  [1, (gap) => gap.isBelow("signerDetail") && gap.above?.cell !== undefined],
  [1, (gap) => isInSignature(gap) && ((gap.lineAbove + gap.lineBelow).includes(":") || gap.isAbove("field"))],
  [1, (gap) => gap.isAbove("person") && gap.isBelow("date") && roomAbove(gap, gap.above!) >= 2 && endsBlock(gap)],
  [2, (gap) => gap.isAbove("attestation") || gap.isBelow("signing", "signerDetail", "placeAndDate")],
  [2, (gap) => gap.isAbove("party") && !isRunningText(gap.lineBelow)],
  [2, (gap) => gap.lineAbove !== "" && gap.isBelow("person") && endsBlock(gap)],
  [2, isInSignature],
];

const ROOM_TO_WRITE: Sign[] = [
  [1, (gap) => gap.below && hasLineToWriteOn(gap.below, gap.lineBelow)],
  [1, (gap) => gap.isAbove("label") && gap.isBelow("label") && gap.above?.cell !== undefined],
  [2, (gap) => fillsCell(gap) && (gap.above ? gap.isAbove("label", "question") : gap.blanks[0]!.follows === "nothing")],
  [2, (gap) => gap.isAbove("label", "question") && gap.isBelow("label", "question")],
  [2, (gap) => isAmongFields(gap) && isShort(gap.lineAbove) && !gap.above!.holds.includes("list")],
  [3, (gap) => isAmongFields(gap) || gap.isAbove("field", "question") || (fillsCell(gap) && isShort(gap.lineAbove))],
  // A label introduces a list or a table as often as it asks for something.
  [3, (gap) => gap.isAbove("label") && gap.below && !gap.below.holds.includes("list")],
  // Nobody leaves this many empty lines in a table cell by accident.
  [4, (gap) => endsOf(gap)[1].cell !== undefined],
];

/** Between a letter's sender, address, date and subject, which a window envelope may have to show. */
const LETTER_HEAD: Sign[] = [[2, (gap) => isShort(gap.lineAbove) && leadsToSalutation(gap)]];

const PURPOSES = [
  ["letter", LETTER_HEAD],
  ["signing", ROOM_TO_SIGN],
  ["writing", ROOM_TO_WRITE],
] as const;

export function purposeInForm(snapshot: Snapshot, gap: Gap): (typeof PURPOSES)[number][0] | undefined {
  const isIn = (paragraph: Paragraph | undefined, line: string, cues: Cue[]): boolean =>
    paragraph !== undefined && isCue(line, lexiconOf(snapshot), ...cues) && !isHeading(snapshot, paragraph);
  const isAbove = (...cues: Cue[]): boolean => isIn(gap.above, gap.lineAbove, cues);
  const isBelow = (...cues: Cue[]): boolean => isIn(gap.below, gap.lineBelow, cues);
  const around = { snapshot, isAbove, isBelow, ...gap };
  return PURPOSES.find(([, signs]) => signs.some(([fewest, isShown]) => gap.lines >= fewest && isShown(around)))?.[0];
}

function isShort(line: string): boolean {
  return line !== "" && !isRunningText(line);
}

function isInSignature({ snapshot, above, below, lineAbove, lineBelow }: Surroundings): boolean {
  if (!isShort(lineAbove) || isRunningText(lineBelow) || (below && isHeading(snapshot, below))) return false;
  return roleOf(snapshot, above!) === "signature";
}

function fillsCell(gap: Gap): boolean {
  const [, last] = endsOf(gap);
  return last.cell !== undefined && last.precedes === "nothing" && !gap.below;
}

/** Between two fields of a form, or under the last, where the one before it has room too. */
function isAmongFields(gap: Surroundings): boolean {
  const { snapshot, above, below } = gap;
  const isField = (paragraph: Paragraph | undefined, line = paragraph?.text.trim() ?? ""): boolean =>
    paragraph !== undefined &&
    line.length <= 2 * LONGEST_FORM_LINE &&
    !isHeading(snapshot, paragraph) &&
    (paragraph.holds.includes("list") || labelOf(line)?.kind === "number" || isCue(line, lexiconOf(snapshot), "field"));
  if (!above || !isField(above, gap.lineAbove)) return false;
  if (isField(below, gap.lineBelow)) return true;
  return roomAbove(gap, above) >= Math.min(gap.lines, 3) && isField(nextShown(snapshot.paragraphs, above, -1));
}

/** In empty paragraphs. */
function roomAbove({ snapshot }: Surroundings, paragraph: Paragraph): number {
  const previous = nextShown(snapshot.paragraphs, paragraph, -1);
  return previous ? paragraph.id - previous.id - 1 : 0;
}

/** A name that no text follows on its page, in its cell or under its heading is a signer's, not a title. */
function endsBlock(gap: Surroundings): boolean {
  if (gap.below!.holds.includes("list")) return false;
  for (const paragraph of shownFrom(gap.snapshot, gap.below, 1, LONGEST_BLOCK)) {
    if (isRunningText(lineBeside(paragraph.text, paragraph.text.length, -1))) return false;
    const next = nextShown(gap.snapshot.paragraphs, paragraph, 1);
    if (!next || endsPage(paragraph) || followsPageEnd(next) || isHeading(gap.snapshot, next)) return true;
    if (paragraph.precedes !== "paragraph") return paragraph.precedes === "nothing";
  }
  return false;
}

function leadsToSalutation(gap: Surroundings): boolean {
  const isSalutation = (line: string): boolean => isCue(line, lexiconOf(gap.snapshot), "salutation");
  const lines = shownFrom(gap.snapshot, gap.below, 1, LONGEST_BLOCK).flatMap(({ text }) =>
    splitLines(text.slice(0, 1000)).map((line) => line.text),
  );
  return isSalutation(lines.find((line) => isSalutation(line) || isRunningText(line)) ?? "");
}

/** Typed, or drawn by an underlined tab. The dots of a table of contents end in a page number. */
function hasLineToWriteOn(paragraph: Paragraph, line: string): boolean {
  if (!LINE_TO_WRITE_ON.test(line) && !drawsLine(paragraph)) return false;
  return !/\d$/.test(line) && line.replace(/[_.…\s]+/g, " ").length <= LONGEST_FORM_LINE;
}
