// Takes the manual's pictures from the built pane: node scripts/take-pictures.js [SCENE...]
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");
const { SCENES } = require("./pictures/scenes");
require("./require-typescript");
const { ONE_FILE } = require("../src/taskpane/shell/help/addresses");
const { builtSite } = require("../tests/browser/built-site");
const { findBrowser } = require("../tests/browser/find-browser");
const { buildDocx } = require("../tests/support/markup");

const FOLDER = path.join(__dirname, "../docs/images");
const WIDE = 1080;
/** The document is drawn some time after the pane, and nothing says when it is done. */
const DRAWING_MILLISECONDS = 1500;

function fileOf(name, lines) {
  const buffer = Buffer.from(name.endsWith(".docx") ? buildDocx(lines) : lines.join("\n"));
  return { name, mimeType: "application/octet-stream", buffer };
}

async function take(browser, address, { name, width, height, steps }) {
  const viewport = { width: width ?? WIDE, height };
  const page = await browser.newPage({ viewport, locale: "en-GB", reducedMotion: "reduce" });
  await page.goto(address);
  for (const step of steps) await step(page, fileOf);
  await page.mouse.move(0, 0);
  await page.waitForTimeout(DRAWING_MILLISECONDS);
  const subject = width ? page : page.getByRole("tablist", { name: "DocumentFixer" }).locator("../..");
  await subject.screenshot({ path: path.join(FOLDER, `${name}.png`) });
  await page.close();
}

async function main(names) {
  const unknown = names.find((name) => !SCENES.some((scene) => scene.name === name));
  if (unknown) throw new Error(`There is no scene "${unknown}" in scripts/pictures/scenes.js.`);
  const address = pathToFileURL(path.join(await builtSite(), ONE_FILE)).href;
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    for (const scene of SCENES)
      if (names.length === 0 || names.includes(scene.name)) await take(browser, address, scene);
  } finally {
    await browser.close();
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
