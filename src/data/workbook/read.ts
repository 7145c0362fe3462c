import { type CellObject, type Range, read, utils, type WorkBook } from "@e965/xlsx";
import { InputError, messageOf } from "../../core/errors";
import { enforceLimit } from "../../core/limits";
import { type Cell, EMPTY_CELL, type SourceRow } from "../tables/cell";
import type { MergedRange } from "../tables/merged-cells";
import { LineWarnings } from "../warnings";
import { cellReader } from "./cell";
import { checkedRecords } from "./xls";
import { checkedZip, sheetXml } from "./zip";

// This module brings in SheetJS, so it is only ever loaded with import().

export interface Sheet {
  sheet: string;
  sheets: string[];
  rows: SourceRow[];
  merges: MergedRange[];
  warnings: string[];
}

export interface SheetOptions {
  sheet?: string;
  /** Taken if the workbook has it and no `sheet` is chosen. */
  usualSheet?: string;
  locale: string;
  /** A sheet with fewer filled rows, such as a cover, is taken only if no other has that many. */
  leastRows?: number;
}

/** Reads the chosen sheet, or else the first visible one that holds anything. */
export function readSheet(bytes: Uint8Array, fileName: string, options: SheetOptions): Sheet {
  enforceLimit("dataFileBytes", bytes.length, `${fileName}'s size`);
  const book = openWorkbook(bytes, fileName);
  const sheets = book.SheetNames;
  const gridOf = (name: string): CellObject[][] => book.Sheets[name]?.["!data"] ?? [];
  const filledRows = (name: string): number =>
    Object.values(gridOf(name)).filter((row) => Object.values(row).some((cell) => (cell.v ?? "") !== "")).length;
  const candidates = sheets.filter((name, index) => !book.Workbook?.Sheets?.[index]?.Hidden && filledRows(name) > 0);
  const usual = candidates.find((name) => sheetKey(name) === sheetKey(options.usualSheet ?? ""));
  const likeliest = usual ?? candidates.find((name) => filledRows(name) >= (options.leastRows ?? 1)) ?? candidates[0];
  const sheet = options.sheet ? findSheet(sheets, options.sheet, fileName) : (likeliest ?? sheets[0]);
  if (sheet === undefined) throw new InputError(`${fileName} has no sheets.`);

  // SheetJS leaves out a sheet that it cannot parse.
  const broken = (options.sheet ? [sheet] : sheets.slice(0, sheets.indexOf(sheet) + 1)).find(
    (name) => !book.Sheets[name],
  );
  if (broken !== undefined) throw new InputError(`The sheet "${broken}" of ${fileName} is damaged.`);

  const { merges, hiddenLines } = layoutOf(bytes, book, sheet);
  const notes = new LineWarnings();
  const readCell = cellReader(options.locale, Boolean(book.Workbook?.WBProps?.date1904));
  const rows: SourceRow[] = [];
  let cellCount = 0;
  // By key, since the arrays have holes and one stray cell can lie a million rows down.
  for (const [rowIndex, row] of Object.entries(gridOf(sheet))) {
    const line = Number(rowIndex) + 1;
    const cells: Cell[] = [];
    for (const [key, stored] of Object.entries(row)) {
      if (stored.f && stored.t === "z") notes.add(line, "a formula has no result. Save the file in Excel first.");
      const cell = readCell(stored);
      if (cell.text === "" || !(Number(key) >= 0)) continue;
      enforceLimit("dataCells", (cellCount += Number(key) + 1 - cells.length), "The number of cells");
      while (cells.length < Number(key)) cells.push(EMPTY_CELL);
      cells.push(cell);
    }
    if (cells.length > 0 && line > 0) rows.push({ line, cells, isHidden: hiddenLines.has(line) });
  }
  const warnings = notes.list();
  if (!options.sheet && candidates.length > 1) {
    const others = candidates.filter((name) => name !== sheet);
    warnings.unshift(`The sheet "${sheet}" was read. ${fileName} also has ${listOf(others)}.`);
  }
  return { sheet, sheets, rows, merges, warnings };
}

/** An .xlsx is searched here, as SheetJS is given only its cells, and reads hidden rows only with all the styles. */
function layoutOf(
  bytes: Uint8Array,
  book: WorkBook,
  sheet: string,
): { merges: MergedRange[]; hiddenLines: Set<number> } {
  const toMerged = ({ s, e }: Range): MergedRange => ({ top: s.r + 1, bottom: e.r + 1, left: s.c, right: e.c });
  if (bytes[0] !== 0x50) {
    const { "!merges": ranges = [], "!rows": rows = [] } = book.Sheets[sheet] ?? {};
    return {
      merges: ranges.map(toMerged),
      hiddenLines: new Set(rows.flatMap(({ hidden }, at) => (hidden ? at + 1 : []))),
    };
  }
  const entry = book.Workbook?.Sheets?.[book.SheetNames.indexOf(sheet)] as { id?: string } | undefined;
  const xml = sheetXml(bytes, entry?.id);
  const ranges = [...xml.matchAll(/mergeCell\s+ref=["']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})["']\s*\/?>/g)];
  const hiddenRows = xml.includes("hidden=") ? [...xml.matchAll(/<(?:\w+:)?row\s[^<>]*hidden=["'][1t][^<>]*/g)] : [];
  return {
    merges: ranges.map(([, reference]) => toMerged(utils.decode_range(reference!))),
    hiddenLines: new Set(hiddenRows.map(([tag]) => Number(/\sr=["'](\d+)/.exec(tag)?.[1]))),
  };
}

/** In a query, a sheet's name has # for a full stop. */
export function sheetKey(name: string): string {
  return name.trim().toLowerCase().replaceAll("#", ".");
}

function openWorkbook(bytes: Uint8Array, fileName: string): WorkBook {
  const zipped = bytes[0] === 0x50;
  try {
    return read(zipped ? checkedZip(bytes, fileName) : checkedRecords(bytes, fileName), {
      cellFormula: zipped,
      type: "array",
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (/password|encrypt/i.test(messageOf(error))) {
      throw new InputError(`${fileName} is encrypted with a password. Remove the password in Excel, then try again.`);
    }
    throw new InputError(`${fileName} is damaged or is not a workbook. Open it in Excel and save it as .xlsx.`);
  }
}

function findSheet(sheets: string[], wanted: string, fileName: string): string {
  const key = (name: string): string => name.trim().toLowerCase();
  const found = sheets.find((name) => key(name) === key(wanted)) ?? sheets[Number(wanted) - 1];
  if (found !== undefined) return found;
  throw new InputError(`${fileName} has no sheet "${wanted}". It has ${listOf(sheets)}.`);
}

function listOf(names: string[]): string {
  return names.map((name) => `"${name}"`).join(", ");
}
