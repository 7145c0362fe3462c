import type { Command } from "commander";
import type { ListedTerm } from "../../analysis/glossary";
import { loadLanguages } from "../../analysis/language";
import { InputError } from "../../core/errors";
import { counted } from "../../core/report/report";
import { writeCsv } from "../../data/csv/write";
import { isSameFile, OutputFiles } from "../shared/files";
import { type JobRunner, listing, withInput } from "../shared/job";

interface Flags {
  abbreviations?: boolean;
  plurals?: boolean;
  suggestions?: boolean;
  out?: string;
}

export function register(program: Command, runner: JobRunner): void {
  const command = program
    .command("terms")
    .description("List the terms that a document defines, or write them as CSV")
    .argument("<file>", "A Word document")
    .option("--abbreviations", "Add the abbreviations that it spells out")
    .option("--plurals", "Count plurals as uses")
    .option("--out <file.csv>", "Write the terms as CSV, which --terms-file reads")
    .option("--suggestions", "Write the terms that are not sure too");
  runner.attach(command, async (file: string, { abbreviations, plurals, suggestions, out }: Flags) => {
    if (out !== undefined && (!/\.csv$/i.test(out) || isSameFile(out, file)))
      throw new InputError(`--out must be a .csv file, not ${out}.`);
    const { listTerms } = await import(/* webpackChunkName: "terms" */ "../../analysis/glossary");
    const terms = await withInput(file, async (bytes) => {
      const { host } = await runner.environment.open(bytes);
      const { snapshot } = await host.read();
      await loadLanguages(snapshot);
      return listTerms(snapshot, { abbreviations, plurals });
    });
    if (out === undefined) return listing({ terms }, linesOf(terms), "The document defines no terms.");

    const wanted = terms.filter(({ doubt }) => suggestions || !doubt);
    const unsure = terms.length - wanted.length;
    const leftOut =
      unsure > 0 ? [`Left out as not sure: ${counted(unsure, "term")}. Give --suggestions to write them.`] : [];
    if (wanted.length === 0) throw new InputError([`${file} has no terms to write.`, ...leftOut].join(" "));
    const written = new OutputFiles();
    written.write(out, writeCsv(rowsOf(wanted)));
    const notes = [...leftOut, ...written.notes];
    return {
      data: { terms, output: out, notes },
      lines: [`Wrote ${counted(wanted.length, "term")} to ${out}`, ...notes],
    };
  });
}

function linesOf(terms: ListedTerm[]): string[] {
  if (terms.length === 0) return [];
  const entry = ({ term, aliases = [], definition, where, uses, doubt }: ListedTerm): string[] =>
    [
      `  ${[term, ...aliases].join(", ")}  (${where}; ${counted(uses, "use")})`,
      `    ${definition}`,
      ...(doubt ? [`    ${doubt}`] : []),
    ].map((line) => line.replace(/\p{Cc}/gu, " "));
  const sure = terms.filter(({ doubt }) => !doubt);
  const unsure = terms.filter(({ doubt }) => doubt);
  return [
    `${counted(sure.length, "defined term")}${sure.length > 0 ? ":" : "."}`,
    ...sure.flatMap(entry),
    ...(unsure.length > 0 ? [`${counted(unsure.length, "possible term")}:`, ...unsure.flatMap(entry)] : []),
  ];
}

/** A term's other names get rows of their own, unless they are terms themselves. */
function rowsOf(terms: ListedTerm[]): string[][] {
  const own = new Set(terms.map(({ term }) => term));
  const rows = terms.flatMap(({ term, aliases = [], definition, where, uses }) => [
    [term, definition, where, String(uses)],
    ...aliases.filter((alias) => !own.has(alias)).map((alias) => [alias, definition, where, ""]),
  ]);
  return [["Term", "Definition", "Where", "Uses"], ...rows];
}
