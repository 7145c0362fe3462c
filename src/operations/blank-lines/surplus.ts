import type { Gap } from "../../analysis/layout/gaps";
import { isDeepIndent } from "../../analysis/layout/indents";
import { deletionsTouching, rejoinsText } from "../../analysis/prose/editable";
import { defineFact } from "../../core/document/facts";
import { placeOf, runsIn, seamsIn, textAt } from "../../core/document/paragraph";
import { sum } from "../../core/helpers/collections";
import type { OperationContext } from "../../core/operation";
import {
  type Bookmark,
  type Held,
  LAST_EDIT,
  LINE_BREAK,
  type Paragraph,
  type Place,
  type Snapshot,
} from "../../core/snapshot";
import { countLineBreaks } from "../../text/lines";
import type { ChosenPages } from "../shared/pages";

/** The part of a gap that can go. */
export interface Surplus {
  paragraphs: Paragraph[];
  /** Line breaks, with the white space among them. */
  breaks: Place[];
  lines: number;
  /** Set if some of it may be outside the chosen pages. */
  doubt?: string;
}

/** All but `keep` lines, as far as they hold nothing, are not needed by the file, and are in scope. */
export function surplusOf(context: OperationContext, gap: Gap, keep: number, pages: ChosenPages): Surplus {
  const { snapshot } = context;
  const all = snapshot.paragraphs;
  const hasLineBreak = (place: Place): boolean => textAt(snapshot, place).includes(LINE_BREAK);
  const isChosen = (place: Place): boolean => pages.has(all[place.paragraph]!, place.start) && context.inScope(place);
  const present = gap.blanks.filter(({ markDeleted }) => !markDeleted);
  const paragraphs = surplusParagraphs(snapshot, gap, present, keep, isChosen);
  const removed = new Set(paragraphs);

  let toKeep = Math.max(0, keep - (present.length - paragraphs.length));
  const inKeptBlanks = present.filter((blank) => !removed.has(blank)).map(placeOf);
  const breaks = [...gap.breaks, ...inKeptBlanks].flatMap((whole) => {
    const place = { ...whole };
    const { text } = all[place.paragraph]!;
    for (; toKeep > 0 && hasLineBreak(place); toKeep--) place.start = text.indexOf(LINE_BREAK, place.start) + 1;
    if (!hasLineBreak(place)) return [];
    const lastLine = text.lastIndexOf(LINE_BREAK, place.end - 1) + 1;
    if (place.end < text.length && isDeepIndent(text.slice(lastLine, place.end))) place.end = lastLine;
    return isChosen(place) && canGo(all, place) ? place : [];
  });

  const places = [...paragraphs.map(placeOf), ...breaks];
  const lines = paragraphs.length + sum(places.map((place) => countLineBreaks(textAt(snapshot, place))));
  const doubt = places.map(({ paragraph, start }) => pages.doubt(all[paragraph]!, start)).find(Boolean);
  return { paragraphs, breaks, lines, doubt };
}

/** Nothing would be lost with the paragraph, except what is `allowed`. */
export function holdsNothing(snapshot: Snapshot, { id, holds }: Paragraph, allowed?: Held): boolean {
  return holds.every((held) => held === allowed || (held === "bookmark" && cursorBookmarkOnly(snapshot).has(id)));
}

const cursorBookmarkOnly = defineFact(({ bookmarks }): ReadonlySet<number> => {
  const paragraphsWith = (some: Bookmark[]): Set<number> =>
    new Set(some.flatMap(({ start, end }) => [start.paragraph, end.paragraph]));
  const others = paragraphsWith(bookmarks.filter(({ name }) => name !== LAST_EDIT));
  return new Set([...paragraphsWith(bookmarks)].filter((id) => !others.has(id)));
});

/** Paragraphs that are already deleted under tracking count as gone. */
function surplusParagraphs(
  snapshot: Snapshot,
  { blanks, above }: Gap,
  present: Paragraph[],
  keep: number,
  isChosen: (place: Place) => boolean,
): Paragraph[] {
  if (present.length === 0) return [];
  const needed = new Set<Paragraph | undefined>();
  if (blanks.at(-1)!.precedes === "nothing") needed.add(present.at(-1));
  // Once that deletion is accepted, the text before the gap ends at the gap's first mark.
  if (above?.markDeleted) needed.add(present[0]);
  const removable = present.filter(
    (blank) =>
      !needed.has(blank) && holdsNothing(snapshot, blank) && isChosen({ paragraph: blank.id, start: 0, end: 0 }),
  );
  // Two tables with nothing between them become one, and an inserted paragraph may yet be rejected.
  const partsTables = blanks[0]!.follows === "table" && blanks.at(-1)!.precedes === "table";
  const lasting = present.filter(({ markInserted }) => !markInserted).length;
  const count = Math.min(present.length - keep, partsTables ? lasting - 1 : Infinity);
  return count > 0 ? removable.slice(-count) : [];
}

/** Not if it draws a line or is protected, nor if words would run together once a tracked change is settled. */
function canGo(paragraphs: readonly Paragraph[], place: Place): boolean {
  const paragraph = paragraphs[place.paragraph]!;
  const { id, text, follows, markDeleted } = paragraph;
  const runs = runsIn(paragraph, place);
  const drawsLine = runs.some((run) => run.verbatim) && /[^\v]/.test(text.slice(place.start, place.end));
  if (drawsLine || runs.some((run) => run.protectedAs)) return false;
  if (text[place.start - 1] === LINE_BREAK)
    return !seamsIn(paragraph, { ...place, start: place.start - 1 }).some(({ kind }) => kind === "deletion");
  if (deletionsTouching(paragraph, place).length > 0) return false;
  if (place.end === text.length && (markDeleted || rejoinsText(paragraphs, paragraph, 1))) return false;
  const previous = follows === "paragraph" ? paragraphs[id - 1] : undefined;
  const joinsPrevious = previous?.markDeleted === true && previous.text.trim() !== "";
  return place.start > 0 || !(joinsPrevious || rejoinsText(paragraphs, paragraph, -1));
}
