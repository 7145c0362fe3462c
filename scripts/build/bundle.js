const path = require("node:path");
const { promisify } = require("node:util");
const webpack = require("webpack");
const { thirdPartyNotices } = require("./notices");

/** A compiler that hands over its files, by path, instead of writing them. A failed build hands over nothing. */
function createCompiler(config, onFiles) {
  const compiler = webpack(config);
  compiler.hooks.shouldEmit.tap("bundle", (compilation) => {
    if (compilation.errors.length > 0) return false;
    const files = compilation.getAssets().map(({ name, source }) => [name, source.buffer()]);
    files.push(["third-party-notices.txt", thirdPartyNotices(compilation)]);
    onFiles(new Map(files.map(([name, content]) => [path.join(config.output.path, name), content])));
    return false;
  });
  return compiler;
}

async function bundle(config) {
  let files;
  const compiler = createCompiler(config, (built) => (files = built));
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  const problems = stats.toString("errors-warnings");
  if (stats.hasErrors()) throw new Error(problems);
  if (stats.hasWarnings()) console.error(problems);
  return files;
}

module.exports = { bundle, createCompiler };
