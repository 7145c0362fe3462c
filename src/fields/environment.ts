import type { Cell } from "../data/tables/cell";
import type { Embedded, Field, Format, Piece } from "./pieces";

/** All that fields know of the world. A field that needs something left out here is left as it is. */
export interface FieldEnvironment {
  locale: string;
  /** Without a zone, like every date here. */
  now: Date;
  /** What SET and ASK have stored, by lower-case name. Looked at before `bookmark`. */
  variables: Map<string, Piece[]>;
  /** Where each SEQ stands, by lower-case name. */
  sequences: Map<string, { value: number; headings: number[] }>;
  records?: Records;
  database?: Database;
  /** The content of a bookmark in the document, whatever the case of its name. */
  bookmark?(name: string): Piece[] | undefined;
  /** For TITLE, SAVEDATE and the like, whatever the case: "Title", "LastSavedTime", "FileName". */
  builtInProperty?(name: string): Cell | undefined;
  /** For DOCPROPERTY, which also shows custom ones. */
  property?(name: string): Cell | undefined;
  documentVariable?(name: string): string | undefined;
  answer?(prompt: Prompt): string | undefined;
  /** The table that the field is in, or the one that a bookmark marks. */
  table?(bookmark?: string): TableView | undefined;
  /** How many headings of each level came before the field, level 1 first. */
  headings?(): number[];
  /** The picture, or why there is none. `box` is in points. */
  picture?(path: string, field: Field, box?: [width: number, height: number]): Embedded | string;
  /** Called for every object that reaches the output, so that the host can evaluate the fields inside it. */
  expand?(object: Embedded): Piece[];
  /** What becomes of a field that could be evaluated; "text" if not given. */
  treatment?(field: Field): Treatment;
  /** Called with each result as it is found, those of nested fields too. */
  onResult?(field: Field, result: Piece[]): void;
  /** Called when a field is left without a result, which `likelyResult` can give it once the rest is known. */
  onUndecided?(): void;
  report?(field: Field, problem: string): void;
}

/** Replaced by its result; kept with a new result; or kept as it is. */
export type Treatment = "text" | "refresh" | "leave";

export interface Records {
  /** Empty past the last record; undefined if there is no such column. */
  value(column: string): Cell | undefined;
  /** The column that plays a part in an address, such as "First Name"; "" if there is none. */
  addressPart(role: string): string;
  /** The record's number in the data, and among those merged. Undefined past the last record. */
  number(): number | undefined;
  sequence(): number | undefined;
  next(): void;
  skip(): void;
  /** Runs the test of a NEXTIF or SKIPIF, which reads a record without showing it. */
  test?(condition: () => boolean): boolean;
}

export interface Database {
  /** The query's text, with a value wherever the field has a nested one. Throws a `FieldError` if it cannot be run. */
  query(parts: readonly (string | Cell)[]): { columns: string[]; rows: Cell[][]; lacksKey?: boolean };
  table(field: Field, result: ResultTable): Embedded;
}

export interface ResultTable {
  headings?: string[];
  /** At least one. */
  rows: Cell[][];
  hasBorders: boolean;
  hasBoldHeadings: boolean;
  format?: Format;
}

export interface Prompt {
  /** As the template has it, with «Name» for a merge field. */
  text: string;
  /** As it reads for this record. */
  shown: string;
  /** The bookmark that an ASK fills. */
  bookmark?: string;
}

/** Rows and columns count from 0. */
export interface TableView {
  rowCount: number;
  columnCount: number;
  /** Where the field is; absent if it is outside the table. */
  position?: { row: number; column: number };
  cell(row: number, column: number): Cell | undefined;
  /** For ABOVE and BELOW where cells are merged or a row is a heading: that row's cell in line with the field. */
  columnInLine?(row: number): number | undefined;
  /** The rows that these rows of the template became. Inside a repeated part, its own rows mean this copy of them. */
  rowsOf?(first: number, last: number): number[];
}
