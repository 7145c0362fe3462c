import type { Command } from "commander";
import { describeSheet, LABEL_SHEETS } from "../../features/merge/labels/sheets";
import { addMailFlags } from "../mail/flags";
import { collect } from "../shared/document-flags";
import type { JobRunner } from "../shared/job";
import type { MergeFlags } from "./job";
import type { LabelFlags } from "./labels";

export function register(program: Command, runner: JobRunner): void {
  const command = program
    .command("merge")
    .description("Merge a Word template with data, into one document, or one file or e-mail a record")
    .argument("<template>", "A .docx, .docm, .dotx or .dotm with merge fields")
    .argument("<data>", "A CSV, TSV, XLSX, XLS or JSON file")
    .requiredOption("--out <path>", "A .docx or .pdf for one document; a folder or a .zip for one file a record")
    .option(
      "--name <pattern>",
      "Names for the files, such as {Last}_{First}; {#} is the record's number, and / makes a folder",
    );
  addDataFlags(command)
    .option("--map <field=column>", "Take a field from a column of another name; FIELD= leaves it empty", collect)
    .option("--answer <prompt=value>", "Answer an ASK or FILLIN field", collect)
    .option("--no-saved-query", "Do not use the filter and sort that Word saved in the template")
    .option("--no-saved-ticks", "Take in the recipients that were unticked in Word")
    .option("--group-by <column>", "One document for each value, repeating the table rows that vary")
    .option("--group-all", "One document for all the records, repeating the table rows that vary")
    .option("--drop-empty-rows", "Drop the table rows that the merge left empty")
    .option("--drop-rows <column[=text]>", "Drop the table rows where that cell is empty, or has that text", collect)
    .option("--keep-blank-lines", "Keep the lines that empty fields leave blank")
    .option("--link-addresses", "Turn web and e-mail addresses into links")
    .option("--fit-labels", "Narrow the lines that are too long for their table cell")
    .option("--pictures <path>", "A picture, or a folder of them, for INCLUDEPICTURE and Image: fields", collect)
    .option("--pdf", "Also write a PDF of each document, through LibreOffice");
  addMailFlags(command);
  runner.attach(command, async (template: string, data: string, flags: MergeFlags) => {
    const { runMerge } = await import(/* webpackChunkName: "merge" */ "./job");
    return runMerge(template, data, flags, runner.environment);
  });
  registerLabels(program, runner);
}

function registerLabels(program: Command, runner: JobRunner): void {
  const command = program
    .command("labels")
    .description("Make sheets of labels from data, with no template")
    .argument("<data>", "A CSV, TSV, XLSX, XLS or JSON file")
    .requiredOption("--out <path>", "A .docx or .pdf")
    .requiredOption(
      "--size <size>",
      "A sheet's number, such as L7160 or 5160; or a label's size, such as 70x36mm or 4x2in",
    )
    .option("--line <text>", 'A line of the label, such as "{First} {Last}" (default: an address)', collect)
    .option("--grid <AxD>", "With a label's size: how many go across and down, such as 3x8")
    .option("--gap <AxD>", "The space between labels, across and down (default: 0x0)")
    .option("--corner <AxD>", "The left and top margins (default: centred)")
    .option("--paper <name>", "A4 or Letter (default: A4 for mm, Letter for in)")
    .addHelpText("after", () =>
      ["", "Sheets:", ...LABEL_SHEETS.map((sheet) => `  ${describeSheet(sheet)}`)].join("\n"),
    );
  runner.attach(addDataFlags(command), async (data: string, flags: LabelFlags) => {
    const { runLabels } = await import(/* webpackChunkName: "merge" */ "./labels");
    return runLabels(data, flags, runner.environment);
  });
}

function addDataFlags(command: Command): Command {
  return command
    .option("--locale <tag>", "How numbers and dates are read and written, such as en-GB (default: the system's)")
    .option("--sheet <name>", "The workbook's sheet")
    .option(
      "--header-row <number>",
      "The row that holds the column names, if it is not found by itself; 0 if there is none",
    )
    .option("--encoding <name>", "A text file's encoding, such as windows-1250, if it is not recognised")
    .option("--skip-hidden-rows", "Leave out the rows that Excel hides, by a filter or by hand")
    .option("--records <list>", "Merge only these records, such as 1-10,15,20-")
    .option("--where <condition>", 'Merge only the records that meet it, such as "Due>0" or "City=Ro*"', collect)
    .option("--sort <columns>", "Sort first; a minus means descending, as in --sort=-Due,Name", collect)
    .option("--start-at <number>", "The first free label of a sheet that is partly used");
}
