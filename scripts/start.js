const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { parseArgs } = require("node:util");
const configs = require("../webpack.config");
const { createCompiler } = require("./build/bundle");
const { removeOthers, writeFiles } = require("./build/output");
const { DEVELOPMENT, DEVELOPMENT_PORT } = require("./build/publication");
const { wholeSite } = require("./build/site");
const { npx } = require("./npx");
require("./require-typescript");
const { serveSite } = require("../src/cli/serve/site-server");

const ROOT = path.join(__dirname, "..");
// Fetched when needed, not dependencies: they bring native modules that do not install on Linux.
const CERTIFICATE_TOOL = "office-addin-dev-certs@3";
const SIDELOAD_TOOL = "office-addin-debugging@7";

const runTool = (command) => npx(command, { cwd: ROOT });

/** Resolves after the first build, and builds again whenever a source file is saved. */
function buildAndWatch(target, folder) {
  const base = configs.find(({ name }) => name === target);
  const config = {
    ...base,
    output: { ...base.output, path: folder },
    cache: { ...base.cache, name: `${target}-watch` },
  };
  let isFirst = true;
  const compiler = createCompiler(config, (bundled) => {
    const files = wholeSite(target, folder, DEVELOPMENT, bundled);
    writeFiles(files);
    // Later, an open page may still ask for the chunks of an earlier build.
    if (isFirst) removeOthers(folder, files);
    else console.log("Rebuilt. Reload the page.");
    isFirst = false;
  });
  console.log("Building…");
  return new Promise((resolve, reject) => {
    compiler.watch({ ignored: /node_modules/ }, (error, stats) => {
      const problem = error ?? (stats.hasErrors() ? new Error(stats.toString("errors-only")) : undefined);
      if (!problem) resolve();
      else if (isFirst) reject(problem);
      else console.error(problem.message);
    });
  });
}

async function serveForBrowser(target, folder) {
  const { url } = await serveSite(folder, DEVELOPMENT_PORT, { orAnyPort: true });
  if (target === "contract")
    console.log("The contract check needs Word for Windows or Mac; see docs/reference/install.md.");
  console.log(`Open ${url}${target === "contract" ? "contract.html" : "taskpane.html?sample"}`);
}

async function serveForWord(folder) {
  await runTool(`${CERTIFICATE_TOOL} install`);
  const read = (name) => fs.readFileSync(path.join(os.homedir(), ".office-addin-dev-certs", name));
  await serveSite(folder, DEVELOPMENT_PORT, { tls: { cert: read("localhost.crt"), key: read("localhost.key") } });
}

async function sideload(manifest) {
  await runTool(`${SIDELOAD_TOOL} start ${manifest} desktop --app word --no-debug --no-live-reload`);
  process.once("SIGINT", () => {
    runTool(`${SIDELOAD_TOOL} stop ${manifest}`).then(() => process.exit(0), fail);
  });
}

async function main() {
  const options = { browser: { type: "boolean" }, contract: { type: "boolean" }, web: { type: "boolean" } };
  const { browser, contract, web } = parseArgs({ options }).values;
  const target = contract ? "contract" : "pane";
  const folder = path.join(ROOT, "build", target);
  const manifest = `build/${target}/manifest.xml`;
  await buildAndWatch(target, folder);

  if (web) {
    await serveForWord(folder);
    console.log(`In Word on the web, choose Add-ins > More Add-ins > My Add-ins > Upload My Add-in: ${manifest}`);
  } else if (browser || !["win32", "darwin"].includes(process.platform)) {
    await serveForBrowser(target, folder);
  } else {
    await serveForWord(folder);
    await sideload(manifest).catch((error) => {
      throw new Error(`${error.message} Is Word installed? "npm start -- --browser" works without it.`);
    });
    console.log("Word is opening with the add-in.");
  }
  console.log("Press Ctrl+C to stop.");
}

function fail(error) {
  console.error(error.message);
  process.exit(1);
}

main().catch(fail);
