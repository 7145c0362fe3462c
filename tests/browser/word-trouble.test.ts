import { buildDocx, showDocx } from "../support/markup";
import { carrying, heading, inWord, row } from "./fix-tab";
import { browserSuite, button, openedInWord, until } from "./harness";

const protection = (edit) => ({ settings: `<w:documentProtection w:edit="${edit}" w:enforcement="1"/>` });

browserSuite("the pane when Word is slow, silent or restricted", ({ open }) => {
  test("a very large write is asked about first, and can go into a copy instead", async () => {
    // Few changes, each of which has much to write.
    const lines = Array(45).fill("a key");
    const settings = carrying({ replace: { list: `key,${"lock".repeat(25_000)}` } });
    const page = await open({ word: { platform: "windows", docx: buildDocx(lines), settings } });
    await button(page, "Run").click();
    const question = page.getByRole("alertdialog");
    expect(await question.textContent()).toContain("Apply here");
    await button(question, "Fix a copy").click();
    await page.getByText("The changes are in a new document.").waitFor();
    expect(await page.evaluate("[simulatedWord.opened.length, simulatedWord.counters.writingSyncs]")).toEqual([1, 0]);
  });

  test("a write that never comes back frees the pane, which offers the original with its warning and no Undo", async () => {
    const page = await open({
      word: {
        platform: "windows",
        docx: buildDocx(["a  b"], protection("trackedChanges")),
        unknowns: { fileLosesProtection: true },
        settings: carrying({ whitespace: {} }),
      },
      before: (loading) => loading.clock.install(),
    });
    await button(page, "Run").waitFor();
    await page.evaluate(`void (simulatedWord.beforeSync = ({ writes }) =>
      writes && new Promise(() => ((window.isWordHeld = true), (simulatedWord.beforeSync = undefined))))`);
    await button(page, "Run").click();
    await until(page, "window.isWordHeld");
    await page.clock.fastForward("05:00");
    await heading(page, "The run did not finish");
    expect(await page.getByRole("alert").textContent()).toMatch(/Word has not answered/);
    expect(await button(page, "Undo").count()).toBe(0);
    expect(await page.getByRole("region", { name: "Going back" }).textContent()).toMatch(/restrict/i);
    await button(page, "Open the original as a copy").click();
    expect(showDocx((await openedInWord(page))[0])).toEqual(["a  b"]);
  });

  test("a choice that this Word cannot make is said to need a copy before the run", async () => {
    const page = await open({
      word: { platform: "2019", docx: buildDocx(['<comment text="Why?">Agreed</comment>.']) },
    });
    await button(page, "Check my document").click();
    await button(row(page, "1 comment"), "Delete").click();
    await page.getByText("Only in a copy: comment deleted").waitFor();
    expect(await button(page, /^Apply/).count()).toBe(0);
    await button(page, "Fix a copy").click();
    expect(showDocx((await openedInWord(page))[0])).toEqual(["Agreed."]);
  });

  test("a read-only document is checked, and the pane says why nothing can be applied", async () => {
    const page = await open({ word: { platform: "windows", docx: buildDocx(["a  b"], protection("readOnly")) } });
    await button(page, "Check my document").click();
    await row(page, "1 repeated space").waitFor();
    await page.getByText("protected").waitFor();
    expect([await button(page, /^Apply/).count(), await inWord(page)]).toEqual([0, ["a  b"]]);
  });
});
