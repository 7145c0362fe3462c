import { defineFact } from "../../core/document/facts";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { inAnyLanguage } from "../../languages";
import type { Lexicon } from "../../languages/lexicon";
import { labelOf } from "../../text/lines";
import { endingOf } from "../../text/sentences";
import { countWords, isFunctionWord } from "../../text/words";
import { lexiconOf } from "../language";
import { linesOf } from "../lines";
import { isHeading } from "../outline/headings";

const VERSE_STYLE = new RegExp(inAnyLanguage("verseStyles"), "i");
/** A hexameter has about sixty characters. */
const LONG_LINE = /(?:^|\v)\s*\S[^\v]{74,}?\S/;
const FEWEST_RUN_ONS = 3;
/** Of the lines that go on with a sentence: the share that starts with a capital in verse, at the least. */
const SHARE_WITH_CAPITAL = 0.8;
/** Of those again: the share whose first word is a small one such as "And", which starts no name or item. */
const SHARE_WITH_SMALL_WORD = 0.25;

/** Ids of the paragraphs that are verse: short lines in a row, each with a capital although the sentence goes on. */
const verses = defineFact((snapshot): ReadonlySet<number> => {
  const ids = new Set<number>();
  let block: { id: number; text: string }[] = [];
  const endBlock = (): void => {
    const lines = block.map(({ text }) => text);
    if (lines.length > FEWEST_RUN_ONS && scans(lines, lexiconOf(snapshot))) for (const { id } of block) ids.add(id);
    block = [];
  };
  for (const paragraph of snapshot.paragraphs) {
    const { id, follows, holds } = paragraph;
    const lines = LONG_LINE.test(paragraph.text) ? undefined : linesOf(paragraph).filter(({ text }) => text !== "");
    const fits = lines?.every(({ text }) => !labelOf(text) && !text.includes("\t"));
    const mayBeVerse = fits && !holds.includes("list") && !isHeading(snapshot, paragraph);
    if (!mayBeVerse || follows !== "paragraph") endBlock();
    if (mayBeVerse) for (const { text } of lines!) block.push({ id, text });
  }
  endBlock();
  return ids;
});

export function isVerse(snapshot: Snapshot, { id, style, text }: Paragraph): boolean {
  return VERSE_STYLE.test(style) || (!LONG_LINE.test(text) && verses(snapshot).has(id));
}

function scans(lines: string[], lexicon: Lexicon): boolean {
  const runsOn = (line: string): boolean => ["word", "comma", "semicolon"].includes(endingOf(line, lexicon));
  const goingOn = lines.filter((line, index) => index > 0 && runsOn(lines[index - 1]!) && countWords(line) > 2);
  const withCapital = goingOn.filter((line) => /^\P{L}*\p{Lu}.* \p{Ll}/u.test(line));
  const withSmallWord = withCapital.filter((line) => isFunctionWord(/\p{L}+/u.exec(line)![0], lexicon));
  return (
    withCapital.length >= Math.max(FEWEST_RUN_ONS, lines.length / 3) &&
    withCapital.length >= goingOn.length * SHARE_WITH_CAPITAL &&
    withSmallWord.length >= withCapital.length * SHARE_WITH_SMALL_WORD
  );
}
