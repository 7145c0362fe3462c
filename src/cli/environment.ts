import type { Host, Outcome } from "../core/host";
import { FileHost } from "../docx/file-host";

export interface OpenDocument {
  host: Host;
  /** The document after `apply`. */
  result(outcome: Outcome): Uint8Array;
  /** Added to the JSON report. */
  extraReport?(): object;
}

/** What the commands need from outside, so that tests can run them on another host. */
export interface Environment {
  open(bytes: Uint8Array): Promise<OpenDocument>;
  out(text: string): void;
  err(text: string): void;
  /** Whether standard error is a terminal, where progress can be shown. */
  isTerminal?: boolean;
  /** Whether standard output shows colours. */
  hasColours?: boolean;
  /** The script that worker threads run. Without it, files are done one after another. */
  workerScript?: string;
}

export const NODE_ENVIRONMENT: Environment = {
  open: async (bytes) => ({ host: new FileHost(bytes), result: (outcome) => outcome.bytes! }),
  out: (text) => void process.stdout.write(text),
  err: (text) => void process.stderr.write(text),
};
