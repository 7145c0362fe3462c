import { deletesParagraph, type Edit } from "./edits";
import type { Excerpt } from "./plan";
import type { Paragraph, Place, Snapshot, Span } from "./snapshot";

const CONTEXT_LENGTH = 30;
const LONGEST_QUOTE = 160;
/** How an excerpt writes a paragraph mark. */
const PARAGRAPH_MARK = "\n";

/** The stretch that the edits touch in the first paragraph that they touch. */
export function placeOfEdits(snapshot: Snapshot, edits: Edit[]): Place | undefined {
  let place: Place | undefined;
  for (const edit of edits) {
    if (!("paragraph" in edit) || (place && place.paragraph !== edit.paragraph)) continue;
    const { start, end } = "start" in edit ? edit : { start: 0, end: snapshot.paragraphs[edit.paragraph]!.text.length };
    place = {
      paragraph: edit.paragraph,
      start: Math.min(start, place?.start ?? start),
      end: Math.max(end, place?.end ?? end),
    };
  }
  return place;
}

export function excerptOf(snapshot: Snapshot, place: Place, edits: Edit[] = []): Excerpt {
  const paragraph = snapshot.paragraphs[place.paragraph]!;
  const { text } = paragraph;
  if (deletesParagraph(edits)) {
    const neighbour = (step: number): Paragraph | undefined =>
      snapshot.paragraphs[paragraph.id + step]?.story === paragraph.story
        ? snapshot.paragraphs[paragraph.id + step]
        : undefined;
    const before = neighbour(-1);
    return {
      lead: before ? tail(before.text, before.text.length) + PARAGRAPH_MARK : "",
      from: shortened(text) + PARAGRAPH_MARK,
      to: "",
      trail: head(neighbour(1)?.text ?? "", 0),
    };
  }
  const replacements = edits
    .filter((edit) => edit.kind === "replace")
    .filter((edit) => edit.paragraph === place.paragraph);
  return {
    lead: tail(text, place.start),
    from: shortened(text.slice(place.start, place.end)),
    to: shortened(replaced(text, place, replacements)),
    trail: head(text, place.end),
  };
}

function replaced(text: string, within: Span, replacements: (Span & { text: string })[]): string {
  let result = "";
  let offset = within.start;
  for (const replacement of replacements.sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(offset, replacement.start) + replacement.text;
    offset = replacement.end;
  }
  return result + text.slice(offset, within.end);
}

// Both drop half of a surrogate pair at the cut.
function tail(text: string, end: number, length = CONTEXT_LENGTH): string {
  return text.slice(Math.max(0, end - length), end).replace(/^[\uDC00-\uDFFF]/, "");
}

function head(text: string, start: number, length = CONTEXT_LENGTH): string {
  return text.slice(start, start + length).replace(/[\uD800-\uDBFF]$/, "");
}

function shortened(text: string): string {
  const half = LONGEST_QUOTE / 2;
  return text.length <= LONGEST_QUOTE ? text : `${head(text, 0, half)} … ${tail(text, text.length, half)}`;
}
