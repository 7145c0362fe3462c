import { Command, CommanderError } from "commander";
import manifest from "../../package.json";
import { type Environment, NODE_ENVIRONMENT } from "./environment";
import { ExitStatus } from "./exit-status";
import * as fields from "./fields-command";
import * as figures from "./figures-command";
import * as fill from "./fill-command";
import * as fix from "./fix-command";
import * as merge from "./merge-command";
import { joinFlagArguments } from "./operation-flags";
import { describeError } from "./run-job";
import * as serve from "./serve-command";
import * as split from "./split-command";
import * as tables from "./tables-command";

const COMMANDS = [fix, merge, fill, fields, figures, split, tables, serve];

/** Returns the exit code: 0 when done, 1 when `check` found changes to make, 2 for bad input. */
export async function runCli(argv: readonly string[], environment: Environment = NODE_ENVIRONMENT): Promise<number> {
  const program = new Command("docfixer")
    .description("Tidies Word documents, marks terms and merges letters, changing nothing else.")
    .version(manifest.version)
    .configureOutput({ writeOut: environment.out, writeErr: environment.err })
    .exitOverride();
  for (const { register } of COMMANDS) register(program, environment);
  try {
    await program.parseAsync(joinFlagArguments(argv), { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof ExitStatus) return error.code;
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    environment.err(`${describeError(error)}\n`);
    return 2;
  }
}
