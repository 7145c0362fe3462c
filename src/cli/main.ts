import { isMainThread } from "node:worker_threads";
import { NODE_ENVIRONMENT } from "./environment";
import { serveMainThread } from "./fix/threads";
import { runCli } from "./program";

if (isMainThread) {
  // A reader such as `head` may stop listening; that is no reason to stop writing documents.
  process.stdout.on("error", () => undefined);
  // This heeds NO_COLOR and TERM=dumb.
  const hasColours = process.stdout.isTTY && process.stdout.hasColors();
  const environment = {
    ...NODE_ENVIRONMENT,
    isTerminal: process.stderr.isTTY,
    hasColours,
    workerScript: process.argv[1],
  };
  void runCli(process.argv.slice(2), environment).then((code) => (process.exitCode = code));
} else {
  serveMainThread(NODE_ENVIRONMENT);
}
