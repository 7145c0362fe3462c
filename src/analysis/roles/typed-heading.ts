import { formatInForce } from "../../core/document/format";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { labelOf } from "../../text/lines";
import { endingOf } from "../../text/sentences";
import { countWords, isInCapitals } from "../../text/words";
import { lexiconOf } from "../language";
import { bodyFontSize } from "../layout/title-pages";
import { layoutOf, nextShown } from "../lines";

/** Above another that looks the same, a longer line than this is part of a passage in bold or capitals. */
const LONG_LINE = 40;
const MOST_WORDS = 12;
/** "2. Payment." is no sentence, for all its full stop. */
const MOST_WORDS_BEFORE_A_STOP = 4;

/** How all the words of a paragraph are set. */
export interface Look {
  /** In points. */
  size: number;
  large: boolean;
  centered: boolean;
  capitals: boolean;
  bold: boolean;
  underline: boolean;
  italic: boolean;
}

export function lookOf(snapshot: Snapshot, paragraph: Paragraph): Look {
  const { text, runs } = paragraph;
  const { fontSize, alignment, allCaps } = layoutOf(paragraph);
  const formats = runs
    .filter(({ start, end }) => /\p{L}/u.test(text.slice(start, end)))
    .map((run) => formatInForce(snapshot, paragraph, run));
  return {
    size: fontSize,
    large: fontSize > bodyFontSize(snapshot) + 1,
    centered: alignment === "center",
    capitals: allCaps === true || isInCapitals(text),
    bold: formats.every(({ bold }) => bold),
    // A link is underlined for another reason.
    underline: formats.every(({ underline }) => underline) && !runs.some(({ link }) => link),
    italic: formats.every(({ italic }) => italic),
  };
}

export function standsOut({ large, capitals, bold, underline }: Look): boolean {
  return large || capitals || bold || underline;
}

/** A few words that stand out and are no sentence, with something under them. `lines` are those that have text. */
export function isTypedHeading(snapshot: Snapshot, paragraph: Paragraph, lines: readonly string[]): boolean {
  const [line = ""] = lines;
  if (lines.length > 1 || paragraph.cell || countWords(line) > MOST_WORDS || !/\p{L}{2}/u.test(line)) return false;
  const label = labelOf(line);
  const isNumberedTitle = label?.kind === "number" && countWords(line.slice(label.end)) <= MOST_WORDS_BEFORE_A_STOP;
  if (!isNumberedTitle && !["word", "colon"].includes(endingOf(line, lexiconOf(snapshot)))) return false;
  const next = nextShown(snapshot.paragraphs, paragraph, 1);
  if (!next || !standsOut(lookOf(snapshot, paragraph))) return false;
  const nextLook = line.length > LONG_LINE && lookOf(snapshot, next);
  const isPassage = nextLook && standsOut(nextLook) && nextLook.size >= layoutOf(paragraph).fontSize && !label;
  return !isPassage;
}
