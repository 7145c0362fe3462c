const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const swc = require("@swc/core");
const HtmlWebpackPlugin = require("html-webpack-plugin");
require("../require-typescript");
const { SEND_MAIL_URL } = require("../../src/features/mail/sending/graph-url");
const { RIBBON_ACTIONS } = require("../../src/ribbon/actions");
const { CONTRACT_GROUP } = require("../../src/ribbon/contract-group");
const { LOGIN_ORIGIN, SIGN_IN_PAGE } = require("../../src/taskpane/merge/mail/sign-in/addresses");

const TEMPLATE = path.join(__dirname, "../../src/taskpane/index.html");
const SIGN_IN_TEMPLATE = path.join(__dirname, "../../src/taskpane/merge/mail/sign-in/page.html");
const BOOT = path.join(__dirname, "../../src/taskpane/start/boot.ts");

/** office.js loads the rest of itself from these. */
const OFFICE_HOSTS = [
  "https://appsforoffice.microsoft.com",
  "https://officeapis.public.onecdn.static.microsoft",
  "https://ajax.aspnetcdn.com",
];

const CONNECTIONS = "connect-src 'self' data: blob:";
const NO_CONNECTIONS = "connect-src 'none'";

/** Nothing but office.js comes from elsewhere. `scripts` are further sources of scripts, and `others` directives. */
function contentSecurityPolicy(scripts, others) {
  return [
    "default-src 'none'",
    ["script-src 'self'", ...scripts, ...OFFICE_HOSTS].join(" "),
    // Fluent's Griffel, office.js and the document view all write style elements.
    "style-src 'self' 'unsafe-inline'",
    ...others,
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** How a policy allows one inline script. */
function hashSource(script) {
  return `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
}

/** The pane can send nothing anywhere. */
function panePolicy(inlineScript) {
  return contentSecurityPolicy(
    [hashSource(inlineScript)],
    ["img-src 'self' data: blob:", "font-src 'self' data: blob:", CONNECTIONS, "worker-src 'self' blob:"],
  );
}

function bootScript() {
  const jsc = { target: "es5", parser: { syntax: "typescript" } };
  return swc.transformFileSync(BOOT, { jsc, isModule: false, minify: true }).code;
}

function filledIn(template, values) {
  return fs.readFileSync(template, "utf8").replace(/\{\{(\w+)\}\}/g, (_, name) => values[name]);
}

function renderPage(script, actions = RIBBON_ACTIONS) {
  const boot = bootScript();
  return filledIn(TEMPLATE, { boot, script, policy: panePolicy(boot), actions: actions.map(({ id }) => id).join(" ") });
}

/** `render` is given the address of the entry's script. */
function htmlPlugin(entry, filename, render) {
  const templateContent = ({ htmlWebpackPlugin }) => render(htmlWebpackPlugin.files.js[0]);
  // Minifying would change the inline script, which the policy names by its hash.
  return new HtmlWebpackPlugin({ filename, chunks: [entry], templateContent, inject: false, minify: false });
}

function pagePlugins(entry, filenames) {
  const actions = filenames.includes("contract.html") ? CONTRACT_GROUP.actions : RIBBON_ACTIONS;
  return filenames.map((filename) => htmlPlugin(entry, filename, (script) => renderPage(script, actions)));
}

function signInPagePlugin(entry) {
  const policy = contentSecurityPolicy([], ["img-src 'self'", NO_CONNECTIONS]);
  return htmlPlugin(entry, SIGN_IN_PAGE, (script) => filledIn(SIGN_IN_TEMPLATE, { script, policy }));
}

/** The pane, which holds documents, may then reach one address. Only the dialog's page may reach Microsoft's sign-in. */
function pageWithSending(html, { entraClientId, entraTenant = "common" }) {
  const registration = `<meta name="entra-registration" content="${entraClientId} ${entraTenant}" />`;
  return html
    .replace(CONNECTIONS, `${CONNECTIONS} ${SEND_MAIL_URL}`)
    .replace(NO_CONNECTIONS, `connect-src ${LOGIN_ORIGIN}`)
    .replace("<title>", `${registration}\n    <title>`);
}

/** The bundled files, by path, as they are published. Without a client id they are unchanged. */
function withSending(files, publication) {
  if (!publication?.entraClientId) return files;
  const published = (file, content) =>
    file.endsWith(".html") ? pageWithSending(String(content), publication) : content;
  return new Map([...files].map(([file, content]) => [file, published(file, content)]));
}

module.exports = { bootScript, filledIn, hashSource, pagePlugins, renderPage, signInPagePlugin, withSending };
