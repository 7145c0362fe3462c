import { groupBy } from "../../core/helpers/collections";
import { goesOn } from "../../text/sentences";
import type { LineEnd } from "./line-ends";

/** In characters. A shorter line can come twice by chance, and is too short to be joined to the next anyway. */
const SHORTEST = 20;
/** A page number is this near to one end of its line. */
const EDGE = 10;

/**
 * Fixes the line ends around each header, footer or number of a page. Such a line comes again with another number,
 * or in the middle of another sentence. In a passage that is repeated, the same line follows it each time.
 */
export function setHeadsApart(ends: readonly LineEnd[]): LineEnd[] {
  const withoutNumbers = (text: string): string => text.replace(/\d+/g, "0");
  const repeats = groupBy(
    ends.filter(({ leadsOn, ending }) => !leadsOn && ending !== "hyphen" && ending !== "comma"),
    ({ above }) => withoutNumbers(above.text),
  );
  const interrupts = new Set(ends.filter(({ ending }) => goesOn(ending)).map(({ below }) => below));
  const isHead = (group: LineEnd[]): boolean => {
    const varies = (partOf: (end: LineEnd) => string): boolean => new Set(group.map(partOf)).size > 1;
    const { above, ending } = group[0]!;
    if (ending === "word" && varies(({ above: { text } }) => text.slice(0, EDGE) + text.slice(-EDGE))) return true;
    if (above.text.length < SHORTEST || /^\p{Ll}/u.test(above.text)) return false;
    return (
      varies(({ below }) => below.text) && group.some((end) => interrupts.has(end.above) && end.opening === "lower")
    );
  };
  const heads = new Set([...repeats.values()].filter((group) => group.length > 1 && isHead(group)).flat());
  return ends.map((end, index) => (heads.has(end) || heads.has(ends[index + 1]!) ? { ...end, isFixed: true } : end));
}
