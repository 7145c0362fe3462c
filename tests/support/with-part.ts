import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

/** A copy of a .docx in which one part's text has been changed. */
export function withPart(docx: Uint8Array, name: string, change: (text: string) => string | Uint8Array): Uint8Array {
  const files = unzipSync(docx);
  const changed = change(strFromU8(files[name]));
  return zipSync({ ...files, [name]: typeof changed === "string" ? strToU8(changed) : changed }, { level: 1 });
}
