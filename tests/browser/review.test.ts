import { workbook } from "../data/workbooks";
import { buildDocx, showDocx } from "../support/markup";
import { accessibilityProblems } from "./accessibility";
import { carrying, heading, inWord, openOptions, row, switchOn, tick } from "./fix-tab";
import { browserSuite, button, downloadFrom, dropFiles, openedInWord, until, wordBytes } from "./harness";

const CONTRACT = [
  "The Supplier  delivers the Goods. [[Check the date]]",
  "",
  "",
  "The Buyer pays for the Goods on delivery. ",
  "“Goods” means the hives that are listed in the order.",
];
const spaced = (text) => `<p after="23">${text}</p>`;
const TIDIED = [spaced("The Supplier delivers the Goods. [[Check the date]]"), CONTRACT[3].trim(), CONTRACT[4]];
const DRAFT = [
  'This order is between <comment text="Which branch?">the bank</comment> and [Client name].',
  'The fee is <del>ten</del><ins>twelve</ins> pounds, which [Client name] pays <hl c="yellow">each month</hl>.',
  'Either side may end it <comment text="Too short">within a week</comment>.  No reason is needed.',
  "The form that we send you will say [Insert date] at the top.",
];
const READY = [
  "This order is between the bank and Ada &amp; Sons.",
  "The fee is twelve pounds, which Ada &amp; Sons pays each month.",
  "Either side may end it within a week.  No reason is needed.",
  DRAFT[3],
];

browserSuite("the check and the review", ({ open }) => {
  const openWord = (lines, options = {}) => open({ word: { platform: "windows", docx: buildDocx(lines), ...options } });

  test("in Word, two clicks tidy the document and mark nothing; marking is done once it is ticked", async () => {
    const page = await openWord(CONTRACT);
    await button(page, "Check my document").click();
    expect(await row(page, "1 defined term").getAttribute("aria-checked")).toBe("false");
    await row(page, "[[ ]] notes in 1 place").waitFor();
    await button(page, /^Apply/).click();
    await button(page, "Done").click();
    expect(await inWord(page)).toEqual(TIDIED);

    await button(page, "Check my document").click();
    await row(page, "notes in 1 place").click();
    const drawn = await page.getByRole("tree").locator("mark").last();
    expect(await drawn.evaluate((mark) => getComputedStyle(mark).backgroundColor)).toBe("rgb(255, 255, 0)");
    await tick(page, "notes in 1 place");
    await button(page, "Apply 1 change").click();
    await heading(page, "1 change made");
    expect((await inWord(page))[0]).toBe(spaced('The Supplier delivers the Goods. <hl c="yellow">Check the date</hl>'));
  });

  test("in a tab, three clicks give the tidied file, and the page shows the changes at phone width", async () => {
    const page = await open({ viewport: { width: 360, height: 740 } });
    await dropFiles(page, { "Order.docx": buildDocx(CONTRACT) });
    await button(page, "Check my document").click();
    await page.frameLocator("iframe").locator(".docfixer-toChange", { hasText: "The Supplier" }).waitFor();
    await button(page, /^Apply/).click();
    await page
      .frameLocator('iframe[title="After"]')
      .locator(".docfixer-changed", { hasText: "The Supplier" })
      .waitFor();
    expect(showDocx((await downloadFrom(button(page, "Save the fixed document"))).bytes)).toEqual(TIDIED);
  });

  /** Deals with all of DRAFT from the review, and gives the page once it says that the document is ready. */
  async function getReady(page) {
    await button(page, "Check my document").click();
    await heading(page, "Not ready to send");
    const verdict = page.getByRole("status", { name: "Verdict" });
    expect(await verdict.textContent()).toMatch(/^3 placeholders, 2 comments, .*1 highlight/);
    expect(await page.getByRole("treeitem").first().textContent()).toBe("Put right before sending");
    await button(row(page, "2 comments"), "Delete").click();
    // By keyboard: the next row is that of the tracked changes, and its first button is Accept.
    for (const key of ["ArrowDown", "Tab", "Enter"]) await page.keyboard.press(key);
    await button(row(page, "1 highlight"), "Clear highlight").click();
    await tick(page, "1 repeated space");

    await button(row(page, "3 placeholders"), "Fill in…").click();
    await page.getByRole("textbox").fill("Ada & Sons");
    await page.keyboard.press("Enter");
    await page.getByText("3 of 3").waitFor();
    expect(await accessibilityProblems(page)).toEqual([]);
    await button(page, "this one").click();
    await verdict.getByText("After Apply: nothing in the way.").waitFor();
    await button(page, "Apply 6 changes").click();
    await page.getByText("Not checked: spelling").waitFor();
  }

  async function expectStillReady(page) {
    await button(page, "Check my document").click();
    await heading(page, "Ready to send");
    expect(await button(page, /^Apply/).count()).toBe(0);
    await row(page, "Ignored").click();
    await button(row(page, "1 placeholder"), "Take back").click();
    await heading(page, "Not ready to send");
  }

  test("in Word, a draft is taken to ready in one write, and is still ready when it is opened again", async () => {
    const page = await openWord(DRAFT);
    await getReady(page);
    expect([await inWord(page), await page.evaluate("simulatedWord.counters.writingSyncs")]).toEqual([READY, 1]);
    const settings = await page.evaluate("simulatedWord.office.settings");
    expect(JSON.stringify(settings)).not.toMatch(/date|form/i);
    await expectStillReady(await open({ word: { platform: "web", docx: await wordBytes(page), settings } }));
  });

  test("in a tab, a draft is taken to ready, and the saved file is still ready", async () => {
    const page = await open();
    await dropFiles(page, { "Draft.docx": buildDocx(DRAFT) });
    await getReady(page);
    const { bytes } = await downloadFrom(button(page, "Save the fixed document"));
    expect(showDocx(bytes)).toEqual(READY);
    await button(page, "Make a clean copy").click();
    await heading(page, "Make a clean copy");
    await dropFiles(page, { "Again.docx": bytes });
    await expectStillReady(page);
  });

  test("what is put right by hand goes from the review, the summary and the report", async () => {
    const page = await openWord(["Dear  [Client name],", "We meet on [Insert date].", "Ask [Insert name]."]);
    const typeOver = (text) => page.evaluate(`simulatedWord.select("${text}"); simulatedWord.type("done")`);
    await button(page, "Check my document").click();
    await row(page, "3 placeholders").waitFor();
    await typeOver("[Client name]");
    await button(page, "Check again").click();
    await row(page, "2 placeholders").waitFor();
    await button(page, "Apply 1 change").click();
    await page.getByText("2 placeholders.").waitFor();
    await typeOver("[Insert date]");
    await button(page, "Save the report").click();
    const report = showDocx((await openedInWord(page))[0]).join("\n");
    expect(report).toContain("Not ready: 1 placeholder.");
    expect(report).not.toContain("[Insert date]");
    await page.getByText("1 placeholder.").waitFor();
  });

  test("a finding names Word's own pages throughout", async () => {
    const page = await openWord(["“Hive” means a box.", "The Hive is full.", "<pagebreak/>“Hive” means a crate."]);
    await button(page, "Check my document").click();
    await row(page, "defined twice").click();
    const finding = await page.getByRole("treeitem", { level: 3 }).first().textContent();
    expect(finding.match(/(about )?page \d/gi)).toEqual(["page 1", "Page 2"]);
  });

  test("at 200% zoom the verdict and a result show, and nothing covers Apply", async () => {
    const page = await open({ viewport: { width: 640, height: 360 } });
    await dropFiles(page, { "Draft.docx": buildDocx(DRAFT) });
    await button(page, "Check my document").click();
    const isUncovered = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    expect(await page.getByText("3 placeholders", { exact: true }).first().evaluate(isUncovered)).toBe(true);
    await button(page, "Next").click();
    for (const name of [/^Apply/, "Next"]) expect(await button(page, name).evaluate(isUncovered)).toBe(true);
  });

  test("going back and a reload keep what was typed, and the way back from the last run", async () => {
    const lines = ["Dear [Client name], [[note]]"];
    const page = await openWord(lines);
    for (const name of ["Remove excess line breaks", "Term tooltips", "Keyword styling"]) {
      await button(page, new RegExp(`^${name}`)).click();
      await heading(page, name);
      await button(page, "Back to the start").click();
    }
    await button(page, /^Highlight between tags/).click();
    await page.getByText("deletes the tags").waitFor();
    await button(page, "Run").click();
    await heading(page, "1 change made");
    const openFill = async () => {
      await page.getByRole("tab", { name: "Tools" }).click();
      await button(page, /^Fill/).click();
      return page.getByRole("textbox", { name: /Client name/ });
    };
    await (await openFill()).fill("Ada");
    await button(page, "Back").click();
    expect(await (await openFill()).inputValue()).toBe("Ada");

    await page.reload();
    await button(page, "Last run").click();
    await button(page, "Open the original as a copy").click();
    expect(showDocx((await openedInWord(page))[0])).toEqual(lines);
    expect(await (await openFill()).inputValue()).toBe("Ada");
  });

  test("No preset goes back to the user's own options, also once they have been saved", async () => {
    const page = await openWord(["text"]);
    await switchOn(page, "Highlight between tags");
    const choose = (label) => page.getByLabel("Preset", { exact: true }).selectOption({ label });
    await choose("Tidy up");
    await button(page, "Presets…").click();
    await page.getByLabel("Save the current options as").fill("Mine");
    await page.keyboard.press("Enter");
    await button(page, "Back").click();
    await choose("No preset");
    expect(await page.getByRole("switch", { name: "Highlight between tags" }).isChecked()).toBe(true);
  });

  test("Next and Back go through the document, and unticks outlast a change of options", async () => {
    const lines = ["One  two.", "", "Three  four.", "End."];
    const page = await openWord(lines, { settings: carrying({ whitespace: {}, blankLines: {} }) });
    await button(page, "Preview").click();
    const stepper = page.getByRole("region", { name: "Step through the document" });
    for (const name of ["Next", "Next", "Next", "Back"]) await button(stepper, name).click();
    expect(await stepper.textContent()).toMatch(/2 of 3.*On Apply: 1 empty line after “One two.”/);
    await button(stepper, "Next").click();
    await until(page, "simulatedWord.selectedText() === ' '");
    await stepper.getByRole("checkbox").uncheck();

    await button(page, "Back to the options").click();
    await switchOn(page, "Highlight between tags");
    await button(page, "Preview").click();
    await button(page, "Apply 2 changes").click();
    await page.getByText("Not made: 1 change that you unticked.").waitFor();
    expect(await inWord(page)).toEqual(["One two.", "Three  four.", "End."]);
  });

  test("either spelling can be chosen for the whole document, and saved as a replace list", async () => {
    const page = await openWord(["Send an email.", "The email is free.", "Read each e-mail."]);
    await button(page, "Check my document").click();
    for (const name of ["1 word hyphenated two ways", "email (2) / e-mail (1)", "Use “e-mail”"])
      await row(page, name).click();
    await button(page, "Apply 2 changes").waitFor();
    const list = await downloadFrom(row(page, "Save my choices"));
    expect(Buffer.from(list.bytes).toString()).toContain("\nemail,e-mail\n");
    await button(page, "Apply 2 changes").click();
    await heading(page, "2 changes made");
    expect(await inWord(page)).toEqual(["Send an e-mail.", "The e-mail is free.", "Read each e-mail."]);
  });

  test("tags that occur nowhere are said to, and a pattern can be tried as it is typed", async () => {
    const page = await openWord(["Rooms 12 and 14"], { settings: carrying({ tags: {} }) });
    await button(page, "Preview").click();
    await page.getByText(/occur nowhere/).waitFor();
    await heading(page, "Nothing was found");
    await button(page, "Done").click();
    const find = await switchOn(page, "Find from a list");
    await find.getByLabel(/wildcard/i).check();
    await find.getByRole("textbox").fill("[0-9]{2}");
    await button(find, "Try it").click();
    await find.getByRole("status", { name: "Hits" }).getByText("2 hits").waitFor();
  });

  test("typing switches an operation on, a list says how it reads, and a preset keeps the page range", async () => {
    const page = await openWord(["text"]);
    await openOptions(page);
    await button(page, "Keyword styling").click();
    await page.getByLabel("Keywords", { exact: true }).fill("veil\ngloves");
    await page.getByText("2 keywords").waitFor();
    expect(await page.getByRole("switch", { name: "Keyword styling" }).isChecked()).toBe(true);

    await button(page, "Remove excess line breaks").click();
    const pages = page.getByLabel("Pages", { exact: true });
    await pages.fill("3-5");
    await page.getByLabel("Preset", { exact: true }).selectOption({ label: "Tidy up" });
    await page.getByText("What you typed was kept (Pages: 3-5).").waitFor();
    expect(await pages.inputValue()).toBe("3-5");
    await button(page, "Use the preset as it is").click();
    expect(await pages.inputValue()).toBe("");
    await page.reload();
    await heading(page, "All options");
  });

  test("before and after scroll together, and a workbook dropped on the Merge tab is its data", async () => {
    const lines = Array.from({ length: 120 }, (_, index) => [`Clause ${index} says little.`, ""]).flat();
    const page = await open();
    await dropFiles(page, { "Long.docx": buildDocx([...lines, "End."]) });
    await (await switchOn(page, "Remove excess line breaks")).getByLabel("Keep the spacing").uncheck();
    await button(page, "Run").click();
    await page.getByRole("tab", { name: "Side by side" }).click();
    const clause = (title) => page.frameLocator(`iframe[title="${title}"]`).getByText("Clause 40 says");
    await clause("After").waitFor();
    await clause("Before").evaluate((element) => element.scrollIntoView());
    const distance = () => clause("After").evaluate((element) => Math.abs(element.getBoundingClientRect().top));
    for (let tries = 0; tries < 200 && (await distance()) > 20; tries++) await page.waitForTimeout(25);
    expect(await distance()).toBeLessThanOrEqual(20);

    await page.getByRole("tab", { name: "Merge" }).click();
    await dropFiles(page, { "Members.xlsx": workbook({ Members: [["Name"], ["Ada"], ["Mei"]] }) });
    await page.getByRole("tabpanel", { name: "Merge" }).getByText("Members.xlsx").waitFor();
    expect(await page.getByRole("alert").count()).toBe(0);
  });
});
