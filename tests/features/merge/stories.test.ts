import fc from "fast-check";
import { DocxPackage } from "../../../src/docx/package/docx-package";
import { buildDocx } from "../../support/markup";
import { runs } from "../../support/runs";
import { withPart } from "../../support/with-part";
import { buildTemplate, merged, mergeOf, partText, table } from "./support";

const DATA = ["A,B,Empty", "one,2,"];

test.each([
  ["a field split over runs", ["{MERGE<split/>FIELD <i>A</i>}"], ["one"]],
  ["the look of the old result", ["{MERGEFIELD A|<b>x</b>}"], ["<b>one</b>"]],
  ["CHARFORMAT", ["{<i>M</i>ERGEFIELD A \\* Charformat|<b>x</b>}"], ["<i>one</i>"]],
  ["formats in a branch", ['{IF 1 = 1 "a <b>b «A»</b>" \\* Upper \\* MERGEFORMAT|x}'], ["A <b>B ONE</b>"]],
  ["a format for a picture's section", ['{=-«B» \\# "0;<b>(0)</b>"}'], ["<b>(2)</b>"]],
  [
    "a branch with styled paragraphs",
    ['x{IF 1 = 1 "', '<p style="Quote">«A»</p>', '"}y'],
    ["x", '<p style="Quote">one</p>', "y"],
  ],
  [
    "a table in a branch",
    ['{IF «B» = 2 "Yes', table("a;«A»"), '" "No', table("b"), '"}.'],
    ["Yes", table("a;one"), "."],
  ],
  ["notes", ["<note>«A»</note><endnote>«B»</endnote>"], ["<note>one</note><endnote>2</endnote>"]],
  ["a comment", ['<comment text="«A»">x</comment>'], ['<comment text="one">x</comment>']],
  ["a text box, evaluated once", ["<box>«A» {SEQ n}</box>{SEQ n}"], ["<box>one 1</box>2"]],
  [
    "controls",
    ['<block-control tag="t"><control tag="u">«A»</control></block-control>'],
    ['<block-control tag="t"><control tag="u">one</control></block-control>'],
  ],
  ["tracked changes", ["<ins>«A»</ins><del>gone</del>"], ["<ins>one</ins><del>gone</del>"]],
  ["a field that starts inside an insertion", ["<ins>x{MERGEFIELD</ins> A} y"], ["<ins>xone</ins> y"]],
  [
    "a bookmark on the old result",
    ['{MERGEFIELD A|<bookmark name="m">x</bookmark>}'],
    ['<bookmark name="m">one</bookmark>'],
  ],
  [
    "a reference ahead",
    ['{REF m} {=n*2} <bookmark name="m"><b>«A»</b></bookmark><bookmark name="n">«B»</bookmark>'],
    ['<b>one</b> 4 <bookmark name="m"><b>one</b></bookmark><bookmark name="n">2</bookmark>'],
  ],
  [
    "a cross-reference",
    ['<bookmark name="m">«A»</bookmark>{REF m \\h|x}'],
    ['<bookmark name="m">one</bookmark><field code="REF m \\h">one</field>'],
  ],
  ["a live field", ["{PAGE|3}"], ['<field code="PAGE">3</field>']],
  [
    "a listed sequence",
    ["{TOC \\c Fig|9} {SEQ Fig|9}"],
    ['<field code="TOC \\c Fig">1</field> <field code="SEQ Fig">1</field>'],
  ],
  [
    "sequences by chapter",
    ["{SEQ f \\s 1}{SEQ f \\s 1}", '<p style="heading 1">H</p>', "{SEQ f \\s 1}"],
    ["12", '<p style="heading 1">H</p>', "1"],
  ],
  [
    "a link that follows the record",
    ['{HYPERLINK "https://x.example/«A»"|https://old.example}'],
    ['<field code="HYPERLINK &quot;https://x.example/one&quot;">https://x.example/one</field>'],
  ],
  ["a link with no address", ["x {HYPERLINK «Empty»|here}"], ["x here"]],
  [
    "a field that stays, without another record's result",
    ["{INCLUDETEXT «A»|stale}"],
    ['<field code="INCLUDETEXT &quot;one&quot;"></field>'],
  ],
  ["a failed formula", ["{=1/0|5}"], ['<field code="=1/0">!Zero Divide</field>']],
  [
    "totals in any direction",
    [table("{=SUM(BELOW)};x", "«B»;{=A2*10}", "3;{=SUM(LEFT)+B2}"), "."],
    [table("5;x", "2;20", "3;23"), "."],
  ],
  [
    "a total from outside",
    ["{=SUM(T A1:B1)}", table('<bookmark name="T">1</bookmark>;«B»'), "."],
    ["3", table('<bookmark name="T">1</bookmark>;2'), "."],
  ],

  ["an emptied line", ["a", "«Empty» «Empty»", "", "b"], ["a", "", "b"]],
  ["an emptied line between line breaks", ["«Empty»\va\v«Empty»\vb\v«Empty»"], ["a\vb"]],
  ["the line after a list", ['{MERGEFIELD A \\f "', '"}{MERGEFIELD Empty \\f "', '"}', "b"], ["one", "", "b"]],
  ["a line of statements", ["{SET x 1}", "b"], ["b"]],
  ["the last line of a cell", [table("<p>a</p><p>«Empty»</p>;«Empty»"), "."], [table("a;"), "."]],
  ["the line between two tables", [table("a"), "«Empty»", table("b"), "«Empty»"], [table("a"), "", table("b"), ""]],
  ["a line that ends a section", ['<p section="nextPage">«Empty»</p>', "b"], ['<p section="nextPage"></p>', "b"]],
])("%s", (_, template, expected) => {
  expect(merged(template, DATA)).toEqual([expected]);
});

test("a simple field merges, and headers see what the body has set", () => {
  const simple = '<w:fldSimple w:instr=" MERGEFIELD A "><w:r><w:rPr><w:b/></w:rPr><w:t>x</w:t></w:r></w:fldSimple>';
  const template = buildTemplate(["{SET s «B»}:"], { header: ["«A»"], footer: ["{s}"] });
  const withSimple = withPart(template, "word/document.xml", (xml) => xml.replace("</w:p>", `${simple}</w:p>`));
  expect(merged(withSimple, DATA)).toEqual([[":<b>one</b>", "header: one", "footer: 2"]]);
});

test("a branch that is not taken leaves no note, comment or half of a bookmark", () => {
  const template = [
    '{IF 1 = 2 "<note>secret</note><comment text="secret">x</comment><bookmark name="m">a" "b</bookmark>"}',
  ];
  const [{ bytes }] = mergeOf(template, DATA).files();
  const docx = DocxPackage.open(bytes);
  expect(
    docx
      .names()
      .map((name) => partText(docx, name))
      .join(),
  ).not.toMatch(/secret|bookmark/);
});

test("a field with no end stays, and is reported", () => {
  const merge = mergeOf(["{MERGEFIELD A"], DATA);
  const [{ bytes }] = merge.files();
  expect(partText(DocxPackage.open(bytes))).toMatch(/"begin".*instrText[^>]*>MERGEFIELD A/);
  expect(merge.report.problems).toEqual([expect.objectContaining({ field: "{MERGEFIELD A}", count: 1 })]);
});

test("nesting past the limit is refused, even through tables", () => {
  const template = ['{QUOTE "'.repeat(40), table(`${"{QUOTE ".repeat(30)}${"}".repeat(30)}`), '"}'.repeat(40)];
  expect(() => mergeOf(template, DATA)).toThrow(/nested fields is over the limit of 64/);
});

test("a document without fields keeps its content", () => {
  const lines = [
    '<link href="https://x.example">a</link><img/><math/><pagebreak/>',
    table("b;<box>c</box>"),
    "d<note>e</note>",
  ];
  expect(merged(buildDocx(lines), DATA)).toEqual([lines]);
});

test("any arrangement of fields, markup and data gives well-formed parts", () => {
  const word = fc.constantFrom(
    "{",
    "}",
    "|",
    '"',
    " ",
    "IF 1 = 1 ",
    "QUOTE ",
    "REF m ",
    "PAGE",
    "«A»",
    "«Empty»",
    "x",
    "\v",
  );
  const words = fc.array(word, { maxLength: 6 }).map((each) => each.join(""));
  const wrap = fc.constantFrom(
    "b",
    "ins",
    "note",
    "box",
    'bookmark name="m"',
    'control tag="t"',
    'link href="u"',
    'comment text="c"',
  );
  const inline = fc
    .tuple(words, wrap, words, words)
    .map(([a, tag, b, c]) => `${a}<${tag}>${b}</${tag.split(" ")[0]}>${c}`);
  const lines = fc.array(fc.oneof(inline, words, inline.map(table)), { minLength: 1, maxLength: 4 });
  const value = fc.string({ unit: fc.constantFrom("<", "&", "\x01", "\x02", "\x03", "\x04", "$&", "a", "{") });
  const property = fc.property(lines, value, (template, A) => {
    const [{ bytes }] = mergeOf(template, ["A\tEmpty", `x${A}\t`], { linkAddresses: true }).files();
    const docx = DocxPackage.open(bytes);
    for (const name of docx.names())
      expect([docx.xml(name).name, partText(docx, name)].join()).not.toMatch(/[\x01-\x04]/);
  });
  fc.assert(property, { seed: 5, numRuns: runs(100) });
});

test("a note or box in a branch keeps text that is stored as code", () => {
  const asCode = (xml) => xml.replace(/<w:t\b[^>]*>(inner)<\/w:t>/g, "<w:instrText>$1</w:instrText>");
  const template = buildTemplate(['{IF 1 = 1 "<note>inner</note><box>inner</box>"}']);
  const stored = withPart(withPart(template, "word/footnotes.xml", asCode), "word/document.xml", asCode);
  expect(merged(stored, DATA)).toEqual([["<note>inner</note><box>inner</box>"]]);
});
