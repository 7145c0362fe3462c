const path = require("node:path");
const { parseArgs } = require("node:util");
const configs = require("../webpack.config");
const { bundle } = require("./build/bundle");
const { codeCaches } = require("./build/code-cache");
const { declarationFiles } = require("./build/declarations");
const { withLock } = require("./build/lock");
const { removeOthers, writeFiles } = require("./build/output");
const { withSending } = require("./build/page");
const { DEVELOPMENT, readPublication } = require("./build/publication");
const { manifestXml, wholeSite } = require("./build/site");

const ROOT = path.join(__dirname, "..");
const TARGETS = [...configs.map(({ name }) => name), "manifest"];
const FLAGS = Object.fromEntries(
  ["base-url", "id", "provider", "support-url", "entra-client-id", "entra-tenant"].map((flag) => [
    flag,
    { type: "string" },
  ]),
);
const USAGE = `Usage: npm run build -- [${TARGETS.join(" | ")}] [--base-url URL] [--id GUID] [--provider NAME] [--support-url URL] [--entra-client-id GUID] [--entra-tenant GUID]`;

async function filesOf(target, publication) {
  if (target === "manifest") return new Map([[path.join(ROOT, "manifest.xml"), manifestXml(DEVELOPMENT)]]);
  const config = configs.find(({ name }) => name === target);
  const bundled = await withLock(target, () => bundle(config));
  if (target === "cli") return new Map([...codeCaches(bundled), ...bundled]);
  return wholeSite(target, config.output.path, publication, withSending(bundled, publication));
}

async function main() {
  const { positionals: targets, values: flags } = parseArgs({ allowPositionals: true, options: FLAGS });
  const unknown = targets.find((target) => !TARGETS.includes(target));
  if (unknown) throw new Error(`There is no target "${unknown}".\n${USAGE}`);
  const publication = readPublication(flags);

  if (targets.length > 0) {
    for (const target of targets) writeFiles(await filesOf(target, publication));
    return console.error(`Built ${targets.join(", ")}.`);
  }
  const files = new Map([...(await filesOf("cli")), ...(await filesOf("pane", publication)), ...declarationFiles()]);
  writeFiles(files);
  removeOthers(path.join(ROOT, "dist"), files);
  console.error(
    `Built dist/cli.js, dist/index.js, and dist/site with DocumentFixer.html and a manifest.xml for ${publication.baseUrl}`,
  );
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
