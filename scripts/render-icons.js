// Renders each drawing in assets/icons to the PNG files beside it: node scripts/render-icons.js PATH_TO_CHROME
const fs = require("node:fs");
const path = require("node:path");
const { chromium } = require("playwright-core");
require("./require-typescript");
const { RIBBON_ICON_SIZES } = require("../src/ribbon/manifest");

const FOLDER = path.join(__dirname, "../assets/icons");
/** For the manifest's high-resolution icon and for the store's listing. */
const LOGO_SIZES = [64, 300];

async function main(executablePath) {
  const browser = await chromium.launch(executablePath ? { executablePath } : { channel: "chrome" });
  const page = await browser.newPage();
  for (const file of fs.readdirSync(FOLDER).filter((name) => name.endsWith(".svg"))) {
    const name = path.basename(file, ".svg");
    await page.setContent(`<body style="margin: 0">${fs.readFileSync(path.join(FOLDER, file), "utf8")}`);
    for (const size of [...RIBBON_ICON_SIZES, ...(name === "logo" ? LOGO_SIZES : [])]) {
      await page.setViewportSize({ width: size, height: size });
      await page.screenshot({ path: path.join(FOLDER, `${name}-${size}.png`), omitBackground: true });
    }
  }
  await browser.close();
}

main(process.argv[2]);
