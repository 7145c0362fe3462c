import { gzipSync } from "node:zlib";
import { sampleDocument } from "../../src/taskpane/sample";
import { buildDocx } from "../support/markup";
import { accessibilityProblems } from "./accessibility";
import { carrying, heading, holdWord, inWord, switchOn } from "./fix-tab";
import { browserSuite, button, dropFiles, until } from "./harness";

const FIRST_LOAD_BYTES = 250_000;
const THEMES = {
  light: {},
  dark: { bodyBackgroundColor: "#262626", isDarkTheme: true },
  contrast: { bodyBackgroundColor: "#000000", bodyForegroundColor: "#FFFFFF" },
};

browserSuite("the pane's accessibility and weight", ({ open }) => {
  test.each(Object.entries(THEMES))(
    "Office's %s theme is followed, and every view passes axe at 320 px",
    async (name, theme) => {
      const settings = carrying({ tags: {}, typography: {}, terms: {}, keywords: { list: "veil" } });
      const page = await open({ word: { platform: "web", docx: sampleDocument(), theme, settings } });
      expect(await page.getByRole("main").getAttribute("data-theme")).toBe(name);
      const problems = {};
      const check = async (view) => (problems[view] = await accessibilityProblems(page));

      await heading(page, "All options");
      // The markup is the same in each theme, so only one pays for the whole form.
      if (name === "light") {
        const folded = page.locator("button[aria-expanded=false]:enabled");
        while (await folded.count()) await folded.first().click();
      }
      await check("form");
      await button(page, "Presets…").click();
      await heading(page, "Presets");
      await check("presets");
      await button(page, "Back").click();
      await button(page, "Back to the start").click();
      await check("start");
      await button(page, "All options").click();
      await button(page, "Preview").click();
      await button(page, "What the signs mean").click();
      await page.getByRole("treeitem", { expanded: false }).first().click();
      await button(page, "Next").click();
      await check("preview");
      const release = await holdWord(page);
      await button(page, /^Apply/).click();
      await button(page, "Cancel").click();
      await check("progress");
      await release();
      await button(page, "Keep going").click();
      await heading(page, "Going back");
      await check("summary");
      expect(problems).toEqual({ form: [], presets: [], start: [], preview: [], progress: [], summary: [] });
    },
  );

  test("a browser tab follows the system's theme and passes axe, wide and at 320 px", async () => {
    const page = await open({ colorScheme: "dark" });
    await button(page, "Try the sample").waitFor();
    expect(await page.getByRole("main").getAttribute("data-theme")).toBe("dark");
    expect(await accessibilityProblems(page)).toEqual([]);
    await button(page, "Try the sample").click();
    await button(page, "Check my document").click();
    await button(page, /^Apply/).click();
    await button(page, "Done").waitFor();
    expect(await accessibilityProblems(page)).toEqual([]);
    await page.setViewportSize({ width: 320, height: 600 });
    expect(await accessibilityProblems(page)).toEqual([]);
  });

  test("a preview is made, thinned out, applied and undone by keyboard alone", async () => {
    const page = await open({ word: { platform: "windows", docx: buildDocx(["a  b", "c  d"]) } });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const tabTo = async (control) => {
      await control.waitFor();
      for (let stop = 0; !(await control.evaluate((element) => element === document.activeElement)); stop++) {
        expect(stop).toBeLessThan(40);
        await press("Tab");
      }
    };
    const focusIsOn = (text) => until(page, `document.activeElement.textContent === "${text}"`);

    await tabTo(button(page, "All options"));
    await press("Enter");
    await until(page, "document.activeElement.localName === 'h2'");
    await tabTo(page.getByRole("switch", { name: "Clean up whitespace" }));
    await press("Space");
    await tabTo(button(page, "Preview"));
    await press("Enter");
    await until(page, "document.activeElement.localName === 'h2' && document.activeElement.textContent === 'Preview'");
    await tabTo(page.getByRole("tree"));
    await press("ArrowDown", "ArrowDown", "Space");
    await tabTo(button(page, "Apply 1 change"));
    await press("Enter");
    await focusIsOn("1 change made");
    expect(await inWord(page)).toEqual(["a  b", "c d"]);
    await tabTo(button(page, "Undo"));
    await press("Enter");
    await page.getByText("The run was undone.").waitFor();
    expect(await inWord(page)).toEqual(["a  b", "c  d"]);
  });

  test("the arrow keys go through the tabs, each of which loads; a view that cannot be fetched says so", async () => {
    const page = await open({ word: { platform: "windows", docx: buildDocx(["text"]) } });
    await page.getByRole("tab", { name: "Fix" }).focus();
    for (const name of ["Merge", "Tools", "Write", "Fix"]) {
      await page.keyboard.press("ArrowRight");
      await page.getByRole("tabpanel", { name }).getByRole("button").first().waitFor();
      expect(await page.getByText("could not be shown").count()).toBe(0);
    }
    await page.route(/scripts\/options\./, (route) => route.abort());
    await button(page, "All options").click();
    await page.getByText("could not be shown").waitFor();
  });

  test("a list of 20,000 changes draws only the rows in view, and all can be reached", async () => {
    const page = await open({ viewport: { width: 320, height: 720 } });
    await dropFiles(page, { "Long.docx": buildDocx(Array(1000).fill(`${"word  ".repeat(20)}end`)) });
    await switchOn(page, "Clean up whitespace");
    await button(page, "Preview").click();
    await page.getByRole("tree").press("End");
    expect(await page.getByRole("treeitem").count()).toBe(2);
    for (const key of ["ArrowRight", "End", "Space"]) await page.keyboard.press(key);
    await button(page, /^Apply 19,?999 changes/).waitFor();
    await page.locator("[aria-posinset='19999']").waitFor();
    expect(await page.getByRole("treeitem").count()).toBeLessThan(40);
    expect(await page.getByRole("treeitem", { checked: false }).last().getAttribute("aria-posinset")).toBe("20000");
  });

  test.each([
    ["in Word", { platform: "windows", docx: buildDocx(["text"]) }, "Check my document"],
    ["in a browser tab", undefined, "Try the sample"],
  ])("the first load %s is at most 250 KB of gzipped script", async (_, word, firstButton) => {
    const scripts = [];
    const count = (response) => /\/scripts\/.*\.js$/.test(response.url()) && scripts.push(response.body());
    const page = await open({ word, before: (loading) => loading.on("response", count) });
    await button(page, firstButton).waitFor();
    await page.waitForLoadState("networkidle");
    const sizes = (await Promise.all(scripts)).map((body) => gzipSync(body).length);
    expect(sizes.length).toBeGreaterThan(1);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(FIRST_LOAD_BYTES);
  });
});
