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
  transform,
  // These packages ship only as ES modules.
  transformIgnorePatterns: ["/node_modules/(?!(n2words|numfmt)/)"],
};
