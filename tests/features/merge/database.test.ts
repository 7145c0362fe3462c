import { runNow } from "../../../src/core/progress";
import { DocxPackage } from "../../../src/docx/package/docx-package";
import { showDocx } from "../../support/markup";
import { mergeOf, partText, table } from "./support";

const DATA = ["Boss,Name,Days", "O'Hara,Kit,10", "Ng,Jo,4", "O'Hara,Ida,9", "x' OR 'a'='a,Lou,1"];
const field = (query, switches = "") =>
  `{DATABASE \\d "{FILENAME \\p}/../staff.xlsx" \\s "${query}" ${switches}|stale}`;
const TEAM = "SELECT [Name], [Days] AS Leave FROM [Sheet1$] WHERE [Boss] = '«Boss»' ORDER BY [Days]";

function first(lines, options = {}) {
  const merge = mergeOf(lines, DATA, { records: "1", ...options });
  const bytes = runNow(merge.combined());
  const text = showDocx(bytes).map((line) => line.replace(/<\/?p\b[^>]*>/g, ""));
  return { text, xml: partText(DocxPackage.open(bytes)), report: merge.report };
}

test.each([
  [field(TEAM, "\\h"), [table("Name;Leave", "Ida;9", "Kit;10"), ""]],
  [`a${field(TEAM, "\\f 2")}b`, ["a", table("Kit;10"), "b"]],
  [field(TEAM, "\\t 1"), [table("Ida;9"), ""]],
  [`a ${field("SELECT SUM(Days) FROM t WHERE Boss = «Boss»", "\\# 0.0")} b`, ["a 19.0 b"]],
  [`a${field("SELECT * FROM t WHERE Days > 99", "\\h")}b`, ["ab"]],
  [
    `<bookmark name="team">${field(TEAM)}</bookmark>{=SUM(team B:B)}`,
    [expect.stringContaining("Kit"), expect.stringMatching(/19$/)],
  ],
])("%s", (line, expected) => {
  const { text, xml } = first([line]);
  expect(text).toEqual(expected);
  expect(xml).not.toContain("staff.xlsx");
});

test("a value is never read as part of the query", () => {
  expect(first([field(TEAM)], { records: "4" }).text[0]).toBe(table("Lou;1"));
});

test("a format gives borders and a bold heading row, which repeats on each page", () => {
  const { xml } = first([field(TEAM, '\\l "15" \\b "49" \\h')]);
  expect(xml).toMatch(/<w:tblBorders>.*<w:tblHeader\/>.*<w:b\/>.*Leave/);
  expect(first([field(TEAM, "\\h")]).xml).not.toMatch(/tblBorders|<w:b\/>/);
});

test("a query that cannot be run is reported, and shows no other record's result", () => {
  const { xml, report } = first([field("SELECT Phone FROM t WHERE Boss = '«Boss»'")]);
  expect(report.problems).toMatchObject([{ problem: expect.stringContaining("Phone") }]);
  expect(xml).not.toContain("stale");
});

describe("a record without a key gets nobody's rows", () => {
  const KEYLESS = ["Boss,Name", ",Kit", ",Jo", "#N/A,Ida", "#N/A,Lou", "Ng,Max"];
  const letters = (where) => {
    const merge = mergeOf([`[${field(`SELECT MAX(Name) FROM t WHERE ${where}`)}]`], KEYLESS);
    return { texts: [...merge.files()].map(({ bytes }) => showDocx(bytes)[0]), problems: merge.report.problems };
  };

  test.each([
    "Boss = '«Boss»'",
    "«Boss» = Boss",
    "Boss IN ('«Boss»', 'x')",
    "Boss LIKE '%«Boss»%'",
    "UCASE(Boss) = UCASE('«Boss»') AND Name &lt;> ''",
    "Boss BETWEEN '«Boss»' AND 'Z'",
  ])("%s", (where) => {
    expect(letters(where)).toMatchObject({
      texts: ["[]", "[]", "[]", "[]", "[Max]"],
      problems: [{ problem: expect.stringContaining("empty"), records: [1, 2, 3, 4] }],
    });
  });

  test.each(["Boss = ''", "'«Boss»' = '' AND Boss IS NULL"])("but %s asks for blanks", (where) => {
    expect(letters(where).texts[0]).toBe("[Kit]");
  });
});

test.each([
  ["an unknown column", '\\s "SELECT Phone FROM t"|stale}'],
  ["no query", "|stale}"],
  ["a bad switch", '\\s "SELECT SUM(Days) FROM t" \\#|stale}'],
  ["a page number in its query", '\\s "SELECT Name FROM t WHERE Days = {PAGE}"|stale}'],
  ["no end", '\\s "SELECT Name FROM t"'],
])("with %s, neither the letter nor the report has its path or password", (_, rest) => {
  const { xml, report } = first([`a{DATABASE \\c "PWD=hunter2" \\d "staff.mdb" ${rest}`]);
  expect(report.problems).toHaveLength(1);
  expect(xml + JSON.stringify(report)).not.toMatch(/hunter2|staff|stale/);
});
