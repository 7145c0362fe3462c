import { memoize, rowsOf, tally } from "../../core/helpers/collections";
import type { Snapshot } from "../../core/snapshot";
import { Lexicon } from "../../languages/lexicon";
import { looksLikeCode } from "../../text/code/lines";
import { type Ending, endingOf, goesOn, isInBrackets } from "../../text/sentences";
import { lexiconOf } from "../language";
import { vocabularyOf } from "../vocabulary";
import { isMidSentence, type LineEnd, type Separator } from "./line-ends";
import type { Wrapping } from "./margin";
import { type Case, learnOdds } from "./odds-model";
import { looksLikeTitle, type Opening, openingOf } from "./wording";
import { chanceOfFull, oddsOfIndent } from "./wrap-width";

// A full line that ends with a sentence may or may not end its paragraph. The document shows how likely that is: a
// sentence that ends inside a line did not end a paragraph, and one that ends a short line did.

/** Lines up to one that is clearly the last of its paragraph. */
interface Block {
  ends: LineEnd[];
  /** The lines, with spaces between them. */
  text: string;
}

/** How often a paragraph ends between two words in prose at large: by how the first ends, then how the second opens. */
const USUAL: Record<Ending, Record<Opening, number>> = {
  word: { lower: 0.0001, upper: 0.003, quote: 0.005, dash: 0.02, other: 0.005 },
  hyphen: { lower: 0.0001, upper: 0.002, quote: 0.01, dash: 0.1, other: 0.002 },
  comma: { lower: 0.0005, upper: 0.01, quote: 0.03, dash: 0.02, other: 0.02 },
  semicolon: { lower: 0.015, upper: 0.1, quote: 0.05, dash: 0.05, other: 0.1 },
  colon: { lower: 0.1, upper: 0.7, quote: 0.3, dash: 0.8, other: 0.6 },
  sentence: { lower: 0.2, upper: 0.3, quote: 0.6, dash: 0.95, other: 0.5 },
  speech: { lower: 0.01, upper: 0.55, quote: 0.95, dash: 0.8, other: 0.5 },
};
const USUAL_SEPARATORS: Record<Separator, { ofParagraphs: number; ofLines: number }> = {
  "line break": { ofParagraphs: 0.05, ofLines: 0.45 },
  "paragraph mark": { ofParagraphs: 0.6, ofLines: 0.54 },
  "empty line": { ofParagraphs: 0.3, ofLines: 0.01 },
  more: { ofParagraphs: 0.05, ofLines: 0.001 },
};
/** What scales the odds at a sentence's end, as counted in English and French books, manuals and contracts. */
const ODDS = { inQuotation: 0.13, inBrackets: 0.05, afterInitial: 0.2 };
/** Scales the chance after a first line with no full stop, which may be a heading. */
const AFTER_ONE_LINE = 4;
/** The chance where `paragraphStartTest` finds a sign. */
const AT_A_START = 0.6;
/** Chances of being full: below the first a line is short, and below the second no wording makes up for that. */
const SHORT = 0.02;
const FAR_TOO_SHORT = 0.002;
/** In characters. */
const LONGEST_HEADING = 30;
/** How many sentences count as one part of the text, since dialogue and argument have paragraphs of other lengths. */
const NEIGHBOURS = 30;
/** In paragraphs. Fewer would only teach that most sentences end none. */
const FEWEST_TO_LEARN_FROM = 8;

/** Where a paragraph could have ended. `endingOf` says how. */
const PAUSE = /[.!?…:;][”’"'»)\]\u00A0\u202F\uFFFC]*(?= +\S)/g;
const INITIAL = /(?<!\p{L})\p{Lu}\.$/u;
const QUOTATION_MARK = /([“«‘]|(?<=^|[\s(])["'])|[”»]|[’"'](?!\p{L})/gu;

/** For each line end in a wrapped block, the chance that a paragraph ends there. */
export function chancesOfParagraphEnd(
  ends: readonly LineEnd[],
  wrappings: ReadonlyMap<LineEnd, Wrapping>,
  snapshot: Snapshot,
): Map<LineEnd, number> {
  const fullness = chancesOfFull(ends, wrappings);
  const isShort = (end: LineEnd): boolean => (fullness.get(end) ?? 0) < SHORT;
  const textOf = (ends: LineEnd[]): string => ends.map(({ above }) => above.text).join(" ");
  const blocks = rowsOf(ends, (_, previous) => !isShort(previous)).map((ends) => ({ ends, text: textOf(ends) }));
  const startsParagraph = paragraphStartTest(blocks, isShort, snapshot);
  const known: (Case & { happened: boolean })[] = [];
  const open = new Map<LineEnd, Case>();
  for (const [index, block] of blocks.entries()) {
    if (!wrappings.has(block.ends[0]!)) continue;
    const following = blocks[index + 1]?.text ?? block.ends.at(-1)!.below.text;
    const caseAt = caseReader(block.text, following, known, lexiconOf(snapshot));
    let start = 0;
    for (const end of block.ends) {
      for (const { index, 0: marks } of end.above.text.matchAll(PAUSE)) {
        known.push({ ...caseAt(start + index + marks.length), happened: false });
      }
      const own = caseAt(start + end.above.text.length);
      if (isShort(end) && own.clues.length > 0) known.push({ ...own, happened: true });
      if (own.clues.length === 0 && start === 0) own.usual *= AFTER_ONE_LINE;
      if (fullness.get(end)! > FAR_TOO_SHORT)
        open.set(end, startsParagraph(end) ? { ...own, usual: Math.max(own.usual, AT_A_START) } : own);
      start += end.above.text.length + 1;
    }
  }
  const oddsOfWording = learnOdds(known.filter(({ happened }) => happened).length < FEWEST_TO_LEARN_FROM ? [] : known);
  const oddsOfSeparator = separatorOdds([...wrappings.keys()], isShort);
  const chances = new Map<LineEnd, number>();
  for (const [index, end] of ends.entries()) {
    const [own, next] = [open.get(end), ends[index + 1]];
    if (!own) continue;
    const oddsOfNextLine = next ? oddsOfIndent(next, wrappings.get(end)!) : 1;
    const odds = (oddsOfWording(own) * oddsOfSeparator(end.separator) * oddsOfNextLine) / fullness.get(end)!;
    chances.set(end, 1 - 1 / (1 + odds));
  }
  return chances;
}

/** How much room a line had depends on whether it is indented, and so on whether the line before ended a paragraph. */
function chancesOfFull(ends: readonly LineEnd[], wrappings: ReadonlyMap<LineEnd, Wrapping>): Map<LineEnd, number> {
  const chances = new Map<LineEnd, number>();
  let chanceOfFirst = 1;
  for (const end of ends) {
    const wrapping = end.isFixed ? undefined : wrappings.get(end);
    const full = wrapping
      ? chanceOfFirst * chanceOfFull(end, wrapping, true) + (1 - chanceOfFirst) * chanceOfFull(end, wrapping, false)
      : 0;
    chances.set(end, full);
    const usual = USUAL[end.ending][end.opening];
    chanceOfFirst = usual / (usual + (1 - usual) * full);
  }
  return chances;
}

/** Describes the gap at an offset in the block's text. Call it with rising offsets. Only a sentence's end has clues. */
function caseReader(text: string, following: string, known: Case[], lexicon: Lexicon): (offset: number) => Case {
  let isQuoted = false;
  let reached = 0;
  return (offset) => {
    for (const [, opening] of text.slice(reached, offset).matchAll(QUOTATION_MARK)) isQuoted = opening !== undefined;
    reached = offset;
    const rest = offset < text.length ? text.slice(offset, offset + 2000).trimStart() : following.slice(0, 2000);
    const before = text.slice(Math.max(0, offset - 12), offset);
    const [ending, opening] = [endingOf(before, lexicon), openingOf(rest)];
    const usual = USUAL[ending][opening];
    if (goesOn(ending)) return { usual, clues: [] };
    const about = (length: number): number => Math.round(Math.log2(length + 1));
    const [lead, trail] = [about(offset), about(rest.length)];
    const clues = [
      `gap ${ending} ${opening} ${isQuoted}`,
      `mark ${INITIAL.test(before) ? "initial" : /[.!?…:;]?[^.!?…:;]*$/.exec(before)![0][0]}`,
      `next word ${/\p{L}*/u.exec(rest)![0]}`,
      `last sentence ${about(offset - Math.max(0, text.lastIndexOf(". ", offset - 3)))}`,
      `next sentence ${about(rest.search(/[.!?:]( |$)|$/))}`,
      `text before ${lead}`,
      `text after ${trail}`,
      `text around ${Math.floor(lead / 2)} ${Math.floor(trail / 2)}`,
      `part ${Math.floor(known.length / NEIGHBOURS)}`,
    ];
    const odds =
      (usual / (1 - usual)) *
      (isQuoted ? ODDS.inQuotation : 1) *
      (isInBrackets(text.slice(Math.max(0, offset - 200), offset)) ? ODDS.inBrackets : 1) *
      (INITIAL.test(before) ? ODDS.afterInitial : 1);
    return { usual: odds / (1 + odds), clues };
  };
}

/** Finds signs that a line starts a paragraph although no full stop comes before it, as in a list that lost its bullets. */
function paragraphStartTest(
  blocks: readonly Block[],
  isShort: (end: LineEnd) => boolean,
  snapshot: Snapshot,
): (end: LineEnd) => boolean {
  const lacksStop = (block: Block | undefined): boolean => {
    const last = block?.ends.at(-1);
    return last?.ending === "word" && isShort(last) && block!.text.length > LONGEST_HEADING;
  };
  const amongItems = new Set(
    blocks.flatMap((block, index) => ([blocks[index - 1], block, blocks[index + 1]].some(lacksStop) ? block.ends : [])),
  );
  const isName = memoize((word) => vocabularyOf(snapshot).hasInsideSentence(word));
  return (end) => {
    const { ending, opening, above, below, nextWord, leadsOn } = end;
    // That a long web address would not have fitted says nothing about a short line.
    const isBeforeAddress = above.text.length < nextWord.length;
    if (isBeforeAddress || looksLikeCode(above.text)) return !leadsOn;
    if (ending === "word" && opening !== "lower" && end.isAtStart && looksLikeTitle(above.text, lexiconOf(snapshot)))
      return true;
    if (ending === "colon" || ending === "sentence") return /^\S+\s?:\s/.test(below.text);
    if (ending !== "word" || opening !== "upper" || !amongItems.has(end) || leadsOn) return false;
    return !isInBrackets(above.text) && !isName(/\p{L}+/u.exec(below.text)![0]);
  };
}

/** How much a separator speaks for the end of a paragraph: in an e-mail, empty lines part paragraphs, and marks lines. */
function separatorOdds(ends: readonly LineEnd[], isShort: (end: LineEnd) => boolean): (separator: Separator) => number {
  const shareIn = (some: readonly LineEnd[]): ((separator: Separator, usual: number) => number) => {
    const counts = tally(some, ({ separator }) => separator);
    return (separator, usual) => ((counts.get(separator) ?? 0) + usual) / (some.length + 1);
  };
  const ofParagraphs = shareIn(ends.filter((end) => isShort(end) && !end.isFixed));
  const ofLines = shareIn(ends.filter((end) => !isShort(end) && isMidSentence(end)));
  return (separator) =>
    ofParagraphs(separator, USUAL_SEPARATORS[separator].ofParagraphs) /
    ofLines(separator, USUAL_SEPARATORS[separator].ofLines);
}
