import { encloses } from "../../../core/document/spans";
import type { Span } from "../../../core/snapshot";
import { Lexicon } from "../../../languages/lexicon";
import { endingOf, splitSentences } from "../../../text/sentences";
import { enclosuresIn } from "./enclosures";

/** Two neighbouring spans that change places around the white space between them. */
export interface Swap {
  first: Span;
  second: Span;
  /** Which of them the user is moving. */
  chosen: "first" | "second";
}

/**
 * Moves the selected sentences past `by` others, as far as the paragraph goes. Within a quotation of several sentences
 * they change places between its marks; at its edge, and seen from outside, the quotation is one piece.
 */
export function planSwap(text: string, selection: Span, by: number, lexicon: Lexicon): Swap | undefined {
  const enclosures = enclosuresIn(text, lexicon);
  const around = enclosures.find((each) => encloses(each, selection));
  const inner = around ? splitSentences(text, lexicon, around.inside) : [];
  // In “Wait. Listen,” she said, the last piece is no sentence of its own.
  const isWhole = ({ start, end }: Span): boolean =>
    ["sentence", "speech"].includes(endingOf(text.slice(start, end), lexicon));
  const isOnFragment =
    inner.length > 0 &&
    !isWhole(inner.at(-1)!) &&
    selection.end > inner.at(-1)!.start - Number(selection.start === selection.end);
  const isAllSelected = around?.start === selection.start && around.end === selection.end;
  const inside = isOnFragment || isAllSelected ? undefined : swapAmong(inner.filter(isWhole), selection, by);
  return inside ?? swapAmong(keptTogether(splitSentences(text, lexicon), enclosures), selection, by);
}

function keptTogether(sentences: readonly Span[], enclosures: readonly Span[]): Span[] {
  const pieces: Span[] = [];
  let next = 0;
  for (const sentence of sentences) {
    while (next < enclosures.length && enclosures[next]!.end <= sentence.start) next++;
    if (pieces.length > 0 && (enclosures[next]?.start ?? Infinity) < sentence.start) pieces.at(-1)!.end = sentence.end;
    else pieces.push({ ...sentence });
  }
  return pieces;
}

function swapAmong(pieces: readonly Span[], { start, end }: Span, by: number): Swap | undefined {
  // A cursor between two sentences belongs to the one before it; a selection starts in the first that it touches.
  const at =
    start === end
      ? pieces.findLastIndex((piece) => piece.start <= start)
      : pieces.findIndex((piece) => piece.end > start);
  const from = at >= 0 ? at : start === end ? 0 : pieces.length - 1;
  const to = Math.max(
    from,
    pieces.findLastIndex((piece) => piece.start < end),
  );
  const join = (low: number, high: number): Span | undefined =>
    low >= 0 && low <= high && high < pieces.length ? { start: pieces[low]!.start, end: pieces[high]!.end } : undefined;
  const own = join(from, to);
  const other = by > 0 ? join(to + 1, Math.min(to + by, pieces.length - 1)) : join(Math.max(0, from + by), from - 1);
  if (!own || !other) return undefined;
  return by > 0 ? { first: own, second: other, chosen: "first" } : { first: other, second: own, chosen: "second" };
}

export function swappedText(text: string, { first, second }: Swap): string {
  const edges = [
    [0, first.start],
    [second.start, second.end],
    [first.end, second.start],
    [first.start, first.end],
    [second.end],
  ];
  return edges.map(([start, end]) => text.slice(start, end)).join("");
}
