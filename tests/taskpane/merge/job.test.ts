import { runNow } from "../../../src/core/progress";
import { parsePastedCells } from "../../../src/data/tables/table";
import { Template } from "../../../src/features/merge";
import { NO_CHOICES, patternOf } from "../../../src/taskpane/merge/choices";
import { draftOf, mergeOf, mergeToFiles } from "../../../src/taskpane/merge/job";
import { buildTemplate } from "../../features/merge/support";
import { showDocx } from "../../support/markup";

function jobOf(line, cells, choices = {}) {
  const template = runNow(Template.open(buildTemplate([line]), "Letter.dotx"));
  const table = parsePastedCells(cells, { locale: "en-US", headerRow: 1 });
  return { template, table, locale: "en-US", choices: { ...NO_CHOICES, ...choices } };
}

test("a preview leaves empty, and names, what stops the merge", () => {
  const job = jobOf('«Name»/«constructor»/{FILLIN "Room?"}/{FILLIN "Day?" \\d Monday}', "Name\nAnn");
  expect(() => mergeOf(job)).toThrow('"constructor"');
  const { merge, blanks } = draftOf(job);
  expect(blanks).toEqual(["«constructor»", "“Room?”"]);
  expect(showDocx(runNow(merge.preview(1)).bytes)).toEqual(["Ann///Monday"]);
});

test("a condition's column and value are text, whatever signs they hold", () => {
  const conditions = [{ column: "A>1", operator: "=", value: "=x" }];
  expect(mergeOf(jobOf("«A»", "A\tA>1\n2\ty\n0\t=x", { conditions })).records).toEqual([2]);
});

test("an answer kept from another template is not reported as unused", () => {
  const job = jobOf("«Name»", "Name\nAnn", { answers: new Map([["Room?", "2"]]) });
  expect(runNow(mergeToFiles(job, { download: true, extension: ".docx" })).report.notes).toEqual([]);
});

test.each([
  [false, true, { form: "document", file: { name: "Letter (merged).docx" } }],
  [true, true, { form: "zip", file: { name: "Letter (merged).zip" } }],
  [true, false, { form: "files", files: [{ name: "Letter 1.docx" }, { name: "Letter 2.docx" }] }],
])("separate: %s, can download: %s", (isSeparate, download, expected) => {
  const job = jobOf("«Name»", "Name\nAnn\nBo", { isSeparate });
  expect(runNow(mergeToFiles(job, { download, extension: ".docx" }))).toMatchObject({
    ...expected,
    report: { records: 2 },
  });
});

test("braces in the template's name are not read as columns", () => {
  expect(patternOf({ namePattern: " " }, "Offer {draft}.docx")).toBe("Offer draft {#}");
});
