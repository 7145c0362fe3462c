import { InputError } from "../../core/errors";
import type { QueryOptions } from "../../data/query/functions";
import { parseQuery } from "../../data/query/parse";
import { runQuery } from "../../data/query/run";
import type { DataTable } from "../../data/tables/cell";
import type { Template } from "./template/template";

/** Whom Word's Edit Recipient List box was set to leave out, and how it sorted the rest. */
export interface SavedSelection {
  /** The filter and the sort, for the user to read: "Due > 0, sorted by Name". */
  query?: string;
  unticked: number;
  /** The sheet or table that the template was last merged with. */
  sheet?: string;
}

const NARROWS = /\b(WHERE|HAVING|(ORDER|GROUP)\s+BY)\b|^\s*SELECT\s+(TOP|DISTINCT)\b/i;

export function savedSelection(template: Template): SavedSelection {
  const { query: sql = "", recipients } = template.compiled.settings;
  const unticked = recipients.filter(({ isTicked }) => !isTicked).length;
  try {
    const { table, written, top, distinct, groupBy } = parseQuery(sql);
    const parts = [
      written.where && plainly(written.where),
      distinct && "without duplicates",
      groupBy.length > 0 && "one of each group",
      written.orderBy &&
        `sorted by ${plainly(written.orderBy)
          .replace(/ ASC\b/gi, "")
          .replace(/ DESC\b/gi, " descending")}`,
      top !== undefined && `the first ${top}`,
    ];
    return { query: parts.filter(Boolean).join(", ") || undefined, unticked, sheet: table?.split("$")[0] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { query: NARROWS.test(sql) ? sql.trim() : undefined, unticked };
  }
}

/** Without the quotation marks of names, and without the brackets that Word puts around everything. */
function plainly(sql: string): string {
  const text = sql.replace(/`/g, "").replace(/\s+/g, " ").replaceAll(" ,", ",");
  return /^\(\([^()]*\)( (AND|OR) \([^()]*\))*\)$/i.test(text) ? text.replace(/[()]/g, "") : text;
}

/** The indexes of the rows that the template's query gives, in its order. It keeps every column, whichever it names. */
export function runSavedQuery(template: Template, table: DataTable, options: QueryOptions): number[] {
  const sql = template.compiled.settings.query!;
  try {
    const query = parseQuery(sql);
    const needsItems = query.distinct || query.orderBy.some(({ value }) => value.kind === "number");
    const select = query.select.filter((item) => needsItems || (item !== "*" && item.alias));
    return runQuery({ ...query, select }, table, options).sources.filter((index) => index >= 0);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `The filter and sort that Word saved in the template cannot be used: ${savedSelection(template).query}.\n${error.message}`;
    throw new InputError(message, { option: "savedQuery" });
  }
}
