// npm run -s simulate -- --platform P [--unknowns on|off] ARGS: the command line, through the simulated Word.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { Script } = require("node:vm");
const { cachedBundle, writeInOneStep } = require("./bundle/cached-bundle");

async function main() {
  const { file, text } = await cachedBundle(path.join(__dirname, "command-line.ts"), "node");
  // V8's compiled code from an earlier run shortens the start. V8 itself only checks the source's length.
  const stamp = createHash("sha1")
    .update(text.slice(0, text.indexOf("\n")))
    .digest();
  const cacheFile = `${file}.cache`;
  const cache = fs.existsSync(cacheFile) ? fs.readFileSync(cacheFile) : undefined;
  const cachedData = cache?.subarray(0, stamp.length).equals(stamp) ? cache.subarray(stamp.length) : undefined;
  const script = new Script(`(function (module, require, __filename, __dirname) {${text}\n})`, {
    filename: file,
    cachedData,
  });
  const bundle = {};
  script.runInThisContext()(bundle, require, file, path.dirname(file));
  process.exitCode = await bundle.exports.simulate(process.argv.slice(2));
  if (!cachedData || script.cachedDataRejected)
    writeInOneStep(cacheFile, Buffer.concat([stamp, script.createCachedData()]));
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 70;
});
