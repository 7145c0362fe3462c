import type { Command } from "commander";
import { runNow } from "../../core/progress";
import { type DocumentFlags, refuseOutput, runTools, withDocumentFlags } from "../shared/document-flags";
import { type JobRunner, listing, withInput } from "../shared/job";

interface Flags extends DocumentFlags {
  fromText?: boolean;
  update?: boolean;
  freeze?: boolean;
}

export function register(program: Command, runner: JobRunner): void {
  const command = program
    .command("fields")
    .description("Show a document's fields as text, or make, update or freeze them")
    .argument("<file>", "A Word document")
    .option("--from-text", 'Turn text such as {IF «A» = 1 "x"} into fields')
    .option("--update", "Update the fields that can be worked out outside Word")
    .option("--freeze", "Turn fields into text, except links and page numbers");
  runner.attach(withDocumentFlags(command), async (file: string, flags: Flags) => {
    const tools = await import(/* webpackChunkName: "field-tools" */ "../../features/field-tools");
    const chosen = [
      flags.fromText && tools.textToFields,
      flags.update && tools.updateFields,
      flags.freeze && tools.freezeFields,
    ].flatMap((tool) => (tool ? (bytes: Uint8Array) => runNow(tool(bytes, { locale: flags.locale })) : []));
    if (chosen.length > 0) return runTools(file, flags, chosen);
    refuseOutput(flags, "--from-text, --update or --freeze");
    const lines = await withInput(file, (bytes) => runNow(tools.fieldsAsText(bytes)));
    return listing(lines, lines, "The document has no fields.");
  });
}
