import path from "node:path";
import { docsNamed, manualPages } from "../../scripts/build/manual";
import { readMarkdown } from "../../scripts/build/markdown";
import { SCENES } from "../../scripts/pictures/scenes";
import { HELP_PAGES } from "../../src/taskpane/shell/help/topics";
import { leadsSomewhere, ROOT } from "../support/manual";

const PAGES = ["README.md", "CONTRIBUTING.md", ...docsNamed(".md")];
const LINKS = PAGES.flatMap((from) =>
  readMarkdown(path.join(ROOT, from))
    .addresses.filter((address) => !/^(https?|mailto):/.test(address))
    .map((address) => ({ from, address, to: path.posix.join(path.posix.dirname(from), address.split("#")[0]) })),
);

test("every link and picture in the manual leads to its file and heading", () => {
  expect(LINKS.length).toBeGreaterThan(PAGES.length);
  expect(LINKS.filter(({ address, from }) => !leadsSomewhere(address, from))).toEqual([]);
});

test("a missing file or heading is noticed", () => {
  expect(["#limits", "#limit", "docs/none.md"].map((address) => leadsSomewhere(address))).toEqual([true, false, false]);
});

test.each(Object.entries(HELP_PAGES))("Help for %s leads to %s", (_, page) => {
  expect(leadsSomewhere(`docs/${page.replace(/#|$/, ".md$&")}`)).toBe(true);
});

test("every page and picture is linked to, and every picture has its scene", () => {
  const linked = new Set(LINKS.map(({ to }) => to));
  expect([...docsNamed(".md"), ...docsNamed(".png")].filter((name) => !linked.has(name))).toEqual([]);
  expect(docsNamed(".png").sort()).toEqual(SCENES.map(({ name }) => `docs/images/${name}.png`).sort());
});

test("in the site, a link leads to the rendered page and keeps its anchor", () => {
  const { body } = manualPages((name) => `/${name}`).find(
    ({ name }) => name === "docs/guide/letters-labels-email.html",
  );
  expect(body).toContain('<h2 id="e-mail">');
  expect(body).toMatch(/href="\/docs\/[\w/]*email\.html#if-a-run-stops"/);
});
