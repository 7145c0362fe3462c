import { enforceLimit } from "../core/limits";

import { quoteCell } from "./delimited";
import { decodeText, isOfficeContainer } from "./text";

/** The text of a list file, for `parseList`. A workbook gives its first sheet with data, as tab-separated lines. */
export async function readListFile(bytes: Uint8Array, fileName: string, warnings: string[] = []): Promise<string> {
  if (!isOfficeContainer(bytes)) return decodeText(bytes, fileName, warnings);
  const { readSheet } = await import(/* webpackChunkName: "workbook" */ "./workbook");
  const sheet = readSheet(bytes, fileName, { locale: "en-US" });
  warnings.push(...sheet.warnings);
  // Every line has every column, since an empty replacement is not a missing one.
  const width = sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  enforceLimit("dataCells", width * sheet.rows.length, "The number of cells");
  const lines: string[] = [];
  for (const { line, cells } of sheet.rows) {
    const texts = cells.map(({ text }) => (/[",;=\t\n]|^\s|\s$/.test(text) ? quoteCell(text) : text));
    lines[line - 1] = texts.join("\t") + "\t".repeat(width - cells.length);
  }
  return lines.join("\n");
}
