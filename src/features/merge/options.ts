import type { PictureSource } from "./pictures";
import type { OrderOptions } from "./selection-order";

export interface Condition {
  column: string;
  operator: "=" | "<>" | "<" | "<=" | ">" | ">=";
  value: string;
}

export interface MergeOptions extends OrderOptions {
  /** For numbers, dates and month names, such as "en-GB". */
  locale: string;
  /** A column for a field or address part, where the names differ. Null leaves the field empty. */
  mapping?: Readonly<Record<string, string | null>>;
  /** By the prompt's text, or an ASK's bookmark. */
  answers?: Readonly<Record<string, string>>;
  /** Record numbers from 1, after the saved filter and any sort: "1-10,15,20-". */
  records?: string;
  /** Conditions that a record must all meet: "City=Rome", "Due>0", "Name=A*". */
  where?: readonly (string | Condition)[];
  /** One document for each value of this column. */
  groupBy?: string;
  /** One document for all the chosen records, as if they were one group. */
  groupAll?: boolean;
  /** Drops the table rows whose fields left them empty. */
  dropEmptyRows?: boolean;
  /** "COLUMN" drops the rows where that cell is empty, "COLUMN=TEXT" those where it has that text. */
  dropRows?: readonly string[];
  linkAddresses?: boolean;
  /** On a sheet of labels that is partly used: the first free one, counted from 1 in the order that they are filled. */
  startAt?: number;
  /** Narrows the lines that are too long for their table cell. */
  fitLabels?: boolean;
  /** Keeps the lines that empty fields leave blank. */
  keepBlankLines?: boolean;
  pictures?: PictureSource;
  /** For DATE and TIME; the clock if not given. */
  now?: Date;
}
