import path from "node:path";
import type { Command } from "commander";
import { InputError } from "../../core/errors";
import { runNow } from "../../core/progress";
import { counted } from "../../core/report/report";
import { checkLocale } from "../../data/values/locale";
import { refuseFileAsFolder, wholeNumber } from "../shared/document-flags";
import { isFolder, isOffLimits, isSameFile, OutputFiles } from "../shared/files";
import { type JobRunner, listing, withInput } from "../shared/job";

interface Flags {
  out?: string;
  table?: string;
  locale?: string;
}

export function register(program: Command, runner: JobRunner): void {
  const command = program
    .command("tables")
    .description("List a document's tables, or export them as CSV")
    .argument("<file>", "A Word document")
    .option("--out <path>", "A .csv file for one table, or a folder")
    .option("--table <number>", "Only this table, from 1")
    .option(
      "--locale <tag>",
      "That of the Excel that will open them: it decides between , and ; (default: the system's)",
    );
  runner.attach(command, async (file: string, { out, table, locale }: Flags) => {
    const tools = await import(/* webpackChunkName: "tables" */ "../../features/tables");
    const separator = tools.separatorFor(checkLocale(locale ?? Intl.DateTimeFormat().resolvedOptions().locale));
    const all = await withInput(file, (bytes) => runNow(tools.readTables(bytes)));
    const tables = table === undefined ? all : [tools.tableNumbered(all, wholeNumber("--table", table))];
    if (out === undefined) return listing(tables, tables.map(tools.describeTable), "The document has no tables.");
    if (all.length === 0) throw new InputError(`${file} has no tables.`);
    refuseFileAsFolder(out, "a .csv file or a folder");
    const isOneFile = /\.csv$/i.test(out) && !isFolder(out);
    if (isOneFile && tables.length > 1) {
      throw new InputError(`${file} has ${all.length} tables. Choose one with --table, or give --out a folder.`);
    }
    const files = tables.map((each) => {
      const { name, bytes } = tools.tableFile(each, path.parse(file).name, separator);
      return { file: isOneFile ? out : path.join(out, name), bytes };
    });
    const clash = files.find((each) => (isOneFile ? isSameFile(each.file, file) : isOffLimits(each.file, file)));
    if (clash) throw new InputError(`${clash.file} cannot be replaced. Choose another --out.`);
    const written = new OutputFiles();
    for (const each of files) written.write(each.file, each.bytes);
    const { notes } = written;
    return {
      data: { files: written.files, notes },
      lines: [`Wrote ${counted(files.length, "table")} to ${out}`, ...notes],
    };
  });
}
