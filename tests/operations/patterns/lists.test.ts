import { FileHost } from "../../../src/docx/file-host";
import { planFor } from "../../../src/operations/run";
import { PatternRow } from "../../../src/operations/shared/patterns/rows";
import { tryRow } from "../../../src/operations/shared/patterns/try-row";
import { checkFix, ticked } from "../../support/check-fix";
import { buildDocx } from "../../support/markup";

const replacing = (...rows: string[][]) => ({
  replace: { patterns: true, list: rows.map((row) => row.join("\t")).join("\n") },
});

test.each([
  ["a range", [["([0-9])-([0-9])", "\\1^=\\2"]], ["<b>3</b>-<i>5</i>"], ["<b>3</b>–<i>5</i>"]],
  ["the whole match", [["<Act>", "[^&]"]], ["the <b>Act</b> says"], ["the <b>[Act]</b> says"]],
  [
    "swapped groups",
    [["(<[A-Z][a-z]@), ([A-Z][a-z]@>)", "\\2 \\1"]],
    ["by <b>Stone</b>, <i>Al</i>."],
    ["by <i>Al</i> <b>Stone</b>."],
  ],
  [
    "a moved group in two formats",
    [["([0-9]{2}) (euros)", "\\2 \\1"]],
    ["<b>4</b><i>2</i> euros."],
    ["euros <b>4</b><i>2</i>."],
  ],
  ["a stop before its note mark", [["(^2)([.,])", "\\2\\1"]], ["so<note>n</note>. On"], ["so.<note>n</note> On"]],
  [
    "rows in order",
    [
      ["a", "b"],
      ["bb", "c"],
    ],
    ["ab a"],
    ["c b"],
  ],
  ["a line break to a paragraph", [["^l", "^p"]], ["one\v<b>two</b>"], ["one", "<b>two</b>"]],
  [
    "a paragraph mark to a space",
    [["([a-z])^13([a-z])", "\\1 \\2"]],
    ["one", "<b>two</b>.", "Three"],
    ["one <b>two</b>.", "Three"],
  ],
  ["empty paragraphs", [["^13{2,}", "^p"]], ["one", "", "", "two"], ["one", "two"]],
  ["both ends of a mark", [["^w^p^w", "^p"]], ["one ", " two"], ["one", "two"]],
])("%s", (_, rows, body, expected) => checkFix(replacing(...rows), { body, expected, findings: [], stable: false }));

test("only the characters that differ are edited", async () => {
  const { plan } = await planFor(
    new FileHost(buildDocx(["a flavour of it"])),
    ticked(replacing(["(fla)vour of", "\\1vor of"])),
  );
  expect(plan.patch().paragraphs[0].replacements).toMatchObject([{ start: 7, end: 8, text: "" }]);
});

test("a * that runs into the next paragraph is only suggested", () =>
  checkFix(replacing(["\\{*\\}", ""]), {
    body: ["a {x} b {y", "c} d"],
    expected: ["a  b {y", "c} d"],
    suggestions: [/another paragraph/],
    suggested: ["a  b  d"],
  }));

test.each([
  [
    "two commented words",
    "(one) (two)",
    '<comment text="a">one</comment> <comment text="b">two</comment>',
    /cannot be moved/,
  ],
  ["an address", "([0-9])-([0-9])", "see https://example.org/4-5 now", /address/],
])("%s: left and reported", (_, find, line, message) =>
  checkFix(replacing([find, "\\2~\\1"]), { body: [line], findings: [message] }),
);

test("sentences and initials that lack their spaces are no address", () =>
  checkFix(replacing(["(.)([A-Z])", "\\1 \\2"]), {
    body: ["We left.Then J.R.Reed wrote to www.Quay.org today."],
    expected: ["We left. Then J. R. Reed wrote to www.Quay.org today."],
    findings: [/address/],
  }));

test("keywords by pattern, with their comments", () =>
  checkFix(
    { keywords: { patterns: true, bold: true, list: "<[A-Z]{2,}>\n<[a-z]@ly>\tAdverb?" } },
    { body: ["NATO met quietly"], expected: ['<b>NATO</b> met <comment text="Adverb?"><b>quietly</b></comment>'] },
  ));

test("finding by pattern, paragraph marks included", () =>
  checkFix(
    { find: { patterns: true, list: "[a-z]^13" } },
    { body: ["Ends well.", "No stop", "Fine."], findings: [/in paragraph 2/] },
  ));

test("a row leaves alone the stories that are skipped", async () => {
  const settings = ticked(replacing(["([0-9])-", "\\1^="]), { skipStories: ["footnote"] });
  const { plan } = await planFor(new FileHost(buildDocx(["1-2<note>3-4 <noproof>5-6</noproof></note>"])), settings);
  expect([plan.changes.length, plan.findings]).toEqual([1, []]);
});

test("a row can be tried: its count, and its first hits with what they would become", async () => {
  const { snapshot } = await new FileHost(buildDocx(["pages 1-2 and 3-4<note>5-6</note>"])).read();
  const row = new PatternRow({ first: "(^#)-(^#)", second: "\\1^=\\2", line: 1 }, true);
  expect(tryRow(snapshot, row, 1)).toMatchObject({ count: 3, first: [{ lead: "pages ", from: "1-2", to: "1–2" }] });
});
