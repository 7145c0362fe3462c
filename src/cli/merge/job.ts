import fs from "node:fs";
import path from "node:path";
import { InputError } from "../../core/errors";
import { runNow } from "../../core/progress";
import { counted } from "../../core/report/report";
import { type DataTable, readTable } from "../../data/tables/table";
import {
  Merge,
  type MergeOptions,
  mergeReportText,
  type PictureSource,
  savedSelection,
  Template,
} from "../../features/merge";
import type { Environment } from "../environment";
import { isMailMerge, type MailFlags } from "../mail/flags";
import { pairsOf, wholeNumber } from "../shared/document-flags";
import { isFolder, readInput, withFile } from "../shared/files";
import { type JobReport, withInput } from "../shared/job";
import { type OutputFlags, writeOutput } from "./output";

type PassedThrough = Omit<MergeOptions, "locale" | "mapping" | "answers" | "pictures" | "startAt" | "now">;

export interface DataFlags {
  locale?: string;
  sheet?: string;
  headerRow?: string;
  encoding?: string;
  skipHiddenRows?: boolean;
  startAt?: string;
}

export interface MergeFlags extends DataFlags, OutputFlags, MailFlags, PassedThrough {
  map?: string[];
  answer?: string[];
  pictures?: string[];
}

export async function runMerge(
  templateFile: string,
  dataFile: string,
  flags: MergeFlags,
  environment: Environment,
): Promise<JobReport> {
  const template = await withInput(templateFile, (bytes) => runNow(Template.open(bytes, path.basename(templateFile))));
  const { table, locale, startAt } = await readData(dataFile, flags, savedSelection(template).sheet);
  const prompts = template.info.prompts.map(({ text }) => text);
  const mapping = pairsOf("--map", flags.map, template.info.fields).map(([field, column]) => [field, column || null]);
  const merge = withAdvice(
    table,
    () =>
      new Merge(template, table, {
        ...flags,
        locale,
        startAt,
        mapping: Object.fromEntries(mapping),
        answers: Object.fromEntries(pairsOf("--answer", flags.answer, prompts)),
        pictures: filesIn(flags.pictures ?? []),
      }),
  );

  const adviceAfterMerging = (): string[] => {
    const lacksPictures = merge.report.problems.length > 0 && template.info.pictures.length > 0 && !flags.pictures;
    return [
      ...(lacksPictures ? ["Pictures are taken only from the files and folders given with --pictures."] : []),
      ...(table.hiddenRows && !flags.skipHiddenRows
        ? ["--skip-hidden-rows leaves out the rows that Excel hides."]
        : []),
    ];
  };

  if (isMailMerge(flags)) {
    const { runMail } = await import(/* webpackChunkName: "mail" */ "../mail/job");
    return runMail(merge, flags, [templateFile, dataFile], { filesIn, adviceAfterMerging }, environment);
  }
  const { files, notes } = await writeOutput(merge, flags, [templateFile, dataFile], environment);
  return reportOf(merge, files, [...notes, ...adviceAfterMerging()], flags.out);
}

/** The table, and the flags about it that have to be read first. */
export async function readData(
  file: string,
  flags: DataFlags,
  usualSheet?: string,
): Promise<{ table: DataTable; locale: string; startAt?: number }> {
  const { locale = Intl.DateTimeFormat().resolvedOptions().locale, sheet, encoding, skipHiddenRows } = flags;
  const numberOf = (flag: string, text?: string): number | undefined =>
    text === undefined ? undefined : wholeNumber(flag, text);
  const headerRow = flags.headerRow === "0" ? 0 : numberOf("--header-row", flags.headerRow);
  const startAt = numberOf("--start-at", flags.startAt);
  const options = { locale, sheet, usualSheet, headerRow, encoding, skipHiddenRows };
  return { table: await withInput(file, (bytes) => readTable(bytes, path.basename(file), options)), locale, startAt };
}

export function reportOf({ report }: Merge, files: string[], notes: string[], out: string, unit?: string): JobReport {
  report.notes.push(...notes);
  const where = files.length === 1 ? files[0] : `${counted(files.length, "file")} to ${out}`;
  return { data: { ...report, files }, lines: [mergeReportText(report, unit), `Wrote ${where}`] };
}

function adviceOn(option: string | undefined, { sheet, sheets = [] }: DataTable): string | undefined {
  if (option === "answers") return 'Answer with --answer "PROMPT=VALUE".';
  if (option === "savedQuery") return "--no-saved-query turns it off; --where and --sort can take its place.";
  if (option === "savedTicks") return "--no-saved-ticks turns them off; --records and --where can take their place.";
  if (option !== "mapping") return undefined;
  const advice = "Use --map FIELD=COLUMN to match them, or --map FIELD= to leave a field empty.";
  if (sheets.length < 2) return advice;
  return `${advice}\nThe sheet "${sheet}" was read. --sheet chooses among: ${sheets.join(", ")}.`;
}

function withAdvice<Result>(table: DataTable, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const advice = error instanceof InputError && adviceOn(error.field?.option, table);
    throw advice ? new InputError(`${error.message}\n${advice}`) : error;
  }
}

/** Links inside a folder are not followed, so nothing outside it can be reached. */
function filesIn(paths: readonly string[]): PictureSource {
  const filesUnder = (folder: string): string[] =>
    fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(file) : entry.isFile() ? [file] : [];
    });
  const names = paths.flatMap((given) =>
    withFile("read", given, () => {
      fs.accessSync(given);
      return isFolder(given) ? filesUnder(path.resolve(given)) : [path.resolve(given)];
    }),
  );
  return { names: [...new Set(names)], read: readInput };
}
