import { availableParallelism } from "node:os";
import { parentPort, Worker, workerData } from "node:worker_threads";
import type { Environment } from "../environment";
import type { FilePair } from "../shared/destinations";
import { failureOf } from "../shared/job";
import { type FixedFile, fixFile, type FixSettings } from "./file";

/** Starting a thread costs about as much as fixing a few small documents. */
const FILES_A_THREAD = 2;

/** Fixes the files on this thread and on a worker for each further core. Results are in the order of the files. */
export async function fixFiles(
  pairs: FilePair[],
  settings: FixSettings,
  environment: Environment,
  onDone: (count: number) => void,
): Promise<FixedFile[]> {
  const results: FixedFile[] = [];
  const queue = pairs.entries();
  let done = 0;
  const drain = async (run: (pair: FilePair) => Promise<FixedFile>): Promise<void> => {
    for (const [index, pair] of queue) {
      results[index] = await run(pair);
      onDone(++done);
    }
  };
  const drainOnWorker = async (script: string): Promise<void> => {
    let worker: Worker | undefined;
    await drain(async (pair) => {
      try {
        return await ask((worker ??= new Worker(script, { workerData: settings })), pair);
      } catch (error) {
        // It ran out of memory, say. The next file gets a new one.
        worker = undefined;
        return { file: pair.input, error: failureOf(error).error };
      }
    });
    await worker?.terminate();
  };

  const { workerScript } = environment;
  const threads = Math.min(availableParallelism(), Math.floor(pairs.length / FILES_A_THREAD));
  const workers = workerScript
    ? Array.from({ length: Math.max(0, threads - 1) }, () => drainOnWorker(workerScript))
    : [];
  await Promise.all([drain((pair) => fixFile(pair, settings, environment)), ...workers]);
  return results;
}

function ask(worker: Worker, pair: FilePair): Promise<FixedFile> {
  return new Promise((resolve, reject) => {
    worker.once("error", reject).once("message", (result: FixedFile) => {
      worker.off("error", reject);
      resolve(result);
    });
    worker.postMessage(pair);
  });
}

/** The other side: what a worker thread does. */
export function serveMainThread(environment: Environment): void {
  parentPort!.on("message", async (pair: FilePair) =>
    parentPort!.postMessage(await fixFile(pair, workerData as FixSettings, environment)),
  );
}
