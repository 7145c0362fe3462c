import fc from "fast-check";
import { splitRows } from "../../src/data/csv/delimited";
import { writeCsv } from "../../src/data/csv/write";
import { decodeText } from "../../src/data/encoding/text";

test.each([
  ["é", "é"],
  ['a, "b"', '"a, ""b"""'],
  ["a\vb", '"a\nb"'],
  ["=1+1", "'=1+1"],
  [" @SUM(A1)", "' @SUM(A1)"],
  ["-2+3", "'-2+3"],
  ["+44 20 7946 0000", "'+44 20 7946 0000"],
  ["-12.5", "-12.5"],
])("%j is written %j", (cell, written) => {
  expect(Buffer.from(writeCsv([[cell, "x"]])).toString()).toBe(`\uFEFF${written},x\r\n`);
});

test("what is written reads back", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'aé",;\n ') });
  const property = fc.property(
    fc.array(fc.array(cell, { minLength: 1 })),
    fc.constantFrom(",", ";"),
    (rows, separator) => {
      const text = decodeText(writeCsv(rows, { separator })).replaceAll("\r\n", "\n");
      expect([...splitRows(text, separator)].map(({ cells }) => cells)).toEqual(rows);
    },
  );
  fc.assert(property, { seed: 1 });
});
