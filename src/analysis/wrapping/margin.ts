import { sum } from "../../core/helpers/collections";
import { FONTS, type Measure, tune } from "./fonts";
import type { LineEnd } from "./line-ends";

// Works out the font, margin and indent that best explain where some lines end.

/** How a block of lines was wrapped. Widths are in the measure of `font`. */
export interface Wrapping {
  font: Measure;
  width: number;
  /** How much narrower a paragraph's first line is. Copying from a PDF loses the indent itself. Negative if it hangs. */
  indent: number;
  /** The usual error in measuring a line. */
  error: number;
  /** How many breaks in mid-sentence it explains. */
  support: number;
  /** The logarithm of the odds that a program broke these lines, and not the writer of a poem or a list. */
  evidence: number;
}

/** A program that wraps text ends a line only if the margin lies between these two widths. */
interface Bounds {
  line: number;
  withNextWord: number;
}

interface Fit {
  wrapping: Wrapping;
  /** For each line end, whether the wrapping explains it. */
  explains: boolean[];
  /** By how much the lines miss the width, in all. */
  cost: number;
}

/** The share of the width by which a line may miss it and still be of the block. */
export const TOLERANCE = 0.04;
/** In characters. */
const USUAL_WORD = 6;
const MARGIN_ERROR_OF_ONE_LINE = 2;
const LEAST_ERROR = 0.25;
const INDENT = { least: 1.5, most: 12 };
/** With this many lines, the font's own widths can be learnt. More than the upper number add little. */
const TO_TUNE = { least: 100, most: 1000 };
/** What one line adds to `Wrapping.evidence`, by how it ends or by how it misses the width. */
const EVIDENCE = { leadsOn: 1.5, word: 0.3, comma: -1.2, barelyFits: -2, nearMiss: -2.5, farTooShort: -0.5 };
/** As a share of the width. Such a line is more likely the end of an item than a sign against the width. */
const FAR_TOO_SHORT = 0.8;
/** At this width, lines of any kind would fit by chance. */
const FITS_ANYWAY = 25;

export function boundsOf({ above, nextWord }: LineEnd, font: Measure): Bounds {
  const line = font(above.indent) + font(above.text);
  return { line, withNextWord: line + font(` ${nextWord}`) };
}

export function bestFit(ends: readonly LineEnd[]): Fit {
  const best = FONTS.map((font) => fitIn(ends, font)).reduce(better);
  const { font, width, indent, error, support } = best.wrapping;
  if (support < TO_TUNE.least || best.cost === 0) return best;
  const samples = ends
    .filter((_, index) => best.explains[index])
    .slice(0, TO_TUNE.most)
    .flatMap(({ above, nextWord, isAtStart }) => {
      const [text, margin] = [above.indent + above.text, isAtStart ? width - indent : width];
      return [
        { text, margin, fitted: true },
        { text: `${text} ${nextWord}`, margin, fitted: false },
      ];
    });
  return better(best, fitIn(ends, tune(font, samples, error)));
}

function better(one: Fit, other: Fit): Fit {
  return other.cost < one.cost ? other : one;
}

/** With an indent, if first lines agree on another width than the rest. */
function fitIn(ends: readonly LineEnd[], font: Measure): Fit {
  const bounds = ends.map((end) => boundsOf(end, font));
  const plain = fit(ends, bounds, font, 0);
  const first = bounds.filter((_, index) => ends[index]!.isAtStart);
  const later = bounds.filter((_, index) => !ends[index]!.isAtStart);
  if (Math.min(first.length, later.length) < 2) return plain;
  const indent = widthOf(later) - widthOf(first);
  if (Math.abs(indent) < INDENT.least || Math.abs(indent) > INDENT.most) return plain;
  const indented = bounds.map((each, index) =>
    ends[index]!.isAtStart ? { line: each.line + indent, withNextWord: each.withNextWord + indent } : each,
  );
  return better(plain, fit(ends, indented, font, indent));
}

function fit(ends: readonly LineEnd[], bounds: readonly Bounds[], font: Measure, indent: number): Fit {
  const width = widthOf(bounds);
  const limit = width * TOLERANCE;
  const misses = bounds.map((each) => missOf(each, width));
  const explains = misses.map((miss) => miss <= limit);
  const explained = misses.filter((miss) => miss <= limit);
  const support = explained.length;
  const error = errorOf(explained);
  // Some indent always fits a little better, so it has to earn its place.
  const cost = sum(misses.map((miss) => Math.min(miss, limit))) + (indent === 0 ? 0 : limit / 2);
  const evidenceOf = ({ leadsOn, ending }: LineEnd, index: number): number => {
    if (explains[index]) {
      const kind = ending === "comma" ? "comma" : leadsOn ? "leadsOn" : "word";
      const forFitting = Math.log(width / FITS_ANYWAY);
      const shareOfLimit = misses[index]! / limit;
      return forFitting + EVIDENCE[kind] + EVIDENCE.barelyFits * shareOfLimit;
    }
    // Several misses in a row are another block.
    if (!explains[index - 1] && !explains[index + 1]) return 0;
    return EVIDENCE[bounds[index]!.withNextWord < FAR_TOO_SHORT * width ? "farTooShort" : "nearMiss"];
  };
  return { wrapping: { font, width, indent, error, support, evidence: sum(ends.map(evidenceOf)) }, explains, cost };
}

/** The usual error in measuring a line, from how far the lines miss their margin. */
function errorOf(misses: readonly number[]): number {
  const meanMiss = sum(misses) / misses.length;
  // With an error of e, one line in `USUAL_WORD / e` misses, by about e. So the mean miss is e² / `USUAL_WORD`.
  const ofMeasuring = Math.sqrt(USUAL_WORD * meanMiss);
  const ofMargin = MARGIN_ERROR_OF_ONE_LINE / misses.length;
  return ofMeasuring + ofMargin + LEAST_ERROR;
}

function widthOf(bounds: readonly Bounds[]): number {
  const rough = mostAgreed(bounds);
  // The median of the bounds is the width that they miss by least.
  const near = bounds.filter((each) => missOf(each, rough) <= rough * TOLERANCE);
  const edges = near.flatMap(({ line, withNextWord }) => [line, withNextWord]).sort((a, b) => a - b);
  return (edges[near.length - 1]! + edges[near.length]!) / 2;
}

/** A width that lies within as many of the bounds as any does. */
function mostAgreed(bounds: readonly Bounds[]): number {
  const starts = bounds.map(({ line }) => line).sort((a, b) => a - b);
  const stops = bounds.map(({ withNextWord }) => withNextWord).sort((a, b) => a - b);
  let best = { width: 0, count: 0 };
  let stopped = 0;
  for (const [index, width] of starts.entries()) {
    while (stops[stopped]! <= width) stopped++;
    if (index + 1 - stopped >= best.count) best = { width, count: index + 1 - stopped };
  }
  return best.width;
}

function missOf({ line, withNextWord }: Bounds, width: number): number {
  return Math.max(0, line - width, width - withNextWord);
}
