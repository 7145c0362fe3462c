import { OBJECT } from "../../../core/snapshot";
import { toggle } from "../../../docx/model/formatting";
import type { StyleSheet } from "../../../docx/model/styles";
import { formatOf, type Markup, markupOf, type ParagraphMark, storiesIn } from "../../../fields/document/markup";
import { findSwitch, instructionOf } from "../../../fields/instruction";
import type { Field, Piece } from "../../../fields/pieces";

// A letter's paragraphs, as the fields that quote them see them.

export interface Paragraph {
  pieces: Piece[];
  mark: ParagraphMark;
  /** From 1, by the letter's own page breaks alone, if they were counted. */
  page: number;
}

const PAGE_BREAK = /<w:br w:type="page"|<w:pageBreakBefore\/>|<w:sectPr(?![^]*"continuous")/g;
/** With one of these, a STYLEREF shows a paragraph's number or place, and not its text. */
const NUMBER_SWITCHES = [..."nprsw"];

/** In reading order, with those of tables and text boxes, but not those in notes, fields or a template's regions. */
export function paragraphsIn(body: readonly Piece[], countsPages = false): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let page = 1;
  const read = (story: readonly Piece[]): void => {
    let pieces: Piece[] = [];
    for (const piece of story) {
      const markup = markupOf(piece);
      if (markup && countsPages) page += pageBreaksIn(markup);
      if (markup?.role === "mark") {
        paragraphs.push({ pieces, mark: markup, page });
        pieces = [];
      } else if (markup?.role === "table" || markup?.role === "container") storiesIn(markup).forEach(read);
      else if (markup?.role !== "block") pieces.push(piece);
    }
  };
  read(body);
  return paragraphs;
}

function pageBreaksIn(markup: Markup): number {
  const xml = markup.role === "mark" ? markup.head + markup.section : "xml" in markup ? markup.xml : "";
  return xml.match(PAGE_BREAK)?.length ?? 0;
}

/** On one line, without hidden text, pictures, or a table of contents that ends in the paragraph. */
export function shownText(pieces: readonly Piece[]): string {
  const textOf = (piece: Piece): string => {
    if (piece.kind === "field") return isFieldOf("TOC", piece) ? "" : piece.result.map(textOf).join("");
    return piece.kind === "text" && toggle(formatOf(piece)?.properties, "w:vanish") ? "" : piece.text;
  };
  return pieces
    .map(textOf)
    .join("")
    .replaceAll(OBJECT, "")
    .replace(/[\n\r]+/g, " ")
    .trim();
}

export function isFieldOf(type: string, piece: Piece): boolean {
  return piece.kind === "field" && instructionOf(piece).type === type;
}

export function quotesStyledText(piece: Piece): boolean {
  return (
    isFieldOf("STYLEREF", piece) && !NUMBER_SWITCHES.some((name) => findSwitch(instructionOf(piece as Field), name))
  );
}

/** In lower case. */
export function bookmarksIn(pieces: readonly Piece[]): string[] {
  return pieces.map(markupOf).flatMap((each) => (each?.role === "range" && each.bookmark?.toLowerCase()) || []);
}

export function styleOf({ node }: ParagraphMark, styles: StyleSheet): string | undefined {
  return styles.lineageOf(node)[0]?.get("w:styleId");
}

/**
 * The id of the style that a field names; a number stands for that heading. A field has a built-in style's name in
 * Word's own language, "Überschrift 1", which the file keeps only as the id, without accented letters: "berschrift1".
 */
export function styleNamed(written: string, { styles }: StyleSheet): string | undefined {
  const firstName = (names: string): string => names.split(/[,;]/)[0]!.trim().toLowerCase();
  const name = firstName(written).replace(/^\d$/, "heading $&");
  const id = name.replace(/[^a-z\d-]/g, "");
  return (styles.find((each) => firstName(each.name) === name) ?? styles.find((each) => each.id.toLowerCase() === id))
    ?.id;
}
