import { buildDocx } from "../support/markup";
import { heading, inWord, row, switchOn, tick } from "./fix-tab";
import { browserSuite, button, pickWith } from "./harness";

const DEFINITIONS = ["“Hive” means the box.", "“Site” means the field."];
const USES = "Each Hive stays on the Site, and the Site is dry.";

browserSuite("the list of terms", ({ open }) => {
  async function openList(body) {
    const page = await open({ word: { platform: "windows", docx: buildDocx(body) } });
    const card = await switchOn(page, "Term tooltips");
    await button(card, "Show the terms").click();
    return { page, card, rows: card.getByRole("list", { name: "Terms" }).getByRole("listitem") };
  }

  test("shows places and uses, and an unticked term gets no tooltip", async () => {
    const { page, card, rows } = await openList([...DEFINITIONS, USES]);
    await card.getByRole("checkbox", { name: "Site" }).uncheck();
    expect(await rows.allTextContents()).toEqual([
      "Hivethe box.1 use · About page 1",
      "Sitethe field.2 uses · About page 1",
    ]);
    await card.getByText("2 defined terms, 1 left out").waitFor();
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(320);
    await button(page, "Run").click();
    await heading(page, "1 change made");
    expect(await inWord(page)).toEqual([...DEFINITIONS, USES.replace("Hive", '<tip text="the box.">Hive</tip>')]);
  });

  test("the check offers headings beside the terms, and makes them once they are ticked", async () => {
    const body = ["<b>1. Terms</b>", ...DEFINITIONS, "<b>2. Use</b>", USES];
    const page = await open({ word: { platform: "windows", docx: buildDocx(body) } });
    await button(page, "Check my document").click();
    const offer = /2 headings without a heading style/;
    expect(await row(page, offer).getAttribute("aria-checked")).toBe("false");
    await tick(page, offer);
    await button(page, "Apply 2 changes").click();
    await heading(page, "2 changes made");
    const styled = (text) => `<p style="heading 1">${text}</p>`;
    expect(await inWord(page)).toEqual([styled("1. Terms"), ...DEFINITIONS, styled("2. Use"), USES]);
  });

  test("follows a glossary that is loaded from another document", async () => {
    const { card, rows } = await openList([USES]);
    await card.getByText("No definitions were found.").waitFor();
    await pickWith(button(card, "Load from a file…").first(), { "Definitions.docx": buildDocx(DEFINITIONS) });
    await card.getByText("2 defined terms").waitFor();
    expect(await rows.allTextContents()).toEqual(["Hivethe box.1 use", "Sitethe field.2 uses"]);
  });
});
