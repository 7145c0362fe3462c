import type { CharacterFormat, Place, Span } from "./snapshot";

/** In new text it ends a paragraph; both halves keep the paragraph's formatting. No paragraph's `text` holds one. */
export const PARAGRAPH_MARK = "\n";

/** As a format's `highlight`, it clears the highlight. */
export const NO_HIGHLIGHT = "none";

/** The new text takes the formatting of the first character replaced; for an insertion, see `insertionSide`. */
export interface ReplaceEdit extends Place {
  kind: "replace";
  text: string;
  /** From `offset` on, `text` repeats the characters at `from`, and takes their formatting instead. In order. */
  copies?: { offset: number; from: Place }[];
}

/** Changes how a span looks or what is attached to it, never its text. */
export type MarkEdit = Place &
  /** It also covers the text that its own change types inside the span or at an end of it. */
  (
    | { kind: "format"; format: CharacterFormat }
    /** A link to a bookmark that shows `tip` on hover and leaves the text's formatting alone. */
    | { kind: "link"; bookmark: string; tip: string }
    /** Takes off the link that covers the span. Applied before any `link`. */
    | { kind: "unlink" }
    | { kind: "bookmark"; name: string }
    | { kind: "comment"; text: string }
  );

export type ParagraphEdit = { paragraph: number } & (
  | { kind: "deleteParagraph" }
  /** Removes the paragraph mark. The joined paragraph is formatted like the first of its lines that has text. */
  | { kind: "joinNext" }
  /** With `clearsFont`, the direct font, size, colour, bold, italic and underline that all its words share are dropped. */
  | { kind: "restyleParagraph"; style: string; clearsFont?: boolean }
  | { kind: "clearIndent" }
  /** In points. */
  | { kind: "setFirstLineIndent"; points: number }
  /** The space above or below the paragraph, in points. It replaces what the paragraph or its style had. */
  | { kind: "setSpacing"; side: "before" | "after"; points: number }
  /** Makes the paragraph start a new page. */
  | { kind: "pageBreakBefore" }
  /** Sets the proofing language of all the paragraph's text and of its mark. */
  | { kind: "setLanguage"; language: string }
);

/** Applied before all other edits. */
export type DocumentEdit =
  | { kind: "removeBookmark"; name: string }
  /** Adds a character style that the document lacks. */
  | { kind: "createStyle"; name: string; format: CharacterFormat };

export type Edit = ReplaceEdit | MarkEdit | ParagraphEdit | DocumentEdit;

/** Deals with what Word's reviewing and forms leave behind. Only a finding's actions make these, after all other edits. */
export type ReviewEdit =
  /** Its index in the snapshot's `comments`. Its replies go with it. */
  | { kind: "deleteComment"; comment: number }
  /** All the tracked changes of a paragraph. */
  | { kind: "acceptRevisions" | "rejectRevisions"; paragraph: number }
  | (Place & { kind: "showHidden" | "deleteHidden" })
  /** Types into the unfilled content control or the empty form field that the place is. */
  | (Place & { kind: "fillForm"; text: string });

export type ActionEdit =
  | Omit<ReplaceEdit, "copies">
  | (MarkEdit & { kind: "format" })
  | (ParagraphEdit & { kind: "deleteParagraph" | "restyleParagraph" })
  | ReviewEdit;

/** An edit with the id of the change it belongs to, so a host that cannot make it can leave the whole change out. */
export type Owned<Kind> = Kind & {
  change: number;
  /** For an edit that several changes share, all of them. `change` is then the first that is made. */
  sharedBy?: number[];
};

/** One character of the original document. */
export interface Position {
  paragraph: number;
  offset: number;
}

/** What one or more changes do to a span of the original text. */
export interface Replacement extends Omit<ReplaceEdit, "copies"> {
  changes: number[];
  /** Spans of `text` that take all their character formatting from elsewhere. In order. */
  formats?: (Span & { from: Position })[];
}

/** A mark over a former line end has a part in each paragraph, all with the same `partOf`. */
export type PatchMark = Owned<MarkEdit> & { partOf?: number };

/** All that a plan does to one paragraph. */
export interface ParagraphPatch {
  paragraph: number;
  /** Offsets are in the original text. In order, never overlapping, never over an object or protected text. */
  replacements: Replacement[];
  /** Offsets are in the text that the replacements leave. In the order planned: a later format wins. */
  marks: PatchMark[];
  /** They apply to all the halves of a paragraph that is split; `joinNext` to the last. */
  edits: Owned<ParagraphEdit>[];
}

/** The edits of many changes, composed into one set against the original document. */
export interface Patch {
  /** In document order. */
  paragraphs: ParagraphPatch[];
  document: Owned<DocumentEdit>[];
  /** Offsets are in the original text. */
  review?: Owned<ReviewEdit>[];
  /** Ids of the changes that it holds. */
  changes: number[];
  track: boolean;
}

/** Without a text, it deletes. */
export function replacing({ paragraph, start, end }: Place, text = ""): ReplaceEdit {
  return { kind: "replace", paragraph, start, end, text };
}

export function formatting({ paragraph, start, end }: Place, format: CharacterFormat): MarkEdit & { kind: "format" } {
  return { kind: "format", paragraph, start, end, format };
}

export function settlesRevisions<Kind extends { kind: string }>(
  edit: Kind,
): edit is Kind & { kind: "acceptRevisions" | "rejectRevisions"; paragraph: number } {
  return edit.kind === "acceptRevisions" || edit.kind === "rejectRevisions";
}

/** Whether a highlight is cleared up to that offset in the new text. */
export function clearsHighlightAt({ marks }: ParagraphPatch, end: number | undefined): boolean {
  return marks.some((mark) => mark.kind === "format" && mark.format.highlight === NO_HIGHLIGHT && mark.end === end);
}

export function deletesParagraph(edits: readonly Pick<Edit, "kind">[]): boolean {
  return edits.some(({ kind }) => kind === "deleteParagraph");
}

export function clearsFont(edits: readonly ParagraphEdit[]): boolean {
  return edits.some((edit) => edit.kind === "restyleParagraph" && edit.clearsFont);
}

export function joinsNext(edits: readonly Pick<Edit, "kind">[]): boolean {
  return edits.some(({ kind }) => kind === "joinNext");
}

/** `text`, or the part of it `within` a span, with the replacements made. They are in order. */
export function replaceIn(text: string, replacements: readonly (Span & { text: string })[], within?: Span): string {
  let result = "";
  let reached = within?.start ?? 0;
  for (const replacement of replacements) {
    result += text.slice(reached, replacement.start) + replacement.text;
    reached = replacement.end;
  }
  return result + text.slice(reached, within?.end);
}
