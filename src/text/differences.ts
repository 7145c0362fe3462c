import type { Span } from "../core/snapshot";

const WORD_OR_SIGN = /[\p{L}\p{N}\p{M}]+|[^]/gu;

export interface Difference extends Span {
  text: string;
}

/** The replacements that turn `found` into `wanted` and leave the words that stay, with their formatting and links. */
export function wordDifferences(found: string, wanted: string, offset: number): Difference[] {
  const [old, fresh] = [found.match(WORD_OR_SIGN) ?? [], wanted.match(WORD_OR_SIGN) ?? []];
  const differences: Difference[] = [];
  let [oldFrom, freshFrom] = [0, 0];
  for (const [oldAt, freshAt] of [...sharedWords(old, fresh), [old.length, fresh.length] as const]) {
    const [before, after] = [old.slice(oldFrom, oldAt), fresh.slice(freshFrom, freshAt)];
    if (before.join("") !== after.join("")) differences.push(withoutSharedEnds(before, after, offset));
    offset += old.slice(oldFrom, oldAt + 1).join("").length;
    [oldFrom, freshFrom] = [oldAt + 1, freshAt + 1];
  }
  return differences;
}

/** Positions in both of the inner words that each has once, in the same order. */
function sharedWords(old: string[], fresh: string[]): [number, number][] {
  const positions = (words: string[]): Map<string, number> =>
    words.reduce((all, word, index) => all.set(word, all.has(word) ? -1 : index), new Map<string, number>());
  const inFresh = positions(fresh);
  const shared: [number, number][] = [];
  for (const [word, oldAt] of positions(old)) {
    const freshAt = inFresh.get(word) ?? -1;
    const isInnerWord = oldAt > 0 && oldAt < old.length - 1 && /[\p{L}\p{N}]/u.test(word);
    if (isInnerWord && freshAt > (shared.at(-1)?.[1] ?? -1)) shared.push([oldAt, freshAt]);
  }
  return shared;
}

/** One word or sign is always replaced, to give the new text its formatting. */
function withoutSharedEnds(old: string[], fresh: string[], offset: number): Difference {
  const [head, tail] = sharedEnds(old, fresh, Math.min(old.length - 1, fresh.length));
  const start = offset + old.slice(0, head).join("").length;
  return {
    start,
    end: start + old.slice(head, old.length - tail).join("").length,
    text: fresh.slice(head, fresh.length - tail).join(""),
  };
}

/** The one replacement that leaves the letters at both ends that stay. */
export function letterDifference(found: string, wanted: string, offset: number): Difference {
  const [head, tail] = sharedEnds(found, wanted);
  return { start: offset + head, end: offset + found.length - tail, text: wanted.slice(head, wanted.length - tail) };
}

/** How many items both have at their start, and how many of the rest at their end. Together they are `most` at most. */
export function sharedEnds(
  one: ArrayLike<string>,
  other: ArrayLike<string>,
  most = Math.min(one.length, other.length),
): [head: number, tail: number] {
  let [head, tail] = [0, 0];
  while (head < most && one[head] === other[head]) head++;
  while (head + tail < most && one[one.length - 1 - tail] === other[other.length - 1 - tail]) tail++;
  return [head, tail];
}
