import { InputError } from "../../core/errors";
import { counted } from "../../core/report/report";
import type { DataTable } from "../../data/tables/cell";
import { requireColumn } from "../../data/tables/columns";
import { sortedBy, type SortKey } from "../../data/tables/order";
import { runSavedQuery, savedSelection } from "./saved-query";
import { findUnticked } from "./saved-query-recipients";
import type { Template } from "./template/template";

export interface OrderOptions {
  /** Columns to sort by, with a minus for descending: "-Due,Name", or ["-Due", "Name"]. */
  sort?: string | readonly string[];
  /** False turns off the filter and sort that Word saved in the template. */
  savedQuery?: boolean;
  /** False takes in the recipients that were unticked in Word. */
  savedTicks?: boolean;
}

/**
 * The table as Word's list of recipients would show it, and then sorted as asked.
 * Records are numbered from this table. Its warnings say what the template did to it.
 */
export function arrangeRecords(
  template: Template,
  table: DataTable,
  options: OrderOptions & { locale: string; now?: Date },
): DataTable {
  const saved = savedSelection(template);
  const keys = sortKeys(options.sort ?? [], table);
  const notes: string[] = [];
  let order = table.rows.map((_, index) => index);
  if (saved.query && options.savedQuery !== false) {
    order = runSavedQuery(template, table, { locale: options.locale, now: options.now });
    const left = table.rows.length - order.length;
    if (order.length === 0 && left > 0) {
      throw new InputError(`No record meets the filter that Word saved in the template: ${saved.query}.`, {
        option: "savedQuery",
      });
    }
    const effect = left > 0 ? ` It left out ${left} of ${counted(table.rows.length, "record")}.` : "";
    notes.push(`The filter and sort that Word saved in the template were used: ${saved.query}.${effect}`);
  }
  if (saved.unticked > 0 && options.savedTicks !== false) {
    // Word lists only the records that pass the filter.
    const unticked = findUnticked(
      order.map((index) => table.rows[index]!),
      template.compiled.settings.recipients,
    );
    const ticked = order.filter((_, at) => !unticked[at]);
    if (ticked.length === 0 && order.length > 0) {
      throw new InputError("The template has every recipient unticked in Word.", { option: "savedTicks" });
    }
    notes.push(
      `Left out as unticked in Word's list of recipients: ${counted(order.length - ticked.length, "record")}.`,
    );
    order = ticked;
  }
  if (notes.length === 0 && keys.length === 0) return table;
  order = sortedBy(order, keys, options.locale);
  const { rows, lists, warnings } = table;
  return {
    ...table,
    rows: order.map((index) => rows[index]!),
    lists: lists && order.map((index) => lists[index]!),
    whole: undefined,
    warnings: [...warnings, ...notes],
  };
}

function sortKeys(sort: string | readonly string[], { columns, rows }: DataTable): SortKey<number>[] {
  // A column's own name may hold a comma, or start with a minus.
  const isColumn = (name: string): boolean => columns.includes(name.trim());
  const split = (text: string): string[] => (isColumn(text.replace(/^[-+]/, "")) ? [text] : text.split(","));
  const names = [sort].flat().flatMap((text) => split(String(text)));
  return names
    .filter((name) => name.trim() !== "")
    .map((name) => {
      const [, sign = "", bare = name] = (!isColumn(name) && /^\s*([-+])(.*)$/.exec(name)) || [];
      const column = requireColumn(bare, columns, "sort");
      return { valueOf: (index) => rows[index]![column]!, descending: sign === "-", blanksLast: true };
    });
}
