import { InputError } from "../../core/errors";
import { runNow } from "../../core/progress";
import { type LabelSize, labelTemplate, Merge } from "../../features/merge";
import type { Environment } from "../environment";
import type { JobReport } from "../shared/job";
import { type DataFlags, readData, reportOf } from "./job";
import { writeOutput } from "./output";

export interface LabelFlags extends DataFlags {
  out: string;
  size: string;
  line?: string[];
  grid?: string;
  gap?: string;
  corner?: string;
  paper?: string;
}

export async function runLabels(dataFile: string, flags: LabelFlags, environment: Environment): Promise<JobReport> {
  if (!/\.(docx|pdf)$/i.test(flags.out)) throw new InputError("Give --out a .docx or .pdf file.");
  const size = sizeOf(flags);
  const { table, locale, startAt } = await readData(dataFile, flags);
  let template;
  try {
    template = runNow(labelTemplate(table, { size, lines: flags.line, locale }));
  } catch (error) {
    const isOfLines = error instanceof InputError && error.field?.option === "lines";
    throw isOfLines ? new InputError(`${error.message}\nGive each line of a label with --line.`) : error;
  }
  const merge = new Merge(template, table, { ...flags, locale, startAt, fitLabels: true });
  const { files, notes } = await writeOutput(merge, flags, [dataFile], environment);
  return reportOf(merge, files, notes, flags.out, "sheet");
}

function sizeOf({ size, grid, gap, corner, paper }: LabelFlags): string | LabelSize {
  const [, measures, unit] = /^(.*[x×].*?)\s*(mm|in)?$/i.exec(size.trim()) ?? [];
  if (measures === undefined) {
    if (!(grid ?? gap ?? corner ?? paper)) return size;
    throw new InputError("--grid, --gap, --corner and --paper go with a size of your own, such as --size 70x36mm.");
  }
  if (!unit) throw new InputError(`End the size with its unit: --size ${measures}mm or ${measures}in.`);
  if (!grid) throw new InputError("Say how many labels go across and down the sheet, such as --grid 3x8.");
  const [width, height] = pairOf("--size", measures);
  const [columns, rows] = pairOf("--grid", grid);
  const [columnGap, rowGap] = pairOf("--gap", gap ?? "0x0");
  const [left, top] = corner === undefined ? [] : pairOf("--corner", corner);
  return {
    unit: unit.toLowerCase() as LabelSize["unit"],
    paper: paper?.toLowerCase().replace(/^./, (first) => first.toUpperCase()) as LabelSize["paper"],
    ...{ width, height, columns, rows, columnGap, rowGap, left, top },
  };
}

function pairOf(flag: string, text: string): [across: number, down: number] {
  const [, across, down] = /^([\d.]+)\s*[x×]\s*([\d.]+)$/i.exec(text.trim().replaceAll(",", ".")) ?? [];
  if (!across) throw new InputError(`${flag} takes two numbers, across and down, as in 3x8, not "${text}".`);
  return [Number(across), Number(down)];
}
