import path from "node:path";
import { InputError } from "../../core/errors";
import type { Host } from "../../core/host";
import { runNow } from "../../core/progress";
import { readTable } from "../../data/tables/table";
import {
  type FillOutcome,
  type FillReport,
  fillReportText,
  type FillRequest,
  listFillables,
  planFill,
} from "../../features/fill";
import { KIND_LABELS, shortened } from "../../features/fill/report";
import { type Fillable, placesIn } from "../../features/fill/request";
import { rowOf } from "../../features/fill/row";
import type { Environment } from "../environment";
import {
  type DocumentFlags,
  outputFor,
  pairsOf,
  refuseOutput,
  wholeNumber,
  writeDocument,
} from "../shared/document-flags";
import { isSameFile } from "../shared/files";
import { type JobReport, withInput } from "../shared/job";

export interface FillFlags extends DocumentFlags, Pick<FillRequest, "removeBookmarks" | "addProperties" | "track"> {
  set?: string[];
  property?: string[];
  data?: string;
  row?: string;
  sheet?: string;
  encoding?: string;
  list?: boolean;
}

/** A host that makes a fill itself, as Word does. */
type FillingHost = Host & { fill?(request: FillRequest): Promise<FillOutcome> };

export async function runFill(file: string, flags: FillFlags, environment: Environment): Promise<JobReport> {
  const hasValues = Boolean(flags.set ?? flags.property ?? flags.data);
  if (flags.list && hasValues) throw new InputError("--list writes nothing, so it takes no values.");
  if (!flags.data && (flags.row ?? flags.sheet ?? flags.encoding))
    throw new InputError("--row, --sheet and --encoding need --data.");
  if (!hasValues) {
    refuseOutput(flags, "--set NAME=VALUE, --property NAME=VALUE or --data FILE");
    const fillables = await withInput(file, (bytes) => runNow(listFillables(bytes)));
    return { data: fillables, lines: listingLines(fillables) };
  }

  const output = outputFor(file, flags);
  if (flags.data && isSameFile(flags.data, output))
    throw new InputError(`That would overwrite the data, ${flags.data}.`);
  const { row, warnings } = await readRow(flags);
  const { removeBookmarks, addProperties, track, locale } = flags;
  const values = Object.fromEntries(pairsOf("--set", flags.set));
  const properties = Object.fromEntries(pairsOf("--property", flags.property));
  const request = { values, properties, row, removeBookmarks, addProperties, track, locale };
  return withInput(file, async (original) => {
    const { report, bytes, extra } = await fillOnHost(original, request, environment);
    report.notes.unshift(...warnings);
    const text = fillReportText(report).trimEnd();
    if (report.failure) return { data: { ...report, ...extra }, lines: [text], exitCode: 2 };
    writeDocument(file, output, original, bytes);
    return { data: { ...report, output, ...extra }, lines: [text, `Wrote ${output}`] };
  });
}

async function fillOnHost(
  original: Uint8Array,
  request: FillRequest,
  environment: Environment,
): Promise<{ report: FillReport; bytes: Uint8Array; extra?: object }> {
  const opened = await environment.open(original);
  const outcome = await (opened.host as FillingHost).fill?.(request);
  if (outcome) {
    const bytes = opened.result({ applied: [], skipped: [], notes: [], undoSteps: outcome.undoSteps });
    return { report: outcome.report, bytes, extra: opened.extraReport?.() };
  }
  const plan = runNow(planFill(original, request));
  return { report: plan.report, bytes: plan.save() };
}

async function readRow({
  data,
  row,
  sheet,
  encoding,
  locale,
}: FillFlags): Promise<{ row?: FillRequest["row"]; warnings: string[] }> {
  if (data === undefined) return { warnings: [] };
  const options = { sheet, encoding, locale: locale ?? Intl.DateTimeFormat().resolvedOptions().locale };
  const table = await withInput(data, (bytes) => readTable(bytes, path.basename(data), options));
  if (row === undefined && table.rows.length > 1) {
    throw new InputError(
      `${data} has ${table.rows.length} records. Choose one with --row, or use merge for all of them.`,
    );
  }
  return { row: rowOf(table, wholeNumber("--row", row ?? "1")), warnings: table.warnings };
}

/** A line for each place, in the order of their numbers, and then for each property. */
export function listingLines(fillables: readonly Fillable[]): string[] {
  const places = placesIn(fillables);
  const width = `#${places.length}`.length;
  const line = (fillable: Fillable): string => {
    const number = fillable.number ? `#${fillable.number}` : "";
    return `${number.padEnd(width)}  ${KIND_LABELS[fillable.kind].padEnd(16)} ${describe(fillable)}`;
  };
  return [...places, ...fillables.filter(({ kind }) => kind === "property")].map(line);
}

function describe(fillable: Fillable): string {
  const { name, number, label, sentence, title, value, prompt, input, choices, where, obstacle } = fillable;
  const remarks = [
    title && `titled ${shortened(title)}`,
    prompt && name === `#${number}` && `shows "${shortened(prompt)}"`,
    input === "checkbox" && "yes or no",
    input === "date" && "a date",
    choices && choices.map(shortened).join(" | "),
    where !== "Body" && where,
    obstacle && `cannot be filled. ${obstacle}`,
  ].filter(Boolean);
  const context = sentence ? `in "${sentence}"` : label && `beside "${label}"`;
  const names = [name !== `#${number}` && name.replace(/^.*?(?=#\d+$|$)/s, shortened), context];
  const parts = [...names, `= "${shortened(value)}"`, remarks.length > 0 && `(${remarks.join("; ")})`];
  return parts.filter(Boolean).join(" ");
}
