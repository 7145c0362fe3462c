import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { InputError } from "../../src/core/errors";
import { readListFile } from "../../src/data/lists/file";
import { parseList } from "../../src/data/lists/list";
import { readTable } from "../../src/data/tables/table";
import { runs } from "../support/runs";
import { formatted, workbook } from "./workbooks";

const ROWS = [
  ["Name", "Sum", "Day"],
  ["Zoé", formatted(12.5, "0.00"), formatted(45385, "m/d/yy")],
];
const CSV = 'Title;;\r\nName;Sum;Day\r\n"Zoé ""Z""";1.234,5;03/04/2024\r\n';
const PARTS = unzipSync(workbook({ S: ROWS }));
const RUNS = runs(60);

const damage = fc.record({
  edits: fc.array(fc.tuple(fc.noBias(fc.nat()), fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0xff, 0x22, 0x39))), {
    maxLength: 8,
  }),
  cut: fc.option(fc.noBias(fc.nat()), { freq: 2 }),
});

function mutate(original, { edits, cut }) {
  const bytes = new Uint8Array(original);
  for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
  return cut === null || cut % 3 ? bytes : bytes.subarray(0, cut % bytes.length);
}

const whole = (bytes) => (how) => mutate(bytes, how);
const inside = (part) => (how) => zipSync({ ...PARTS, [part]: mutate(PARTS[part], how) }, { level: 0 });

test.each([
  ["CSV", whole(Buffer.from(CSV))],
  ["UTF-16", whole(Buffer.from(CSV, "utf16le"))],
  ["JSON", whole(Buffer.from('{"rows":[{"a":1e3,"b":{"c":[1,{"d":"x"}]}}]}'))],
  ["XLSX", whole(workbook({ S: ROWS }))],
  ["XLS", whole(workbook({ S: ROWS }, { bookType: "xls" }))],
  ["a sheet", inside("xl/worksheets/sheet1.xml")],
  ["a workbook's styles", inside("xl/styles.xml")],
  ["a workbook's index", inside("xl/workbook.xml")],
])("damage to %s gives a result or an InputError", async (_, damaged) => {
  const refusal = (error) => {
    if (!(error instanceof InputError)) throw error;
  };
  const kinds = fc.constantFrom("glossary", "keywords", "replace", "find");
  const property = fc.asyncProperty(damage, kinds, async (how, kind) => {
    const table = await readTable(damaged(how), "d", { locale: "fr-FR" }).catch(refusal);
    for (const row of table?.rows ?? []) expect(row).toHaveLength(table.columns.length);
    const list = await readListFile(damaged(how), "d")
      .then((text) => parseList(text, { kind }))
      .catch(refusal);
    for (const { first } of list?.entries ?? []) expect(first).not.toBe("");
  });
  await fc.assert(property, { seed: 1, numRuns: RUNS, endOnFailure: true });
});
