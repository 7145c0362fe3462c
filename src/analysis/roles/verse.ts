import { defineFact } from "../../core/document/facts";
import { median, rowsOf, sum, tally } from "../../core/helpers/collections";
import { LINE_BREAK, type Paragraph, type Snapshot } from "../../core/snapshot";
import { styleTest } from "../../languages";
import type { Lexicon } from "../../languages/lexicon";
import { labelOf } from "../../text/lines";
import { endingOf } from "../../text/sentences";
import { countWords } from "../../text/words";
import { lexiconOf } from "../language";
import { type Line, linesOf } from "../lines";
import { isHeading } from "../outline/headings";

type Stanza = Line[];

const isVerseStyle = styleTest("verseStyles");

/** A hexameter has about sixty characters. */
const LONG_LINE = /(?:^|\v)\s*\S[^\v]{74,}?\S/;
/** Columns, code and addresses. */
const NO_POETRY = /[\t<>=@{}\\]|\w[/_.]\w{2}/;
/** How much a line speaks for verse, and against a list or wrapped prose. */
const EVIDENCE = {
  /** The sentence goes on with a capital: on a word such as "And", which starts no name or item, or on another. */
  smallWordWithCapital: 2,
  capital: 0.3,
  /** It goes on in lower case: though the next word had room, after a comma, after "the" or the like, or elsewhere. */
  stopsShort: 2.5,
  comma: 1.2,
  afterSmallWord: -1.5,
  elsewhere: 0.2,
  rhyme: 2,
  inEvenStanzas: 1,
  /** A name or a title, as in minutes and scripts. */
  label: -1,
};
const ENOUGH = { inAll: 5, forEachLine: 0.45 };
/** Stanzas are even if so many of them, and this share, have the same number of lines and no short last line. */
const EVEN = { fewest: 3, share: 0.75 };
/** As a share of another line. */
const SHORTER = 0.8;
const FEWEST_WORDS = 3;

function hasShortLines(snapshot: Snapshot, paragraph: Paragraph): boolean {
  const { id, text, holds } = paragraph;
  if (LONG_LINE.test(text) || holds.includes("list") || isHeading(snapshot, paragraph)) return false;
  const before = snapshot.paragraphs[id - 1]?.text ?? "";
  const endsLongLine = /^\p{Ll}/u.test(text) && LONG_LINE.test(before) && !/[.!?:]$/.test(before);
  return !endsLongLine && linesOf(paragraph).every((line) => !labelOf(line.text) && !NO_POETRY.test(line.text));
}

/** An empty line ends a stanza, and a paragraph of several lines has stanzas of its own. */
function stanzasOf(block: Paragraph[]): Stanza[] {
  const unitOf = ({ paragraph }: Line): Paragraph | undefined =>
    paragraph.text.includes(LINE_BREAK) ? paragraph : undefined;
  const goesOn = (line: Line, above: Line): boolean =>
    line.text !== "" && above.text !== "" && unitOf(line) === unitOf(above);
  return rowsOf(block.flatMap(linesOf), goesOn).filter(({ length }) => length > 1);
}

const judged = defineFact(() => new Map<Paragraph, boolean>());

/** Short lines in a row are judged as a whole, and stanza by stanza, when one of them is first asked about. */
export function isVerse(snapshot: Snapshot, paragraph: Paragraph): boolean {
  if (isVerseStyle(paragraph.style)) return true;
  const known = judged(snapshot);
  if (!known.has(paragraph) && hasShortLines(snapshot, paragraph)) {
    const block = blockAround(snapshot, paragraph);
    for (const each of block) known.set(each, false);
    for (const line of verseAmong(stanzasOf(block), lexiconOf(snapshot))) known.set(line.paragraph, true);
  }
  return known.get(paragraph) ?? false;
}

function blockAround(snapshot: Snapshot, { id }: Paragraph): Paragraph[] {
  const { paragraphs } = snapshot;
  let [first, last] = [id, id];
  while (paragraphs[first]!.follows === "paragraph" && hasShortLines(snapshot, paragraphs[first - 1]!)) first--;
  while (paragraphs[last + 1]?.follows === "paragraph" && hasShortLines(snapshot, paragraphs[last + 1]!)) last++;
  return paragraphs.slice(first, last + 1);
}

/** Nearly half of all wrapped lines do, in any language, and few lines of verse. */
export function stopsAtSmallWord(line: string, lexicon: Lexicon): boolean {
  const last = line.slice(line.lastIndexOf(" ") + 1);
  return /^\p{L}{1,3}$/u.test(last) || lexicon.is("smallWords", last);
}

function verseAmong(stanzas: Stanza[], lexicon: Lexicon): Line[] {
  // In a language that we lack, the small words are those of one letter, and short ones that are also in lower case.
  const inLowerCase = new Set(stanzas.flat().flatMap(({ text }) => text.match(/(?<= )\p{Ll}{1,3}(?= )/gu) ?? []));
  const isSmall = (word: string): boolean =>
    word.length === 1 || inLowerCase.has(word.toLowerCase()) || lexicon.is("smallWords", word);
  const forForm = areEven(stanzas) ? EVIDENCE.inEvenStanzas : 0;
  const fullLines = (stanza: Stanza): number => stanza.filter(({ text }) => countWords(text) >= FEWEST_WORDS).length;
  const scores = stanzas.map((stanza) => evidenceOf(stanza, lexicon, isSmall) + forForm * fullLines(stanza));
  const isEnough = (score: number, lines: Line[]): boolean =>
    score >= Math.max(ENOUGH.inAll, ENOUGH.forEachLine * lines.length);
  const isPoem = isEnough(sum(scores), stanzas.flat());
  return stanzas.filter((stanza, index) => (isPoem ? scores[index]! > 0 : isEnough(scores[index]!, stanza))).flat();
}

function evidenceOf(stanza: Stanza, lexicon: Lexicon, isSmall: (word: string) => boolean): number {
  const usual = median(stanza.map(({ text }) => text.length));
  const ofBreak = (above: string, below: string): number => {
    const ending = endingOf(above, lexicon);
    const first = /\p{L}*/u.exec(below.replace(/^\P{L}*/u, ""))![0];
    if (ending === "hyphen") return EVIDENCE.afterSmallWord;
    if (!["word", "comma", "semicolon"].includes(ending) || countWords(above) < FEWEST_WORDS) return 0;
    if (/^\p{Lu}/u.test(first)) return isSmall(first) ? EVIDENCE.smallWordWithCapital : EVIDENCE.capital;
    // Semicolons part the items of a list.
    if (ending === "semicolon") return 0;
    if (above.length + first.length < Math.min(usual, SHORTER * below.length)) return EVIDENCE.stopsShort;
    if (ending === "comma") return EVIDENCE.comma;
    return stopsAtSmallWord(above, lexicon) ? EVIDENCE.afterSmallWord : EVIDENCE.elsewhere;
  };
  const lastWords = stanza.map(({ text }) => /(\p{L}*)\P{L}*$/u.exec(text)![1]!.toLowerCase());
  return sum(
    stanza.map(({ text }, index) => {
      if (index === 0) return 0;
      if (countWords(text) < FEWEST_WORDS || !/ \p{Ll}/u.test(text)) return EVIDENCE.label;
      const hasRhyme = lastWords.slice(Math.max(0, index - 2), index).some((word) => rhymes(word, lastWords[index]!));
      return ofBreak(stanza[index - 1]!.text, text) + (hasRhyme ? EVIDENCE.rhyme : 0);
    }),
  );
}

/** By the spelling: two letters of a short word, and three of a longer one. */
function rhymes(one: string, other: string): boolean {
  const letters = Math.min(one.length, other.length) > 4 ? 3 : 2;
  return one !== other && one.length >= letters && other.endsWith(one.slice(-letters));
}

function areEven(stanzas: Stanza[]): boolean {
  const full = stanzas.filter((lines) => lines.at(-1)!.text.length >= SHORTER * lines[0]!.text.length);
  return (
    Math.max(0, ...tally(full, ({ length }) => length).values()) >= Math.max(EVEN.fewest, EVEN.share * stanzas.length)
  );
}
