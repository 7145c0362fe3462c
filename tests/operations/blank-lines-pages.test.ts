import { strToU8, unzipSync, zipSync } from "fflate";
import { check } from "../../src/library/fix";
import { ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";
import { withPart } from "../support/with-part";

const RELATIONSHIP =
  '<Relationship Id="app" Target="docProps/app.xml" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/extended-properties"/>';

/** Eight recorded pages, each with one empty line after its number. */
function saved(pages, { application = "Microsoft Office Word", characters = 16 } = {}) {
  const body = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((page) => [`${page > 1 ? "<newpage/>" : ""}${page}`, "", "."]);
  const related = withPart(buildDocx(body), "_rels/.rels", (xml) => xml.replace("</Rel", `${RELATIONSHIP}</Rel`));
  const statistics = `<Properties><Pages>${pages}</Pages><Characters>${characters}</Characters><Application>${application}</Application></Properties>`;
  return zipSync({ ...unzipSync(related), "docProps/app.xml": strToU8(statistics) });
}

const run = (bytes, pages) => check(bytes, ticked({ blankLines: { pages } }));
const pagesOf = (entries) => entries.map(({ message }) => /“(\d)”/.exec(message)![1]).join("");

test.each([
  ["agrees", saved(8), "3456", "", /agree with its own count of 8 pages/],
  ["is higher", saved(9), "345", "26", /give 8 pages, but the file's own count is 9/],
  ["is lower", saved(7), "456", "37", /own count is 7/],
  ["is of a generator's template", saved(1, { characters: 9000 }), "3456", "", /saved in the file\.$/],
  ["is damaged", saved("<"), "3456", "", /saved in the file\.$/],
])("where the file's own count %s", async (_, bytes, sure, suggested, finding) => {
  const report = await run(bytes, "3-6");
  expect([pagesOf(report.changes), pagesOf(report.suggestions)]).toEqual([sure, suggested]);
  expect(report.findings.map(({ message }) => message)).toEqual([expect.stringMatching(finding)]);
});

test("a page past the recorded breaks but within the file's count is suggested", async () => {
  expect(pagesOf((await run(saved(9), "9")).suggestions)).toBe("8");
});

test.each([
  [saved(8), /ended on page 8 when it was saved\.$/],
  [saved(30), /up to 8 only\. The add-in gets the real pages/],
  [saved(30, { application: "LibreOffice/7.4" }), /Saving it in Word/],
])("a refusal advises saving in Word only if Word did not save the file (%#)", (bytes, message) =>
  expect(run(bytes, "20")).rejects.toThrow(message),
);

test.each([
  ["after a split row it is a repeat", "a<newpage/>b", "About page 2"],
  ["after a whole row it is new", "a", "About page 2"],
])("a recorded break at the start of a row: %s", async (_, first, where) => {
  const table = `<table><tr><td>x</td><td>${first}</td></tr><tr><td><newpage/>c</td><td>d</td></tr></table>`;
  expect((await run(buildDocx([table, "e", "", "f"]), "")).changes).toMatchObject([{ where }]);
});
