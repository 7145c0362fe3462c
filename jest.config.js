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
  roots: ["<rootDir>/tests"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  testTimeout: 60_000,
  // The default leaves one core free, which on two cores is half the machine.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  transform,
  // These packages ship only as ES modules.
  transformIgnorePatterns: ["/node_modules/(?!(n2words|numfmt)/)"],
};
