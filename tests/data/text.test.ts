import { decodeText } from "../../src/data/encoding/text";

const little = (text) => Buffer.from(text, "utf16le");
const big = (text) => little(text).swap16();
const narrow = (text) => Buffer.from(text, "latin1");

/** The text, and then any warnings. */
function read(raw, options) {
  const warnings = [];
  return [decodeText(narrow(raw), "a.csv", warnings, options), ...warnings];
}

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

describe.each([
  ["cs-CZ", "windows-1250", "Přemysl Kučera;Třebíč", "P\xF8emysl Ku\xE8era;T\xF8eb\xED\xE8"],
  ["pl-PL", "windows-1250", "Łucja Bąk;Gdańsk", "\xA3ucja B\xB9k;Gda\xF1sk"],
  ["tr-TR", "windows-1254", "Ayşe Yıldız;Muğla", "Ay\xFEe Y\xFDld\xFDz;Mu\xF0la"],
  ["lt-LT", "windows-1257", "Eglė Žukauskaitė;Šiauliai", "Egl\xEB \xDEukauskait\xEB;\xD0iauliai"],
  [
    "ru-RU",
    "windows-1251",
    "Ольга Смирнова;Тверь",
    "\xCE\xEB\xFC\xE3\xE0 \xD1\xEC\xE8\xF0\xED\xEE\xE2\xE0;\xD2\xE2\xE5\xF0\xFC",
  ],
  ["el-GR", "windows-1253", "Ελένη Παππά;Πάτρα", "\xC5\xEB\xDD\xED\xE7 \xD0\xE1\xF0\xF0\xDC;\xD0\xDC\xF4\xF1\xE1"],
  ["ja-JP", "shift_jis", "山田 さくら;能登", "\x8ER\x93c \x82\xB3\x82\xAD\x82\xE7;\x94\x5C\x93o"],
  [
    "zh-CN",
    "gbk",
    "王小明;上海市浦东新区",
    "\xCD\xF5\xD0\xA1\xC3\xF7;\xC9\xCF\xBA\xA3\xCA\xD0\xC6\xD6\xB6\xAB\xD0\xC2\xC7\xF8",
  ],
  ["zh-TW", "big5", "陳美玲;台北市", "\xB3\xAF\xAC\xFC\xAC\xC2;\xA5x\xA5_\xA5\xAB"],
  ["ko-KR", "euc-kr", "김민수;서울특별시", "\xB1\xE8\xB9\xCE\xBC\xF6;\xBC\xAD\xBF\xEF\xC6\xAF\xBA\xB0\xBD\xC3"],
])("%s", (locale, name, text, raw) => {
  test("is read in the locale's code page, with no warning", () => {
    expect(read(raw, { locale })).toEqual([text]);
  });

  test("is recognised elsewhere, with a warning", () => {
    expect(read(raw, { locale: "en-US" })).toEqual([text, expect.stringContaining(name)]);
  });
});

test.each([
  [
    "Søren Møller;José Núñez;François;Müller;ciência",
    "S\xF8ren M\xF8ller;Jos\xE9 N\xFA\xF1ez;Fran\xE7ois;M\xFCller;ci\xEAncia",
  ],
  ["Turnover £m—it’s “fine”, 5 m³ at 20 °C", "Turnover \xA3m\x97it\x92s \x93fine\x94, 5 m\xB3 at 20 \xB0C"],
])("Western text stays Western: %s", (text, raw) => expect(read(raw, { locale: "en-GB" })).toEqual([text]));

test.each([
  ["macintosh", "Ren\x8Ee Lef\x8Fvre", "Renée Lefèvre"],
  ["ibm850", "J\x81rgen K\x84stner, Stra\xE1e", "Jürgen Kästner, Straße"],
])("%s is recognised", (name, raw, text) => {
  expect(read(raw, { locale: "en-US" })).toEqual([text, expect.stringContaining(name)]);
});

test("an encoding can be chosen, and a choice that cannot be right is pointed out", () => {
  expect(read("H\xE9l\xE8ne", { encoding: "CP1250" })).toEqual(["Hélčne"]);
  expect(read("\xEF\xBB\xBF\xC3\xA9", { encoding: "1250" })).toEqual(["é"]);
  expect(read("\xC3\xA9", { encoding: "latin-1" })).toEqual(["Ã©", expect.stringContaining("looks like UTF-8")]);
  expect(read("a\nb\xE9", { encoding: "utf8" })[1]).toMatch(/Line 2 of a.csv is not utf-8/);
  expect(() => read("a", { encoding: "klingon" })).toThrow(/not a known encoding.*windows-1250/);
});

test.each([
  ["%PDF-1.7", /a\.txt is a PDF/],
  ["{\\rtf1 word}", /RTF/],
  ["PK\x03\x04", /zip/],
  ["\x01\x02\0\0\x03\xFF\0\x04\x05", /binary/],
  ["\xFF\xFE\0\0a\0\0\0", /UTF-32/],
  ["\xC3\xA9t\xC3\xA9\ncaf\xE9", /line 2 is damaged/],
])("%j is refused", (text, message) => expect(() => decodeText(narrow(text), "a.txt")).toThrow(message));
