import path from "node:path";
import type { Command } from "commander";
import { InputError } from "../../core/errors";
import { runNow } from "../../core/progress";
import { counted } from "../../core/report/report";
import type { SplitRule } from "../../features/split";
import { refuseFileAsFolder, wholeNumber } from "../shared/document-flags";
import { isOffLimits, OutputFiles } from "../shared/files";
import { type JobRunner, withInput } from "../shared/job";

interface Flags {
  out: string;
  sections?: string;
  heading?: string;
  pdf?: boolean;
}

export function register(program: Command, runner: JobRunner): void {
  const command = program
    .command("split")
    .description("Split a document into files, each named from its first paragraph")
    .argument("<file>", "A Word document")
    .requiredOption("--out <folder>", "The folder for the files")
    .option(
      "--sections <count>",
      "Start a file after every so many sections (default: 1, or headings if there is only one)",
    )
    .option("--heading <level>", "Start a file at each heading of this level or a higher one")
    .option("--pdf", "Also write a PDF of each file, through LibreOffice");
  runner.attach(command, async (file: string, { out, sections, heading, pdf }: Flags) => {
    if (sections !== undefined && heading !== undefined) throw new InputError("Give either --sections or --heading.");
    refuseFileAsFolder(out, "a folder");
    let given: SplitRule | undefined;
    if (sections !== undefined) given = { sections: wholeNumber("--sections", sections) };
    if (heading !== undefined) given = { headingLevel: wholeNumber("--heading", heading) };
    const { splitDocument } = await import(/* webpackChunkName: "split" */ "../../features/split");
    const { PdfConverter, pdfNameOf } = await import(/* webpackChunkName: "split" */ "../shared/pdf");
    const isTaken = (name: string): boolean =>
      [name, ...(pdf ? [pdfNameOf(name)] : [])].some((each) => isOffLimits(path.join(out, each), file));
    return withInput(file, (bytes) => {
      const { rule, parts } = runNow(splitDocument(bytes, given, isTaken));
      const written = new OutputFiles();
      const converter = pdf ? new PdfConverter(written.write.bind(written)) : undefined;
      try {
        for (const part of parts) {
          const [target, content] = [path.join(out, part.name), part.bytes()];
          written.write(target, content);
          converter?.add(content, path.extname(target), pdfNameOf(target));
        }
        converter?.flush();
      } finally {
        converter?.close();
      }
      const { files, notes } = written;
      if (!given && "headingLevel" in rule) {
        notes.unshift(
          `The document is one section, so it was split at headings, as with --heading ${rule.headingLevel}.`,
        );
      }
      return { data: { files, notes }, lines: [`Wrote ${counted(files.length, "file")} to ${out}`, ...notes] };
    });
  });
}
