import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { NODE_ENVIRONMENT } from "../../src/cli/environment";
import { runCli } from "../../src/cli/program";
import { OPERATIONS } from "../../src/operations";
import { buildDocx, showDocx } from "../support/markup";
import { withAddInSettings } from "../taskpane/storage/add-in-settings";
import { carrying, heading, openOptions, switchOn } from "./fix-tab";
import { browserSuite, button, downloadFrom, dropFiles, pickWith } from "./harness";

const DRAFT = buildDocx(["One  {{remark}}"]);

/** Every picture is a link to an address off this machine, which the harness would block and report. */
function withRemotePictures(bytes) {
  const parts = unzipSync(bytes);
  const name = "word/_rels/document.xml.rels";
  const linked = strFromU8(parts[name]).replace(
    /Target="[^"]*\.gif"/g,
    'Target="https://example.invalid/a.gif" TargetMode="External"',
  );
  expect(linked).toContain("example.invalid/a.gif");
  return zipSync({ ...parts, [name]: strToU8(linked) });
}

browserSuite("the pane in a browser tab, without office.js", ({ open }) => {
  async function openWith(files, options?) {
    const page = await open(options);
    await dropFiles(page, files);
    return page;
  }

  test("a dropped file is fixed, shown before and after, saved and undone", async () => {
    const page = await openWith({ "old.doc": "not a zip" });
    expect(await page.getByRole("alert").textContent()).toMatch(/^old\.doc: This is not a \.docx file(?!.*zip)/);
    await dropFiles(page, { "Draft.docx": DRAFT });
    await switchOn(page, "Clean up whitespace");
    await button(page, "Run").click();
    await heading(page, "1 change made");
    await page.getByRole("tab", { name: "Side by side" }).click();
    const shown = (title) =>
      page.frameLocator(`iframe[title="${title}"]`).locator("p", { hasText: "remark" }).textContent();
    expect([await shown("Before"), await shown("After")]).toEqual(["One  {{remark}}", "One {{remark}}"]);

    const { name, bytes } = await downloadFrom(button(page, "Save"));
    expect([name, showDocx(bytes)]).toEqual(["Draft (fixed).docx", ["One {{remark}}"]]);
    await button(page, "Undo").click();
    await page.getByText("As opened").waitFor();
  });

  test("several files come back as a zip, and one that is refused does not stop the rest", async () => {
    const locked = buildDocx(["c  d"], { settings: '<w:documentProtection w:edit="readOnly" w:enforcement="1"/>' });
    const page = await openWith({ "a.docx": DRAFT, "locked.docx": locked, "b.docx": buildDocx(["a  b"]) });
    await switchOn(page, "Clean up whitespace");
    await button(page, "Run on 3 files").click();
    await heading(page, "2 changes made in 2 files");
    expect(await page.getByRole("alert").textContent()).toMatch(/locked\.docx was not changed.*protected/);
    const zipped = unzipSync((await downloadFrom(button(page, "Save all as a zip"))).bytes);
    expect(Object.entries(zipped).map(([name, bytes]) => [name, ...showDocx(bytes)])).toEqual([
      ["a.docx", "One {{remark}}"],
      ["locked.docx", "c  d"],
      ["b.docx", "a b"],
    ]);
  });

  test("a file brings its own options, and a click on a change or a finding marks its place in the view", async () => {
    const filler = Array(60).fill("word ".repeat(400).trim());
    const lines = ["Start", "", ...filler, "An  [[odd]] and an [[open one<note>In a [[note]]</note>"];
    const settings = carrying({ tags: {}, whitespace: {}, blankLines: {} });
    const page = await openWith({ "Long.docx": withAddInSettings(buildDocx(lines), settings) });
    await page.getByText("Using this document’s own options.").waitFor();
    const marked = async (title, text) => {
      const paragraph = page.frameLocator(`iframe[title="${title}"]`).locator(".docfixer-pointed", { hasText: text });
      return paragraph.evaluate(() => {
        const [range] = CSS.highlights.get("docfixer-pointed") as Set<Range>;
        const { top, bottom } = range.getBoundingClientRect();
        return [String(range), top >= 0 && bottom <= innerHeight];
      });
    };
    await button(page, "Preview").click();
    await page.getByRole("treeitem", { name: "Footnote 1" }).click();
    expect(await marked("Before", "In a")).toEqual(["[[note]]", true]);
    await button(page, /^Apply/).click();
    await button(page, /unmatched/).click();
    expect(await marked("After", "An odd and")).toEqual(["[[", true]);
    await page.getByRole("tab", { name: "Before" }).click();
    expect(await marked("Before", "[[odd]]")).toEqual(["[[", true]);
  });

  test("the sample gives every operation something to do", async () => {
    const page = await open({ query: "?sample" });
    await openOptions(page);
    for (const { label } of OPERATIONS) await page.getByRole("switch", { name: label }).check();
    await button(page, "Run").click();
    const made = await page.getByRole("list", { name: "Changes made" }).textContent();
    // Headings are only ever suggested, and Run makes no suggestion.
    const changing = OPERATIONS.filter(({ id, purpose }) => purpose !== "check" && id !== "headings");
    expect(changing.filter(({ label }) => !made.includes(label))).toEqual([]);
  });

  test("options are remembered, and an exported preset does the same on the command line and on import", async () => {
    const page = await openWith({ "Draft.docx": DRAFT });
    const tags = await switchOn(page, "Highlight between tags");
    await tags.getByLabel("Opening tag").fill("{{");
    await tags.getByLabel("Closing tag").fill("}}");
    await page.reload();
    await dropFiles(page, { "Draft.docx": DRAFT });
    await button(page, "Presets…").click();
    await page.getByLabel("Save the current options as").fill("Braces");
    await page.keyboard.press("Enter");
    const preset = await downloadFrom(button(page, "Export Braces"));
    const expected = ['One  <hl c="yellow">remark</hl>'];

    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pane-"));
    const [input, output, presetFile] = ["in.docx", "out.docx", preset.name].map((name) => path.join(folder, name));
    try {
      fs.writeFileSync(input, DRAFT);
      fs.writeFileSync(presetFile, preset.bytes);
      await runCli(["fix", input, "--out", output, "--preset", presetFile], { ...NODE_ENVIRONMENT, out() {} });
      expect(showDocx(fs.readFileSync(output))).toEqual(expected);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }

    const blockStorage = (other) =>
      other.addInitScript("Object.defineProperty(window, 'localStorage', { get() { throw new Error('Blocked'); } })");
    const other = await openWith({ "Draft.docx": DRAFT }, { before: blockStorage });
    await openOptions(other);
    await button(other, "Presets…").click();
    await pickWith(button(other, "Import a preset…"), { [preset.name]: preset.bytes });
    await other.getByText("Storage is blocked").waitFor();
    await button(other, "Run").click();
    await heading(other, "1 change made");
    expect(showDocx((await downloadFrom(button(other, "Save"))).bytes)).toEqual(expected);
  });

  test("a document's content neither runs script nor causes a request", async () => {
    const markup = '&lt;img src="https://example.invalid/b" onerror="top.ran=1"&gt;';
    const lines = [
      `[[${markup}]] <img/>`,
      '<link href="javascript:top.ran=1">script</link> <link href="https://example.invalid/c">away</link>',
    ];
    const page = await openWith({ "<img src=x onerror=top.ran=1>.docx": withRemotePictures(buildDocx(lines)) });
    const pagesBefore = page.context().pages().length;
    const view = page.frameLocator("iframe");
    for (const text of ["script", "away"]) await view.getByText(text).click();
    await switchOn(page, "Highlight between tags");
    await button(page, "Preview").click();
    expect(await page.getByRole("treeitem").last().textContent()).toContain("<img src=");
    await button(page, "Apply 1 change").click();
    await page.frameLocator('iframe[title="After"]').getByText("onerror").waitFor();
    expect([await page.evaluate("window.ran"), page.context().pages().length]).toEqual([undefined, pagesBefore]);
  });
});
