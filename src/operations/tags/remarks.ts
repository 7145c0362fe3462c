import { hasComment, placeOf } from "../../core/document/paragraph";
import { type Edit, replacing } from "../../core/edits";
import type { OperationContext } from "../../core/operation";
import type { Paragraph, Place, Story } from "../../core/snapshot";
import { matchesIn } from "../../text/matches";
import { type Pair, placesBetween } from "./pairing";

const WORD = /[\p{L}\p{N}\p{M}\u00AD]+(?:(?:['’\u2011-]|(?<=\d)[.,:](?=\d))[\p{L}\p{N}\p{M}\u00AD]+)*/gu;

/** Takes each tagged remark out of a story's text and makes it a comment on the word before it. */
export function remarksToComments(
  pairs: Pair[],
  story: Story,
  context: OperationContext,
  doubtOf: (pair: Pair) => string | undefined,
): void {
  const { paragraphs } = context.snapshot;
  const anchors = anchorsOf(pairs, story, paragraphs);
  let previous: Place | undefined;
  for (const [index, pair] of pairs.entries()) {
    const places = placesBetween(pair, paragraphs);
    const text = textOf(places, paragraphs);
    const anchor = anchors[index];
    if (text && !anchor) {
      const message = "This remark stays in the text, because there is no word to attach a comment to.";
      context.finding(message, pair.open, { rule: "left-alone" });
      continue;
    }
    places[0]!.start = pair.open.start;
    places.at(-1)!.end = pair.close.end;
    for (const place of places) takeSpareSpace(place, paragraphs[place.paragraph]!.text, previous);
    previous = places.at(-1);
    const edits: Edit[] = places.filter(({ start, end }) => start < end).map((place) => replacing(place));
    if (text && anchor) edits.push({ kind: "comment", ...anchor, text });
    const summary = text ? `Remark made a comment: ${text}` : "Empty tags removed";
    context.change({ summary, rule: text ? "remark" : "empty-tags", doubt: doubtOf(pair), edits });
  }
}

/** Puts a remark that stays in the text into a comment on itself, or on its first paragraph. */
export function commentOnRemark(pair: Pair, context: OperationContext, doubt: string | undefined): void {
  const { paragraphs } = context.snapshot;
  const places = placesBetween(pair, paragraphs);
  const text = textOf(places, paragraphs);
  const anchor = { ...places[0]!, start: pair.open.start, end: places.length === 1 ? pair.close.end : places[0]!.end };
  if (!text || hasComment(paragraphs[anchor.paragraph]!, anchor, text)) return;
  const edits: Edit[] = [{ kind: "comment", ...anchor, text }];
  context.change({ summary: `Remark copied to a comment: ${text}`, rule: "remark", doubt, edits });
}

function textOf(places: Place[], paragraphs: readonly Paragraph[]): string {
  const lines = places.map(({ paragraph, start, end }) => paragraphs[paragraph]!.text.slice(start, end));
  return lines.join("\n").replaceAll("\v", "\n").trim();
}

/** "word [[remark]]." must not become "word .", nor "a [[remark]] b" keep both its spaces. */
function takeSpareSpace(place: Place, text: string, previous: Place | undefined): void {
  const freeFrom = previous?.paragraph === place.paragraph ? previous.end : 0;
  const next = text[place.end] ?? " ";
  if (place.start > freeFrom && text[place.start - 1] === " " && /[\s.,;:!?)\]…]/.test(next)) place.start--;
  else if (text[place.end] === " " && (place.start === 0 || (place.start === freeFrom && previous?.start === 0)))
    place.end++;
}

/** For each pair the nearest word outside all remarks: before it in its paragraph, else after it there, else further off. */
function anchorsOf(pairs: Pair[], story: Story, paragraphs: readonly Paragraph[]): (Place | undefined)[] {
  const [first, last] = [placeOf(paragraphs[story.paragraphs.start]!), placeOf(paragraphs[story.paragraphs.end - 1]!)];
  const wordsIn = ({ paragraph, start, end }: Place): Place[] =>
    matchesIn(paragraphs[paragraph]!.text.slice(start, end), WORD).map((word) => ({
      paragraph,
      start: start + word.start,
      end: start + word.end,
    }));
  const wordsBetweenRemarks = [...pairs, undefined].map((pair, index) => {
    const [open, close] = [pairs[index - 1]?.close ?? { ...first, end: 0 }, pair?.open ?? { ...last, start: last.end }];
    const places = placesBetween({ open, close }, paragraphs);
    const hasWord = (place: Place): boolean => wordsIn(place).length > 0;
    const [head, tail] = [places.find(hasWord), places.findLast(hasWord)];
    return { first: head && wordsIn(head)[0], last: tail && wordsIn(tail).at(-1) };
  });

  const after: (Place | undefined)[] = [];
  for (let index = pairs.length - 1; index >= 0; index--)
    after[index] = wordsBetweenRemarks[index + 1]!.first ?? after[index + 1];
  let before: Place | undefined;
  return pairs.map(({ open, close }, index) => {
    before = wordsBetweenRemarks[index]!.last ?? before;
    const prefersNext = before?.paragraph !== open.paragraph && after[index]?.paragraph === close.paragraph;
    return prefersNext ? after[index] : (before ?? after[index]);
  });
}
