import type { Page } from "playwright-core";
import { DRAFT, everything } from "../features/clean/documents";
import { showDocx } from "../support/markup";
import { accessibilityProblems } from "./accessibility";
import { browserSuite, button, downloadFrom, dropFiles, openedInWord, wordBytes } from "./harness";

async function openView(page: Page) {
  await page.getByRole("tab", { name: "Tools" }).click();
  await button(page, /^Clean copy /).click();
  await page.getByText("Author: Ines Varga").waitFor();
}

browserSuite("a clean copy", ({ open }) => {
  test("in a Word that cannot download, it opens as a new document", async () => {
    const page = await open({ word: { platform: "mac", docx: DRAFT } });
    await openView(page);
    await page.getByText("2 tracked changes will be accepted").waitFor();
    expect(await accessibilityProblems(page)).toEqual([]);
    await button(page, "Make a clean copy").click();
    const [copy] = await openedInWord(page);
    expect(everything(copy)).not.toMatch(/Varga|Orsted|Reviewer|floor|4471/);
    expect(showDocx(await wordBytes(page))).toEqual(showDocx(DRAFT));
    await page.getByText(/2 tracked changes were accepted.*adds your name/).waitFor();
    await page.getByRole("region", { name: "Not removed" }).getByText("White text").waitFor();
    expect(await accessibilityProblems(page)).toEqual([]);
  });

  test("in a tab, it is downloaded with the changes kept under another name", async () => {
    const page = await open();
    await dropFiles(page, { "offer.docx": DRAFT });
    await openView(page);
    await page.getByRole("checkbox", { name: "Tracked changes" }).uncheck();
    await page.getByRole("checkbox", { name: "Rename their authors" }).check();
    await page.getByRole("textbox", { name: "New name" }).fill("Seller");
    const { name, bytes } = await downloadFrom(button(page, "Make a clean copy"));
    expect([name, showDocx(bytes)[0]]).toEqual([
      "offer (clean).docx",
      "The fee is <del>900</del><ins>1,200</ins> a day.",
    ]);
    expect(everything(bytes)).toMatch(/^(?![^]*(Varga|Reviewer))[^]*w:author="Seller"/);
    await page.getByText("none of it was found").waitFor();
  });
});
