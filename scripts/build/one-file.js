// DocumentFixer.html: the site's own scripts and manual in one page, which needs no server and can reach none.
const path = require("node:path");
const { manualPages, NOTICES, noticesPage } = require("./manual");
const { bootScript, filledIn, hashSource } = require("./page");
const { addressInOneFile, ONE_FILE } = require("../../src/taskpane/shell/help/addresses");

const TEMPLATE = path.join(__dirname, "one-file.html");

function policy(scripts) {
  return [
    "default-src 'none'",
    `script-src ${scripts.map(hashSource).join(" ")}`,
    "style-src 'unsafe-inline'",
    ...["img-src", "font-src", "connect-src"].map((directive) => `${directive} data: blob:`),
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** A chunk only registers its modules. With all of them ahead of the entry, webpack finds nothing left to fetch. */
function appScript(site) {
  const scripts = [...site.keys()].filter((name) => name.startsWith("scripts/"));
  const entry = scripts.find((name) => String(site.get("taskpane.html")).includes(name));
  const chunks = scripts.filter((name) => name !== entry && !String(site.get("sign-in.html")).includes(name));
  return [...chunks, entry].map((name) => site.get(name)).join(";\n");
}

/** `files` are those of the site in `folder`, by path. Gives the one file's path and text. */
function oneFile(folder, files) {
  const nameOf = (file) => path.relative(folder, file).replaceAll(path.sep, "/");
  const site = new Map([...files].map(([file, content]) => [nameOf(file), content]));
  const addressOf = (name) => {
    // A new picture is missing until it has been taken from this very file. The tests notice one that stays so.
    if (!name.endsWith(".png") || !site.has(name)) return addressInOneFile(name);
    return `data:image/png;base64,${site.get(name).toString("base64")}`;
  };

  const app = appScript(site).replace(/(?<=")assets\/[\w.-]+\.png(?=")/g, addressOf);
  const boot = bootScript();
  const pages = [...manualPages(addressOf), noticesPage(String(site.get(NOTICES)), addressOf)];
  const html = filledIn(TEMPLATE, {
    policy: policy([boot, app]),
    icon: addressOf("assets/logo-32.png"),
    style: site.get("page.css"),
    pages: pages
      .map(({ name, title, body }) => `<template id="${name}" title="${title}">${body}</template>`)
      .join("\n"),
    // As a JSON string with no "<", nothing in it can end its element or be changed by the HTML parser.
    app: JSON.stringify(app).replaceAll("<", "\\u003c"),
    boot,
  });
  return [path.join(folder, ONE_FILE), html];
}

module.exports = { oneFile };
