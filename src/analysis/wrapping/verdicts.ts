import { rowsOf } from "../../core/helpers/collections";
import type { Snapshot, Story } from "../../core/snapshot";
import type { Lexicon } from "../../languages/lexicon";
import { labelOf } from "../../text/lines";
import { endingOf } from "../../text/sentences";
import { isCapitalised, isUnspaced } from "../../text/words";
import { lexiconOf } from "../language";
import { isOnTitlePage } from "../layout/title-pages";
import type { Line } from "../lines";
import { isCaption } from "../outline/parts";
import { isCue } from "../roles/forms";
import { stopsAtSmallWord } from "../roles/verse";
import { isMidSentence, type LineEnd, lineEndsIn, WIDEST } from "./line-ends";
import type { Wrapping } from "./margin";
import { chancesOfParagraphEnd } from "./paragraph-ends";
import { setHeadsApart } from "./running-heads";
import { isInsideWord } from "./wording";
import { findWrappings, isAmplyShown, showsWidth } from "./wrap-width";

/** A line end that should go, or with a `doubt` perhaps should. */
export interface Verdict {
  end: LineEnd;
  doubt?: string;
}

/** Chances that a paragraph ends at a line end: below the first it is joined, and below the second that is suggested. */
const SURE = 0.18;
const POSSIBLE = 0.75;
/** In characters. */
const PAGE_WIDTH = 85;
const LONGEST_METRE = 55;
const NARROW = 45;
const LONGEST_WORDS = 12;
/** The share by which the lines of a paragraph that was wrapped by hand may differ in width. */
const UNEVEN = 0.1;
/** In verse, less than this share of the lines stops at a small word. */
const SMALL_WORDS_IN_VERSE = 0.2;

const MAY_END_HERE = "The line is full, but a paragraph may end here.";
const SHORT_LINE = "The sentence goes on, but the next word would have fitted on this line.";
const TOO_FEW = "Too few lines of the same width show that this text was wrapped.";
const MAY_BE_AN_ITEM = "The next line may be an item of a list.";
const MAY_BE_A_HEADING = "The next line may be a heading, or the header or number of a page.";
const MAY_BE_A_CAPTION = "The next line may be the caption of a figure or a table.";
const MAY_BE_ADDRESS = "The address may go on in the next line, and would then take no space.";
const MAY_BE_VERSE = "The lines are much of a length, but may be verse.";
const MAY_BE_LAYOUT = "On a title page or in a form, lines may be broken on purpose.";

/** In order. Line ends that should stay are left out. */
export function judgeLineEnds(snapshot: Snapshot, story: Story): Verdict[] {
  const ends = setHeadsApart(lineEndsIn(snapshot, story));
  const wrappings = findWrappings(ends);
  if (wrappings.size === 0) return [];
  const chances = chancesOfParagraphEnd(ends, wrappings, snapshot);
  // Where the other paragraphs are whole, one break by itself is more likely the author's than a program's.
  const hasWholeParagraphs = ends.some(({ above, below }) => Math.max(above.text.length, below.text.length) > WIDEST);
  const verdicts: Verdict[] = [];
  for (const [index, end] of ends.entries()) {
    const wrapping = wrappings.get(end);
    const chance = chances.get(end) ?? 1;
    if (!wrapping) continue;
    const next = ends[index + 1];
    const isLastLine = !next || (chances.get(next) ?? 1) >= POSSIBLE;
    const isShown = showsWidth(wrapping);
    // The narrower the column, the more paragraphs end in a full line, so each such line has to be clearer.
    const sureBelow = SURE * Math.min(1, wrapping.width / PAGE_WIDTH);
    if (chance < sureBelow && (isShown || isMidSentence(end) || end.ending !== "comma")) {
      verdicts.push({ end, doubt: doubtAboutNextLine(snapshot, end, isLastLine) });
    } else if (isShown && isMidSentence(end) && (end.above.text.length >= NARROW || follows(end, verdicts.at(-1)))) {
      verdicts.push({ end, doubt: SHORT_LINE });
    } else if (wrapping.evidence > 0 && wrapping.support > 1 && chance < POSSIBLE)
      verdicts.push({ end, doubt: MAY_END_HERE });
  }
  const isInText = ({ end }: Verdict): boolean => isAmplyShown(wrappings.get(end)!);
  return runsOf(verdicts, isInText).flatMap((run) => {
    const own = run.map(({ end }) => end);
    const doubtOfVerse = mayBeVerse(own, wrappings.get(own[0]!)!, lexiconOf(snapshot)) ? MAY_BE_VERSE : undefined;
    const doubted = (doubt?: string): Verdict[] =>
      run.map((verdict) => ({ ...verdict, doubt: verdict.doubt ?? doubt }));
    if (own.every((end) => showsWidth(wrappings.get(end)!))) return doubted(doubtOfVerse);
    const isAlone = hasWholeParagraphs && wrappings.get(own[0]!)!.support === 1 && run.length === 1;
    const doubt = isAlone ? TOO_FEW : (doubtAboutParagraph(snapshot, own, wrappings) ?? doubtOfVerse);
    if (doubt && !own.some((end) => isMidSentence(end) && end.above.text.length >= NARROW)) return [];
    return doubted(doubt);
  });
}

/** Groups the verdicts on line ends that follow one another and are of one kind. */
export function runsOf(verdicts: readonly Verdict[], kindOf: (verdict: Verdict) => unknown): Verdict[][] {
  return rowsOf(verdicts, (verdict, last) => follows(verdict.end, last) && kindOf(verdict) === kindOf(last));
}

/** The lines of a metre are much of a length, so a few of them can seem to show a margin. */
function mayBeVerse(ends: LineEnd[], wrapping: Wrapping, lexicon: Lexicon): boolean {
  if (isAmplyShown(wrapping) || wrapping.width > LONGEST_METRE || isUnspaced(ends[0]!.above.text[0]!)) return false;
  const unpoetic = ends.filter(({ above, ending }) => ending === "hyphen" || stopsAtSmallWord(above.text, lexicon));
  return unpoetic.length < ends.length * SMALL_WORDS_IN_VERSE;
}

function follows(end: LineEnd, earlier: Verdict | undefined): boolean {
  return earlier?.end.below === end.above;
}

function doubtAboutNextLine(snapshot: Snapshot, end: LineEnd, isLastLine: boolean): string | undefined {
  const { above, below, opening } = end;
  const lexicon = lexiconOf(snapshot);
  if (isInsideWord(above.text, below.text, lexicon) === "maybe") return MAY_BE_ADDRESS;
  if (opening === "upper" && above.paragraph !== below.paragraph && isCaption(snapshot, below.paragraph))
    return MAY_BE_A_CAPTION;
  // Half a word has no capital after it, though "anti-" and "mid-" may.
  if (opening === "upper" && / \p{Ll}{4,}-$/u.test(above.text.slice(-20))) return MAY_BE_A_HEADING;
  // "(a)" and "3." start an item of a typed list, but may also be a reference that happens to start a line.
  if (startsWithNumber(below.text)) return MAY_BE_AN_ITEM;
  return isLastLine && opening !== "lower" && endingOf(below.text, lexicon) === "word" ? MAY_BE_A_HEADING : undefined;
}

/** Not an initial, nor a number such as "2.5" or "[3]" that the sentence goes on after. */
function startsWithNumber(text: string): boolean {
  const label = labelOf(text);
  if (!label || label.kind === "bullet" || label.end === text.length || /^\p{Lu}\./u.test(label.text)) return false;
  return /[.)]$/.test(label.text) || isCapitalised(text.slice(label.end));
}

/** A few lines are only joined if the result is plainly a paragraph: from a capital to a full stop, in wide lines of words. */
function doubtAboutParagraph(
  snapshot: Snapshot,
  ends: LineEnd[],
  wrappings: ReadonlyMap<LineEnd, Wrapping>,
): string | undefined {
  const lines = [ends[0]!.above, ...ends.map(({ below }) => below)];
  const isOfForm = ({ text }: Line): boolean =>
    isCue(text, lexiconOf(snapshot), "signing", "closing", "signerDetail", "blank");
  if (lines.some(isOfForm) || isOnTitlePage(snapshot, lines[0]!.paragraph)) return MAY_BE_LAYOUT;
  const { font, width, error, evidence } = wrappings.get(ends[0]!)!;
  const last = lines.at(-1)!.text;
  const hasWords = (text: string): boolean =>
    isUnspaced(text[0]!) || text.length < LONGEST_WORDS * text.split(" ").length;
  const isParagraph =
    evidence > 0 &&
    ends.every((end) => Math.abs(wrappings.get(end)!.width - width) <= UNEVEN * width) &&
    width >= NARROW &&
    font(last) <= width + 2 * error &&
    !/^\p{Ll}/u.test(lines[0]!.text) &&
    ["sentence", "speech", "colon"].includes(endingOf(last, lexiconOf(snapshot))) &&
    ends.some((end) => isMidSentence(end) && (end.ending !== "comma" || ends.length > 1)) &&
    ends.every(({ separator, above }) => separator !== "empty line" && hasWords(above.text));
  return isParagraph ? undefined : TOO_FEW;
}
