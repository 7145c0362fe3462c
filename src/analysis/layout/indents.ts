import { defineFact, defineFactAbout } from "../../core/document/facts";
import { runAt } from "../../core/document/paragraph";
import { rowsOf } from "../../core/helpers/collections";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { labelOf } from "../../text/lines";
import { endingOf, isRunningText } from "../../text/sentences";
import { lexiconOf } from "../language";
import { allPassages, isBlank, layoutOf } from "../lines";

// Indents that are typed with spaces and tabs.

/** In spaces. */
const TAB_WIDTH = 5;
const DEEPEST_FIRST_LINE = 8;
/** As a share of the font's size. */
const SPACE_WIDTH = { proportional: 0.25, monospaced: 0.6 };
/** In points, where the file does not say. */
const USUAL_TAB_STOP = 36;
const FEWEST_FOR_A_HABIT = 3;
const LONGEST_SHORT_PARAGRAPH = 200;
const INTRODUCES = phrase((any) => `(?:[:{]|${any.branchWords})$`);

/** In spaces. */
export function widthOf(white: string): number {
  return white.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}

/** Further in than any paragraph's first line is indented. */
export function isDeepIndent(white: string): boolean {
  return /\t.*\t/.test(white) || white.replaceAll("\t", "").length > DEEPEST_FIRST_LINE;
}

/** The first-line indent, in points, that puts the text where its typed indent does. */
export function realIndentOf({ defaultTabStop = USUAL_TAB_STOP }: Snapshot, paragraph: Paragraph): number {
  const { fontSize, leftIndent = 0, firstLineIndent = 0 } = layoutOf(paragraph);
  const space = fontSize * SPACE_WIDTH[runAt(paragraph, 0)?.monospaced ? "monospaced" : "proportional"];
  let position = leftIndent + firstLineIndent;
  for (const character of indentOf(paragraph)) {
    position = character === " " ? position + space : (Math.floor(position / defaultTabStop) + 1) * defaultTabStop;
  }
  return Math.round((position - leftIndent) * 20) / 20;
}

/** So many paragraphs of running text start with just this white space that it is the writer's habit. */
export const isUsualIndent = defineFactAbout((snapshot, white: string) => {
  const alike = indented(snapshot).filter((each) => indentOf(each) === white && isRunningText(each.text));
  return alike.length >= FEWEST_FOR_A_HABIT;
});

/** One typed indent in a document that has no other, typed or real, is a stray key. */
export const isLoneIndent = defineFact(
  (snapshot) => indented(snapshot).length === 1 && !snapshot.paragraphs.some((each) => each.hasDirectIndent),
);

function indentOf({ text }: Paragraph): string {
  return /^[ \t]*/.exec(text)![0];
}

function isIndented(paragraph: Paragraph): boolean {
  return /^( [ \t]|\t)/.test(paragraph.text) && !isBlank(paragraph);
}

const indented = defineFact(({ paragraphs }) => paragraphs.filter(isIndented));

/** Those whose indent shows what they belong to. */
export const nestedParagraphs = defineFact((snapshot): ReadonlySet<Paragraph> => {
  const blocks = allPassages(snapshot).flatMap((passage) => {
    const shown = passage.filter((each) => !isBlank(each));
    const rows = rowsOf(shown, (each, above) => isIndented(each) === isIndented(above));
    const nests = (row: Paragraph[], at: number): boolean =>
      isIndented(row[0]!) && carriesNesting(row, rows[at - 1]?.at(-1), lexiconOf(snapshot));
    return rows.filter(nests);
  });
  return new Set(blocks.flat());
});

/** `block` is indented paragraphs in a row, and `lead` the one before them. One depth all through is a first-line indent. */
function carriesNesting(block: Paragraph[], lead: Paragraph | undefined, lexicon: Lexicon): boolean {
  const widths = block.map((paragraph) => widthOf(indentOf(paragraph)));
  const isShort = ({ text }: Paragraph): boolean => text.length <= LONGEST_SHORT_PARAGRAPH;
  const isItem = ({ text }: Paragraph): boolean => labelOf(text) !== undefined;
  const isStepped = widths.some((width) => Math.abs(width - widths[0]!) >= 2);
  if (isStepped && block.filter((each) => isShort(each) || isItem(each)).length > block.length / 2) return true;
  if (!lead) return false;
  const hangs =
    /^\s*\p{Ll}/u.test(block[0]!.text) && !["sentence", "speech"].includes(endingOf(lead.text.trimEnd(), lexicon));
  const linesUpWithLead = /\S *\t+ *\S/.test(lead.text) && block.every((each) => indentOf(each).includes("\t"));
  const isUnderItem = isItem(lead) || lead.holds.includes("list");
  const isIntroduced = INTRODUCES(lexicon).test(lead.text.trimEnd().slice(-10));
  return isItem(block[0]!) || hangs || ((linesUpWithLead || isUnderItem || isIntroduced) && block.every(isShort));
}
