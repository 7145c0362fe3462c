import { packEntry, writeZip } from "../../../docx/package/zip";
import { isWordFile, withSuffix, type NamedFile } from "./files";

/** Files of the same name are numbered, since unzipping would keep only one. */
export function zipOf(name: string, files: readonly NamedFile[]): NamedFile {
  const taken = new Set<string>();
  const entries = files.map((file) => {
    let free = file.name;
    for (let number = 2; taken.has(free.toLowerCase()); number++) free = withSuffix(file.name, ` (${number})`);
    taken.add(free.toLowerCase());
    // A Word file is a zip already.
    return packEntry(free, file.bytes, !isWordFile(free));
  });
  return { name, bytes: writeZip(entries) };
}
