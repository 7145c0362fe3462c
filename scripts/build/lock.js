const fs = require("node:fs");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");

const FOLDER = path.join(__dirname, "../../node_modules/.cache");
const LONGEST_BUILD_MILLISECONDS = 10 * 60_000;

function isAbandoned(file) {
  try {
    if (Date.now() - fs.statSync(file).mtimeMs > LONGEST_BUILD_MILLISECONDS) return true;
    // Signal 0 only asks whether the process exists.
    process.kill(Number(fs.readFileSync(file, "utf8")) || process.pid, 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

/** Builds of one target take turns, because webpack's cache has room for one writer. */
async function withLock(name, work) {
  const file = path.join(FOLDER, `build-${name}.lock`);
  fs.mkdirSync(FOLDER, { recursive: true });
  for (;;) {
    try {
      fs.writeFileSync(file, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
      if (isAbandoned(file)) fs.rmSync(file, { force: true });
      else await sleep(200);
    }
  }
  try {
    return await work();
  } finally {
    fs.rmSync(file, { force: true });
  }
}

module.exports = { withLock };
