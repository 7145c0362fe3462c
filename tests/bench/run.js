// npm run bench [-- fix word merge linear wildcards]: every figure is a ratio of two things measured in this run.
require("../../scripts/require-typescript");
const { execFileSync } = require("node:child_process");
const os = require("node:os");
const path = require("node:path");

const PARTS = ["fix", "word", "merge", "linear", "wildcards"];

async function main() {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
  const unknown = chosen.find((name) => !PARTS.includes(name));
  if (unknown) throw new Error(`There is no benchmark "${unknown}". They are: ${PARTS.join(", ")}.`);
  execFileSync(process.execPath, [path.join(__dirname, "../../scripts/build.js"), "cli"]);
  console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
  console.log("| Measure | Result | Target |\n|---|---|---|");
  for (const name of chosen) {
    const [benchmark] = Object.values(require(`./${name}`));
    for (const { measure, result, target } of await benchmark()) console.log(`| ${measure} | ${result} | ${target} |`);
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
