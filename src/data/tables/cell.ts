import type { EncodingUsed } from "../encoding/text";

export interface Cell {
  /** What Excel shows. A line break is "\n". */
  text: string;
  /** The value behind it: 0.25 for `25%`, 12.5 for `12,50 €`, the spreadsheet's day number for a date. */
  number?: number;
  /** The value behind a date or time. It has no time zone: read it with `getUTCDate` and the like. */
  date?: Date;
}

export interface DataTable {
  /** Distinct, and none is empty. */
  columns: string[];
  /** Each is as wide as `columns`. */
  rows: Cell[][];
  /** What was left out or was a judgement, for the user to see. */
  warnings: string[];
  /** A workbook's sheets, and the one that was read. */
  sheets?: string[];
  sheet?: string;
  /** How many of a sheet's records Excel hides, by a filter or by hand. */
  hiddenRows?: number;
  /** For text that is not Unicode. */
  encoding?: EncodingUsed;
  /** Reads another of the workbook's sheets, if it has one of that name. */
  otherSheet?(name: string): DataTable | undefined;
  /** From JSON, for each row: the lists and objects in that record, by path ("Items", "order.lines"). */
  lists?: ReadonlyMap<string, DataTable>[];
  /** Where the records are a list in a JSON object: that object as one record. */
  whole?: DataTable;
}

/** A row as the file has it, before the header is found. */
export interface SourceRow {
  line: number;
  cells: Cell[];
  lists?: ReadonlyMap<string, DataTable>;
  /** From JSON: it is a record even if no cell shows anything, since its list may be empty. */
  namesList?: boolean;
  isHidden?: boolean;
}

export const EMPTY_CELL: Cell = Object.freeze({ text: "" });

export function textCell(text: string): Cell {
  return text === "" ? EMPTY_CELL : { text };
}
