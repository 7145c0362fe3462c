import { InputError } from "../core/errors";
import { buildTable, type TableOptions } from "./build-table";
import type { Cell, DataTable } from "./cell";
import { readDelimited } from "./csv";
import { readJson } from "./json";
import { checkLocale } from "./locale";
import { decodeText, isOfficeContainer } from "./text";

export type { Cell, DataTable, TableOptions };

/** Reads CSV, TSV, JSON or a workbook. The content decides which, since exports are often misnamed. */
export async function readTable(bytes: Uint8Array, fileName: string, options: TableOptions): Promise<DataTable> {
  const locale = checkLocale(options.locale);
  if (isOfficeContainer(bytes)) {
    const { readSheet } = await import(/* webpackChunkName: "workbook" */ "./workbook");
    const { rows, warnings, sheet, sheets } = readSheet(bytes, fileName, {
      sheet: options.sheet,
      locale,
      leastRows: 2,
    });
    const name = `The sheet "${sheet}" of ${fileName}`;
    return { ...buildTable({ name, rows, warnings }, { ...options, locale }), sheet, sheets };
  }
  const warnings: string[] = [];
  const text = decodeText(bytes, fileName, warnings);
  const head = text.trimStart().slice(0, 200);
  if (/^<(\?xml|!doctype|html|table|meta|head)\b/i.test(head)) {
    throw new InputError(`${fileName} is a web page or XML, not a table. Open it in Excel and save it as .xlsx.`);
  }
  if (options.sheet) warnings.push(`${fileName} has no sheets, so the choice of "${options.sheet}" was not used.`);
  const isJson = /\.(json|jsonl|ndjson)$/i.test(fileName) || /^(\[\s*[[{]|\{\s*")/.test(head);
  const source = isJson ? readJson(text, fileName, locale) : readDelimited(text, fileName);
  source.warnings.unshift(...warnings);
  return buildTable(source, { locale, headerRow: options.headerRow ?? (isJson ? 1 : undefined) });
}

/** Reads cells copied from a spreadsheet, or CSV text. */
export function parsePastedCells(text: string, options: TableOptions): DataTable {
  const source = readDelimited(text, "The pasted text", text.includes("\t") ? "\t" : undefined);
  return buildTable(source, { ...options, locale: checkLocale(options.locale) });
}
