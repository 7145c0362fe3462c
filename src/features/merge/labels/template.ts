import { InputError } from "../../../core/errors";
import type { Steps } from "../../../core/progress";
import type { DataTable } from "../../../data/tables/cell";
import { checkLocale } from "../../../data/values/locale";
import { newDocument } from "../../../docx/package/new-document";
import { textPiece } from "../../../fields/pieces";
import { StoryWriter } from "../serialize/story-writer";
import { Template } from "../template/template";
import { type Axis, type LabelSize, layOut } from "./sheets";
import { addressLines, fieldOf, labelField, type Line, lineCount, readLines } from "./text";

// Makes the template that Word's Labels box would: a table the size of the sheet, with NEXT in each label but the first.
// Lengths are in twentieths of a point.

export interface LabelOptions {
  /** A sheet's number, such as "L7160" or "5160", or its measures. */
  size: string | LabelSize;
  /** Such as ["{First} {Last}", "{Street}"]. If not given, an address from the columns that have the usual names. */
  lines?: readonly string[];
  locale: string;
}

const MILLIMETRE = 56.7;
/** Most printers cannot print nearer to the paper's edge. */
const UNPRINTABLE = 5 * MILLIMETRE;
const [SMALLEST_POINTS, LARGEST_POINTS] = [5, 12];
/** Arial's, in ems. */
const LINE_HEIGHT = 1.16;
/** A line of an address should fit a label this many ems wide without being narrowed. */
const USUAL_LINE_EMS = 15;
/** For the paragraph that must follow the table, and would otherwise make a blank page. */
const LAST_PARAGRAPH_ROOM = 60;
const THIN_PARAGRAPH =
  '<w:p><w:pPr><w:spacing w:line="20" w:lineRule="exact"/><w:rPr><w:sz w:val="2"/></w:rPr></w:pPr></w:p>';

/** Merge it with `fitLabels`, since a label hides what does not fit. */
export function* labelTemplate(table: DataTable, options: LabelOptions): Steps<Template> {
  const { across, down } = layOut(options.size);
  const written = options.lines ?? addressLines(table.columns, checkLocale(options.locale));
  const lines = readLines(written, table.columns);
  const last = down.labels.at(-1)!;
  last[1] = Math.min(last[1], down.paper - LAST_PARAGRAPH_ROOM);
  const indent = paddingOf(across, lengthOf(across) < 50 * MILLIMETRE ? 1.5 : 3);
  const room = { width: lengthOf(across) - 2 * indent, height: lengthOf(down) - 2 * paddingOf(down, 0.7) };

  const label = labelField(lines, table.columns);
  const [first, next] = [[label], [fieldOf(textPiece(" NEXT ")), label]].map((story) =>
    new StoryWriter().story(story).replace("<w:p>", '<w:p><w:pPr><w:pStyle w:val="Label"/></w:pPr>'),
  );
  const bytes = newDocument({
    document: `<w:body>${tableXml(across, down, first!, next!)}${THIN_PARAGRAPH}${sectionXml(across, down)}</w:body>`,
    styles: stylesXml(indent, pointsFor(room, lines, table)),
  });
  const notes = ["Print at actual size (100%), and try a plain sheet first."];
  if (!options.lines) notes.unshift(noteOnGuess(written, table.columns));
  return yield* Template.open(bytes, "Labels.docx", notes);
}

function noteOnGuess(lines: readonly string[], columns: readonly string[]): string {
  const unused = columns.filter((column) => !lines.some((line) => line.includes(`{${column}}`)));
  return `The labels show ${lines.join(" / ")}.${unused.length > 0 ? ` Not on them: ${unused.join(", ")}.` : ""}`;
}

function lengthOf({ labels: [first] }: Axis): number {
  return first![1] - first![0];
}

/** Labels that reach the paper's edge need more. All get the same, so that they look alike. */
function paddingOf({ labels, paper }: Axis, millimetres: number): number {
  const margin = Math.min(labels[0]![0], paper - labels.at(-1)![1]);
  return Math.round(Math.max(millimetres * MILLIMETRE, UNPRINTABLE - margin));
}

/** The largest type in which the record with the most lines fits. */
function pointsFor(room: { width: number; height: number }, lines: readonly Line[], { rows }: DataTable): number {
  const counts = rows.map((row) => lineCount(lines, row));
  const most = counts.reduce((a, b) => Math.max(a, b), 1);
  const forHeight = room.height / 20 / LINE_HEIGHT / most;
  if (forHeight < SMALLEST_POINTS) {
    const fitting = Math.max(0, Math.floor((forHeight * most) / SMALLEST_POINTS));
    const record = `Record ${Math.max(0, counts.indexOf(most)) + 1} has ${most} lines`;
    throw new InputError(`${record}, and these labels hold ${fitting}. Use fewer, or larger labels.`, {
      option: "lines",
    });
  }
  const forWidth = Math.max(SMALLEST_POINTS, room.width / 20 / USUAL_LINE_EMS);
  return Math.floor(2 * Math.min(LARGEST_POINTS, forHeight, forWidth)) / 2;
}

/** The labels along an axis, and the gaps between them. */
function stripsOf({ labels }: Axis): { length: number; isLabel: boolean }[] {
  const strips = labels.flatMap(([start, end], at) => [
    { length: start - (labels[at - 1]?.[1] ?? start), isLabel: false },
    { length: end - start, isLabel: true },
  ]);
  return strips.filter(({ length }) => length > 0);
}

function tableXml(across: Axis, down: Axis, first: string, next: string): string {
  const columns = stripsOf(across);
  const rows = stripsOf(down).map((row, rowIndex) => {
    const cells = columns.map(({ length, isLabel }, index) => {
      const content = !(isLabel && row.isLabel) ? THIN_PARAGRAPH : rowIndex + index === 0 ? first : next;
      return `<w:tc><w:tcPr><w:tcW w:w="${length}" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>${content}</w:tc>`;
    });
    return `<w:tr><w:trPr><w:cantSplit/><w:trHeight w:val="${row.length}" w:hRule="exact"/></w:trPr>${cells.join("")}</w:tr>`;
  });
  // Programs differ on whether a cell's margin moves the table, so there is none, and the text is indented.
  return (
    `<w:tbl><w:tblPr><w:tblW w:w="${across.labels.at(-1)![1] - across.labels[0]![0]}" w:type="dxa"/>` +
    '<w:tblLayout w:type="fixed"/><w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>' +
    `</w:tblPr><w:tblGrid>${columns.map(({ length }) => `<w:gridCol w:w="${length}"/>`).join("")}</w:tblGrid>` +
    `${rows.join("")}</w:tbl>`
  );
}

function sectionXml(across: Axis, down: Axis): string {
  return (
    `<w:sectPr><w:pgSz w:w="${across.paper}" w:h="${down.paper}"/>` +
    `<w:pgMar w:top="${down.labels[0]![0]}" w:right="${across.paper - across.labels.at(-1)![1]}" w:bottom="0" ` +
    `w:left="${across.labels[0]![0]}" w:header="0" w:footer="0" w:gutter="0"/></w:sectPr>`
  );
}

/** One style, so that the type of all the labels can be changed at once. */
function stylesXml(indent: number, points: number): string {
  return (
    '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/></w:rPr></w:rPrDefault></w:docDefaults>' +
    '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>' +
    '<w:style w:type="paragraph" w:customStyle="1" w:styleId="Label"><w:name w:val="Label"/><w:basedOn w:val="Normal"/><w:qFormat/>' +
    `<w:pPr><w:ind w:left="${indent}" w:right="${indent}"/></w:pPr>` +
    `<w:rPr><w:sz w:val="${2 * points}"/><w:szCs w:val="${2 * points}"/></w:rPr></w:style>`
  );
}
