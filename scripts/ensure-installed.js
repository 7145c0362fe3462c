const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { devDependencies } = require("../package.json");

const ROOT = path.join(__dirname, "..");

function isInstalled() {
  // npm writes .package-lock.json last, so an interrupted install lacks it.
  const files = [".package-lock.json", ...Object.keys(devDependencies).map((name) => `${name}/package.json`)];
  return files.every((file) => fs.existsSync(path.join(ROOT, "node_modules", file)));
}

if (!isInstalled()) {
  console.error("Installing dependencies. This happens once and takes a few minutes.");
  // The flags undo what an outer npm may have put in the environment. The shell finds npm.cmd on Windows.
  const command = "npm ci --include=dev --global=false --dry-run=false";
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ["ignore", process.stderr, process.stderr] });
  if (status !== 0) {
    console.error("The dependencies could not be installed; npm's message is above.");
    process.exit(status ?? 1);
  }
}
