import { defineFact } from "../../core/document/facts";
import { bodyOf } from "../../core/document/paragraph";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { styleTest } from "../../languages";
import { phrase } from "../../languages/lexicon";
import { withoutLabel } from "../../text/lines";
import { lexiconOf } from "../language";
import { isHeading } from "./headings";

// The parts of a document that stand beside its text: captions, contents and references.

/** "Figure 3: The weir" and "Table 2", but not "Figure 3 shows the weir". */
const CAPTION = phrase(
  (any) => String.raw`^[\s\uFFFC]*${any.captionWords}\s*(?:[A-Z]?\d[\d.-]*[a-z]?|[IVX]+)(?=$|\s*[:.–—|-]|\s)(.{0,3})`,
  "i",
);
/** A page number after dots or a tab. */
const TYPED_ENTRY = /(?:\.{4}|…{2}|\. \. \.)(?<=\p{L}.*)\s*(?:\d{1,3}|[ivx]{1,5})\s*$/u;
const LONGEST_ENTRY = 200;
/** A year, an address or a numbered label. */
const CITES = /\b(?:1[5-9]|20)\d\d[a-z]?\b|https?:|www\.|^\s*\[\w+\]/;
/** So many paragraphs in a row that cite nothing end a list of references. */
const MOST_WITHOUT_CITATION = 3;

export const isCaptionStyle = styleTest("captionStyles");
const isReferenceStyle = styleTest("referenceStyles");

export function isCaption(snapshot: Snapshot, { style, text }: Paragraph): boolean {
  const rest = CAPTION(lexiconOf(snapshot)).exec(text)?.[1];
  return isCaptionStyle(style) || (rest !== undefined && !/^,?\s\p{Ll}/u.test(rest));
}

/** An entry of a table of contents, of figures or of an index. */
export function isInContents({ style, text }: Paragraph): boolean {
  if (/^(toc \d|index \d|table of (figures|authorities))/i.test(style)) return true;
  return text.length <= LONGEST_ENTRY && TYPED_ENTRY.test(text.slice(-LONGEST_ENTRY / 2));
}

/** Ids of the entries of reference lists: those in a style for it, and those under a title such as "References". */
export const referenceEntries = defineFact((snapshot): ReadonlySet<number> => {
  const ids = new Set<number>();
  let sinceCitation = Infinity;
  for (const paragraph of bodyOf(snapshot)) {
    const { id, text, style } = paragraph;
    if (text.trim() === "") continue;
    const title = text.length < 40 ? withoutLabel(text).replace(/^[\d\s]+|[\s:.]+$/g, "") : "";
    if (title && lexiconOf(snapshot).is("referenceTitles", title)) sinceCitation = 0;
    else if (isHeading(snapshot, paragraph)) sinceCitation = Infinity;
    else if (isReferenceStyle(style)) ids.add(id);
    else if (sinceCitation < MOST_WITHOUT_CITATION) {
      sinceCitation = CITES.test(text) ? 0 : sinceCitation + 1;
      if (sinceCitation === 0) ids.add(id);
    }
  }
  return ids;
});
