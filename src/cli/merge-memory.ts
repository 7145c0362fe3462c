import { setFlagsFromString } from "node:v8";

/**
 * Nothing of a file outlives its writing, but over a long run V8 enlarges its nursery to 32 MB and lets the rest
 * of the heap fill with garbage. This holds both back while `work` runs.
 */
export async function withSmallHeap<Result>(work: () => Promise<Result>): Promise<Result> {
  setFlagsFromString("--semi-space-growth-factor=1 --optimize-for-size");
  try {
    return await work();
  } finally {
    setFlagsFromString("--semi-space-growth-factor=2 --no-optimize-for-size");
  }
}
