import { type Cell, textCell } from "../../data/tables/cell";
import { element, type XmlElement } from "../../docx/xml/element";
import type { RunFormat, Table } from "../../fields/document/markup";
import { markOf, tableOf } from "../../fields/document/structures";
import type { ResultTable } from "../../fields/environment";
import { dataPiece, type Piece } from "../../fields/pieces";
import { withProperties } from "./serialize/runs";

// Lengths are in twentieths of a point.

const CELL_MARGIN = 108;
/** A generous guess. Word fits the columns to their text anyway; other programs go by these widths. */
const CHARACTER_WIDTH = 135;
/** Longer text wraps, rather than squeeze the other columns. */
const LONGEST_LINE = 40;
/** Word's limit on a table. */
export const MOST_COLUMNS = 63;

/** The table that a DATABASE field gives, at most `room` wide. Columns of numbers are set to the right. */
export function resultTable({ headings, rows, hasBorders, hasBoldHeadings, format }: ResultTable, room: number): Table {
  const allRows = headings ? [headings.map(textCell), ...rows] : rows;
  const widths = widthsOf(allRows, room);
  const isNumeric = widths.map((_, column) =>
    rows.every((row) => row[column]!.text === "" || (row[column]!.number !== undefined && !row[column]!.date)),
  );
  const headingFormat = hasBoldHeadings
    ? withProperties(format as RunFormat, [element("w:b"), element("w:bCs")])
    : format;
  const marks = [paragraph(false), paragraph(true)].map(markOf);
  const stories = new Map<XmlElement, Piece[]>();
  const rowNodes = allRows.map((row, index) => {
    const isHeading = headings !== undefined && index === 0;
    const cells = row.map((value, column) => {
      const cell = element("w:tc", {}, [element("w:tcPr", {}, [length("w:tcW", widths[column]!)])]);
      stories.set(cell, [dataPiece(value, isHeading ? headingFormat : format), marks[Number(isNumeric[column])]!]);
      return cell;
    });
    return element("w:tr", {}, isHeading ? [element("w:trPr", {}, [element("w:tblHeader")]), ...cells] : cells);
  });
  const grid = element(
    "w:tblGrid",
    {},
    widths.map((width) => element("w:gridCol", { "w:w": String(width) })),
  );
  return tableOf(element("w:tbl", {}, [tableProperties(hasBorders), grid, ...rowNodes]), (cell) => stories.get(cell)!);
}

function widthsOf(rows: readonly Cell[][], room: number): number[] {
  const wanted = rows[0]!.map((_, column) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[column]!.text.length), 1);
    return Math.min(longest, LONGEST_LINE) * CHARACTER_WIDTH + 2 * CELL_MARGIN;
  });
  const scale = Math.min(1, room / wanted.reduce((total, width) => total + width));
  return wanted.map((width) => Math.floor(width * scale));
}

function tableProperties(hasBorders: boolean): XmlElement {
  const line = { "w:val": "single", "w:sz": "4", "w:space": "0", "w:color": "auto" };
  const sides = ["top", "left", "bottom", "right", "insideH", "insideV"];
  return element("w:tblPr", {}, [
    element("w:tblW", { "w:w": "0", "w:type": "auto" }),
    ...(hasBorders
      ? [
          element(
            "w:tblBorders",
            {},
            sides.map((side) => element(`w:${side}`, line)),
          ),
        ]
      : []),
    element("w:tblCellMar", {}, [length("w:left", CELL_MARGIN), length("w:right", CELL_MARGIN)]),
  ]);
}

function paragraph(isNumeric: boolean): XmlElement {
  const spacing = element("w:spacing", { "w:before": "20", "w:after": "20" });
  const properties = isNumeric ? [spacing, element("w:jc", { "w:val": "right" })] : [spacing];
  return element("w:p", {}, [element("w:pPr", {}, properties)]);
}

function length(name: string, width: number): XmlElement {
  return element(name, { "w:w": String(width), "w:type": "dxa" });
}
