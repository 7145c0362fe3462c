const fs = require("node:fs");
const path = require("node:path");
require("../require-typescript");
const { CONTRACT_GROUP } = require("../../src/ribbon/contract-group");
const { contractManifestXml, manifestXml, shortcutsJson, SHORTCUTS_FILE } = require("../../src/ribbon/manifest");
const { manualFiles } = require("./manual");
const { oneFile } = require("./one-file");
const { CONTRACT } = require("./publication");

const ASSETS = path.join(__dirname, "../../assets");

function copies(from, to, extension = "") {
  const names = fs.readdirSync(path.join(ASSETS, from)).filter((name) => name.endsWith(extension));
  return names.map((name) => [path.join(to, name), fs.readFileSync(path.join(ASSETS, from, name))]);
}

/** A site's icons, fixed pages and manifest, by path. */
function siteFiles(target, folder, publication) {
  return new Map([
    ...copies("icons", path.join(folder, "assets"), ".png"),
    ...copies("site", folder),
    [path.join(folder, SHORTCUTS_FILE), shortcutsJson(target === "contract" ? CONTRACT_GROUP.actions : undefined)],
    [
      path.join(folder, "manifest.xml"),
      target === "contract" ? contractManifestXml(CONTRACT) : manifestXml(publication),
    ],
  ]);
}

/** What webpack made, with all that it does not make. */
function wholeSite(target, folder, publication, bundled) {
  const files = new Map([...siteFiles(target, folder, publication), ...bundled]);
  if (target === "contract") return files;
  const withManual = new Map([...manualFiles(folder), ...files]);
  return new Map([oneFile(folder, withManual), ...withManual]);
}

module.exports = { manifestXml, siteFiles, wholeSite };
