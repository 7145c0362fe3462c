import { firstIndexWhere } from "../../core/document/paragraph";

type Pair = [ours: number, theirs: number];

/**
 * Pairs two lists of paragraphs by their keys, as patience diff does: those that are unique on both sides first,
 * then what lies between them. For each of `ours`, its index in `theirs`, or undefined where that would be a guess.
 * `isBlank` marks the paragraphs that only their position tells apart.
 */
export function align(
  ours: readonly string[],
  theirs: readonly string[],
  isBlank: (ours: number) => boolean,
  matches: (ours: number, theirs: number) => boolean = (a, b) => ours[a] === theirs[b],
): (number | undefined)[] {
  if (ours.length === theirs.length && ours.every((_, index) => matches(index, index))) {
    return ours.map((_, index) => index);
  }
  const aligned = new Array<number | undefined>(ours.length).fill(undefined);
  const fillGap = ([oursFrom, theirsFrom]: Pair, [oursTo, theirsTo]: Pair): void => {
    const isEven = oursTo - oursFrom === theirsTo - theirsFrom;
    const pairUp = (a: number, b: number, mayBeBlank: boolean): boolean => {
      if (!matches(a, b)) return false;
      if (mayBeBlank || !isBlank(a)) aligned[a] = b;
      return true;
    };
    const remain = (): boolean => oursFrom < oursTo && theirsFrom < theirsTo;
    while (remain() && pairUp(oursFrom, theirsFrom, isEven)) [oursFrom, theirsFrom] = [oursFrom + 1, theirsFrom + 1];
    while (remain() && pairUp(oursTo - 1, theirsTo - 1, isEven)) [oursTo, theirsTo] = [oursTo - 1, theirsTo - 1];
    for (let step = 0; isEven && oursFrom + step < oursTo; step++) pairUp(oursFrom + step, theirsFrom + step, false);
  };

  let from: Pair = [0, 0];
  const anchors = uniquePairs(ours, theirs).filter(([a, b]) => !isBlank(a) && matches(a, b));
  for (const [a, b] of longestInOrder(anchors)) {
    fillGap(from, [a, b]);
    aligned[a] = b;
    from = [a + 1, b + 1];
  }
  fillGap(from, [ours.length, theirs.length]);
  return aligned;
}

function uniquePairs(ours: readonly string[], theirs: readonly string[]): Pair[] {
  const REPEATED = -1;
  const indexes = (keys: readonly string[]): Map<string, number> => {
    const byKey = new Map<string, number>();
    keys.forEach((key, index) => byKey.set(key, byKey.has(key) ? REPEATED : index));
    return byKey;
  };
  const inTheirs = indexes(theirs);
  return [...indexes(ours)]
    .map(([key, index]): Pair => [index, inTheirs.get(key) ?? REPEATED])
    .filter((pair) => !pair.includes(REPEATED));
}

function longestInOrder(pairs: readonly Pair[]): Pair[] {
  interface Chain {
    pair: Pair;
    previous?: Chain;
  }
  const bestOfLength: Chain[] = [];
  for (const pair of pairs) {
    const length = firstIndexWhere(bestOfLength, (chain) => chain.pair[1] > pair[1]);
    bestOfLength[length] = { pair, previous: bestOfLength[length - 1] };
  }
  const longest: Pair[] = [];
  for (let chain = bestOfLength.at(-1); chain; chain = chain.previous) longest.push(chain.pair);
  return longest.reverse();
}
