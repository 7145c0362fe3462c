import { parsePastedCells, readTable } from "../../src/data/tables/table";

const read = (text, options = {}, name = "d.csv") =>
  readTable(Buffer.from(text), name, { locale: "en-US", ...options });
const show = ({ columns, rows }) =>
  [columns, ...rows.map((row) => row.map(({ text }) => text))].map((row) => row.join("|"));
const warned = (patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test.each(
  [
    ["Name,Zip\r\nIda,00501\r\n", ["Name|Zip", "Ida|00501"]],
    ["Name;Sum\rIda;1,5\r", ["Name|Sum", "Ida|1,5"]],
    ["Name\tNote\nIda\ta, b; c", ["Name|Note", "Ida|a, b; c"]],
    ["Name|Town\nIda|Ely", ["Name|Town", "Ida|Ely"]],
    ["sep=;\nName, full;Town\nLee, Ida;Ely", ["Name, full|Town", "Lee, Ida|Ely"]],
    ['Name, Note\n Ida , "a, ""b""\r\nc"', ["Name|Note", 'Ida|a, "b"\nc']],
    ['Name,Size\n"Big" Al,24"', ["Name|Size", '"Big" Al|24"']],
    ['Zip,Sum\n="00501",0.30000000000000004', ["Zip|Sum", "00501|0.3"]],
    ["\n,,,\n,Name,Town,\n,,,\n,Ida,Ely,\n\n", ["Name|Town", "Ida|Ely"]],
    ["Name\nLee, Ida\nOrr, Al", ["Name", "Lee, Ida", "Orr, Al"]],
    ["Sum\n12,5\n3,25", ["Sum", "12,5", "3,25"]],
    ["Name\n\nIda\nAl", ["Name", "Ida", "Al"]],
    ["Name,Town", ["Name|Town"]],
    ["A,B,C\nx,,\ny,z,w", ["A|B|C", "x||", "y|z|w"]],
    ["Members\nName,Town\nIda,Ely", ["Name|Town", "Ida|Ely"], /Line 1.*title/],
    ["Members, by town\n\nName;Town\nIda;Ely", ["Name|Town", "Ida|Ely"], /title/],
    ["Members, by town\nName,Town,Age\nIda,Ely,3", ["Name|Town|Age", "Ida|Ely|3"], /title/],
    ["Members;;\nPrinted;2024-05-01;\nName;Town;Age\nIda;Ely;3", ["Name|Town|Age", "Ida|Ely|3"], /title/, /title/],
    ["By,Ida,\n,,\nName,Town,Age\nAl,Ely,3", ["Name|Town|Age", "Al|Ely|3"], /title/],
    ["Members in 2024\n\nName\nIda\nAl", ["Name", "Ida", "Al"], /title/],
    ["Sales,,\nName,2023,2024\nIda,1,2", ["Name|2023|2024", "Ida|1|2"], /title/, /looks like data/],
    ["Name,2023\nIda,n/a\nAl,2", ["Name|2023", "Ida|n/a", "Al|2"], /looks like data/],
    [",Name\n0,Ida\n1,Al", ["Column 1|Name", "0|Ida", "1|Al"], /no name/],
    ["Name,Town,\nIda,Ely,new\nAl,Rye,", ["Name|Town|Column 3", "Ida|Ely|new", "Al|Rye|"], /no name/],
    ["Tel,Tel\n1,2", ["Tel|Tel1", "1|2"], /repeats a name/],
    ["A,B\n1,2\nA,B\n3,4", ["A|B", "1|2", "3|4"], /Line 3.*repeats/],
    ["A,B\nx,2\nTotal,2", ["A|B", "x|2", "Total|2"], /Line 3.*total/],
    ["A,B\nx\0\0,#DIV/0!", ["A|B", "x|#DIV/0!"], /Line 2.*error/],
    ["A,B\nx\ny,z", ["A|B", "x|", "y|z"], /Line 2.*fewer/],
    ['A,B\nx,"y\nz,w', ["A|B", 'x|"y', "z|w"], /Line 2.*not closed/],
    ['[{"a":1.5,"b":{"c":"x"}},{"d":["p","q"],"a":null}]', ["a|b.c|d", "1.5|x|", "||p, q"]],
    ['{"count":1,"items":[{"id":12345678901234567891}]}', ["id", "12345678901234567891"], /"items"/],
    ['{"a":1}\n{"a":true}\n', ["a", "1", "true"]],
    ['[["a","b"],[1,"x"]]', ["a|b", "1|x"]],
  ].map(([text, expected, ...warnings]) => [text, expected, warnings]),
)("%j", async (text, expected, warnings) => {
  const table = await read(text);
  expect(show(table)).toEqual(expected);
  expect(table.warnings).toEqual(warned(warnings));
});

test.each([
  ["", /is empty/],
  ["Name,Town\nIda,Ely\nLee, Al,Rye\nBo,Ayr", /Line 3 .* 3 values/],
  ["Name,Town\nLee, Al,Rye\nIda,Ely", /Line 2 .* 3 values/],
  ['[{"a":1},', /not valid JSON/],
  ['[{"a":1},2]', /Record 2/],
  [`[${'{"a":'.repeat(50)}1${"}".repeat(50)}]`, /nested/],
  ["<html><table>", /web page/],
])("%j is refused", (text, message) => expect(read(text)).rejects.toThrow(message));

test("an unknown locale is refused", () => expect(read("a\n1", { locale: "french!" })).rejects.toThrow(/locale/));

test("the header's line can be given", async () => {
  expect(show(await read("a,b\nc,d\ne,f", { headerRow: 2 }))).toEqual(["c|d", "e|f"]);
});

test("pasted cells split at tabs alone, and a long value is whole", () => {
  const long = "a,b;".repeat(200);
  expect(show(parsePastedCells(`N\tT\r\n"x\ny"\t${long}\r\n`, { locale: "en-GB" }))).toEqual(["N|T", `x\ny|${long}`]);
});

const column = (values, locale) =>
  parsePastedCells(["V\tW", ...values.map((value) => `${value}\tx`)].join("\n"), { locale });

test.each([
  ["en-US", ["$1,234.50", "(5)", "25%", "007", "1E+3", "−2", "3-"], [1234.5, -5, 0.25, 7, 1000, -2, -3], []],
  ["en-US", ["1.234", "12,5"], [1234, 12.5], []],
  ["fr-FR", ["1 234,50 €", "1,234"], [1234.5, 1.234], []],
  ["ja-JP", ["１２．５"], [12.5], []],
  ["de-CH", ["CHF 1'234.50"], [1234.5], []],
  ["en-IN", ["₹12,34,567.5"], [1234567.5], []],
  ["de-DE", ["1.234"], [1234], [/ambiguous.*decimal comma/]],
  ["en-US", ["1.5", "1,5"], [1.5, 1.5], [/mixes/]],
  ["en-US", ["12 High St", "555-0100", "4111111111111111", "1.2.3"], [undefined, undefined, undefined, undefined], []],
])("numbers in %s: %j", (locale, values, numbers, warnings) => {
  const table = column(values, locale);
  expect(table.rows.map(([cell]) => cell.number)).toEqual(numbers);
  expect(table.rows.map(([cell]) => cell.text)).toEqual(values);
  expect(table.warnings).toEqual(warned(warnings));
});

test.each([
  ["en-US", ["03/04/2024", "25/04/2024"], "2024-04-03T00:00", []],
  ["en-GB", ["03/04/2024", "04/25/2024"], "2024-03-04T00:00", []],
  ["en-GB", ["03/04/24"], "2024-04-03T00:00", [/ambiguous.*day first/]],
  ["en-US", ["3/4/2024 4:05 pm"], "2024-03-04T16:05", [/ambiguous.*month first/]],
  ["en-US", ["03/04/2024", "25/04/2024", "04/25/2024"], "2024-03-04T00:00", [/mixes/]],
  ["fr-CA", ["03/04/2024"], "2024-04-03T00:00", [/ambiguous/]],
  ["en-US", ["2024-04-03T23:30:00-05:00"], "2024-04-03T23:30", []],
  ["fr-FR", ["mercredi 1er août 2024 à 9h30"], "2024-08-01T09:30", []],
  ["de-DE", ["3-Mar-68"], "1968-03-03T00:00", []],
  ["ja-JP", ["2024年4月3日"], "2024-04-03T00:00", []],
  ["en-US", ["12:15 AM"], "1899-12-30T00:15", []],
  ["en-US", ["31/02/2024"], undefined, []],
  ["en-US", ["12 May Street 2024"], undefined, []],
])("dates in %s: %j", (locale, values, first, warnings) => {
  const table = column(values, locale);
  expect(table.rows[0][0].date?.toISOString().slice(0, 16)).toBe(first);
  expect(table.warnings).toEqual(warned(warnings));
});

test("an undecided column follows the others", async () => {
  const { rows, warnings } = await read("From,To\n03/04/2024,25/04/2024");
  expect(rows[0][1].number - rows[0][0].number).toBe(22);
  expect(warnings).toEqual(warned([/like the other columns/]));
});
