export interface Cell {
  /** What Excel shows. */
  text: string;
  /** The value behind a number: 0.25 for `25%` in a workbook, 12.5 for `12,50 €`. */
  number?: number;
  /** The value behind a date or time. It has no time zone: read it with `getUTCDate` and the like. */
  date?: Date;
}

/** A row as the file has it, before the header is found. */
export interface SourceRow {
  line: number;
  cells: Cell[];
}
