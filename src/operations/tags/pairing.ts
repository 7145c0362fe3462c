import { addTo } from "../../core/helpers/collections";
import type { Paragraph, Place } from "../../core/snapshot";

export interface Tag extends Place {
  opens: boolean;
  /** An opening bracket that is no tag, but takes a closing one: the `[` of "[12]" where the tag is `[Note:`. */
  isOrdinary?: boolean;
}

export interface Pair {
  open: Tag;
  close: Tag;
}

/** Where several tags fit, the longer one is meant. */
export function tagPattern(tags: string[]): RegExp {
  const literals = [...tags]
    .sort((a, b) => b.length - a.length)
    .map((tag) => tag.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(literals.join("|"), "g");
}

/** A closing tag pairs with the opening tag just before it, so one tag astray spoils no other pair. */
export function pairDifferentTags(tags: Tag[]): Pair[] {
  return tags.flatMap((close, index) =>
    !close.opens && tags[index - 1]?.opens ? { open: tags[index - 1]!, close } : [],
  );
}

/** A closing bracket pairs with the nearest one that is still open. */
export function pairNestedTags(tags: Tag[]): Pair[] {
  const closers = new Map<Tag, Tag>();
  const unclosed: Tag[] = [];
  for (const tag of tags) {
    if (tag.opens) unclosed.push(tag);
    else if (unclosed.length > 0) closers.set(unclosed.pop()!, tag);
  }
  return tags.flatMap((open) => (closers.has(open) ? { open, close: closers.get(open)! } : []));
}

/** The pairs that lie in no other. They come, and stay, in the order in which they open. */
export function outermost(pairs: Pair[]): Pair[] {
  const found: Pair[] = [];
  for (const pair of pairs) {
    const end = found.at(-1)?.close;
    if (!end || isAfter(pair.open, end)) found.push(pair);
  }
  return found;
}

/** For each pair that has any, the pairs directly inside it. They come in the order in which they open. */
export function nestedIn(pairs: Pair[]): Map<Pair, Pair[]> {
  const inner = new Map<Pair, Pair[]>();
  const around: Pair[] = [];
  for (const pair of pairs) {
    while (around.length > 0 && isAfter(pair.open, around.at(-1)!.close)) around.pop();
    const outer = around.at(-1);
    if (outer) addTo(inner, outer, pair);
    around.push(pair);
  }
  return inner;
}

function isAfter(tag: Tag, other: Tag): boolean {
  return (tag.paragraph - other.paragraph || tag.start - other.start) > 0;
}

/** Identical tags pair off in order. Of an odd number, the one left out is the one without which the rest fit best. */
export function pairIdenticalTags(tags: Tag[], paragraphs: readonly Paragraph[]): Pair[] {
  const isTight = (tag: Tag, offset: number): boolean => /\S/.test(paragraphs[tag.paragraph]!.text[offset] ?? "");
  // As with Markdown's asterisks, a tag hugs the text that it encloses.
  const fit = (index: number): number => {
    const [open, close] = [tags[index]!, tags[index + 1]!];
    return Number(isTight(open, open.end)) + Number(isTight(close, close.start - 1));
  };
  let leftOut = tags.length;
  if (tags.length % 2 === 1) {
    leftOut--;
    for (let index = tags.length - 3, gain = 0, best = 0; index >= 0; index -= 2) {
      gain += fit(index + 1) - fit(index);
      if (gain > best) [best, leftOut] = [gain, index];
    }
  }
  const paired = tags.filter((_, index) => index !== leftOut);
  return paired.flatMap((close, index) => (index % 2 === 1 ? { open: paired[index - 1]!, close } : []));
}

/** What lies between a pair, a place a paragraph. Some may be empty. */
export function placesBetween({ open, close }: Record<keyof Pair, Place>, paragraphs: readonly Paragraph[]): Place[] {
  return paragraphs.slice(open.paragraph, close.paragraph + 1).map(({ id, text }) => ({
    paragraph: id,
    start: id === open.paragraph ? open.end : 0,
    end: id === close.paragraph ? close.start : text.length,
  }));
}
