const swc = require("@swc/core");
const { Compilation, sources } = require("webpack");

/** A webpack minimizer. swc is already here, and many times faster than the default. */
function minifyWithSwc(compiler) {
  compiler.hooks.thisCompilation.tap("minifyWithSwc", (compilation) => {
    const cache = compilation.getCache("minifyWithSwc");
    const minify = async ({ name, source }) => {
      const minified = await cache.providePromise(name, cache.getLazyHashedEtag(source), async () => {
        const { code } = await swc.minify(source.source().toString(), { compress: true, mangle: true, ecma: 2020 });
        return new sources.RawSource(code);
      });
      compilation.updateAsset(name, minified, { minimized: true });
    };
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE;
    compilation.hooks.processAssets.tapPromise({ name: "minifyWithSwc", stage }, async () => {
      const scripts = compilation.getAssets().filter(({ name }) => name.endsWith(".js"));
      await Promise.all(scripts.map(minify));
    });
  });
}

module.exports = { minifyWithSwc };
