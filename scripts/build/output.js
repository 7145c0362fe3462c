const fs = require("node:fs");
const path = require("node:path");

const HASHED_NAME = /\.[0-9a-f]{8}\.\w+$/;

/**
 * Replaces files one by one, each atomically, so the output can be in use during a build.
 * Files named by their content go first: nothing is ever in place before the chunks that it loads.
 */
function writeFiles(files) {
  const inOrder = [...files].sort(([a], [b]) => HASHED_NAME.test(b) - HASHED_NAME.test(a));
  for (const [file, content] of inOrder) {
    const bytes = Buffer.from(content);
    const temporary = `${file}.${process.pid}.tmp`;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(temporary, bytes, { mode: bytes.toString("latin1", 0, 2) === "#!" ? 0o755 : 0o644 });
    fs.renameSync(temporary, file);
  }
}

/** Removes what earlier builds left in `folder`. */
function removeOthers(folder, files) {
  for (const name of fs.readdirSync(folder, { recursive: true })) {
    const file = path.join(folder, name);
    if (!files.has(file) && fs.statSync(file).isFile()) fs.rmSync(file);
  }
}

module.exports = { writeFiles, removeOthers };
