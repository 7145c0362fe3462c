import type { Steps } from "../../core/progress";
import { LAST_EDIT, type Paragraph, type Snapshot } from "../../core/snapshot";
import { align } from "./align";

const PARAGRAPHS_A_STEP = 256;

/** For each paragraph of `earlier`, its id in `later`; undefined if the user has edited or removed it. */
export function* survivors(earlier: Snapshot, later: Snapshot): Steps<(number | undefined)[]> {
  if (earlier.paragraphs === later.paragraphs) return earlier.paragraphs.map(({ id }) => id);
  const isBlank = (id: number): boolean => earlier.paragraphs[id]!.text.trim() === "";
  return align(yield* signatures(earlier), yield* signatures(later), isBlank);
}

/** Whether two readings show the same document. */
export function* isSameDocument(a: Snapshot, b: Snapshot): Steps<boolean> {
  const [ours, theirs] = [yield* signatures(a, true), yield* signatures(b, true)];
  const names = ({ bookmarks }: Snapshot): string =>
    String(bookmarks.flatMap(({ name }) => (name === LAST_EDIT ? [] : name)).sort());
  return ours.length === theirs.length && ours.every((each, id) => each === theirs[id]) && names(a) === names(b);
}

function* signatures({ paragraphs, stories }: Snapshot, withLanguage = false): Steps<string[]> {
  const all: string[] = [];
  for (const paragraph of paragraphs) {
    all.push(stories[paragraph.story]!.kind + signature(paragraph, withLanguage));
    if (paragraph.id % PARAGRAPHS_A_STEP === 0) yield;
  }
  return all;
}

/** Leaves out what Word changes by itself: pages, where runs are split and, unless asked for, detected languages. */
function signature(paragraph: Paragraph, withLanguage: boolean): string {
  let formats = "";
  let previous = "";
  for (const { start, end: _end, format, verbatim: _verbatim, ...traits } of paragraph.runs) {
    const { highlight, bold, italic, superscript, color, style, language } = format;
    const current = JSON.stringify([
      highlight,
      bold,
      italic,
      superscript,
      color,
      style,
      withLanguage && language,
      traits,
    ]);
    if (current !== previous) formats += start + current;
    previous = current;
  }
  const { text, style, seams, holds, hasDirectIndent, markDeleted, layout } = paragraph;
  const spacing = [layout?.spaceBefore, layout?.spaceAfter, layout?.alignment];
  // Bookmarks are left to the caller, who checks them in the later reading.
  // A comment's index changes with every comment that is added before it.
  const kept = seams.filter(({ kind }) => kind !== "bookmark").map((seam) => ({ ...seam, comment: undefined }));
  const others = [kept, holds.filter((held) => held !== "bookmark")];
  return JSON.stringify([text, style, others, hasDirectIndent, markDeleted, spacing]) + formats;
}
