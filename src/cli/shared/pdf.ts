import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../../core/errors";
import { DocxPackage } from "../../docx/package/docx-package";
import { withConditionsAsText } from "../../fields/document/conditions-as-text";
import { withFile } from "./files";

/** Starting LibreOffice takes seconds, but it stops early when given some hundreds of files. */
const FILES_A_RUN = 100;
const MINUTES_A_RUN = 60;

const USUAL_PLACES = [
  "/Applications/LibreOffice.app/Contents/MacOS/soffice",
  "C:\\Program Files\\LibreOffice\\program\\soffice.exe",
];

export function pdfNameOf(file: string): string {
  return file.replace(/\.\w+$/, ".pdf");
}

function findLibreOffice(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const onPath = folders.flatMap((folder) =>
    ["soffice", "libreoffice", "soffice.exe"].map((name) => path.join(folder, name)),
  );
  const chosen = process.env.DOCFIXER_SOFFICE;
  const found = (chosen ? [chosen] : [...onPath, ...USUAL_PLACES]).find((file) => fs.existsSync(file));
  if (found) return found;
  throw new InputError(
    "PDF needs LibreOffice, which was not found. Install it, or set DOCFIXER_SOFFICE to its soffice program.",
  );
}

/** Converts documents in batches, in a folder of its own and with a profile of its own, so an open LibreOffice is no obstacle. */
export class PdfConverter {
  private readonly program = findLibreOffice();
  private readonly folder = withFile("write", os.tmpdir(), () => fs.mkdtempSync(path.join(os.tmpdir(), "docfixer-")));
  private waiting: { source: string; target: string }[] = [];

  constructor(private readonly write: (file: string, bytes: Uint8Array) => void) {}

  add(bytes: Uint8Array, extension: string, target: string): void {
    // Numbered, so that no name from the data reaches a command line.
    const source = path.join(this.folder, `${this.waiting.length}${extension}`);
    withFile("write", source, () => fs.writeFileSync(source, withoutNoteRestarts(withConditionsAsText(bytes))));
    if (this.waiting.push({ source, target }) === FILES_A_RUN) this.flush();
  }

  flush(): void {
    if (this.waiting.length === 0) return;
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(this.folder, "profile"))}`;
    const options = [profile, "--headless", "--convert-to", "pdf", "--outdir", this.folder];
    const sources = this.waiting.map(({ source }) => source);
    const run = spawnSync(this.program, [...options, ...sources], {
      encoding: "utf8",
      timeout: MINUTES_A_RUN * 60_000,
    });
    for (const { source, target } of this.waiting) {
      const result = source.replace(/\.\w+$/, ".pdf");
      if (!fs.existsSync(result)) {
        throw new InputError(`LibreOffice could not make ${target}. ${run.error?.message ?? run.stderr}`.trim());
      }
      this.write(target, fs.readFileSync(result));
      fs.rmSync(result);
    }
    this.waiting = [];
  }

  close(): void {
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}

/** LibreOffice takes "restart in each section" for "in each chapter", and can then number a note 0. */
function withoutNoteRestarts(bytes: Uint8Array): Uint8Array {
  const docx = DocxPackage.open(bytes);
  const xml = new TextDecoder().decode(docx.bytes(docx.main));
  docx.put(docx.main, new TextEncoder().encode(xml.replaceAll('<w:numRestart w:val="eachSect"/>', "")));
  return docx.save();
}
