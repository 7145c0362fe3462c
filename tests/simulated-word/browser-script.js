const { execFile } = require("node:child_process");
const { readFileSync } = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");

/** Matches the address of office.js on Microsoft's CDN. */
const OFFICE_JS = /\/hosted\/office(\.debug)?\.js$/;

let bundled;

/** Starts the simulated Word with the arguments that the page holds. It never varies, so a browser compiles it once. */
function bundle() {
  // In a process of its own, because webpack is many times slower inside jest.
  return (bundled ??= promisify(execFile)(process.execPath, [__filename]).then(
    ({ stdout }) => `${readFileSync(stdout, "utf8")}\n;startSimulatedWord(...simulatedWordArguments);`,
  ));
}

function argumentsScript({ document, ...options } = {}) {
  const args = [options, document ? Buffer.from(document).toString("base64") : ""];
  return `globalThis.simulatedWordArguments = ${JSON.stringify(args)};\n`;
}

/**
 * The script to serve in place of office.js. It gives the page `Office`, `Word` and the handle `simulatedWord`.
 * Takes the options of `SimulatedWord`, and the bytes of the `document` to open.
 */
async function browserScript(options) {
  return argumentsScript(options) + (await bundle());
}

/** Makes a Playwright page or context get the simulated Word when it asks for office.js. */
async function serveSimulatedWord(page, options) {
  const body = await bundle();
  await page.addInitScript(argumentsScript(options));
  await page.route(OFFICE_JS, (route) => route.fulfill({ contentType: "text/javascript; charset=utf-8", body }));
}

if (require.main === module) {
  require("./bundle/cached-bundle")
    .cachedBundle(path.join(__dirname, "browser.ts"), "web")
    .then(({ file }) => process.stdout.write(file));
}

module.exports = { browserScript, serveSimulatedWord };
