import { isHeading } from "../../analysis/outline/headings";
import { isInContents } from "../../analysis/outline/parts";
import { prose } from "../../analysis/prose";
import type { Paragraph, Place, Snapshot, Span } from "../../core/snapshot";

/** One kind of check. It sees every passage before it reports. */
export interface Check {
  read(passage: Passage): void;
  report(): void;
}

/** A paragraph that has text and is not in a table of contents. */
export interface Passage {
  paragraph: Paragraph;
  /** A heading, a label or another short line that is no sentence. Its capitals mean nothing. */
  isTitle: boolean;
  /** The place of a span, if that is the author's own prose: no address, code, field result or quotation. */
  placeInProse(span: Span): Place | undefined;
}

const LONGEST_TITLE = 100;

export function passageReader(snapshot: Snapshot): (paragraph: Paragraph) => Passage | undefined {
  const { isProse, isQuoted } = prose(snapshot);
  return (paragraph) => {
    const { id, text, style } = paragraph;
    if (text === "" || isInContents(paragraph)) return undefined;
    const isShort = text.length <= LONGEST_TITLE;
    const isSentence = (): boolean =>
      /[.;:,!?]["”’»)]?\s*(?:and|or)?\s*$/.test(text) || (text.match(/(?:^|\s)\p{Ll}{4}/gu)?.length ?? 0) > 1;
    return {
      paragraph,
      isTitle: isShort && (isHeading(snapshot, paragraph) || /title|caption/i.test(style) || !isSentence()),
      placeInProse({ start, end }) {
        const place = { paragraph: id, start, end };
        return isProse(place) && !isQuoted(place) ? place : undefined;
      },
    };
  };
}
