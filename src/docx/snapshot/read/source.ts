import type { Span } from "../../../core/snapshot";
import type { XmlElement } from "../../xml/element";

/** The element behind a part of a paragraph's text: nearly always the child of a run. */
export interface Atom extends Span {
  node: XmlElement;
  /** The elements that make the link which the text is in. */
  linkMarkup?: XmlElement[];
}

/** Where a paragraph of the snapshot is in the XML. */
export interface ParagraphSource {
  element: XmlElement;
  atoms: Atom[];
  /** The marks of tracked changes that count as the paragraph's but lie outside it, such as its row's. */
  outerRevisions?: XmlElement[];
  pageBreaks: { offset: number; kind: "manual" | "rendered" | "before" }[];
}

export interface StorySource {
  part: string;
  element: XmlElement;
  /** A text box's fallback copies, for older readers. */
  fallbacks: XmlElement[];
}

/** Both lists are indexed by the snapshot's ids. */
export interface DocumentSource {
  stories: StorySource[];
  paragraphs: ParagraphSource[];
}
