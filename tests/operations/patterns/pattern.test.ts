import fc from "fast-check";
import { parseList } from "../../../src/data/lists/list";
import { Pattern } from "../../../src/operations/shared/patterns/pattern";
import { PatternRow } from "../../../src/operations/shared/patterns/rows";
import { runs } from "../../support/runs";

const hits = (source, text) => new Pattern(source).find(text).map(({ start, end }) => text.slice(start, end));

test.each([
  ["b?d", "bad bed bread", ["bad", "bed"]],
  ["b*d", "bird band", ["bird", "band"]],
  ["<été>", "été étés société", ["été"]],
  ["<e\u0301te\u0301>", "été ete e\u0301te\u0301", ["été", "e\u0301te\u0301"]],
  ["é{2}", "ée\u0301 ee", ["ée\u0301"]],
  ["[a\u0300-e\u0301]", "a e à ç ù", ["à", "ç"]],
  ["\u212B", "\u212B\u00C5", ["\u212B"]],
  ["[0-9]@", "12", ["1", "2"]],
  ["[0-9]{1,}", "12 345", ["12", "345"]],
  ["x{2;3}", "x xxxx", ["xxx"]],
  ["ab{0,1}c", "ac abc abbc", ["ac", "abc"]],
  ["(ab){2}", "ab abab", ["abab"]],
  ["[!a-z ]", "a B", ["B"]],
  ["[a\\-c-]", "ab-c", ["a", "-", "c"]],
  ["[*][!][@]", "*!@", ["*!@"]],
  ["\\(*\\)", "(a) (b)", ["(a)", "(b)"]],
  ["$1.5", "$1x5 $1.5", ["$1.5"]],
  ["^#^$^w^?", "4é \t!", ["4é \t!"]],
  ["[^0160^32]^0151^u8230^^", "\u00A0—…^", ["\u00A0—…^"]],
  ["^t^l^13^p^~^-", "\t\v\n\n\u2011\u00AD", ["\t\v\n\n\u2011\u00AD"]],
  ["?x", "😀x", ["😀x"]],
  ["(<[a-z]@>) \\1>", "to the the then", ["the the"]],
  ["Cat", "cat", []],
  ["\\[*@\\]", "[a] and [b c]", ["[a]", "[b c]"]],
  ["a(*)\\1{1,}c", "abbc", ["abbc"]],
])("%s in %j", (source, text, expected) => expect(hits(source, text)).toEqual(expected));

test.each([
  ["(a", "", /\( is never closed/],
  ["a)", "", /\) has no \(/],
  ["[a", "", /\[ is never closed/],
  ["[z-a]", "", /range z-a must go up/],
  ["a{3,1}", "", /must go up/],
  ["a{999}", "", /over 255/],
  ["a{b}", "", /starts no count/],
  ["@a", "", /no character or group before/],
  ["*", "", /match everywhere/],
  ["a\\", "", /ends in a backslash/],
  ["^q", "", /\^q is not one of Word's codes/],
  ["^b", "", /section break/],
  ["((a{200}){200})", "", /multiply/],
  ["\\1(a)", "", /does not come before/],
  ["(a)", "\\2", /group that the pattern lacks/],
  ["a", "^f", /not inserted/],
])("%s → %s is refused by its line", (first, second, message) => {
  const read = () => new PatternRow({ first, second, line: 7 }, true);
  expect(read).toThrow(message);
  expect(read).toThrow("on line 7");
});

test("finds what a regular expression finds, groups included", () => {
  const atom = fc.constantFrom(["a", "a"], ["b", "b"], ["?", "[^]"], ["[!a]", "[^a]"], ["(ab)", "(ab)"]);
  const count = fc.constantFrom(["", ""], ["", ""], ["@", "+?"], ["{1,}", "+"], ["{0,2}", "{0,2}"], ["*", "[^]*?"]);
  const items = fc.array(fc.tuple(atom, count), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(items, fc.stringMatching(/^[abc]{0,14}$/), (parts, text) => {
      fc.pre(parts.some(([, [times]]) => times !== "{0,2}"));
      const [ours, theirs] = [0, 1].map((side) => parts.map(([one, times]) => one[side] + times[side]).join(""));
      const found = new Pattern(ours)
        .find(text)
        .map(({ groups }) => groups.map(({ start, end }) => text.slice(start, end)));
      expect(found).toEqual(
        [...text.matchAll(new RegExp(theirs, "g"))].map((match) => [...match].map((each) => each ?? "")),
      );
    }),
    { seed: 14, numRuns: runs(600) },
  );
});

test("a pattern that would take a regular expression for ever ends, or is refused", () => {
  expect(hits(`${"*e".repeat(20)}!`, "e".repeat(5000))).toEqual([]);
  expect(hits(`(e)\\1${"*e".repeat(20)}!`, "e".repeat(5000))).toEqual([]);
  expect(() => hits("(*e)(*e)*\\1!", "e".repeat(300))).toThrow("takes too long");
});

test.each([
  [
    "keywords",
    "9{1,3}\n[,;] x\na, b",
    [
      ["9{1,3}", ""],
      ["[,;] x", ""],
      ["a, b", ""],
    ],
  ],
  [
    "keywords",
    '"*"\tQuoted.\n"a{1,2}"',
    [
      ['"*"', "Quoted."],
      ["a{1,2}", ""],
    ],
  ],
  ["find", "pattern;note\nx{2;3};why", [["x{2;3}", "why"]]],
  [
    "replace",
    "[ ]{2,},^32\n[,;]{2},\\,",
    [
      ["[ ]{2,}", "^32"],
      ["[,;]{2}", "\\,"],
    ],
  ],
  [
    "replace",
    "^p^p;^p\n^p^p;^p",
    [
      ["^p^p", "^p"],
      ["^p^p", "^p"],
    ],
  ],
])("a %s list of patterns: %j", (kind, text, expected) => {
  const { entries, warnings } = parseList(text, { kind, patterns: true });
  expect([entries.map(({ first, second }) => [first, second]), warnings]).toEqual([expected, []]);
});

test.each([
  ["[0-9]@", true],
  ["colo{1,2}r", true],
  ["^p^p", true],
  ["<pre", true],
  ["[sic]", false],
  ["Why?", false],
  ["C++", false],
  ["<b>", false],
  ["me@example.org", false],
  ["s?t", true],
  ["[a-f]x", true],
  [" {2,}", true],
  ["[e-mail]", false],
  ["[1-3]", false],
  ["M*A*S*H", false],
  ["Leser*innen", false],
  ["example.org/page?id", false],
  ["C:\\1999", false],
])("that %s looks like a pattern is said in a plain list: %s", (entry, isSaid) =>
  expect(parseList(`${entry}\tx`, { kind: "replace" }).warnings.some((each) => each.includes("wildcard"))).toBe(isSaid),
);
