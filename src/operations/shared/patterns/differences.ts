import { PARAGRAPH_MARK } from "../../../core/edits";
import type { Span } from "../../../core/snapshot";
import { sharedEnds, wordDifferences } from "../../../text/differences";
import type { PatternMatch } from "./pattern";
import type { ReplacementPart } from "./replacement";

/** New text: a group that is copied from elsewhere, or typed text that takes the formatting of the character `like`. */
export type Insertion = { copyOf: Span } | { text: string; like: number };

export interface Rewrite extends Span {
  insertions: Insertion[];
}

type Part = string | Span;

/**
 * The least that turns a match into its replacement. Groups that can stay where they are do so, the ones with the
 * greatest `worth` first, and of the text between them only the characters that differ are rewritten.
 */
export function rewritesOf(
  text: string,
  match: PatternMatch,
  replacement: readonly ReplacementPart[],
  worth: (group: Span) => number,
): Rewrite[] {
  const parts = replacement
    .map((part): Part => (typeof part === "string" ? part : { ...match.groups[part]! }))
    .filter((part) => typeof part === "string" || part.start < part.end);
  const groups = parts.filter((part) => typeof part !== "string");
  const staying = stayingGroups(groups, worth);
  // When groups change places, the text between them is what stood between them before.
  const between = staying.length < groups.length ? firstOutside(groups, match) : undefined;

  const rewrites: Rewrite[] = [];
  let gap = { start: match.start, parts: [] as Part[] };
  const closeGap = (end: number): void => {
    const old = { start: gap.start, end };
    const like = between ?? (old.start < old.end ? old.start : Math.max(match.start, old.start - 1));
    const insertions = gap.parts.map((part) => (typeof part === "string" ? { text: part, like } : { copyOf: part }));
    if (gap.parts.some((part) => typeof part !== "string")) rewrites.push({ ...old, insertions });
    else rewrites.push(...typedOver(text, old, gap.parts.join(""), like));
  };
  for (const part of parts) {
    if (typeof part === "string" || !staying.includes(part)) gap.parts.push(part);
    else {
      closeGap(part.start);
      gap = { start: part.end, parts: [] };
    }
  }
  closeGap(match.end);
  return rewrites.map((each, index) => withMarkBefore(text, each, rewrites[index - 1]?.end ?? match.start));
}

/**
 * Where marks are only added or removed, the mark before them is taken in, back to `limit`. Which of them stays is then
 * for `JoinedText` to choose, which knows what each stands for.
 */
function withMarkBefore(text: string, rewrite: Rewrite, limit: number): Rewrite {
  const { start, end, insertions } = rewrite;
  const isMarks = (part: string): boolean => /^\n*$/.test(part);
  const typesMarks = insertions.every((each) => "text" in each && isMarks(each.text));
  if (start <= limit || !typesMarks || !isMarks(text.slice(start - 1, end))) return rewrite;
  return { start: start - 1, end, insertions: [{ text: PARAGRAPH_MARK, like: start - 1 }, ...insertions] };
}

/** Of the groups in their new order, the worthiest choice that is in the old order too. */
function stayingGroups(groups: readonly Span[], worth: (group: Span) => number): readonly Span[] {
  if (groups.every(({ start }, index) => index === 0 || groups[index - 1]!.end <= start)) return groups;
  const chains = [{ groups: [] as Span[], worth: 0 }];
  const best = (among: typeof chains): (typeof chains)[number] => among.reduce((a, b) => (b.worth > a.worth ? b : a));
  for (const group of groups) {
    const before = best(chains.filter((chain) => (chain.groups.at(-1)?.end ?? 0) <= group.start));
    chains.push({ groups: [...before.groups, group], worth: before.worth + worth(group) });
  }
  return best(chains).groups;
}

function firstOutside(groups: readonly Span[], match: Span): number | undefined {
  const outside = [match.start, ...groups.map(({ end }) => end)].filter(
    (at) => at < match.end && !groups.some(({ start, end }) => start <= at && at < end),
  );
  return outside.length > 0 ? Math.min(...outside) : undefined;
}

/** Paragraph marks that both texts have stay, and then the words and the characters that both have. */
function typedOver(text: string, old: Span, fresh: string, like: number): Rewrite[] {
  const found = text.slice(old.start, old.end);
  const [oldLines, freshLines] = [found.split(PARAGRAPH_MARK), fresh.split(PARAGRAPH_MARK)];
  const lineCount = oldLines.length === freshLines.length ? oldLines.length : 1;
  const pairs =
    lineCount > 1 ? oldLines.map((line, index) => [line, freshLines[index]!] as const) : [[found, fresh] as const];
  let start = old.start;
  return pairs.flatMap(([before, after]) => {
    const offset = start;
    start += before.length + 1;
    if (before === after) return [];
    // Text on a line of its own takes no formatting from the line above.
    const insertion = { text: after, like: offset === old.start ? like : offset };
    if (before === "") return { start: offset, end: offset, insertions: [insertion] };
    return wordDifferences(before, after, offset).map((each) => withoutSharedCharacters(text, each));
  });
}

function withoutSharedCharacters(text: string, { start, end, text: fresh }: Span & { text: string }): Rewrite {
  const [old, characters] = [[...text.slice(start, end)], [...fresh]];
  const [head, tail] = sharedEnds(old, characters);
  const from = start + old.slice(0, head).join("").length;
  const to = from + old.slice(head, old.length - tail).join("").length;
  const like = from < to ? from : Math.max(start, from - 1);
  const typed = characters.slice(head, characters.length - tail).join("");
  return { start: from, end: to, insertions: [{ text: typed, like }] };
}
