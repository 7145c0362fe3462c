import type { Command } from "commander";
import { InputError, messageOf } from "../../core/errors";
import type { Environment } from "../environment";
import { FileError, readInput } from "./files";

// Every command is a job: it returns a report or throws, and never prints its result or sets the exit code itself.

/** Why a job, or one file of it, was not done. It is printed as it is under `--json`. */
export interface Failure {
  file?: string;
  error: string;
}

export interface JobReport {
  /** Printed with `--json`. */
  data: unknown;
  /** Printed without it. */
  lines: string[];
  /** The files that a job of several carried on past. */
  failures?: Failure[];
  /** 1 when `check` found changes, 2 when something was not done. */
  exitCode?: number;
}

/** Takes the command's arguments and then its flags, as an action of commander's does. */
export type Job<Arguments extends unknown[]> = (...parameters: Arguments) => JobReport | Promise<JobReport>;

/** Runs the one job of a command line, and prints what comes of it. */
export class JobRunner {
  exitCode = 0;

  constructor(readonly environment: Environment) {}

  /** Makes `job` what the command does, and gives the command `--json`. */
  attach<Arguments extends unknown[]>(command: Command, job: Job<Arguments>): void {
    command.option("--json", "Print the report as JSON").action(async (...parameters: unknown[]) => {
      let report: JobReport;
      try {
        report = await job(...(parameters as Arguments));
      } catch (error) {
        report = reportOfFailure(failureOf(error));
      }
      this.print(report, command.opts().json === true);
    });
  }

  print({ data, lines, failures = [], exitCode = failures.length > 0 ? 2 : 0 }: JobReport, asJson: boolean): void {
    const { out, err } = this.environment;
    if (asJson) out(`${JSON.stringify(data, undefined, 2)}\n`);
    else if (lines.length > 0) out(`${lines.join("\n")}\n`);
    for (const { file, error } of failures) {
      err(file === undefined || error.includes(file) ? `${error}\n` : `${file}: ${error}\n`);
    }
    this.exitCode = exitCode;
  }
}

/** Reads `file` for `work`. What then goes wrong is reported under that file's name. */
export async function withInput<Result>(
  file: string,
  work: (bytes: Uint8Array) => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work(readInput(file));
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(file, failureOf(error).error);
  }
}

/** The report of a job that only lists things. */
export function listing(data: unknown, lines: string[], ifNone: string): JobReport {
  return { data, lines: lines.length > 0 ? lines : [ifNone] };
}

export function reportOfFailure(failure: Failure): JobReport {
  return { data: failure, lines: [], failures: [failure] };
}

export function failureOf(error: unknown): Failure {
  if (error instanceof FileError) return { file: error.file, error: error.message };
  if (error instanceof InputError) return { error: error.message };
  const details = process.env.DOCFIXER_DEBUG && error instanceof Error ? `\n${error.stack}` : "";
  return { error: `Unexpected error: ${messageOf(error)}. Set DOCFIXER_DEBUG=1 for details to report.${details}` };
}
