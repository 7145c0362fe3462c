const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "../../..");
const LIBRARY = /microsoft-library\.js$/;

/**
 * Bundles `entry` for "node" or "web" into build/, unless the bundle there was made from the present sources.
 * Resolves to its path and text. Its first line lists those sources, so one rename publishes both.
 */
async function cachedBundle(entry, target) {
  const name = path
    .relative(ROOT, entry)
    .replace(/\.\w+$/, "")
    .replace(/\W+/g, "-");
  const file = path.join(ROOT, "build", `${name}.${target}.js`);
  let text = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  if (!isFresh(text)) writeInOneStep(file, (text = await build(entry, target)));
  return { file, text };
}

function changedAt(source) {
  return fs.statSync(path.join(ROOT, source), { throwIfNoEntry: false })?.mtimeMs;
}

function isFresh(text) {
  if (!text.startsWith("//{")) return false;
  const sources = JSON.parse(text.slice(2, text.indexOf("\n")));
  return Object.entries(sources).every(([source, time]) => changedAt(source) === time);
}

/** Two processes may build at once; each reader sees one whole file. */
function writeInOneStep(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const temporary = `${file}.${process.pid}.tmp`;
  fs.writeFileSync(temporary, content);
  try {
    fs.renameSync(temporary, file);
  } catch {
    // Windows refuses while another process reads the file; the next run tries again.
    fs.rmSync(temporary);
  }
}

async function build(entry, target) {
  const startedAt = Date.now();
  fs.mkdirSync(path.join(ROOT, "build"), { recursive: true });
  const folder = fs.mkdtempSync(path.join(ROOT, "build", "bundling-"));
  try {
    const stats = await new Promise((resolve, reject) =>
      require("webpack")(configuration(entry, target, folder), (error, result) =>
        error ? reject(error) : resolve(result),
      ),
    );
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    const used = [...stats.compilation.fileDependencies].filter((file) => /\.(tsx?|js|json)$/.test(file));
    const sources = [
      ...used,
      __filename,
      require.resolve("../client/library-source"),
      path.join(ROOT, "package-lock.json"),
    ]
      .map((file) => path.relative(ROOT, file))
      .filter((source) => !source.startsWith("node_modules") && !source.startsWith(".."));
    // A source that changed during the build may or may not be in it.
    const times = sources.map((source) => [source, changedAt(source) < startedAt ? changedAt(source) : 0]);
    return `//${JSON.stringify(Object.fromEntries(times))}\n${fs.readFileSync(path.join(folder, "main.js"), "utf8")}`;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

function configuration(entry, target, folder) {
  const swc = { jsc: { target: "es2022", parser: { syntax: "typescript" } } };
  return {
    context: ROOT,
    entry,
    target,
    mode: "none",
    output: { path: folder, library: target === "node" ? { type: "commonjs2" } : undefined },
    resolve: { extensions: [".ts", ".js"] },
    module: {
      noParse: LIBRARY,
      parser: { javascript: { dynamicImportMode: "eager" } },
      rules: [
        { test: /\.ts$/, loader: "swc-loader", options: swc },
        { test: LIBRARY, loader: require.resolve("./library-loader") },
      ],
    },
  };
}

module.exports = { cachedBundle, writeInOneStep };
