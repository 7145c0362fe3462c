import type { Command } from "commander";
import { collect, withDocumentFlags } from "../shared/document-flags";
import type { JobRunner } from "../shared/job";
import type { FillFlags } from "./job";

export function register(program: Command, runner: JobRunner): void {
  const command = program
    .command("fill")
    .description("Fill a document's form fields, content controls, bookmarks, placeholders and properties")
    .argument("<file>", "A .docx, .docm, .dotx or .dotm")
    .option(
      "--set <name=value>",
      "A place by name, #3 by number, Text#2 for one of a name; * and ? are wildcards",
      collect,
    )
    .option("--property <name=value>", "A built-in, cover-page or custom property", collect)
    .option("--data <file>", "A CSV, TSV, XLSX, XLS or JSON file whose columns are names")
    .option("--row <number>", "The record to take, from 1; needed if the data has several")
    .option("--sheet <name>", "The workbook's sheet")
    .option("--encoding <name>", "The data's encoding, such as windows-1250, if it is not found by itself")
    .option("--remove-bookmarks", "Remove each bookmark that is filled")
    .option("--add-properties", "Create the custom properties that the document lacks")
    .option("--track", "Make the changes as tracked changes")
    .option("--list", "List the places with their numbers and labels, and write nothing");
  runner.attach(withDocumentFlags(command), async (file: string, flags: FillFlags) => {
    const { runFill } = await import(/* webpackChunkName: "fill" */ "./job");
    return runFill(file, flags, runner.environment);
  });
}
