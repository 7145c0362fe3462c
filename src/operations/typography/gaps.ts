import type { Span } from "../../core/snapshot";
import { SPACES } from "../../languages/conventions";
import { textAfter, textBefore } from "../../text/words";
import type { Replacement } from "./rule";

/** The spaces, if any, on one side of a mark. */
export interface Gap extends Span {
  /** The mark's position. */
  mark: number;
  isEmpty: boolean;
  /** The text on the far side of the gap, as far as a rule needs it. */
  beyond: string;
}

export function gapBefore(text: string, mark: number): Gap {
  let start = mark;
  while (start > 0 && SPACES.includes(text[start - 1]!)) start--;
  return { start, end: mark, mark, isEmpty: start === mark, beyond: textBefore(text, start) };
}

export function gapAfter(text: string, mark: number): Gap {
  let end = mark + 1;
  while (end < text.length && SPACES.includes(text[end]!)) end++;
  return { start: mark + 1, end, mark, isEmpty: end === mark + 1, beyond: textAfter(text, end) };
}

/**
 * Makes the gap exactly `space`. A missing space is added by retyping the mark, so that it takes the mark's
 * formatting and not that of an italic word, a superscript or a link on the other side.
 */
export function setGap(text: string, { start, end, mark }: Gap, space: string): Replacement {
  if (start === end) {
    return { start: mark, end: mark + 1, text: mark === end ? space + text[mark] : text[mark] + space };
  }
  return text[start] === space ? { start: start + 1, end, text: "" } : { start, end, text: space };
}
