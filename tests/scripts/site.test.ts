import fs from "node:fs";
import path from "node:path";
import { builtSite } from "../browser/built-site";
import { browserSuite } from "../browser/harness";

const OFFICE_JS = "**/hosted/office.js";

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

  test("every link between its pages leads to a file, and the contract page is not among them", async () => {
    const site = await builtSite();
    const pages = fs.readdirSync(site).filter((name) => name.endsWith(".html"));
    expect(pages.sort()).toEqual([
      "index.html",
      "notice.html",
      "privacy.html",
      "sign-in.html",
      "support.html",
      "taskpane.html",
    ]);
    for (const name of pages) {
      const html = fs.readFileSync(path.join(site, name), "utf8");
      const targets = [...html.matchAll(/ (?:href|src)="(?!https:)([^"?]+)/g)].map((match) => match[1]);
      expect(targets.filter((target) => !fs.existsSync(path.join(site, target)))).toEqual([]);
      expect(html).toContain("default-src 'none'");
    }
  });
});
