import { firstIndexWhere, seamsIn } from "../../core/document/paragraph";
import { type Paragraph, SOFT_HYPHEN } from "../../core/snapshot";
import { evenOut, tokensOf } from "./word-text";

/** Where Word's search finds a literal in a paragraph, as offsets in its text. */
export interface ExpectedHits {
  certain: number[];
  /** Found or not, depending on the Word and its view: in deleted text, across a seam, with other quotes or spaces. */
  doubtful: number[];
}

/** Evens out what Word's search may take as equal. */
export function searchForm(text: string): string {
  return evenOut(text)
    .replace(/[‘’‚‛]/g, "'")
    .replace(/[“”„‟«»]/g, '"');
}

/** Undefined where a doubtful hit could displace a certain one, since hits never overlap. */
export function expectedHits(paragraph: Paragraph, literal: string): ExpectedHits | undefined {
  const wanted = searchForm(literal);
  const certain: number[] = [];
  const doubtful: number[] = [];
  let certainEnd = 0;
  let doubtfulEnd = 0;
  for (const start of occurrences(searchForm(paragraph.text), wanted)) {
    const end = start + literal.length;
    if (start < certainEnd) continue;
    if (!paragraph.text.startsWith(literal, start) || seamsIn(paragraph, { start, end }).length > 0) {
      doubtful.push(start);
      doubtfulEnd = end;
    } else if (start < doubtfulEnd) {
      return undefined;
    } else {
      certain.push(start);
      certainEnd = end;
    }
  }
  for (const [start, end] of hitsInOtherViews(paragraph, wanted)) {
    const next = certain[firstIndexWhere(certain, (offset) => offset + literal.length - 1 >= start)];
    if (next !== undefined && next <= end) return undefined;
    doubtful.push(start);
  }
  return { certain, doubtful: doubtful.sort((a, b) => a - b) };
}

/** Which of the `count` hits that Word returned is the one at `offset`, if only one of them can be. */
export function indexOfHit({ certain, doubtful }: ExpectedHits, offset: number, count: number): number | undefined {
  const index = firstIndexWhere(certain, (each) => each >= offset);
  const surplus = count - certain.length;
  const before = firstIndexWhere(doubtful, (each) => each >= offset);
  const fewestBefore = Math.max(0, surplus - (doubtful.length - before));
  return certain[index] === offset && fewestBefore === Math.min(before, surplus) ? index + fewestBefore : undefined;
}

/** The first and last position of each hit that needs unseen text to be shown, or to be passed over. */
function hitsInOtherViews(paragraph: Paragraph, wanted: string): [number, number][] {
  const tokens = tokensOf(paragraph);
  if (tokens.length === 1 && tokens[0]!.kind === "text" && !paragraph.text.includes(SOFT_HYPHEN)) return [];
  return [true, false].flatMap((isShown) => {
    let text = "";
    // Unseen text lies half a step before the character that follows it.
    const positions: number[] = [];
    for (const token of tokens) {
      if (token.kind !== "text" && !isShown) continue;
      for (let index = 0; index < token.text.length; index++) {
        if (!isShown && token.text[index] === SOFT_HYPHEN) continue;
        text += token.text[index];
        positions.push(token.kind === "text" ? token.offset + index : token.offset - 0.5);
      }
    }
    return occurrences(searchForm(text), wanted).flatMap((at): [number, number][] => {
      const covered = positions.slice(at, at + wanted.length);
      const isPlain = covered.every((position, index) => position === Math.floor(covered[0]!) + index);
      return isPlain ? [] : [[covered[0]!, covered.at(-1)!]];
    });
  });
}

function occurrences(text: string, wanted: string): number[] {
  const found: number[] = [];
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) found.push(at);
  return found;
}
