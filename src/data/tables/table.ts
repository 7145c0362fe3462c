import { InputError } from "../../core/errors";
import { memoize } from "../../core/helpers/collections";
import { readDelimited } from "../csv/read";
import { decodeFile, isOfficeContainer } from "../encoding/text";
import { readJson } from "../json/read";
import { checkLocale } from "../values/locale";
import { buildTable, type TableOptions } from "./build-table";
import type { Cell, DataTable } from "./cell";

export type { Cell, DataTable, TableOptions };

export interface ReadOptions extends TableOptions {
  /** The sheet that the template was made for, which is read if the workbook has it and none is chosen. */
  usualSheet?: string;
}

/** Reads CSV, TSV, JSON or a workbook. The content decides which, since exports are often misnamed. */
export async function readTable(bytes: Uint8Array, fileName: string, options: ReadOptions): Promise<DataTable> {
  const locale = checkLocale(options.locale);
  if (isOfficeContainer(bytes)) {
    const { readSheet, sheetKey } = await import(/* webpackChunkName: "workbook" */ "../workbook/read");
    const read = (chosen: ReadOptions): DataTable => {
      const { sheet, sheets, ...source } = readSheet(bytes, fileName, { ...chosen, leastRows: 2 });
      return { ...buildTable({ ...source, name: `The sheet "${sheet}" of ${fileName}` }, chosen), sheet, sheets };
    };
    const table = read({ ...options, locale });
    const otherSheet = memoize((name) => {
      const sheet = table.sheets!.find((each) => sheetKey(each) === sheetKey(name));
      return sheet === table.sheet ? table : sheet === undefined ? undefined : read({ sheet, locale });
    });
    return { ...table, otherSheet };
  }
  const warnings: string[] = [];
  const { text, encoding } = decodeFile(bytes, fileName, warnings, { ...options, locale });
  const head = text.trimStart().slice(0, 200);
  if (/^<(\?xml|!doctype|html|table|meta|head)\b/i.test(head)) {
    throw new InputError(`${fileName} is a web page or XML, not a table. Open it in Excel and save it as .xlsx.`);
  }
  if (options.sheet) warnings.push(`${fileName} has no sheets, so the choice of "${options.sheet}" was not used.`);
  const isJson = /\.(json|jsonl|ndjson)$/i.test(fileName) || /^(\[\s*[[{]|\{\s*")/.test(head);
  const source = isJson ? readJson(text, fileName, locale) : readDelimited(text, fileName);
  source.warnings.unshift(...warnings);
  const table = buildTable(source, { locale, headerRow: options.headerRow ?? (isJson ? 1 : undefined) });
  if (encoding) table.encoding = encoding;
  return table;
}

/** Reads cells copied from a spreadsheet, or CSV text. */
export function parsePastedCells(text: string, options: TableOptions): DataTable {
  const source = readDelimited(text, "The pasted text", text.includes("\t") ? "\t" : undefined);
  return buildTable(source, { ...options, locale: checkLocale(options.locale) });
}
