import { InputError } from "../../core/errors";
import { enforceLimit } from "../../core/limits";
import type { Snapshot } from "../../core/snapshot";
import { quoteCell } from "../csv/delimited";
import { decodeFile, type EncodingUsed, isOfficeContainer, type TextOptions } from "../encoding/text";
import { fillMergedCells } from "../tables/merged-cells";
import { LineWarnings } from "../warnings";

/**
 * The text of a list file, for `parseList`. A workbook gives its first sheet with data, as tab-separated lines.
 * A Word document gives what `fromDocument` makes of it. `onEncoding` hears how text that is not Unicode was read.
 */
export async function readListFile(
  bytes: Uint8Array,
  fileName: string,
  warnings: string[] = [],
  fromDocument?: (snapshot: Snapshot) => Promise<string>,
  options: TextOptions & { onEncoding?(used: EncodingUsed): void } = {},
): Promise<string> {
  if (fromDocument && /\.do[ct][xm]?$/i.test(fileName)) {
    const { FileHost } = await import("../../docx/file-host");
    try {
      return await fromDocument((await new FileHost(bytes).read()).snapshot);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${fileName}: ${error.message}`) : error;
    }
  }
  if (!isOfficeContainer(bytes)) {
    const { text, encoding } = decodeFile(bytes, fileName, warnings, options);
    if (encoding) options.onEncoding?.(encoding);
    return text;
  }
  const { readSheet } = await import(/* webpackChunkName: "workbook" */ "../workbook/read");
  const sheet = readSheet(bytes, fileName, { locale: "en-US" });
  const notes = new LineWarnings();
  fillMergedCells(sheet.rows, sheet.merges, () => false, new LineWarnings());
  for (const { line } of sheet.rows.filter(({ isHidden }) => isHidden)) {
    notes.add(line, "hidden in Excel, by a filter or by hand, but included.");
  }
  warnings.push(...sheet.warnings, ...notes.list());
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
