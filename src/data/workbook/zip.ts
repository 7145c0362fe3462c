import { InputError } from "../../core/errors";
import { enforceLimit } from "../../core/limits";
import { packEntry, readZip, unpackEntry, writeZip } from "../../docx/package/zip";
import { parseXml } from "../../docx/xml/parse";

const WORKBOOK_PART = /(^|\/)workbook\d*\.xml$/i;
const NEEDED_PART = /\.(xml|rels)$/i;
const UNNEEDED_PART = /\/pivotCache\/|calcChain|^(META-INF|Index)\/|^objectdata/i;

const OTHER_KINDS = [
  ["word/", "a Word document"],
  ["content.xml", "an OpenDocument file"],
  ["xl/workbook.bin", "a binary .xlsb workbook"],
  ["Index/", "a Numbers file"],
] as const;

/**
 * The workbook as an uncompressed zip. SheetJS inflates without a limit and can loop on damaged data,
 * so it is given only what has passed our own size and checksum tests.
 */
export function checkedZip(bytes: Uint8Array, fileName: string): Uint8Array {
  const all = readZip(bytes);
  const entries = all.filter(({ name }) => NEEDED_PART.test(name) && !UNNEEDED_PART.test(name));
  if (!entries.some(({ name }) => WORKBOOK_PART.test(name))) {
    const what = OTHER_KINDS.find(([part]) => all.some(({ name }) => name.startsWith(part)))?.[1] ?? "a zip archive";
    throw new InputError(`${fileName} is ${what}, not an .xlsx workbook. Save the data as .xlsx or CSV.`);
  }
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  enforceLimit("xmlPartBytes", size, `${fileName}'s unzipped size`);
  return writeZip(
    entries.map((entry) => {
      const part = unpackEntry(entry);
      return packEntry(entry.name, /worksheets\/[^/]+\.xml$/i.test(entry.name) ? cellsOnly(part) : part, false);
    }),
  );
}

/** The XML of the sheet with that relationship id, from a workbook that `checkedZip` has passed. */
export function sheetXml(bytes: Uint8Array, id: string | undefined): string {
  const entries = readZip(bytes);
  const textOf = (isWanted: (name: string) => boolean): string => {
    const entry = entries.find(({ name }) => NEEDED_PART.test(name) && isWanted(name.toLowerCase()));
    return entry ? new TextDecoder().decode(unpackEntry(entry)) : "";
  };
  const relationships = textOf((name) => /(^|\/)workbook\d*\.xml\.rels$/.test(name));
  const link = relationships
    ? parseXml(relationships)
        .elements()
        .find((node) => node.get("Id") === id)
    : undefined;
  const target = `/${link?.get("Target")?.replace(/^[./]+/, "")}`.toLowerCase();
  return textOf((name) => `/${name}`.endsWith(target));
}

/** Drops what follows a sheet's cells: SheetJS would make a cell for each of the million that one link can cover. */
function cellsOnly(sheet: Uint8Array): Uint8Array {
  const closer = new TextEncoder().encode("sheetData");
  for (let at = sheet.length - closer.length; at > 0; at--) {
    if (sheet[at] === closer[0] && closer.every((byte, offset) => sheet[at + offset] === byte)) {
      return sheet.subarray(0, sheet.indexOf(0x3e, at) + 1);
    }
  }
  return sheet;
}
