import type { StyleSheet } from "../../../docx/model/styles";
import type { XmlElement } from "../../../docx/xml/element";
import { formatOf } from "../../../fields/document/markup";
import { findSwitch, instructionOf, literalOf } from "../../../fields/instruction";
import { type Field, type Piece, textOf } from "../../../fields/pieces";
import { type Paragraph, quotesStyledText, shownText, styleNamed, styleOf } from "./paragraphs";

/** Text in the style that a STYLEREF names, and the index of its paragraph. */
interface Passage {
  text: string;
  at: number;
}

export function styleQuotedBy(field: Field, styles: StyleSheet): string | undefined {
  const name = literalOf(instructionOf(field).arguments[0]) ?? "";
  // "Titre 1", in a document that was begun in an English Word, is neither a name nor an id there.
  return styleNamed(name, styles) ?? styleNamed(/ (\d)$/.exec(name)?.[1] ?? name, styles);
}

export function characterStyleOf(piece: Piece): string | undefined {
  return piece.kind === "object" ? undefined : formatOf(piece)?.properties?.value("w:rStyle");
}

export function passagesIn(paragraphs: readonly Paragraph[], style: string, styles: StyleSheet): Passage[] {
  return paragraphs.flatMap(({ pieces, mark }, at) => {
    const isWhole = styleOf(mark, styles) === style;
    const stretches: Piece[][] = [[]];
    // Another STYLEREF's text is still the template's.
    for (const piece of pieces.filter((each) => !quotesStyledText(each))) {
      if (isWhole || characterStyleOf(piece) === style) stretches.at(-1)!.push(piece);
      else if (textOf([piece]) !== "") stretches.push([]);
    }
    return stretches.map((stretch) => ({ text: shownText(stretch), at })).filter(({ text }) => text !== "");
  });
}

/** In the body, Word looks back from the field, and then ahead. */
export function passageNear(at: number, passages: readonly Passage[]): Passage | undefined {
  return passages.findLast((passage) => passage.at <= at) ?? passages[0];
}

/**
 * In a header, Word looks on each page, and the file holds one answer for them all. That is the passage which the
 * template quoted, if it can be told, and else the letter's first, or with `\l` its last.
 */
export function passageForHeader(
  field: Field,
  passages: readonly Passage[],
  paragraphs: readonly Paragraph[],
  templateTexts: ReadonlyMap<XmlElement | undefined, string>,
): Passage | undefined {
  const stored = shownText(field.result).toLowerCase();
  const wasQuoted = ({ text, at }: Passage): boolean =>
    [text, templateTexts.get(paragraphs[at]!.mark.node)].some((each) => each?.toLowerCase() === stored);
  return passages.find(wasQuoted) ?? passages.at(findSwitch(instructionOf(field), "l") ? -1 : 0);
}
