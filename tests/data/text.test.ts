import { decodeText } from "../../src/data/text";

const little = (text) => Buffer.from(text, "utf16le");
const big = (text) => little(text).swap16();
const narrow = (text) => Buffer.from(text, "latin1");

describe.each(["été\t“œuf” €\r\n", "слово\tзначение\n", "用語\t定義の一つ\n"])("%j", (text) => {
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["marked UTF-8", Buffer.from(`\uFEFF${text}`)],
    ["marked UTF-16LE", little(`\uFEFF${text}`)],
    ["marked UTF-16BE", big(`\uFEFF${text}`)],
    ["UTF-16LE", little(text)],
    ["UTF-16BE", big(text)],
    ["UTF-8 ended by Ctrl+Z", Buffer.from(`${text}\x1A`)],
  ])("in %s", (_, bytes) => expect(decodeText(bytes)).toBe(text));
});

test("Windows-1252 has its own characters where Latin-1 has controls", () => {
  const warnings = [];
  expect(decodeText(narrow("\xE9t\xE9 \x93\x9Cuf\x94 \x80 l\x92an"), "a.csv", warnings)).toBe("été “œuf” € l’an");
  expect(warnings).toEqual([]);
});

test.each([
  ["Cyrillic", "\xF1\xEB\xEE\xE2\xEE"],
  ["Mac Roman", "Ren\x8Ee"],
  ["Chinese", "caf\xA8\xA6"],
  ["DOS", "Ren\x82e"],
])("%s is pointed out", (_, text) => {
  const warnings = [];
  decodeText(narrow(text), "a.csv", warnings);
  expect(warnings).toEqual([expect.stringContaining("Windows-1252")]);
});

test.each([
  ["%PDF-1.7", /a\.txt is a PDF/],
  ["{\\rtf1 word}", /RTF/],
  ["PK\x03\x04", /zip/],
  ["\x01\x02\0\0\x03\xFF\0\x04\x05", /binary/],
  ["\xFF\xFE\0\0a\0\0\0", /UTF-32/],
  ["\xC3\xA9t\xC3\xA9\ncaf\xE9", /line 2 is damaged/],
])("%j is refused", (text, message) => expect(() => decodeText(narrow(text), "a.txt")).toThrow(message));
