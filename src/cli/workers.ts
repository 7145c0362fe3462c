import { availableParallelism } from "node:os";
import { parentPort, Worker, workerData } from "node:worker_threads";
import type { Settings } from "../core/settings";
import type { Environment } from "./environment";
import type { Job } from "./jobs";
import { describeError, type JobResult, runJob } from "./run-job";

/** Starting a thread costs about as much as fixing a few small documents. */
const FILES_A_THREAD = 2;

/** Runs the jobs on this thread and on a worker for each further core. Results are in the order of the jobs. */
export async function runJobs(
  jobs: Job[],
  settings: Settings,
  environment: Environment,
  onDone: (count: number) => void,
): Promise<JobResult[]> {
  const results: JobResult[] = [];
  const queue = jobs.entries();
  let done = 0;
  const drain = async (run: (job: Job) => Promise<JobResult>): Promise<void> => {
    for (const [index, job] of queue) {
      results[index] = await run(job);
      onDone(++done);
    }
  };
  const drainOnWorker = async (script: string): Promise<void> => {
    let worker: Worker | undefined;
    await drain(async (job) => {
      try {
        return await ask((worker ??= new Worker(script, { workerData: settings })), job);
      } catch (error) {
        // It ran out of memory, say. The next file gets a new one.
        worker = undefined;
        return { file: job.input, error: describeError(error) };
      }
    });
    await worker?.terminate();
  };

  const { workerScript } = environment;
  const threads = Math.min(availableParallelism(), Math.floor(jobs.length / FILES_A_THREAD));
  const workers = workerScript
    ? Array.from({ length: Math.max(0, threads - 1) }, () => drainOnWorker(workerScript))
    : [];
  await Promise.all([drain((job) => runJob(job, settings, environment)), ...workers]);
  return results;
}

function ask(worker: Worker, job: Job): Promise<JobResult> {
  return new Promise((resolve, reject) => {
    worker.once("error", reject).once("message", (result: JobResult) => {
      worker.off("error", reject);
      resolve(result);
    });
    worker.postMessage(job);
  });
}

/** The other side: what a worker thread does. */
export function serveJobs(environment: Environment): void {
  parentPort!.on("message", async (job: Job) =>
    parentPort!.postMessage(await runJob(job, workerData as Settings, environment)),
  );
}
