import { InputError } from "../../core/errors";
import { enforceLimit } from "../../core/limits";
import { isSpreadsheetError } from "../values/spreadsheet-words";
import { capWarnings, cite, LineWarnings } from "../warnings";
import { type DataTable, EMPTY_CELL, type SourceRow, textCell } from "./cell";
import { inferValues } from "./column-values";
import { filledCount, findHeaderRow, looksLikeValue, nameColumns } from "./header";
import { fillMergedCells, mergedHeader, type MergedRange } from "./merged-cells";
import { withoutUnits } from "./units-row";

export interface TableOptions {
  /** Decides `03/04/2024`, `1,234` and the code page where the data does not, and how a workbook's values are shown. */
  locale: string;
  /** A sheet's name, or its number from 1. */
  sheet?: string;
  /** The line of the column names, from 1, for when they are not found. 0 if there are none. */
  headerRow?: number;
  /** Of a text file, such as "windows-1250", for when it is not recognised. */
  encoding?: string;
  /** Leaves out the rows that Excel hides, by a filter or by hand. */
  skipHiddenRows?: boolean;
}

export interface TableSource {
  /** For messages. */
  name: string;
  rows: SourceRow[];
  warnings: string[];
  /** Of delimited text, where a row with too many cells has slipped. */
  separator?: string;
  /** The first row holds the keys of JSON objects, so there is no doubt which row is what. */
  hasOwnNames?: boolean;
  readWhole?(): DataTable;
  merges?: MergedRange[];
}

/** Finds the header, drops empty rows and columns, and works out the values. */
export function buildTable(source: TableSource, { locale, headerRow, skipHiddenRows }: TableOptions): DataTable {
  const { name, separator, readWhole, merges = [] } = source;
  const filled = source.rows.map(trimRow).filter((row) => filledCount(row) > 0 || row.namesList);
  if (filled.length === 0) throw new InputError(`${name} is empty.`);
  const notes = new LineWarnings();
  const { header, body } = splitAtHeader(filled, source, source.hasOwnNames ? 1 : headerRow, notes);
  fillMergedCells(body, merges, (column) => headerRow === 0 || Boolean(header.cells[column]?.text), notes);
  let records = header.line === 0 ? body : body.filter((row) => isRecord(row, header, source, notes));
  if (header.line > 0 && !source.hasOwnNames) records = withoutUnits(records, header, headerRow !== undefined, notes);
  const hidden = records.filter(({ isHidden }) => isHidden);
  if (skipHiddenRows) records = records.filter(({ isHidden }) => !isHidden);
  for (const { line } of hidden) {
    notes.add(line, `hidden in Excel, by a filter or by hand, ${skipHiddenRows ? "and left out" : "but included"}.`);
  }
  enforceLimit("records", records.length, "The number of records");
  noteFooter(records, header, notes);
  for (const { line, cells } of records) {
    const error = cells.find(({ text }) => isSpreadsheetError(text));
    if (error) notes.add(line, `a cell shows the error ${error.text}`);
  }

  const used = new Set<number>();
  for (const { cells } of [header, ...records]) cells.forEach(({ text }, index) => text && used.add(index));
  const positions = [...used].sort((a, b) => a - b);
  enforceLimit("dataCells", positions.length * records.length, "The number of cells");
  const warnings = [...source.warnings, ...notes.list()];
  const names = positions.map((at) => ({
    text: header.line === 0 ? `Column ${at + 1}` : (header.cells[at]?.text ?? ""),
    position: at + 1,
  }));
  const columns = nameColumns(names, warnings);
  const rows = records.map(({ cells }) => positions.map((at) => cells[at] ?? EMPTY_CELL));
  const doubts = inferValues(columns, rows, locale, separator === ",");
  const table: DataTable = { columns, rows, warnings: [...capWarnings(warnings), ...capWarnings(doubts)] };
  if (hidden.length > 0) table.hiddenRows = hidden.length;
  if (records[0]?.lists) table.lists = records.map(({ lists }) => lists!);
  // Only a template with regions asks for it, so it is read on first use.
  let whole: DataTable | undefined;
  if (readWhole) Object.defineProperty(table, "whole", { get: () => (whole ??= readWhole()), enumerable: true });
  return table;
}

/** Where there are no column names, the header is an empty line 0. */
function splitAtHeader(
  rows: SourceRow[],
  { name, merges = [] }: TableSource,
  headerRow: number | undefined,
  notes: LineWarnings,
): { header: SourceRow; body: SourceRow[] } {
  if (headerRow === 0) return { header: { line: 0, cells: [] }, body: rows };
  const start = headerRow === undefined ? findHeaderRow(rows) : rows.findIndex(({ line }) => line === headerRow);
  if (start < 0) throw new InputError(`${name} has no column names on line ${headerRow}.`);
  const { header, first, last } = mergedHeader(rows, start, merges);
  if (headerRow === undefined) {
    for (const row of rows.slice(0, first)) notes.add(row.line, `${cite(firstText(row))} was taken as a title.`);
    const value = header.cells.find(({ text }) => looksLikeValue(text));
    if (value) {
      const doubt = `read as the column names, though ${cite(value.text)} looks like data.`;
      notes.add(header.line, `${doubt} If there are no names, give 0 as the header row.`);
    }
  }
  return { header, body: rows.slice(last + 1) };
}

function trimRow(row: SourceRow): SourceRow {
  row.cells.forEach((cell, index) => {
    const text = cell.text.trim();
    if (text !== cell.text) row.cells[index] = text ? { ...cell, text } : textCell(text);
  });
  return row;
}

function firstText({ cells }: SourceRow): string {
  return cells.find(({ text }) => text)?.text ?? "";
}

function isRecord({ line, cells }: SourceRow, header: SourceRow, source: TableSource, notes: LineWarnings): boolean {
  const width = header.cells.length;
  if (source.separator && source.separator !== "\t") {
    if (cells.length > width && cells.slice(width).some(({ text }) => text)) {
      throw new InputError(
        `Line ${line} of ${source.name} has ${cells.length} values, but the header on line ${header.line} has ` +
          `${width}. Put quotation marks around a value that holds "${source.separator}", or name every column.`,
      );
    }
    if (header.cells[cells.length]?.text) notes.add(line, "fewer values than columns; the last ones are left empty.");
  }
  const repeats = header.cells.every(({ text }, index) => text === (cells[index]?.text ?? ""));
  if (!repeats || filledCount(header) < 2) return true;
  notes.add(line, "skipped, because it repeats the column names.");
  return false;
}

function noteFooter(records: SourceRow[], header: SourceRow, notes: LineWarnings): void {
  const [before, last] = [records.at(-2), records.at(-1)];
  if (!before || !last) return;
  const standsApart = last.line > before.line + 1 && filledCount(last) === 1 && filledCount(header) > 1;
  if (standsApart || /^(grand |sub)?(totals?|totale|totaal|sum|summe|gesamt)\s?:?$/i.test(firstText(last))) {
    notes.add(last.line, `${cite(firstText(last))} looks like a total or a note, but counts as a record.`);
  }
}
