import { realpathSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { InputError } from "../../core/errors";
import { readInput } from "../shared/files";
import type { JobRunner } from "../shared/job";
import type { ServeOptions } from "./site-server";

const DEFAULT_PORT = 3000;

interface Flags {
  port?: string;
  cert?: string;
  key?: string;
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InputError(`--port: "${text}" is not a number from 0 to 65535.`);
}

function readTls({ cert, key }: Flags): ServeOptions["tls"] {
  if (cert === undefined && key === undefined) return undefined;
  if (cert === undefined || key === undefined) throw new InputError("--cert and --key go together.");
  return { cert: Buffer.from(readInput(cert)), key: Buffer.from(readInput(key)) };
}

export function register(program: Command, { environment }: JobRunner): void {
  program
    .command("serve")
    .description("Serve the task pane to this machine, to use it in a browser tab")
    .option("--port <n>", `The port; 0 is any free one (default: ${DEFAULT_PORT} if it is free)`)
    .option("--cert <file>", "A certificate for localhost, to serve HTTPS, which Word needs")
    .option("--key <file>", "The certificate's private key")
    .action(async (flags: Flags) => {
      const port = flags.port === undefined ? DEFAULT_PORT : readPort(flags.port);
      const options = { tls: readTls(flags), orAnyPort: flags.port === undefined };
      // The real path, because npm starts the command through a link.
      const folder = path.join(path.dirname(realpathSync(process.argv[1]!)), "site");
      const { serveSite } = await import("./site-server");
      const { url } = await serveSite(folder, port, options);
      environment.out(`Open ${url}taskpane.html\nPress Ctrl+C to stop.\n`);
    });
}
