import { rowsOf } from "../../core/helpers/collections";
import { goesOn } from "../../text/sentences";
import { TYPEWRITER } from "./fonts";
import { isMidSentence, type LineEnd, WIDEST } from "./line-ends";
import { bestFit, boundsOf, TOLERANCE, type Wrapping } from "./margin";

/** In characters. */
const NARROWEST = 24;
/** A quotation inside a quotation inside the text, each with its own width. */
const DEEPEST = 4;
/** How many lines away one break in mid-sentence, by itself, still says something about the width. */
const REACH_OF_ONE = 2;
/** The chance that a line has a length that the wrapping does not explain. */
const ANY_LENGTH = 0.02;
const ENOUGH_EVIDENCE = 4;
const AMPLE_EVIDENCE = 12;
/** The share of the width by which a line of a caption, or a tightly set one, may be wider than the text. */
const OVERHANG = 0.25;
/** Now and then a line is far off, because it had a word in bold or in another font. */
const FAR_OFF = { share: 0.02, errors: 2.5 };
/** With this factor, the logistic function is close to the normal distribution's. */
const LIKE_A_BELL_CURVE = 1.7;

/** The lines agree on the width too well for chance. */
export function showsWidth({ evidence }: Wrapping): boolean {
  return evidence >= ENOUGH_EVIDENCE;
}

/** It is the wrapping of the text at large, and also holds for odd lines in it. */
export function isAmplyShown({ evidence }: Wrapping): boolean {
  return evidence >= AMPLE_EVIDENCE;
}

/** The wrapping of the block that each line end is in, if it is in one. */
export function findWrappings(ends: readonly LineEnd[]): Map<LineEnd, Wrapping> {
  const wrappings = new Map<LineEnd, Wrapping>();
  const inSentence = insideSentences(ends);
  const mayBeWrapped = (end: LineEnd): boolean => end.above.text.length <= WIDEST || inSentence.has(end);
  for (const passage of rowsOf(ends, (end, previous) => mayBeWrapped(end) && mayBeWrapped(previous))) {
    const shown = passage.filter(
      (end) => isMidSentence(end) && end.above.text.length >= NARROWEST && end.above.text.length <= WIDEST,
    );
    explain(shown, wrappings, DEEPEST);
    if (shown.length > 0) spread(passage, wrappings, inSentence);
  }
  return wrappings;
}

/** The chance that the next word would not have fitted on this line, as a paragraph's first line or as a later one. */
export function chanceOfFull(end: LineEnd, wrapping: Wrapping, isFirst: boolean): number {
  return chanceOfOverflow(boundsOf(end, wrapping.font).withNextWord, end, wrapping, isFirst);
}

/** How much better the line's length suits an indented first line than a later one. */
export function oddsOfIndent(end: LineEnd, wrapping: Wrapping): number {
  if (wrapping.indent === 0) return 1;
  const { line } = boundsOf(end, wrapping.font);
  const suits = (isFirst: boolean): number =>
    (isMidSentence(end) ? chanceOfFull(end, wrapping, isFirst) : 1) -
    chanceOfOverflow(line, end, wrapping, isFirst) +
    ANY_LENGTH;
  return suits(true) / suits(false);
}

function chanceOfOverflow(length: number, end: LineEnd, wrapping: Wrapping, isFirst: boolean): number {
  const lines = linesIn(end, wrapping);
  const error = errorOf(end, wrapping) * lines;
  const room = lines * wrapping.width - (isFirst ? wrapping.indent : 0) - length;
  const within = (usual: number): number => 1 / (1 + Math.exp((LIKE_A_BELL_CURVE * room) / usual));
  return (1 - FAR_OFF.share) * within(error) + FAR_OFF.share * within(FAR_OFF.errors * error);
}

/** Some PDF readers take out the hyphen at a line's end, and give that line and the next as one. */
function linesIn(end: LineEnd, wrapping: Wrapping): number {
  if (!isAmplyShown(wrapping) || isMidSentence(end) || !end.above.text.includes(" ")) return 1;
  return Math.max(1, Math.ceil(wrapping.font(end.above.text) / wrapping.width - OVERHANG));
}

/** The ends of the lines that start or stop inside a sentence, and so are neither titles nor whole paragraphs. */
function insideSentences(ends: readonly LineEnd[]): Set<LineEnd> {
  const inside = new Set<LineEnd>();
  for (const [index, end] of ends.entries()) {
    const last = ends[index - 1];
    const isCarriedOn = last && goesOn(last.ending) && (inside.has(last) || last.opening === "lower");
    if (isCarriedOn || isMidSentence(end)) inside.add(end);
  }
  return inside;
}

/** Running text has few capitals, so their widths are not known as well. */
function errorOf({ above }: LineEnd, { font, error }: Wrapping): number {
  return font === TYPEWRITER || /\p{Ll}/u.test(above.text) ? error : error + above.text.length * TOLERANCE;
}

/** Finds the width that explains most of `ends`, then does the same for each run of those that it leaves. */
function explain(ends: readonly LineEnd[], wrappings: Map<LineEnd, Wrapping>, depth: number): void {
  if (ends.length === 0 || depth === 0) return;
  const { wrapping, explains } = bestFit(ends);
  for (const row of rowsOf(ends.keys(), (index, previous) => explains[index] === explains[previous])) {
    if (explains[row[0]!]) for (const index of row) wrappings.set(ends[index]!, wrapping);
    else explain(ends.slice(row[0], row.at(-1)! + 1), wrappings, depth - 1);
  }
}

/** Gives each of the other line ends the nearest wrapping, as far as a line that is too wide for it. */
function spread(passage: readonly LineEnd[], wrappings: Map<LineEnd, Wrapping>, inSentence: Set<LineEnd>): void {
  const stops = (end: LineEnd, wrapping: Wrapping): boolean =>
    !(isAmplyShown(wrapping) && inSentence.has(end)) && isTooWide(end, wrapping);
  const reach = (spreads: (wrapping: Wrapping) => boolean, farthest = Infinity): Map<LineEnd, Wrapping> => {
    const found = new Map<LineEnd, Wrapping>();
    const distances = new Map<LineEnd, number>();
    for (const ends of [passage, [...passage].reverse()]) {
      let wrapping: Wrapping | undefined;
      let distance = 0;
      for (const end of ends) {
        const own = wrappings.get(end);
        const isSource = own !== undefined && spreads(own);
        distance = isSource ? 0 : distance + 1;
        if (isSource) wrapping = own;
        else if (wrapping && stops(end, wrapping)) wrapping = undefined;
        if (!wrapping || distance > (distances.get(end) ?? farthest + 1) - 1) continue;
        found.set(end, wrapping);
        distances.set(end, distance);
      }
    }
    return found;
  };
  // A width that several lines agree on wins over that of a single line, and one that is amply shown over both.
  const ofText = [...reach(isAmplyShown)];
  const ofFew = new Map([
    ...reach(({ support }) => support === 1, REACH_OF_ONE),
    ...reach(({ support }) => support > 1),
  ]);
  const isSetIn = ([end, { width }]: [LineEnd, Wrapping]): boolean => {
    const own = ofFew.get(end);
    return own !== undefined && showsWidth(own) && own.width < width * (1 - 2 * TOLERANCE);
  };
  for (const [end, wrapping] of [...ofFew, ...ofText.filter((each) => !isSetIn(each))]) wrappings.set(end, wrapping);
}

/** A long address cannot be wrapped, and says nothing. */
function isTooWide(end: LineEnd, wrapping: Wrapping): boolean {
  const limit = wrapping.width * (1 + TOLERANCE) - Math.min(0, wrapping.indent) + 2 * errorOf(end, wrapping);
  return end.above.text.includes(" ") && boundsOf(end, wrapping.font).line > limit;
}
