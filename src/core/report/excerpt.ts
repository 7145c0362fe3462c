import { deletesParagraph, type Edit, joinsNext, PARAGRAPH_MARK, type ReplaceEdit, replaceIn } from "../edits";
import { addTo } from "../helpers/collections";
import type { Excerpt } from "../plan";
import { LINE_BREAK, type Place, type Snapshot, type Span } from "../snapshot";

const CONTEXT_LENGTH = 30;
const LONGEST_QUOTE = 160;
/** About a word. */
const CLOSE = 12;

/** The span that the edits touch in the first paragraph that they delete or join, or else touch. */
export function placeOfEdits(snapshot: Snapshot, edits: Edit[]): Place | undefined {
  const isBound = (edit: Edit): edit is Extract<Edit, { paragraph: number }> => "paragraph" in edit;
  const first =
    edits.find((edit) => edit.kind === "deleteParagraph" || edit.kind === "joinNext") ?? edits.find(isBound);
  let place: Place | undefined;
  for (const edit of edits) {
    if (!isBound(edit) || edit.paragraph !== first?.paragraph) continue;
    const { length } = snapshot.paragraphs[edit.paragraph]!.text;
    const { start, end } = "start" in edit ? edit : { start: edit.kind === "joinNext" ? length : 0, end: length };
    place = {
      paragraph: edit.paragraph,
      start: Math.min(start, place?.start ?? start),
      end: Math.max(end, place?.end ?? end),
    };
  }
  return place;
}

export function excerptOf(snapshot: Snapshot, place: Place, edits: Edit[] = []): Excerpt {
  const { text, replacements } =
    deletesParagraph(edits) || joinsNext(edits) || rewrites(edits, place.paragraph + 1)
      ? passageAt(snapshot, place.paragraph, edits)
      : paragraphAt(snapshot, place.paragraph, edits);
  replacements.sort((a, b) => a.start - b.start || a.end - b.end);
  const { story, text: own } = snapshot.paragraphs[place.paragraph]!;
  const shown = firstJoin(text, replacements, text.length > own.length);
  const span = shown ? { start: shown[0]!.start, end: shown.at(-1)!.end } : place;
  const from = text.slice(span.start, span.end);
  const above = snapshot.paragraphs[place.paragraph - 1];
  const startsAtMark = span.start === 0 && from.includes(PARAGRAPH_MARK) && above?.story === story;
  return {
    lead: startsAtMark ? tail(above.text, above.text.length) + PARAGRAPH_MARK : tail(text, span.start),
    from: shortened(from),
    to: shortened(replaceIn(text, shown ?? replacements, span)),
    trail: head(text, span.end),
  };
}

function rewrites(edits: readonly Edit[], paragraph: number): boolean {
  return edits.some((edit) => edit.kind === "replace" && edit.paragraph === paragraph);
}

type TextChange = Span & { text: string };

/** Some text, and what a change does to it. */
interface ChangedText {
  text: string;
  replacements: TextChange[];
}

function paragraphAt({ paragraphs }: Snapshot, id: number, edits: Edit[]): ChangedText {
  const replacements = edits.filter((edit): edit is ReplaceEdit => edit.kind === "replace" && edit.paragraph === id);
  return { text: paragraphs[id]!.text, replacements };
}

/** The paragraph and, for as long as the edits remove its mark or go on beyond it, the next one. */
function passageAt({ paragraphs }: Snapshot, first: number, edits: Edit[]): ChangedText {
  const byParagraph = new Map<number, Edit[]>();
  for (const edit of edits) {
    if ("paragraph" in edit) addTo(byParagraph, edit.paragraph, edit);
  }
  const replacements: TextChange[] = [];
  let text = "";
  for (let id = first; paragraphs[id]?.story === paragraphs[first]!.story; id++) {
    const start = text.length;
    text += paragraphs[id]!.text;
    const own = byParagraph.get(id) ?? [];
    for (const edit of own) {
      if (edit.kind === "replace")
        replacements.push({ start: start + edit.start, end: start + edit.end, text: edit.text });
    }
    const removal = own.find(({ kind }) => kind === "deleteParagraph" || kind === "joinNext");
    if (!removal && !rewrites(byParagraph.get(id + 1) ?? [], id + 1)) break;
    if (removal)
      replacements.push({ start: removal.kind === "joinNext" ? text.length : start, end: text.length + 1, text: "" });
    text += PARAGRAPH_MARK;
  }
  return { text, replacements };
}

/** A change that takes out the ends of several lines is shown at the first, with the replacements close to it. */
function firstJoin(text: string, replacements: TextChange[], hasMark: boolean): TextChange[] | undefined {
  if (replacements.length < 2 && !hasMark) return undefined;
  const old = replacements.map(({ start, end }) => text.slice(start, end)).join("");
  const lineEnds = [...old].filter((character) => character === PARAGRAPH_MARK || character === LINE_BREAK).length;
  if (lineEnds < 2) return hasMark ? replacements : undefined;
  const far = replacements.findIndex((each, index) => index > 0 && each.start - replacements[index - 1]!.end > CLOSE);
  return far < 0 ? replacements : replacements.slice(0, far);
}

// Both cut between words. Text without spaces is cut anywhere but in a surrogate pair.
function tail(text: string, end: number, length = CONTEXT_LENGTH): string {
  const start = Math.max(0, end - length);
  const cut = text.slice(start, end).replace(/^[\uDC00-\uDFFF]/, "");
  return /\S/.test(text[start - 1] ?? "") ? cut.replace(/^\S*\s(?=\s*\S)/, "") : cut;
}

function head(text: string, start: number, length = CONTEXT_LENGTH): string {
  const cut = text.slice(start, start + length).replace(/[\uD800-\uDBFF]$/, "");
  return /\S/.test(text[start + length] ?? "") ? cut.replace(/(?<=\S\s*)\s\S*$/, "") : cut;
}

function shortened(text: string): string {
  const half = LONGEST_QUOTE / 2;
  return text.length <= LONGEST_QUOTE ? text : `${head(text, 0, half)} … ${tail(text, text.length, half)}`;
}
