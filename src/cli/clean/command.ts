import type { Command } from "commander";
import type { JobRunner } from "../shared/job";
import type { Flags } from "./job";

export function register(program: Command, runner: JobRunner): void {
  const command = program
    .command("clean")
    .description("Make copies to send, without names, comments, hidden text or history; tracked changes are accepted")
    .argument("<files...>", ".docx files or folders")
    .option("--out <path>", "The file to write, or the folder for several documents")
    .option("--list", "Only say what the files hold")
    .option(
      "--keep <kinds>",
      "Leave these in, such as comments,changes; --list names the kinds",
      (kinds: string, earlier = "") => `${earlier},${kinds}`,
    )
    .option("--rename-authors <name>", "Give kept comments and changes this author")
    .option("--drop-dates", "Take the dates off kept comments and changes");
  runner.attach(command, async (paths: string[], flags: Flags) => {
    const { cleanFiles } = await import(/* webpackChunkName: "clean" */ "./job");
    return cleanFiles(paths, flags);
  });
}
