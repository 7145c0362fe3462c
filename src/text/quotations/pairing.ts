import type { Span } from "../../core/snapshot";
import type { Lexicon } from "../../languages/lexicon";
import { textAfter, textBefore } from "../words";
import { type Elisions, NO_ELISIONS } from "./elisions";
import { facingAsUsual, isReversed } from "./facing";
import { type Costs, doubleMarkCosts, singleMarkCosts } from "./mark-costs";

/** One quotation mark and what it turned out to be. */
export interface QuoteMark extends Span {
  /** As it is typed, and the mark that plays its part in English or French. */
  character: string;
  usual: string;
  role: keyof Costs;
  /** The other end, which may be in another paragraph. A quotation that reopens in the next paragraph has none. */
  partner?: QuoteMark;
  /** Its paragraph's position in the passage. */
  line: number;
  /** How many quotations of its kind enclose it. */
  depth: number;
  /** It faces away from its words. */
  isReversed: boolean;
  /** It opens again a quotation that the paragraph before has left open. */
  resumes?: boolean;
}

export type QuoteKind = "double" | "single";

/** A quotation that is still open, with those around it. */
interface Opening {
  mark: QuoteMark;
  outer?: Opening;
  depth: number;
  /** It could be an apostrophe, so it is unlikely to run on into another paragraph. */
  isWeak: boolean;
  /** Equal for openings that later marks cannot tell apart. */
  key: string;
}

/** One way to read the marks so far: a role for the last, and the reading of those before it. */
interface Reading {
  cost: number;
  open?: Opening;
  mark?: QuoteMark;
  role?: QuoteMark["role"];
  partner?: QuoteMark;
  before?: Reading;
}

/** An apostrophe between two letters is no candidate. */
const MARKS = { double: /["“”„«»]/g, single: /["“”]|‘|['’](?!(?<=\p{L}.)\p{L})/gu };
const DEEPEST = 3;
/** Readings that cost this much more than the best are given up. */
const HOPELESS = 17;

/**
 * Pairs the marks of consecutive paragraphs, and returns each paragraph's marks in order. Of all ways to read them it
 * takes the least unlikely (the Viterbi algorithm), so a later mark can settle an earlier one, and a missing mark costs
 * only its own partner.
 */
export function readQuotations(
  passage: readonly string[],
  kind: QuoteKind,
  lexicon: Lexicon,
  elisions = (): Elisions => NO_ELISIONS,
): QuoteMark[][] {
  const pattern = MARKS[kind];
  let readings: Reading[] = [{ cost: 0 }];
  const lines = passage.map((typed, line) => {
    const text = facingAsUsual(typed, lexicon);
    const marks: QuoteMark[] = [];
    if (readings.some(({ open }) => open) && text.trim()) readings = enterParagraph(readings, text, kind);
    let isSpoken = false;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const { 0: usual, index: start } = match;
      if (kind === "single" && '"“”'.includes(usual)) {
        isSpoken = !isSpoken;
        continue;
      }
      const place = { start, end: start + 1, line, isReversed: isReversed(text, start) };
      const mark: QuoteMark = { character: typed[start]!, usual, role: "doubtful", depth: 0, ...place };
      const setting = { lexicon, elisions, isSpoken: isSpoken || readings[0]!.open?.isWeak === false };
      const costs = kind === "double" ? doubleMarkCosts(text, start, lexicon) : singleMarkCosts(text, start, setting);
      const ways: Reading[] = [];
      for (const reading of readings) addWaysOn(ways, reading, mark, costs, text);
      readings = cheapest(ways);
      marks.push(mark);
    }
    return marks;
  });
  for (let reading = readings.find(({ open }) => !open); reading?.mark; reading = reading.before) {
    const { mark, role, partner } = reading;
    mark.role = role!;
    if (partner) [mark.partner, partner.partner] = [partner, mark];
    if (partner?.usual === "„") mark.isReversed = false;
  }
  measureDepths(lines, passage);
  return lines;
}

/** Adds the readings that one more mark allows. */
function addWaysOn(ways: Reading[], before: Reading, mark: QuoteMark, costs: Costs, text: string): void {
  const { open: inner } = before;
  const add = (role: QuoteMark["role"], cost: number | undefined, open?: Opening, partner?: QuoteMark): void => {
    if (cost !== undefined) ways.push({ cost: before.cost + cost, open, mark, role, partner, before });
  };
  const close = mark.usual === "“" && inner?.mark.usual === "„" ? 0 : costs.close;
  if (inner && close !== undefined) add("close", close + pairCost(inner, mark, costs, text), inner.outer, inner.mark);
  const depth = (inner?.depth ?? 0) + 1;
  if (costs.open !== undefined && depth <= DEEPEST) {
    const isWeak = costs.apostrophe !== undefined;
    const key = `${inner?.key ?? ""}${mark.usual}${isWeak ? "?" : ""}`;
    // A quotation inside another mostly takes other marks, though French typists use " for both.
    const nesting = !inner ? 0 : inner.mark.usual !== mark.usual ? 0.25 : mark.usual === "'" ? 4 : 1.5;
    add("open", costs.open + nesting, { mark, outer: inner, depth, isWeak, key });
  }
  add("apostrophe", costs.apostrophe, inner);
  add("sign", costs.sign, inner);
  add("doubtful", costs.doubtful, inner);
}

function pairCost({ mark: opener, isWeak }: Opening, closer: QuoteMark, costs: Costs, text: string): number {
  const marks = opener.usual + closer.usual;
  const mismatch = /«”|[“„]»/.test(marks) ? 3 : /«"|"»/.test(marks) ? 1 : 0;
  if (costs.open !== undefined && endsSentenceEarly(opener, closer, text)) return mismatch + 2;
  if (costs.apostrophe === undefined && costs.sign === undefined) return mismatch;
  // The closing mark could be an apostrophe or an inch mark. The further it is, the likelier that is.
  if (opener.line !== closer.line) return text.slice(closer.end, closer.end + 3).trim().length > 1 ? 10 : 2;
  const length = closer.start - opener.start;
  const spansClauses = isWeak && (length > 60 || /[,;.!?]\s/.test(text.slice(opener.end, closer.start)));
  return mismatch + (spansClauses ? 4 : 0) + Math.min(length, 200) / 1000;
}

/** Speech that starts a paragraph or follows a colon seldom ends on a bare word, with more of the sentence to come. */
function endsSentenceEarly(opener: QuoteMark, closer: QuoteMark, text: string): boolean {
  if (!/\p{L}\s?.\s\p{Ll}$/u.test(textBefore(text, closer.end + 2).slice(-5))) return false;
  if (opener.line !== closer.line) return true;
  return (
    /(?:^|:)\s*$/.test(textBefore(text, opener.start)) && /^\s?\p{Lu}\S*\s\S+\s\p{L}/u.test(textAfter(text, opener.end))
  );
}

/** A quotation runs on into the next paragraph, or is opened again there and closed only at the last. */
function enterParagraph(readings: Reading[], text: string, kind: QuoteKind): Reading[] {
  const first = (kind === "double" ? /^[\s'‘]*(["“«„])/ : /^[\s"“]*(['‘])/).exec(text)?.[1];
  // French dialogue stays inside one pair of guillemets for as long as its dashes go on.
  const step = /^\s*[—–»-]/.test(text) ? 0.1 : 0.7;
  return cheapest(
    readings.flatMap((reading) => {
      const { open, cost } = reading;
      if (!open) return reading;
      const penalty = open.isWeak ? 6.5 : 0;
      const runsOn = { ...reading, cost: cost + step * open.depth + penalty + (first ? 1 : 0) };
      const reopens = first && (first === "«") === (open.mark.usual === "«");
      return reopens ? [runsOn, { ...reading, cost: cost + 0.5 + penalty, open: open.outer }] : runsOn;
    }),
  );
}

/** The best reading for each set of open quotations. One with none open is always kept, since the text may end. */
function cheapest(readings: Reading[]): Reading[] {
  const kept: Reading[] = [];
  for (const reading of readings.sort((a, b) => a.cost - b.cost)) {
    const isHopeless = reading.open && reading.cost > readings[0]!.cost + HOPELESS;
    if (!isHopeless && !kept.some(({ open }) => open?.key === reading.open?.key)) kept.push(reading);
  }
  return kept;
}

/** An opening mark without a partner encloses the rest of its paragraph. */
function measureDepths(lines: QuoteMark[][], passage: readonly string[]): void {
  let paired = 0;
  let isLeftOpen = false;
  for (const [line, marks] of lines.entries()) {
    let unpaired = 0;
    for (const mark of marks) {
      if (mark.role === "close") mark.depth = mark.partner!.depth;
      else mark.depth = paired + unpaired;
      if (mark.partner) paired += mark.role === "open" ? 1 : -1;
      else if (mark.role === "open" || mark.usual === "«") unpaired++;
    }
    if (marks[0]?.role === "open" && marks[0].start === 0) marks[0].resumes = isLeftOpen;
    // Each paragraph of a long speech opens it again, so one with text and no mark is the narrator's.
    if (passage[line]!.trim()) isLeftOpen = marks.some(({ role, partner }) => role === "open" && !partner);
  }
}
