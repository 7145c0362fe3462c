const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const HtmlWebpackPlugin = require("html-webpack-plugin");

const TEMPLATE = path.join(__dirname, "../../src/taskpane/index.html");

/** office.js loads the rest of itself from these. */
const OFFICE_HOSTS = [
  "https://appsforoffice.microsoft.com",
  "https://officeapis.public.onecdn.static.microsoft",
  "https://ajax.aspnetcdn.com",
];

/** Nothing but office.js comes from elsewhere, and the page can send nothing anywhere. */
function contentSecurityPolicy(inlineScript) {
  const hash = createHash("sha256").update(inlineScript).digest("base64");
  return [
    "default-src 'none'",
    `script-src 'self' 'sha256-${hash}' ${OFFICE_HOSTS.join(" ")}`,
    // Fluent's Griffel, office.js and the document view all write style elements.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data: blob:",
    "connect-src 'self' data: blob:",
    "worker-src 'self' blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

function renderPage(script) {
  const template = fs.readFileSync(TEMPLATE, "utf8");
  const inlineScript = /<script>([^]*?)<\/script>/.exec(template)[1];
  return template.replace("{{policy}}", contentSecurityPolicy(inlineScript)).replace("{{script}}", script);
}

function pagePlugins(filenames) {
  const templateContent = ({ htmlWebpackPlugin }) => renderPage(htmlWebpackPlugin.files.js[0]);
  // Minifying would change the inline script, which the policy names by its hash.
  return filenames.map(
    (filename) => new HtmlWebpackPlugin({ filename, templateContent, inject: false, minify: false }),
  );
}

module.exports = { pagePlugins, renderPage };
