import type { Command } from "commander";
import { InputError } from "../../core/errors";
import type { ToolResult } from "../../fields/document/tool";
import { type Destination, withOutputs } from "./destinations";
import { isFolder, isSameFile, writeAtomically } from "./files";
import { type JobReport, withInput } from "./job";

// What the commands that work on one document have in common.

export interface DocumentFlags extends Destination {
  locale?: string;
}

export function withDocumentFlags(command: Command): Command {
  return command
    .option("--out <path>", "The file to write")
    .option("--in-place", "Overwrite the document")
    .option("--locale <tag>", "How numbers and dates are read and written, such as en-GB (default: the system's)");
}

/** For a flag that may be given many times. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Splits each NAME=VALUE at its first "=", unless that is part of one of the `names` that the document has. */
export function pairsOf(
  flag: string,
  pairs: readonly string[] = [],
  names: readonly string[] = [],
): [string, string][] {
  return pairs.map((pair) => {
    const known = names.find((name) => name.includes("=") && pair.toLowerCase().startsWith(`${name.toLowerCase()}=`));
    const at = known?.length ?? pair.indexOf("=");
    if (at < 1) throw new InputError(`${flag} needs NAME=VALUE, not "${pair}".`);
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
}

export function wholeNumber(flag: string, text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text.trim()))
    throw new InputError(`${flag} needs a whole number, 1 or more, not "${text}".`);
  return Number(text);
}

/** Refuses a missing or clashing destination before any work is done. */
export function outputFor(file: string, destination: Destination): string {
  if (isFolder(file)) throw new InputError(`${file} is a folder. Give one document.`);
  return withOutputs([file], destination)[0]!.output!;
}

export function refuseOutput({ out, inPlace }: Destination, missing: string): void {
  if (out !== undefined || inPlace) throw new InputError(`There is nothing to write. Give ${missing}.`);
}

/** Someone who gives such a name expects one file of that kind, not a folder called so. */
export function refuseFileAsFolder(out: string, expected: string): void {
  if (/\.(do[ct][xm]?|xls[xm]?|tsv|txt|json|pdf|zip)$/i.test(out) && !isFolder(out))
    throw new InputError(`--out must be ${expected}, not ${out}.`);
}

/** A document that has not changed is still copied to `--out`, but not written over itself. */
export function writeDocument(input: string, output: string, original: Uint8Array, bytes: Uint8Array): void {
  if (bytes !== original || !isSameFile(input, output)) writeAtomically(output, bytes);
}

/** Runs each tool on the result of the one before, and writes the last result. */
export function runTools(
  file: string,
  destination: Destination,
  tools: readonly ((bytes: Uint8Array) => ToolResult)[],
): Promise<JobReport> {
  const output = outputFor(file, destination);
  return withInput(file, (original) => {
    const results: ToolResult[] = [];
    let bytes = original;
    for (const tool of tools) {
      const result = tool(bytes);
      results.push(result);
      bytes = result.bytes ?? bytes;
    }
    writeDocument(file, output, original, bytes);
    const summary = results.map((result) => result.summary).join(" ");
    const notes = [...new Set(results.flatMap((result) => result.notes))];
    return { data: { summary, notes, output }, lines: [summary, ...notes, `Wrote ${output}`] };
  });
}
