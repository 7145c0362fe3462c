import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { withLock } from "../../scripts/build/lock";

const ROOT = path.join(__dirname, "../..");
const SITE = path.join(ROOT, "dist/site");
const PAGE = path.join(SITE, "taskpane.html");
const SOURCES = ["src", "assets", "docs", "scripts", "webpack.config.js", "package-lock.json"];

function lastChange(file) {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? fs.readdirSync(file).map((name) => lastChange(path.join(file, name))) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside);
}

/** The folder of the site, built first if a source is newer. PANE_SITE names another build to test as it is. */
export async function builtSite(): Promise<string> {
  if (process.env.PANE_SITE) return process.env.PANE_SITE;
  // Test files run side by side; the first builds, and the others then find the site fresh.
  await withLock("browser-tests", async () => {
    const built = lastChange(PAGE);
    if (SOURCES.every((source) => lastChange(path.join(ROOT, source)) < built)) return;
    const startedAt = new Date();
    await promisify(execFile)(process.execPath, ["scripts/build.js", "pane"], { cwd: ROOT });
    // A source that was saved during the build may not be in it.
    fs.utimesSync(PAGE, startedAt, startedAt);
  });
  return SITE;
}
