import { FileHost } from "../../../src/docx/file-host";
import { fix } from "../../../src/library/fix";
import { planFor } from "../../../src/operations/run";
import { checkFix, ticked } from "../../support/check-fix";
import { buildDocx, showDocx } from "../../support/markup";

const replacing = (...rows: string[][]) => ({
  replace: { patterns: true, list: rows.map((row) => row.join("\t")).join("\n") },
});
const cell = (...lines: string[]) =>
  `<table><tr><td>${lines.length > 1 ? lines.map((line) => `<p>${line}</p>`).join("") : lines[0]}</td></tr></table>`;
const styled = (style: string, text: string) => `<p style="${style}">${text}</p>`;

const SECTION_BREAK = '<p section="nextPage"></p>';
const JOIN = ["([a-z])^13([a-z])", "\\1 \\2"];
const SQUEEZE = ["^13{2,}", "^p"];
const SCENE_BREAK = ["^13^13", "^p* * *^p"];

test.each([
  [
    "text in an empty paragraph",
    [SCENE_BREAK],
    ["<b>a</b>", styled("Quote", ""), "b"],
    ["<b>a</b>", styled("Quote", "* * *"), "b"],
  ],
  ["text in a paragraph that a row emptied", [["x", ""], SCENE_BREAK], ["a", "x", "b"], ["a", "* * *", "b"]],
  ["that text, edited again", [SCENE_BREAK, ["\\* \\*", "*^p*"]], ["a", "", "b"], ["a", "*", "* *", "b"]],
  ["an empty paragraph, doubled", [["^p", "^p^p"]], ["a", "", "b"], ["a", "", "", "", "b", ""]],
  [
    "an added paragraph is like the one above",
    [["^13b", "^p^pb"]],
    ["a", '<p list="">b</p>'],
    ["a", "", '<p list="">b</p>'],
  ],
  ["empty paragraphs at the end", [SQUEEZE], ["a", "", ""], ["a"]],
  ["empty paragraphs before a table", [SQUEEZE], ["a", "", "", cell("b"), "c"], ["a", cell("b"), "c"]],
  ["empty paragraphs before a section's end", [SQUEEZE], ["a", "", SECTION_BREAK, "b"], ["a", SECTION_BREAK, "b"]],
  ["empty paragraphs after a section break", [SQUEEZE], ["a", SECTION_BREAK, "", "b"], ["a", SECTION_BREAK, "b"]],
  [
    "a paragraph's start after a section break",
    [["^13b", "^pB"]],
    ["a", SECTION_BREAK, "b"],
    ["a", SECTION_BREAK, "B"],
  ],
  [
    "text before a section break",
    [["a^13", "a^pc"]],
    ["a", SECTION_BREAK, "b"],
    ["a", '<p section="nextPage">c</p>', "b"],
  ],
  ["a cell's end is no mark", [["([a-z])^13", "\\1.^p"]], [cell("a", "b"), "c"], [cell("a.", "b"), "c."]],
  [
    "marks that are parked and put back",
    [
      ["^p^p", "###"],
      ["([a-z])^p([a-z])", "\\1 \\2"],
      ["###", "^p"],
    ],
    [styled("heading 1", "Tides"), "", "one", "two", "", styled("Quote", "three")],
    [styled("heading 1", "Tides"), "one two", styled("Quote", "three")],
  ],
  [
    "rows that edit text between rows that move marks",
    [JOIN, ["b", "long"], ["c", "C"], ["g[ ]", "g^p"], ["D", "d"], ["C^13", "C"]],
    ["a", "b c", "D"],
    ["a long", "Cd"],
  ],
  ["a heading that goes whole", [["Cut^13", ""]], [styled("heading 1", "Cut"), "a"], ["a"]],
  ["a stop after an address", [["([a-z])^13", "\\1.^p"]], ["See www.example.org/a"], ["See www.example.org/a."]],
  [
    "an address that the row spells out",
    [["example.com", "example.org"]],
    ["www.example.com/a"],
    ["www.example.org/a"],
  ],
])("%s", (_, rows, body, expected) =>
  checkFix(replacing(...rows), { body, expected, findings: [], suggestions: [], stable: false }),
);

test("a mark that is taken out and put back is not written", async () => {
  const { plan } = await planFor(new FileHost(buildDocx(["a", "b"])), ticked(replacing(["a^p", "a#"], ["#", "^p"])));
  expect(plan.patch().paragraphs).toEqual([]);
});

test("text from an empty paragraph can be moved", async () => {
  const settings = ticked(replacing(["^13^13", "^px^p"], ["(x)^13(long)", "\\2^p\\1"]));
  expect(showDocx((await fix(buildDocx(["a", "", "long"]), settings)).bytes)).toEqual(["a", "long", "x"]);
});

test.each([
  [JOIN, [styled("heading 1", "Tides"), "rise"], /heading/, [styled("heading 1", "Tides rise")]],
  [JOIN, ['<p list="">oars</p>', '<p list="">rope</p>'], /list item/, ['<p list="">oars rope</p>']],
])("%j on %j is only suggested", (row, body, reason, suggested) =>
  checkFix(replacing(row), { body, suggestions: [reason], suggested }),
);

test.each([
  [JOIN, ["a", '<p newpage="">b</p>'], /new page/],
  [["(Tides)^13(rise)", "\\2^p\\1"], [styled("heading 1", "Tides"), "rise"], /different styles/],
])("%j on %j is only suggested", (row, body, reason) => checkFix(replacing(row), { body, suggestions: [reason] }));

test("a suggested join is withdrawn when the space that it needs is trimmed", () =>
  checkFix(
    { ...replacing([" ^13", " "]), whitespace: {} },
    {
      body: [styled("heading 1", "Tides "), "rise"],
      expected: [styled("heading 1", "Tides"), "rise"],
      suggestions: [],
    },
  ));

const style = (name: string, properties: string) =>
  `<w:style w:type="paragraph" w:styleId="S-${name.toLowerCase()}"><w:name w:val="${name}"/>${properties}</w:style>`;
const STYLES =
  style("Secret", "<w:rPr><w:vanish/></w:rPr>") + style("Initial", '<w:pPr><w:framePr w:dropCap="drop"/></w:pPr>');

test.each([
  [["^13b", "b"], [styled("Secret", "a"), "b"], /hidden/],
  [["a^13", "a"], ["a", styled("Secret", "b")], /hidden/],
  [JOIN, [styled("Initial", "a"), "b"], /drop cap/],
  [["(,)([a-z])", "\\1 \\2"], ["<noproof>f(a,b)</noproof>"], /code/],
  [["([0-9]).([0-9])", "\\1,\\2"], ["at https://example.org/v1.2/a"], /address/],
  [["(12) (May)", "\\2 \\1"], ["12 <ins>May</ins>"], /tracked insertion/],
  [["(12) (May)", "\\2 \\1"], ["1<del>x</del>2 Ma<del>r</del>y"], /tracked deletion/],
  [["(March) (12)", "\\2 \\1"], ["<ins>on </ins>March 12"], /tracked insertion/],
])("%j leaves %j, and says why", (row, body, finding) =>
  checkFix(replacing(row), { body, styles: STYLES, findings: [finding] }),
);

test("^n does not find a page break", () =>
  checkFix(replacing(["^n", ""]), { body: ["a<pagebreak/>b"], findings: [] }));
