import { parseQuery } from "../../src/data/query/parse";
import { runQuery } from "../../src/data/query/run";
import { parameter } from "../../src/data/query/syntax";
import { parsePastedCells } from "../../src/data/tables/table";

const table = parsePastedCells(
  [
    "Name;Home town;Due;Since;Code;Member",
    "Lee;York;10;25/03/2024;007;TRUE",
    "O'Hara;york;9;04/03/2024;7;FALSE",
    "Émile;;0;03/04/2024;A2;TRUE",
    "Zed;50% off;;;A10;",
    "Kim;Leeds;n/a;01/01/2023;B_1;FALSE",
  ].join("\n"),
  { locale: "en-GB" },
);

function run(sql, values = []) {
  const { columns, rows } = runQuery(parseQuery(sql), table, { locale: "en-GB", values, now: new Date(2024, 2, 26) });
  return [columns.join("|"), ...rows.map((row) => row.map(({ text }) => text).join("|"))];
}

const names = (clauses, values = []) => run(`SELECT Name FROM t ${clauses}`, values).slice(1).join(" ");

test.each([
  ["WHERE ((`Due` > 0))", "Lee O'Hara"],
  ["WHERE `Due` <> 0", "Lee O'Hara Kim"],
  ["WHERE NOT Due > 9", "O'Hara Émile"],
  ["WHERE `Due` >= '10'", "Lee"],
  ["WHERE [Home town] = 'YORK'", "Lee O'Hara"],
  ["WHERE Home_town <> 'York'", "Émile Zed Kim"],
  ['WHERE "Home town" = "Leeds"', "Kim"],
  ["WHERE Name = 'O''Hara' Or Name = ‘Kim’", "O'Hara Kim"],
  ["WHERE `Home town` IS NULL", "Émile"],
  ["WHERE `Home town` IS NOT NULL And `Home town` <> ''", "Lee O'Hara Zed Kim"],
  ["WHERE Due = 0 OR Due = 9 AND Name = 'Lee'", "Émile"],
  ["WHERE Name LIKE '%e%'", "Lee Émile Zed"],
  ["WHERE Name NOT LIKE '[k-l]*'", "O'Hara Émile Zed"],
  ["WHERE Code LIKE 'A_'", "Émile"],
  ["WHERE t.Due IN (9, 0)", "O'Hara Émile"],
  ["WHERE Due BETWEEN 1 AND 9 AND Due * 2 - 1 = 17", "O'Hara"],
  ["WHERE Code = '7'", "O'Hara"],
  ["WHERE Code = 7", "Lee O'Hara"],
  ["WHERE Member = True", "Lee Émile"],
  ["WHERE Member = 0", "O'Hara Kim"],
  ["WHERE Since = #03/04/2024#", "O'Hara"],
  ["WHERE Since = '03/04/2024'", "Émile"],
  ["WHERE Since < {d '2024-01-01'}", "Kim"],
  ["WHERE Since > Date() - 7 AND Year(Since) = 2024", "Lee Émile"],
  ["ORDER BY `Name` ASC", "Émile Kim Lee O'Hara Zed"],
  ["ORDER BY Due", "Zed Émile O'Hara Lee Kim"],
  ["ORDER BY Since DESC;", "Émile Lee O'Hara Kim Zed"],
  ["WHERE Code LIKE 'A%' ORDER BY Code DESC , 1", "Zed Émile"],
])("%s", (clauses, expected) => expect(names(clauses)).toBe(expected));

test.each([
  ["`Sheet1$`", "Sheet1"],
  ["`'Paid, or not$'` ", "Paid, or not"],
  ["[Sheet1$] s", "Sheet1"],
  ['"dbo"."People"', "People"],
  ["C:\\Ann's lists\\Elsewhere, 2.csv", "C:\\Ann's lists\\Elsewhere, 2.csv"],
])("FROM %s", (source, name) => {
  const query = parseQuery(`SELECT * FROM ${source} WHERE ((Due = 1)) ORDER BY Name`);
  expect([query.table, query.written]).toEqual([name, { where: "((Due = 1))", orderBy: "Name" }]);
});

test("columns are chosen, named, counted and totalled", () => {
  expect(run("SELECT TOP 1 name, Name & ': ' & Due AS [Who owes] FROM t")).toEqual(["Name|Who owes", "Lee|Lee: 10"]);
  expect(run("SELECT DISTINCT [Home town] FROM t WHERE Due > 0")).toEqual(["Home town", "York"]);
  expect(run("SELECT COUNT(*), MAX(Due) FROM t WHERE Due > 99")).toEqual(["Expr1000|Expr1001", "0|"]);
  const grouped = "SELECT [Home town], SUM(Due) AS Total FROM t WHERE Due >= 0 GROUP BY [Home town] ORDER BY Total";
  expect(run(grouped)).toEqual(["Home town|Total", "|0", "York|19"]);
});

test("a merged value is never read as SQL or as a wildcard", () => {
  const mark = parameter(0);
  expect(names(`WHERE Name = '${mark}'`, [{ text: "O'Hara" }])).toBe("O'Hara");
  expect(names(`WHERE Name = '${mark}'`, [{ text: "x' OR '1'='1" }])).toBe("");
  expect(names(`WHERE [Home town] LIKE '%${mark}%'`, [{ text: "%" }])).toBe("Zed");
  expect(names(`WHERE Code = ${mark}`, [table.rows[0][4]])).toBe("Lee");
  expect(names(`WHERE Due = ${mark}`, [{ text: "£9.00", number: 9 }])).toBe("O'Hara");
  expect(names(`WHERE Since = #${mark}#`, [table.rows[2][3]])).toBe("Émile");
});

test.each([
  ["DELETE FROM t", /where SELECT should be/],
  ["SELECT * FROM a INNER JOIN b ON a.x = b.x", /several tables/],
  ["SELECT * FROM t WHERE (Due > 0", /ends where a closing bracket/],
  ["SELECT * FROM t WHERE Due > 0 LIMIT 3", /"LIMIT 3"/],
  ["SELECT * FROM t WHERE Owed > 0", /no column "Owed"/],
  ["SELECT * FROM t WHERE Soundex(Name) = 'x'", /SOUNDEX/],
  ["SELECT * FROM t WHERE Since > #soon#", /"soon" is not a date/],
  ["SELECT SUM(Due) FROM t", /"n\/a", which is not a number/],
  [`SELECT * FROM t WHERE ${"(".repeat(5000)}`, /nested/],
])("query %# is refused", (sql, message) => expect(() => run(sql)).toThrow(message));
