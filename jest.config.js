const { availableParallelism } = require("node:os");

const transform = {
  "^.+\\.(tsx?|m?js)$": [
    "@swc/jest",
    {
      jsc: {
        target: "es2022",
        parser: { syntax: "typescript", tsx: true },
        transform: { react: { runtime: "automatic" } },
      },
    },
  ],
};

module.exports = {
  // Watch mode sees changes only under these.
  roots: ["<rootDir>/src", "<rootDir>/tests"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  testTimeout: 60_000,
  testEnvironment: "<rootDir>/tests/support/environment.js",
  testSequencer: "<rootDir>/tests/support/sequencer.js",
  runtime: "<rootDir>/tests/support/runtime.js",
  // The default leaves one core free, which on two cores is half the machine, and browser tests often wait.
  maxWorkers: Math.max(3, availableParallelism() - 1),
  // On a busy machine, a worker with nothing left open can need more than the default half second to exit.
  workerGracefulExitTimeout: 10_000,
  transform,
  // These packages ship only as ES modules.
  transformIgnorePatterns: ["/node_modules/(?!(n2words|numfmt)/)"],
};
