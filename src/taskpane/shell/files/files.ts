import { enforceLimit } from "../../../core/limits";

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export const WORD_FILES = ".docx,.docm,.dotx,.dotm";

export function isWordFile(name: string): boolean {
  return hasExtension(name, WORD_FILES);
}

/** `extensions` is a list as a file dialog takes it: ".csv,.tsv". */
export function hasExtension(name: string, extensions: string): boolean {
  return extensions.split(",").some((extension) => name.toLowerCase().endsWith(extension));
}

export function stemOf(fileName: string): string {
  return fileName.replace(/\.\w+$/, "");
}

/** "Report.docx" and " (fixed)" give "Report (fixed).docx". */
export function withSuffix(name: string, suffix: string): string {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(0, dot) + suffix + name.slice(dot) : name + suffix;
}

export function textFile(name: string, text: string): NamedFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

export async function readFile(file: File): Promise<NamedFile> {
  enforceLimit("fileBytes", file.size, `The size of ${file.name}`);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Opens the system's file dialog; call it straight from a click. Gives no files if the dialog is dismissed. */
export async function pickFiles(accept: string, { multiple = false } = {}): Promise<NamedFile[]> {
  const input = Object.assign(document.createElement("input"), { type: "file", accept, multiple, hidden: true });
  // Safari, which is the pane on a Mac, sends no event to an input that is outside the document.
  document.body.append(input);
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  input.remove();
  return Promise.all(Array.from(input.files ?? [], readFile));
}
