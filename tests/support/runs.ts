/** How many cases a costly property test tries: few as a rule, and FUZZ_RUNS for a long run. */
export const runs = (usual: number) => Number(process.env.FUZZ_RUNS ?? usual);
