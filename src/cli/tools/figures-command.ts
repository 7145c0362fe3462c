import type { Command } from "commander";
import { InputError } from "../../core/errors";
import { runNow } from "../../core/progress";
import type { ToolResult } from "../../fields/document/tool";
import { type DocumentFlags, refuseOutput, runTools, withDocumentFlags } from "../shared/document-flags";
import { type JobRunner, listing, withInput } from "../shared/job";

interface Flags extends DocumentFlags {
  add?: string;
  after?: string;
  table?: boolean;
  tableAfter?: string;
  label?: string;
}

export function register(program: Command, runner: JobRunner): void {
  const command = program
    .command("figures")
    .description(
      "List captions, add a point figure such as Figure 1-1.A, or make a table of figures that lists both kinds",
    )
    .argument("<file>", "A Word document")
    .option("--add <text>", "Add a point figure's caption with this text")
    .option("--after <words>", 'The start of the paragraph that it follows, such as "Figure 1-1"')
    .option("--table", "Extend the table of figures, or add one at the end")
    .option("--table-after <words>", "The start of the paragraph that a new table follows")
    .option("--label <name>", "The captions' label (default: Figure)");
  runner.attach(withDocumentFlags(command), async (file: string, flags: Flags) => {
    const { add, after, tableAfter, label, locale } = flags;
    const makesTable = flags.table === true || tableAfter !== undefined;
    if ((add === undefined) !== (after === undefined)) throw new InputError("--add and --after go together.");
    const tools = await import(/* webpackChunkName: "figures" */ "../../features/figures");
    const chosen: ((bytes: Uint8Array) => ToolResult)[] = [];
    if (add !== undefined) {
      chosen.push((bytes) => {
        const result = runNow(tools.insertPointFigure(bytes, { after: after!, text: add, label, locale }));
        return makesTable ? { ...result, notes: result.notes.filter((note) => note !== tools.TABLE_IS_STALE) } : result;
      });
    }
    if (makesTable)
      chosen.push((bytes) => runNow(tools.makeTableOfFigures(bytes, { after: tableAfter, label, locale })));
    if (chosen.length > 0) return runTools(file, flags, chosen);

    refuseOutput(flags, "--add TEXT --after WORDS, or --table");
    const found = await withInput(file, (bytes) => runNow(tools.listCaptions(bytes)));
    const captions = found.map(({ id: _id, ...caption }) => caption);
    const lines = captions.map(({ text }) => text);
    return listing(captions, lines, "The document has no captions.");
  });
}
