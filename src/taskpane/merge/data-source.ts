import { enforceLimit } from "../../core/limits";
import { type DataTable, parsePastedCells, type ReadOptions, readTable } from "../../data/tables/table";
import type { NamedFile } from "../shell/files/files";

export const DATA_FILES = ".xlsx,.xlsm,.xls,.csv,.tsv,.txt,.json,.jsonl";

/** Kept as it came, so that it can be read again for another sheet or locale. */
export interface DataSource extends Omit<ReadOptions, "locale"> {
  content: NamedFile | { name: string; pasted: string };
}

export interface LoadedData {
  source: DataSource;
  table: DataTable;
}

export async function readData(source: DataSource, locale: string): Promise<LoadedData> {
  const { content, ...place } = source;
  const options = { ...place, locale };
  if ("bytes" in content) return { source, table: await readTable(content.bytes, content.name, options) };
  enforceLimit("dataFileBytes", content.pasted.length, "The size of the pasted text");
  return { source, table: parsePastedCells(content.pasted, options) };
}
