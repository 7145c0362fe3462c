import { buildDocx } from "../support/markup";
import { carrying, heading } from "./fix-tab";
import { browserSuite } from "./harness";

browserSuite("the list of typography rules", ({ open }) => {
  test("loads the chosen language, though the document is in another", async () => {
    const docx = buildDocx(["She said that it was the end of the line."]);
    const settings = carrying({ typography: { locale: "fr-CA" } });
    const page = await open({ word: { platform: "web", docx, settings } });
    await heading(page, "Options");
    const folded = page.locator("button[aria-expanded=false]:enabled");
    while (await folded.count()) await folded.first().click();
    const rule = page.getByRole("checkbox", { name: /space before a question mark.*Paris \? ⇒ Paris\?/ });
    expect(await rule.isChecked()).toBe(true);
  });
});
