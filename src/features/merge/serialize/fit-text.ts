import { toggle } from "../../../docx/model/formatting";
import type { StyleSheet } from "../../../docx/model/styles";
import { element, type XmlElement } from "../../../docx/xml/element";
import { formatOf, type ParagraphMark, type TableCell } from "../../../fields/document/markup";
import { type Piece, pushAll, type Text } from "../../../fields/pieces";
import { isEdge, splitAt } from "./lines";
import { withProperties } from "./runs";

// Lengths are in twentieths of a point.

const USUAL_CELL_MARGIN = 108;
const NARROWEST = 200;

/** Widths in ems of a typical sans-serif font. No font file is at hand, so a line's width is an estimate. */
const WIDTHS: [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ijl'’|]/, 0.23],
  [/[ \u00A0.,:;!/()Iftr-]/, 0.3],
  [/[mMW@%]/, 0.88],
  [/[w\p{Lu}&]/u, 0.69],
  [/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\uFF00-\uFF60]/u, 1],
];
const USUAL_WIDTH = 0.54;
const MONOSPACED_WIDTH = 0.6;
const BOLD_WIDENING = 1.07;
/** If the estimate falls short, the line wraps, and pushes the last line off its label. */
const SAFETY = 1.06;

/** The room for text in a cell, if the file says how wide it is. */
export function roomIn({ node, gridColumn }: TableCell): number | undefined {
  const properties = node.child("w:tcPr");
  const table = node.ancestor("w:tbl");
  const span = Number(properties?.value("w:gridSpan") ?? 1);
  const columns = (table?.child("w:tblGrid")?.elements("w:gridCol") ?? []).slice(gridColumn, gridColumn + span);
  const own = properties?.child("w:tcW");
  const width =
    (own?.get("w:type") === "dxa" && Number(own.get("w:w"))) ||
    columns.reduce((total, column) => total + Number(column.get("w:w")), 0);
  const margin = (sides: string[]): number => {
    const sources = [properties?.child("w:tcMar"), table?.child("w:tblPr")?.child("w:tblCellMar")];
    const found = sources.flatMap((source) => sides.flatMap((side) => source?.child(side) ?? []))[0];
    return Number(found?.get("w:w") ?? USUAL_CELL_MARGIN);
  };
  return width ? width - margin(["w:left", "w:start"]) - margin(["w:right", "w:end"]) : undefined;
}

/** Narrows each line that would wrap. Word fits it exactly by `w:fitText`; other programs use the scale. */
export function fitLines(content: Piece[], mark: ParagraphMark, cellRoom: number, styles: StyleSheet): Piece[] {
  const indent = styles.paragraphProperty(mark.node, "w:ind");
  const sides = ["w:left", "w:start", "w:right", "w:end"];
  const room = Math.round(sides.reduce((left, side) => left - Number(indent?.get(side) ?? 0), cellRoom));
  if (!(room >= NARROWEST)) return content;
  const fitted: Piece[] = [];
  for (const [index, { line, cutIn }] of splitAt(content, "\n").entries()) {
    if (cutIn) fitted.push({ ...cutIn, text: "\n" });
    const texts = line.filter((piece) => piece.kind === "text");
    const isPlain = line.every((piece) => (piece.kind === "text" ? !piece.text.includes("\t") : isEdge(piece)));
    const width = isPlain ? SAFETY * texts.reduce((total, piece) => total + widthOf(piece, mark, styles), 0) : 0;
    const scale = String(Math.max(1, Math.floor((100 * room) / width)));
    const narrowed = [
      element("w:w", { "w:val": scale }),
      element("w:fitText", { "w:val": String(room), "w:id": String(index + 1) }),
    ];
    const narrow = (piece: Piece): Piece =>
      piece.kind === "text" ? { ...piece, format: withProperties(formatOf(piece), narrowed) } : piece;
    pushAll(fitted, width > room ? line.map(narrow) : line);
  }
  return fitted;
}

function widthOf(piece: Text, mark: ParagraphMark, styles: StyleSheet): number {
  const property = (name: string): XmlElement | undefined =>
    styles.runProperty(formatOf(piece)?.properties, mark.node, name);
  const isOn = (name: string): boolean => toggle(property(name)?.parent, name) ?? false;
  const isMonospaced = /courier|consolas|mono/i.test(property("w:rFonts")?.get("w:ascii") ?? "");
  let ems = 0;
  for (const character of isOn("w:caps") ? piece.text.toUpperCase() : piece.text) {
    ems += isMonospaced ? MONOSPACED_WIDTH : (WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? USUAL_WIDTH);
  }
  const halfPoints = Number(property("w:sz")?.get("w:val")) || 20;
  return ems * halfPoints * 10 * (isOn("w:b") && !isMonospaced ? BOLD_WIDENING : 1);
}
