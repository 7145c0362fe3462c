import { loadLexicon } from "../../src/languages";
import { labelOf, lineAt, splitLines } from "../../src/text/lines";
import { endingOf, startsSentence } from "../../src/text/sentences";

test("lines leave out their white space, and keep a page break", () =>
  expect(splitLines("\t one \v\v\ftwo").map(({ start, end, text }) => [start, end, text])).toEqual([
    [2, 5, "one"],
    [7, 7, ""],
    [8, 12, "\ftwo"],
  ]));

test.each([
  ["• rope", "•", "bullet"],
  ["- rope", "-", "bullet"],
  ["4.2.1 Fares", "4.2.1", "number"],
  ["12\tFares", "12", "number"],
  ["7 – Fares", "7", "number"],
  ["§ 4a Tarif", "§ 4a", "number"],
  ["(iv) rope", "(iv)", "letter"],
  ["\uFFFCč) lano", "č)", "letter"],
  ["-5 degrees", undefined, undefined],
  ["it) with", undefined, undefined],
  ["12 boats", undefined, undefined],
  ["7 – 9 knots", undefined, undefined],
  ["J. R. Reed", undefined, undefined],
])("the label of %s", (line, text, kind) => expect([labelOf(line)?.text, labelOf(line)?.kind]).toEqual([text, kind]));

test.each([
  ["at the quay", "word"],
  ["asked Dr.", "word"],
  ["the pi-", "hyphen"],
  ["a rope; and", "semicolon"],
  ["(at noon.)", "sentence"],
  ["“Cast off!”", "speech"],
  ["码头。", "sentence"],
])("the ending of %s", async (text, ending) => expect(endingOf(text, await loadLexicon(["en"]))).toBe(ending));

test.each([
  ["|Reed", true],
  ["(a) |Reed", true],
  ["We left. “|Reed", true],
  ["We met |Reed", false],
  ["We met Mr. |Reed", false],
])("a sentence starts at %s: %s", async (marked, expected) =>
  expect(startsSentence(marked.replace("|", ""), marked.indexOf("|"), await loadLexicon(["en"]))).toBe(expected),
);

test("the line at a place is read from the text near it, however long the paragraph", () => {
  const long = "word ".repeat(2000);
  expect(lineAt(`${long}\v  let a = 1; \v${long}`, long.length + 5)).toBe("let a = 1;");
  expect(lineAt("one\vtwo", 3)).toBe("one");
  expect(lineAt("x".repeat(10_000), 5000)).toHaveLength(2000);
});
