import { Command, CommanderError } from "commander";
import manifest from "../../package.json";
import * as clean from "./clean/command";
import { type Environment, NODE_ENVIRONMENT } from "./environment";
import * as fill from "./fill/command";
import * as fix from "./fix/command";
import { joinFlagArguments } from "./fix/operation-flags";
import * as terms from "./fix/terms-command";
import * as merge from "./merge/command";
import * as serve from "./serve/command";
import { failureOf, JobRunner, reportOfFailure } from "./shared/job";
import * as fields from "./tools/fields-command";
import * as figures from "./tools/figures-command";
import * as split from "./tools/split-command";
import * as tables from "./tools/tables-command";

const COMMANDS = [fix, clean, terms, merge, fill, fields, figures, split, tables, serve];

/** Returns the exit code: 0 when done, 1 when `check` found changes to make, 2 for bad input. */
export async function runCli(argv: readonly string[], environment: Environment = NODE_ENVIRONMENT): Promise<number> {
  const program = new Command("docfixer")
    .description("Tidies Word documents, marks terms and merges letters, changing nothing else.")
    .version(manifest.version)
    // The runner prints commander's errors, like any other.
    .configureOutput({ writeOut: environment.out, writeErr: environment.err, outputError: () => undefined })
    .exitOverride();
  const runner = new JobRunner(environment);
  for (const { register } of COMMANDS) register(program, runner);
  try {
    await program.parseAsync(joinFlagArguments(argv), { from: "user" });
  } catch (error) {
    const isUsage = error instanceof CommanderError;
    if (isUsage && error.exitCode === 0) return 0;
    // With no command, the help has been printed and says it all.
    if (isUsage && error.code === "commander.help") return 2;
    runner.print(reportOfFailure(isUsage ? { error: error.message } : failureOf(error)), argv.includes("--json"));
  }
  return runner.exitCode;
}
