import type { Paragraph, Place } from "../../core/snapshot";

export interface Tag extends Place {
  opens: boolean;
}

export interface Pair {
  open: Tag;
  close: Tag;
}

/** Where both tags fit, the longer one is meant. */
export function tagPattern(open: string, close: string): RegExp {
  const literals = [open, close]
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
export function placesBetween({ open, close }: Pair, paragraphs: readonly Paragraph[]): Place[] {
  return paragraphs.slice(open.paragraph, close.paragraph + 1).map(({ id, text }) => ({
    paragraph: id,
    start: id === open.paragraph ? open.end : 0,
    end: id === close.paragraph ? close.start : text.length,
  }));
}
