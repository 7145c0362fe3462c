// The site holds all of docs/, under the same names, so that the guide's links to the reference work there too.
const fs = require("node:fs");
const path = require("node:path");
const { escapeHtml, readMarkdown } = require("./markdown");
const { filledIn } = require("./page");

const ROOT = path.join(__dirname, "../..");
const TEMPLATE = path.join(__dirname, "manual-page.html");
const SHELVES = ["Guide", "Reference", "Development"];
const NOTICES = "third-party-notices.txt";

/** As in addresses: from the repository's root, and with "/" on Windows too. */
function docsNamed(extension) {
  const names = fs.readdirSync(path.join(ROOT, "docs"), { recursive: true });
  return names.filter((name) => name.endsWith(extension)).map((name) => `docs/${name.replaceAll(path.sep, "/")}`);
}

const pageNameOf = (name) => name.replace(/\.md$/, ".html");

function frame(title, html, addressOf) {
  const link = (name, text) => `<a href="${addressOf(name)}">${text}</a>`;
  const shelves = SHELVES.map((shelf) => link(`docs/${shelf.toLowerCase()}/index.html`, shelf));
  return {
    title: `${escapeHtml(title)} – DocumentFixer`,
    body:
      `<nav>${link("index.html", "DocumentFixer")} · ${shelves.join(" · ")}</nav>\n` +
      `<main>\n${html}</main>\n` +
      `<footer>${link(NOTICES, "Third-party notices")}</footer>`,
  };
}

/** Each page's name in the site, title and body. `addressOf(name, from)` says how one page reaches a file of the site. */
function manualPages(addressOf) {
  return docsNamed(".md").map((source) => {
    const name = pageNameOf(source);
    const { title = "Manual", html } = readMarkdown(path.join(ROOT, source), (address) => {
      if (/^(#|\w+:)/.test(address)) return address;
      const [, file, anchor] = /^([^#]*)(.*)$/.exec(address);
      const target = path.posix.join(path.posix.dirname(source), file);
      // The rest of the repository is not in the site.
      return target.startsWith("docs/") ? addressOf(pageNameOf(target), name) + anchor : undefined;
    });
    return { name, ...frame(title, html, (target) => addressOf(target, name)) };
  });
}

function noticesPage(text, addressOf) {
  return { name: NOTICES, ...frame("Third-party notices", `<pre>${escapeHtml(text)}</pre>`, addressOf) };
}

/** The pages and their pictures, by path. */
function manualFiles(folder) {
  const relative = (name, from) => path.posix.relative(path.posix.dirname(from), name);
  const pages = manualPages(relative).map(({ name, title, body }) => [
    name,
    filledIn(TEMPLATE, { title, body, root: relative(".", name) }),
  ]);
  const pictures = docsNamed(".png").map((name) => [name, fs.readFileSync(path.join(ROOT, name))]);
  return new Map([...pages, ...pictures].map(([name, content]) => [path.join(folder, name), content]));
}

module.exports = { docsNamed, manualFiles, manualPages, NOTICES, noticesPage };
