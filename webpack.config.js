const path = require("node:path");
const webpack = require("webpack");
const { minifyWithSwc } = require("./scripts/build/minify");
const { pagePlugins, signInPagePlugin } = require("./scripts/build/page");

const inRoot = (...parts) => path.join(__dirname, ...parts);

function common(name, target) {
  return {
    name,
    mode: "production",
    context: __dirname,
    devtool: false,
    performance: false,
    resolve: { extensions: [".ts", ".tsx", ".js", ".mjs", ".json"] },
    cache: {
      type: "filesystem",
      name,
      buildDependencies: { config: [__filename] },
    },
    module: {
      rules: [
        {
          test: /\.tsx?$/,
          loader: "swc-loader",
          options: {
            jsc: { target, parser: { syntax: "typescript" }, transform: { react: { runtime: "automatic" } } },
          },
        },
      ],
    },
  };
}

/** The command line and the library, with their dependencies inside, so the package needs none. */
function cli() {
  return {
    ...common("cli", "es2022"),
    target: "node20.16",
    entry: {
      cli: "./src/cli/start.ts",
      main: "./src/cli/main.ts",
      // Node finds the names of a CommonJS module for `import { fix }` only if they are assigned one by one.
      index: { import: "./src/library/index.ts", library: { type: "commonjs-static" } },
    },
    output: { path: inRoot("dist"), chunkFilename: "chunks/[name].[contenthash:8].js" },
    optimization: { minimize: false, nodeEnv: false, mangleExports: false },
    plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, test: /^cli\.js$/ })],
  };
}

function page(name, { entry, folder, pages }) {
  return {
    // Word for Mac uses the system's Safari, which can be some years old.
    ...common(name, "es2020"),
    target: ["web", "es2020"],
    entry: { [name]: entry },
    output: {
      path: folder,
      publicPath: "",
      filename: "scripts/[name].[contenthash:8].js",
      chunkFilename: "scripts/[name].[contenthash:8].js",
      assetModuleFilename: "assets/[name].[contenthash:8][ext]",
    },
    optimization: { minimizer: [minifyWithSwc] },
    plugins: pagePlugins(name, pages),
  };
}

function pane() {
  const pages = ["taskpane.html", "index.html"];
  const config = page("pane", { entry: "./src/taskpane/index.tsx", folder: inRoot("dist", "site"), pages });
  config.entry["sign-in"] = "./src/taskpane/merge/mail/sign-in/page.ts";
  config.module.rules.push({
    test: /\.tsx$|@fluentui[\\/](?!react-icons).*\.js$/,
    loader: require.resolve("./scripts/build/icons-loader"),
  });
  config.plugins.push(signInPagePlugin("sign-in"));
  return config;
}

/** For development only, so it is built outside dist/, and not optimised. */
function contract() {
  const pages = ["contract.html"];
  const config = page("contract", {
    entry: "./tests/word/contract/page.ts",
    folder: inRoot("build", "contract"),
    pages,
  });
  return { ...config, mode: "none", cache: false };
}

module.exports = [cli(), pane(), contract()];
