import { buildDocx, showDocx } from "../support/markup";
import { carrying, heading, holdWord, inWord, openOptions, switchOn } from "./fix-tab";
import { browserSuite, button, openedInWord, pickWith, until } from "./harness";

const DRAFT = ["One [[first]] remark", "", "Two [[second]] remarks and [[a stray tag"];
const GLOSSARY = ["A widget turns.", "widget = A small part", "gadget = A small tool"];

browserSuite("the pane in the simulated Word", ({ open }) => {
  test("the list of typography rules loads the chosen language, though the document is in another", async () => {
    const docx = buildDocx(["She said that it was the end of the line."]);
    const settings = carrying({ typography: { locale: "fr-CA" } });
    const page = await open({ word: { platform: "web", docx, settings } });
    await heading(page, "All options");
    const folded = page.locator("button[aria-expanded=false]:enabled");
    while (await folded.count()) await folded.first().click();
    const rule = page.getByRole("checkbox", { name: /space before a question mark.*Paris \? ⇒ Paris\?/ });
    expect(await rule.isChecked()).toBe(true);
  });

  const openWord = (platform, lines, operations?) =>
    open({ word: { platform, docx: buildDocx(lines), settings: operations && carrying(operations) } });

  test("an error stands beside its field; then Run does the ticked operations in one write", async () => {
    const page = await openWord("windows", DRAFT);
    await openOptions(page);
    await button(page, "Run").click();
    await page.getByText("Switch on at least one option").waitFor();
    await switchOn(page, "Remove excess line breaks");
    expect(await page.getByText("Switch on at least one option").count()).toBe(0);
    const tags = await switchOn(page, "Highlight between tags");
    await tags.getByLabel("Opening tag").fill("");
    await button(page, "Run").click();
    expect(await tags.getByRole("alert").textContent()).toMatch(/tag/i);
    await until(page, "document.activeElement.ariaInvalid === 'true'");
    expect(await inWord(page)).toEqual(DRAFT);

    await tags.getByLabel("Opening tag").fill("[[");
    await tags.getByLabel("Highlight", { exact: true }).selectOption("green");
    await button(page, "Run").click();
    await heading(page, "4 changes made");
    expect(await inWord(page)).toEqual([
      '<p after="11.5">One <hl c="green">first</hl> remark</p>',
      'Two <hl c="green">second</hl> remarks and <hl c="red">[[</hl>a stray tag',
    ]);
    expect(await page.evaluate("simulatedWord.counters.writingSyncs")).toBe(1);
    expect(await page.getByRole("list", { name: "Changes made" }).getByRole("listitem").allTextContents()).toEqual([
      expect.stringMatching(/^Remove excess line breaks .*1/),
      expect.stringMatching(/^Highlight between tags .*2.*1/),
    ]);

    await button(page, /unmatched/).click();
    await until(page, "simulatedWord.selectedText() === '[['");
    await button(page, "Open the original as a copy").click();
    expect(showDocx((await openedInWord(page))[0])).toEqual(DRAFT);
  });

  test("preview, go to a change, untick, apply, undo", async () => {
    const page = await openWord("windows", DRAFT, { tags: {}, blankLines: {} });
    await button(page, "Preview").dblclick();
    const second = page.getByRole("treeitem", { name: /second/ }).first();
    expect(await second.textContent()).toContain("Page 1");
    await second.click();
    await until(page, "simulatedWord.selectedText() === '[[second]]'");
    await second.locator("[data-tick]").click();
    await page.getByRole("treeitem", { name: "Remove excess line breaks" }).locator("[data-tick]").click();
    await button(page, "Save the report").click();
    expect(showDocx((await openedInWord(page))[0])[1]).toContain("2 changes are proposed");
    expect(await inWord(page)).toEqual(DRAFT);

    await button(page, "Apply 2 changes").click();
    await heading(page, "2 changes made");
    expect(await inWord(page)).toEqual([
      'One <hl c="yellow">first</hl> remark',
      "",
      'Two [[second]] remarks and <hl c="red">[[</hl>a stray tag',
    ]);
    await button(page, "Done").click();
    await button(page, "Last run").click();
    await button(page, "Undo").click();
    await page.getByText("The run was undone.").waitFor();
    expect(await inWord(page)).toEqual(DRAFT);
  });

  test("progress is announced, nothing else runs meanwhile, and a confirmed cancel changes nothing", async () => {
    const page = await openWord("windows", DRAFT, { tags: {} });
    const release = await holdWord(page);
    await button(page, "Run").click();
    await until(page, "window.isWordHeld");
    const step = await page.getByRole("progressbar").getAttribute("aria-label");
    expect(await page.getByRole("status", { name: "Current step" }).textContent()).toContain(step);
    await page.evaluate("simulatedWord.runAction('runBlankLines')");
    await page.getByText("Another run is under way").waitFor();

    await button(page, "Cancel").click();
    await button(page, "Keep going").click();
    await button(page, "Cancel").click();
    await button(page, "Stop").click();
    await release();
    await page.getByText("Cancelled. The document was not changed.").waitFor();
    expect(await inWord(page)).toEqual(DRAFT);
  });

  test("the selection and the kinds of story limit a run, which can be tracked", async () => {
    const page = await openWord("mac", ["a  b", "c  d<note>e  f</note>"], { whitespace: {} });
    await page.getByRole("radio", { name: "Selection" }).check();
    await button(page, "Run on selection").click();
    await page.getByText("Nothing is selected").waitFor();
    await page.evaluate("simulatedWord.select('a  b')");
    await button(page, "Run on selection").click();
    await button(page, "Done").click();
    expect(await inWord(page)).toEqual(["a b", "c  d<note>e  f</note>"]);

    await page.getByRole("radio", { name: "Whole document" }).check();
    await button(page, "Parts of the document (all)").click();
    await page.getByLabel("Footnotes").uncheck();
    await page.getByLabel("As tracked changes").check();
    await page.getByText("Word does not track highlighting").waitFor();
    await button(page, "Run").click();
    await heading(page, "1 tracked change made");
    expect(await inWord(page)).toEqual(["a b", "c <del> </del>d<note>e  f</note>"]);

    await button(page, "Save the report").click();
    expect(showDocx((await openedInWord(page))[0])[1]).toContain("1 tracked change was made.");
  });

  test("keywords: a loaded list, a new character style, and styling as you type", async () => {
    const page = await openWord("windows", ["The café opens.", "Then"]);
    const keywords = await switchOn(page, "Keyword styling");
    const load = (text) => pickWith(button(keywords, "Load from a file…"), { "list.txt": Buffer.from(text, "latin1") });
    await load("¿ó³w\r\n³¹ka\r\n");
    await keywords.getByText(/was read as Central European.*żółw/).waitFor();
    await button(keywords, /^Encoding/).click();
    await keywords.getByLabel("Encoding", { exact: true }).selectOption("windows-1252");
    await page.getByText("was read as Central European").waitFor({ state: "detached" });
    expect(await keywords.getByRole("textbox").first().inputValue()).toBe("¿ó³w\n³¹ka\n");
    await load("café\r\n");
    await keywords.getByRole("option", { name: "Emphasis" }).waitFor({ state: "attached" });
    expect(await keywords.getByRole("option", { name: "Quote" }).count()).toBe(0);
    await button(keywords, "New…").click();
    await keywords.getByLabel("Style name").fill("Place");
    await button(keywords, "Create style").click();
    await keywords.getByRole("option", { name: "Place", exact: true }).waitFor({ state: "attached" });

    await keywords.getByLabel("Also as I type").check();
    await page.evaluate("simulatedWord.resetCounters(); simulatedWord.select({ paragraph: 1, start: 4 })");
    await page.evaluate("simulatedWord.type(' the café shuts.')");
    await until(page, "simulatedWord.counters.writingSyncs > 0");
    expect(await inWord(page)).toEqual(["The café opens.", 'Then the <style name="Place">café</style> shuts.']);
  });

  test("a document takes the options and the keyword list with it", async () => {
    const page = await openWord("windows", ["a key"]);
    await (await switchOn(page, "Keyword styling")).getByLabel("Keywords").fill("key");
    await button(page, "Presets…").click();
    for (const what of ["Current options", "Keyword list"]) {
      await button(page, `Store: ${what}`).click();
      await button(page, `Remove: ${what}`).waitFor();
    }
    const settings = await page.evaluate("simulatedWord.office.settings");
    const elsewhere = await open({ word: { platform: "mac", docx: buildDocx(["a key"]), settings } });
    await elsewhere.getByText("Using this document’s own options and keyword list.").waitFor();
    await button(elsewhere, "Run").click();
    await heading(elsewhere, "1 change made");
  });

  test("each ribbon action runs its own operation with the saved options, and reports", async () => {
    const page = await openWord("windows", ["[[note]] key", "", ...GLOSSARY]);
    const press = async (id, message) => {
      await page.evaluate(`simulatedWord.runAction("${id}")`);
      await page.getByRole("status", { name: "Messages" }).getByText(message).waitFor();
      return (await inWord(page)).slice(0, 2);
    };
    // A pane that is in use counts as open, which spares each action the wait for it.
    await page.mouse.move(9, 9);
    await page.evaluate("simulatedWord.runAction('showPane')");
    expect(await page.evaluate("simulatedWord.office.paneShown")).toBe(1);
    await press("repeatLastRun", "no run to repeat");
    await press("runKeywords", "Keyword styling:");
    await page.locator("textarea[aria-invalid=true]").fill("key");

    expect(await press("runBlankLines", "Remove excess line breaks: 1 change made")).toEqual([
      '<p after="11.5">[[note]] key</p>',
      GLOSSARY[0],
    ]);
    expect((await press("runTags", "Highlight between tags: 1 change made"))[0]).toContain(
      '<hl c="yellow">note</hl> key',
    );
    expect((await press("runTerms", "Term tooltips: 1 change made"))[1]).toContain('<tip text="A small part">widget');
    expect((await press("runKeywords", "Keyword styling: 1 change made"))[0]).toContain('<hl c="yellow">key</hl>');
    await page.evaluate("simulatedWord.select('turns'); simulatedWord.type('key')");
    expect((await press("repeatLastRun", "Repeat last run: 1 change made"))[1]).toContain('<hl c="yellow">key</hl>');
  });

  test("on the web, tooltips go into a copy and the pane shows the definitions at the cursor", async () => {
    const page = await openWord("web", GLOSSARY);
    const terms = await switchOn(page, "Term tooltips");
    await terms.getByText("Word on the web does not let add-ins add tooltips.").waitFor();
    await page.evaluate("simulatedWord.select('gadget')");
    await terms.getByRole("definition").getByText("A small tool").waitFor();

    await button(terms, "Fix a copy").click();
    expect(showDocx((await openedInWord(page))[0])[0]).toBe('A <tip text="A small part">widget</tip> turns.');
    expect(await inWord(page)).toEqual(GLOSSARY);

    await button(page, "Done").click();
    await button(terms, "use comments instead").click();
    await button(page, "Run").click();
    await heading(page, "1 change made");
    expect((await inWord(page))[0]).toContain("<comment");
  });

  test("Word 2019 says before the run what it cannot do, gives the keystroke for undo, and fixes a copy in full", async () => {
    const page = await openWord("2019", ["[[body]]<note>[[note]]</note>"], { tags: {} });
    await button(page, "Run").click();
    await page
      .getByRole("alertdialog")
      .getByText(/1 change cannot be made here.*reach footnotes/)
      .waitFor();
    await button(page, "Make the others").click();
    await page.getByText("press Ctrl+Z once").waitFor();
    expect(await button(page, "Undo").count()).toBe(0);
    expect(await inWord(page)).toEqual(['<hl c="yellow">body</hl><note>[[note]]</note>']);

    await button(page, "Fix a copy").click();
    const [copy] = await openedInWord(page);
    expect(showDocx(copy)).toEqual(['<hl c="yellow">body</hl><note><hl c="yellow">note</hl></note>']);
  });
});
