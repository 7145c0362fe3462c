import { unzipSync } from "fflate";
import { utils, write } from "@e965/xlsx";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { element } from "../../src/docx/xml/element";
import { buildTemplate, table } from "../features/merge/support";
import { buildDocx, showDocx } from "../support/markup";
import { accessibilityProblems } from "./accessibility";
import { browserSuite, button, downloadFrom, dropFiles, openedInWord, pickWith, until, wordBytes } from "./harness";

const LETTER = buildTemplate(["Dear «First_Name» «Surname»,", 'See you in {FILLIN "Which room?"}.']);
const HELLO = buildTemplate(["Hello «Name»"]);
const PEOPLE = "First name,Surnames,Due\nAnn,Lee,10\nBo,Kim,0\nCy,Lee,5";
const ADDRESSES = { "people.csv": "Name,Street,Town,Flat\nAnn,1 Mill Row,Ely,\nBo,2 Elm Way,Ely,Top" };
const DARK = { bodyBackgroundColor: "#262626", isDarkTheme: true };
const GIF = Buffer.from("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7", "base64");

const textIn = (bytes) => showDocx(bytes).map((line) => line.replace(/<[^>]+>/g, ""));
const step = (page, name) => page.getByRole("region", { name, exact: true });
const says = (within, text) => within.getByText(text).first().waitFor();
const preview = (page) => page.frameLocator("iframe[title=Preview]");
const manyNames = (count) => ["Name,Town", ...Array.from({ length: count }, (_, at) => `P${at + 1},Ely`)].join("\n");

async function load(page, files) {
  await pickWith(button(page, /^(Choose a file|Change)…/), files);
  await says(step(page, "Data"), Object.keys(files)[0]);
}

browserSuite("the Merge tab", ({ open }) => {
  async function inWord(platform, docx, data?, theme?) {
    const page = await open({ word: { platform, docx, theme }, locale: "en-GB" });
    await page.getByRole("tab", { name: "Merge" }).click();
    if (data) await load(page, { "data.csv": data });
    return page;
  }

  async function inBrowser(docx) {
    const page = await open({ locale: "en-GB" });
    await dropFiles(page, { "Letter.docx": docx });
    await page.getByRole("tab", { name: "Merge" }).click();
    return page;
  }

  test("in Word: what is missing stops the merge; put right, it opens a new document and leaves the template", async () => {
    const page = await inWord("windows", LETTER);
    const before = await wordBytes(page);
    await says(page, "«First_Name», «Surname»");
    await button(page, "Merge").click();
    await says(step(page, "Data").getByRole("alert"), "Choose a file");

    await load(page, { "people.csv": PEOPLE });
    await button(page, "Merge").click();
    await says(page, "Answer this");
    await until(page, "document.activeElement.matches('select[aria-invalid=true]')");
    expect(await page.getByLabel("«Surname»").getAttribute("aria-invalid")).toBe("true");
    expect(await accessibilityProblems(page)).toEqual([]);
    await button(page, "Use Surnames").click();
    await button(page, "Merge").click();
    await until(page, "document.activeElement.matches('textarea[aria-invalid=true]')");
    expect(await page.evaluate("simulatedWord.opened.length")).toBe(0);
    await page.keyboard.type("Room <2>");

    await button(page, /only some records/).click();
    await page.getByLabel("Record numbers").fill("7");
    await says(page, "There is no record 7");
    await page.getByLabel("Record numbers").fill("");
    await button(page, "Add a condition").click();
    await page.getByLabel("Column", { exact: true }).selectOption("Due");
    await page.getByLabel("Comparison").selectOption("is above");
    await page.getByLabel("Value").fill("0");
    await says(step(page, "Records"), "2 of 3");

    await button(page, "Preview").click();
    await says(preview(page), "Dear Ann Lee,");
    await button(page, "Next record").press("Enter");
    await says(preview(page), "Dear Cy Lee,");
    expect(await accessibilityProblems(page)).toEqual([]);
    await button(page, "Page layout").click();
    await until(page, "document.querySelector('iframe').contentDocument.body.style.zoom > 0.7");

    await button(page, "Merge").click();
    await page.getByRole("heading", { name: "2 records merged" }).waitFor();
    const room = "See you in Room &lt;2>.";
    expect(textIn((await openedInWord(page))[0])).toEqual(["Dear Ann Lee,", room, "Dear Cy Lee,", room]);
    expect(await wordBytes(page)).toEqual(before);
    expect(await page.evaluate("simulatedWord.counters.writingSyncs")).toBe(0);
  });

  test.each([
    ["windows", "Insert at the cursor"],
    ["web", "Paste at the cursor"],
  ])("in Word (%s): a field is inserted for pasted cells, and merges", async (platform, label) => {
    const page = await inWord(platform, buildDocx(["Dear someone,"]));
    await button(page, "Paste cells").click();
    await page.getByRole("textbox").evaluate((box) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "Town\tFirst name\r\nEly\tAnn\r\n");
      box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    });
    await page.getByLabel("Column to insert").selectOption("First name");
    expect(await page.getByText("does not let add-ins").count()).toBe(platform === "web" ? 1 : 0);
    await page.evaluate("simulatedWord.select('someone')");
    await button(page, label).click();
    expect(await page.getByLabel("«First_name»").inputValue()).toBe("First name");
    await button(page, "Merge").click();
    expect(textIn((await openedInWord(page))[0])[0]).toBe("Dear Ann,");
  });

  test("in Word: 100,000 rows are drawn a screen at a time, and a cancelled merge opens nothing", async () => {
    const page = await inWord("windows", HELLO, manyNames(100_000));
    await button(page, "See table").click();
    await step(page, "The data").press("End");
    await page.getByRole("cell", { name: "P100000" }).waitFor();
    expect(await page.getByRole("row").count()).toBeLessThan(100);
    expect(await accessibilityProblems(page)).toEqual([]);
    await button(page, "Back").last().click();

    await page.getByLabel(/One file a record/).check();
    await button(page, "Merge").click();
    await says(step(page, "Progress"), "of 100,000");
    await button(page, "Cancel").click();
    await button(page, "Stop").click();
    await says(page, "Cancelled");
    expect(await page.evaluate("simulatedWord.opened.length")).toBe(0);
  });

  test("in Word on a Mac: separate files open one by one, from the template as it is by then", async () => {
    const page = await inWord("mac", HELLO, "Name\nAnn\nBo", DARK);
    await page.getByLabel("One file a record").check();
    await says(page, "cannot download");
    await page.getByLabel("Add a column to the file names").selectOption("Name");
    await says(page, "Ann.docx");
    expect(await accessibilityProblems(page)).toEqual([]);
    await page.evaluate("simulatedWord.select('Hello'); simulatedWord.type('Goodbye')");
    await button(page, "Merge").click();
    await button(page, "Bo.docx").click();
    expect(await accessibilityProblems(page)).toEqual([]);
    expect((await openedInWord(page)).map(textIn)).toEqual([["Goodbye Bo"]]);
  });

  test("in a browser tab: the sample is previewed beside the pane and comes back as a zip", async () => {
    const page = await inBrowser(HELLO);
    await button(page, "Try it with a sample letter").click();
    await says(step(page, "Data"), "4 records");
    await page.getByLabel(/One file a record/).check();
    await says(page, "Renewal letter 1.docx");
    await page.getByLabel("File names", { exact: true }).fill("{City}");
    await says(page, 'no column "City"');
    await page.getByLabel("File names", { exact: true }).fill("{Town}");
    await says(page, "Ashby (2).docx");
    await button(page, "More options").click();
    expect(await accessibilityProblems(page)).toEqual([]);

    await button(page, "Preview").click();
    await says(preview(page), "For your three hives, the fee is £36.");
    await page.getByLabel("Record number").fill("4");
    await page.keyboard.press("Enter");
    await says(preview(page), "nothing to pay");

    const zip = await downloadFrom(button(page, "Merge"));
    const files = unzipSync(zip.bytes);
    expect(zip.name).toBe("Renewal letter (merged).zip");
    expect(Object.keys(files)).toEqual(["Ashby.docx", "Millbrook.docx", "Ashby (2).docx", "Westcombe.docx"]);
    expect(textIn(files["Millbrook.docx"])).toContain("Your membership comes up for renewal on Monday 15 April 2030.");
    await page.locator("iframe[title=Before]").waitFor();
    expect(await button(page, "Save").isDisabled()).toBe(true);
  });

  test("in Word: the preview steps a sheet of labels at a time, and says what it leaves out", async () => {
    const labels = buildTemplate(['{SKIPIF «Name» = "P5"}«Name» {NEXT}«Name» <box>«Fax»</box>']);
    const page = await inWord("web", labels, manyNames(5));
    await button(page, "Preview").click();
    await says(preview(page), "P1 P2");
    await says(page, "needed to merge: «Fax»");
    expect(await page.getByText("Some text boxes").count()).toBe(0);
    await button(page, "Next record").click();
    await says(preview(page), "P3 P4");
    await button(page, "Open this").click();
    expect(textIn((await openedInWord(page))[0])[0]).toContain("P3 P4");
    await button(page, "Last record").click();
    await says(page, "leaves record 5 out");
  });

  test("in a browser tab: a sheet, a locale, groups, dropped rows and pictures, with doubts and problems said", async () => {
    const rows = table("Item;Qty", "«Item»;«Qty»");
    const page = await inBrowser(
      buildTemplate(['«Who» {MERGEFIELD Day \\@ "MMMM"}', '{INCLUDEPICTURE "«Who».gif"}', rows, "End"]),
    );
    const book = utils.book_new();
    utils.book_append_sheet(book, utils.aoa_to_sheet([["Note"], ["Nothing here"]]), "Notes");
    const orders = ["Who,Item,Qty,Day", "Ann,Wax,2,03/04/2030", "Ann,Veil,0,03/04/2030", "Bo,Jar,1,05/06/2030"];
    utils.book_append_sheet(book, utils.aoa_to_sheet(orders.map((line) => line.split(","))), "Orders");
    await load(page, { "orders.xlsx": write(book, { type: "buffer" }) });
    await page.getByRole("combobox", { name: "Sheet" }).selectOption("Orders");
    await says(step(page, "Data"), /03\/04\/2030/);
    await pickWith(button(page, "Change…"), { "empty.csv": "" });
    await says(step(page, "Data").getByRole("alert"), "empty.csv");
    await says(step(page, "Data"), "3 records");

    await button(page, /^Locale/).click();
    await page.getByLabel("Language and region").selectOption("de-DE");
    await says(page, "1.234,50");
    await pickWith(button(page, "Add pictures…"), { "Ann.gif": GIF });
    await says(page, "1 file added");
    await button(page, "More options").click();
    await page.getByLabel("Group by").selectOption("Who");
    await page.getByLabel(/^Drop table rows by/).selectOption("Qty");
    await page.getByLabel("When that cell is").fill("0");
    const merged = showDocx((await downloadFrom(button(page, "Merge"))).bytes).join("\n");
    expect(merged.match(/Ann April|Bo Juni|Wax|Veil|Jar|<img/g)).toEqual([
      "Ann April",
      "<img",
      "Wax",
      "Bo Juni",
      "Jar",
    ]);
    await says(page, '"Bo.gif" was not supplied');
    expect(Buffer.from((await downloadFrom(button(page, "Save the report"))).bytes).toString()).toContain("Bo.gif");
  });

  test("in Word: the saved filter, a sort, an encoding and a used sheet of labels", async () => {
    const labels = DocxPackage.open(buildTemplate([table("«Name»;{NEXT}«Name»;{NEXT}«Name»"), "."]));
    const query = element("w:query", { "w:val": "SELECT * FROM `Dues$` WHERE ((`Due` > 0)) ORDER BY `Name` ASC" });
    labels.editOrCreate("settings").append(element("w:mailMerge").append(query));
    const page = await inWord("windows", labels.save(), "Name,Owed\nZed,1");
    await says(step(page, "Records").getByRole("alert"), 'no column "Due"');
    await page.getByLabel("As saved in Word: Due > 0, sorted by Name").uncheck();
    await says(step(page, "Records"), "All");
    await page.getByLabel(/^As saved in Word/).check();

    await load(page, { "dues.csv": Buffer.from("Name,Due\nZed,5\nPaid,0\nAn\xE8ka,9", "latin1") });
    await says(step(page, "Records"), "2 of 3");
    await button(page, /^Encoding: An.ka/).click();
    await page.getByLabel("Encoding").selectOption("windows-1250");
    await says(page, "Encoding: Ančka");
    await button(page, /^Sort/).click();
    await page.getByLabel("Sort by").selectOption("Due");
    await button(page, "More options").click();
    await page.getByLabel("Start at label").fill("2");
    expect(await accessibilityProblems(page)).toEqual([]);
    await button(page, "Merge").click();
    await page.getByRole("heading", { name: "2 records merged" }).waitFor();
    expect(showDocx((await openedInWord(page))[0])[0]).toBe(table(";Zed;Ančka"));
  });

  test("in Word: a letter with nothing to merge is stopped, until a typed name is given a column", async () => {
    const page = await inWord("windows", buildDocx(["Dear {{Nmae}},"]), "Name\nAnn\nBo");
    await button(page, "Merge").click();
    await says(step(page, "Fields").getByRole("alert"), "every copy would be the same");
    await button(page, "Use Name").click();
    await button(page, "Preview").click();
    await says(preview(page), "Dear Ann,");
  });

  test("in Word on the web: labels of a custom size, for which the open document plays no part", async () => {
    const page = await inWord("web", LETTER);
    await page.getByRole("radio", { name: "Sheet of labels" }).check();
    await load(page, ADDRESSES);
    await page.getByLabel("Add a column to the labels").selectOption("Flat");
    expect(await page.getByLabel("On each label").inputValue()).toBe("{Name}\n{Street}\n{Town}\n{Flat}");
    await page.getByRole("combobox", { name: "Sheet of labels" }).selectOption("Custom size");
    await page.getByLabel("Labels across").fill("4");
    await page.getByRole("alert").getByText("Letter has only 8.5 in").waitFor();
    await page.getByLabel("Labels across").fill("2");
    await page.getByLabel("Start at label").fill("2");
    expect(await accessibilityProblems(page)).toEqual([]);
    await button(page, "Make labels").click();
    await page.getByText("Print at actual size").waitFor();
    expect(textIn((await openedInWord(page))[0])[0]).toBe("Ann\v1 Mill Row\vElyBo\v2 Elm Way\vEly\vTop");

    await button(page, "Done").click();
    await page.getByRole("radio", { name: "This document" }).check();
    await page.getByLabel("«Surname»").waitFor();
  });

  test("in a browser tab: labels, with no document to open", async () => {
    const page = await open({ locale: "en-US" });
    await button(page, "Make address labels").click();
    await load(page, ADDRESSES);
    expect(await page.getByRole("combobox", { name: "Sheet of labels" }).inputValue()).toBe("5160");
    await button(page, "Preview").click();
    await page.frameLocator("iframe[title=Preview]").getByText("2 Elm Way").waitFor();
    const { name, bytes } = await downloadFrom(button(page, "Merge"));
    expect([name, textIn(bytes)[0]]).toEqual(["Labels (merged).docx", "Ann\v1 Mill Row\vElyBo\v2 Elm Way\vEly"]);
  });
});
