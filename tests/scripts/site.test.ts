import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { utils, write } from "@e965/xlsx";
import { ONE_FILE } from "../../src/taskpane/shell/help/addresses";
import { accessibilityProblems } from "../browser/accessibility";
import { builtSite } from "../browser/built-site";
import { browserSuite, button, downloadFrom, pickWith, until } from "../browser/harness";
import { leadsSomewhere } from "../support/manual";
import { buildDocx, showDocx } from "../support/markup";

const OFFICE_JS = "**/hosted/office.js";

const link = (page, name) => page.getByRole("link", { name, exact: true });

browserSuite("the built site", ({ open }) => {
  test("the history functions that office.js takes away are put back", async () => {
    const body = "history.pushState = history.replaceState = null; window.loaded = true;";
    const page = await open({
      before: (page) => page.route(OFFICE_JS, (route) => route.fulfill({ contentType: "text/javascript", body })),
    });
    expect(await page.evaluate("[loaded, typeof history.pushState, typeof history.replaceState]")).toEqual([
      true,
      "function",
      "function",
    ]);
  });

  test("the pane starts at the site's root, even while the request for office.js hangs", async () => {
    const page = await open();
    await page.route(OFFICE_JS, () => {});
    await page.goto(new URL(".", page.url()).href, { waitUntil: "commit" });
    await page.getByRole("main").waitFor();
    expect(await page.locator("#starting").count()).toBe(0);
  });

  test("the notice page shows its message as text", async () => {
    const page = await open();
    const message = "<b>2</b> changes & 1 question?";
    await page.goto(new URL(`notice.html#${new URLSearchParams({ title: "Tags", message })}`, page.url()).href);
    expect(await page.getByRole("alert").textContent()).toBe(message);
  });

  test("every link and picture in its pages leads to a file, and the contract page is not among them", async () => {
    const site = await builtSite();
    const pages = fs.readdirSync(site, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".html"));
    expect(pages.filter((name) => !name.startsWith("docs")).sort()).toEqual([
      ONE_FILE,
      "index.html",
      "notice.html",
      "privacy.html",
      "sign-in.html",
      "support.html",
      "taskpane.html",
    ]);
    for (const name of pages) {
      const html = fs.readFileSync(path.join(site, name), "utf8");
      const targets = [...html.matchAll(/ (?:href|src)="(?!https?:|data:|#|\?")([^"#]+)/g)].map((match) => match[1]);
      const exists = (target) =>
        name === ONE_FILE
          ? html.includes(`<template id="${target.replace("?page=", "")}"`)
          : fs.existsSync(path.join(site, path.dirname(name), target.split("?")[0]));
      expect([name, targets.filter((target) => !exists(target))]).toEqual([name, []]);
      expect(html).toContain("default-src 'none'");
    }
  });

  test("on a phone, the front page shows its picture, fits, and offers three ways in", async () => {
    const page = await open({ at: "", viewport: { width: 320, height: 640 } });
    await until(page, "document.querySelector('img[src^=docs]')?.naturalWidth > 0");
    expect(await accessibilityProblems(page)).toEqual([]);
    const manifest = await downloadFrom(link(page, "Download the manifest"));
    expect(Buffer.from(manifest.bytes).toString()).toContain("<OfficeApp");
    expect((await downloadFrom(link(page, `Download ${ONE_FILE}`))).name).toBe(ONE_FILE);

    const addresses = await page.getByRole("link").evaluateAll((links) => links.map((each) => each["href"]));
    const inManual = addresses.flatMap((address) => /docs\/.*/.exec(address)?.[0].replace(".html", ".md") ?? []);
    expect(inManual).toContain("docs/guide/add-to-word.md#mac");
    expect(inManual.filter((address) => !leadsSomewhere(address))).toEqual([]);

    await button(page, "Try the sample").click();
    await button(page, "Check my document").waitFor();
  });

  test("in Word, Help has the browser open the page for the screen in front", async () => {
    const page = await open({ word: { platform: "mac", docx: buildDocx(["Dear [Client name]"]) } });
    await page.evaluate("window.asked = []; Office.context.ui.openBrowserWindow = (address) => asked.push(address); 0");
    const help = async (ending) => {
      await page.locator(`a[href$="${ending}"]`).click();
      expect(await page.evaluate("asked.pop()")).toBe(new URL(`docs/${ending}`, page.url()).href);
    };
    await help("guide/check-and-send.html");
    await button(page, /^Term tooltips/).click();
    await help("guide/tags-terms-keywords.html#terms");
    await page.getByRole("tab", { name: "Tools" }).click();
    await button(page, /^Fill /).click();
    await help("guide/fill-a-form.html");
    await page.getByRole("tab", { name: "Merge" }).click();
    await help("guide/letters-labels-email.html");
    await page.getByRole("radio", { name: "Sheet of labels" }).check();
    await help("guide/letters-labels-email.html#labels");
    await page.getByRole("tab", { name: "Tools" }).click();
    await help("guide/fill-a-form.html");
  });

  test("the one file, alone on a disk and offline, fixes a document, merges from a workbook and shows Help", async () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "one file "));
    const file = path.join(folder, "Renamed #2.html");
    fs.copyFileSync(path.join(await builtSite(), ONE_FILE), file);
    const troubles = [];
    const before = (loading) => {
      loading.on("request", (request) => request.isNavigationRequest() || troubles.push(request.url()));
      loading.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
    };
    try {
      const page = await open({ file, before });
      const policy = await page.locator("meta[http-equiv]").getAttribute("content");
      expect(policy).toMatch(/script-src( 'sha256-[^']+'){2};/);
      expect(policy).not.toMatch(/http|'self'|\*/);

      const letter = buildDocx(["Dear {{Name}},", "We have read your letter  and we will answer it this week."]);
      await pickWith(button(page, "Open documents…"), { "Letter.docx": letter });
      await button(page, "Check my document").click();
      await button(page, /^Apply/).click();
      await page.frameLocator("iframe:visible").getByText("We have read").waitFor();
      const fixed = await downloadFrom(button(page, "Save").first());
      const sentence = "We have read your letter and we will answer it this week.";
      expect(showDocx(fixed.bytes)).toEqual(["Dear {{Name}},", sentence]);

      const workbook = utils.book_new(utils.aoa_to_sheet([["Name"], ["Ann"], ["Bo"]]), "People");
      await page.getByRole("tab", { name: "Merge" }).click();
      await pickWith(button(page, "Choose a file…"), { "people.xlsx": write(workbook, { type: "buffer" }) });
      await page.getByText("2 records").first().waitFor();
      const merged = showDocx((await downloadFrom(button(page, "Merge"))).bytes);
      expect(merged.map((line) => line.replace(/<[^>]+>/g, ""))).toEqual(["Dear Ann,", sentence, "Dear Bo,", sentence]);

      const [guide] = await Promise.all([page.context().waitForEvent("page"), link(page, "Help").click()]);
      await guide.getByRole("heading", { name: "Letters, labels and e-mail" }).waitFor();
      await until(guide, "document.images.length > 0 && [...document.images].every((each) => each.naturalWidth)");
      await link(guide, "Guide").click();
      await link(guide, "Fill a form").click();
      await guide.getByRole("heading", { name: "Fill a form" }).waitFor();
      expect(troubles).toEqual([]);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
});
