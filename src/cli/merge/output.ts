import fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { InputError } from "../../core/errors";
import { runPaced } from "../../core/progress";
import type { Extension, Merge } from "../../features/merge";
import type { Environment } from "../environment";
import { isFolder, isOffLimits, isSameFile, OutputFiles } from "../shared/files";
import { PdfConverter, pdfNameOf } from "../shared/pdf";

export interface OutputFlags {
  out: string;
  name?: string;
  pdf?: boolean;
}

/** Node frees a compressor's memory only between turns of the event loop. */
const FILES_A_TURN = 20;

/** The extension of the one file that `--out` names; "" for a folder. */
function kindOf(out: string): string {
  return isFolder(out) || /[\\/]$/.test(out) ? "" : (/\.(docx|docm|pdf|zip)$/i.exec(out)?.[0].toLowerCase() ?? "");
}

/** The data names these folders, so a link among them could lead anywhere. */
export function refuseLinkedFolders(out: string, name: string): void {
  for (let folder = path.dirname(name); folder !== "."; folder = path.dirname(folder)) {
    if (fs.lstatSync(path.join(out, folder), { throwIfNoEntry: false })?.isSymbolicLink()) {
      throw new InputError(`${path.join(out, folder)} is a link, which a merge does not write through.`);
    }
  }
}

/** Writes the merge where `--out` says, and never over one of `inputs`. */
export async function writeOutput(
  merge: Merge,
  flags: OutputFlags,
  inputs: string[],
  environment: Environment,
): Promise<OutputFiles> {
  const { out, name } = flags;
  const kind = kindOf(out);
  if (!kind && /\.(dot[xm]|doc|odt|rtf)$/i.test(out) && !isFolder(out)) {
    throw new InputError(`A merge cannot write ${out}. Give a .docx, .docm, .pdf or .zip file, or a folder.`);
  }
  if (name !== undefined && kind !== "" && kind !== ".zip") {
    throw new InputError(`--name is for one file a record, but ${out} is one document. Give --out a folder.`);
  }
  if (flags.pdf && kind === ".zip") throw new InputError("--pdf cannot write into a zip. Give --out a folder.");
  const isInput = (file: string): boolean => inputs.some((input) => isSameFile(file, input));
  const clash = kind && [out, ...(flags.pdf ? [pdfNameOf(out)] : [])].find(isInput);
  if (clash)
    throw new InputError(`${clash} is the template or the data, and would be overwritten. Choose another --out.`);

  const written = new OutputFiles();
  const write = written.write.bind(written);
  const onProgress = (): void => {
    const { done, total } = merge.progress();
    if (environment.isTerminal) environment.err(`\r${done} of ${total} records`);
  };
  const converter = flags.pdf || kind === ".pdf" ? new PdfConverter(write) : undefined;
  try {
    if (kind === ".zip") write(out, await runPaced(merge.zip({ name }), { onProgress }));
    else if (kind) {
      const extension = kind === ".pdf" ? ".docx" : (kind as Extension);
      const bytes = await runPaced(merge.combined(extension), { onProgress });
      if (kind !== ".pdf") write(out, bytes);
      converter?.add(bytes, extension, kind === ".pdf" ? out : pdfNameOf(out));
    } else {
      const isTaken = (file: string): boolean => isOffLimits(file, ...inputs);
      const isReserved = (each: string): boolean =>
        isTaken(path.join(out, each)) || (converter !== undefined && isTaken(path.join(out, pdfNameOf(each))));
      for (const file of merge.files({ name, isReserved })) {
        refuseLinkedFolders(out, file.name);
        write(path.join(out, file.name), file.bytes);
        converter?.add(file.bytes, path.extname(file.name), path.join(out, pdfNameOf(file.name)));
        if (merge.report.documents % FILES_A_TURN === 0) await setImmediate().then(onProgress);
      }
    }
    converter?.flush();
  } finally {
    converter?.close();
    if (environment.isTerminal) environment.err("\r\x1B[K");
  }
  return written;
}
