import { withConditionsAsText } from "../../../src/fields/document/conditions-as-text";
import { showDocx } from "../../support/markup";
import { buildTemplate, merged, mergeOf, table } from "./support";

const DATA = ["A,B", "one,2"];
const heading = (text, level = 1) => `<p style="heading ${level}">${text}</p>`;
const HEADING = heading('For <style name="Strong">{MERGEFIELD A|Zoe}</style>');

/** The letter's text as a program that updates no field shows it. */
function shown(lines, extras?) {
  return merged(buildTemplate(lines, extras), DATA)[0].map((line) => line.replace(/<(?:[^>"]|"[^"]*")*>/g, ""));
}

describe("a STYLEREF quotes the merged letter", () => {
  test.each([
    ['{STYLEREF "Heading 1"|For someone else}', "For one"],
    ["{STYLEREF 1 \\* Upper|FOR ZOE}", "FOR ONE"],
    ["{STYLEREF Strong|Zoe}", "one"],
    ['{STYLEREF "Überschrift 3"|Zoe}', "third one"],
    ['{STYLEREF "Heading 2"|Zoe}', ""],
    ['{STYLEREF "Titre 1"|Zoe}', "For one"],
    ["{STYLEREF Gone|Zoe}", ""],
    ["{STYLEREF 1 \\n|4.1}", "4.1"],
    ['{STYLEREF "Heading 1"|Terms}', "Terms"],
    ['{STYLEREF "Heading 1" \\l|Zoe}', "Terms"],
    ['{IF {STYLEREF 1|Zoe} = "For*" "({STYLEREF 1|Zoe})" no|(Zoe)}', "(For one)"],
  ])("%s in a header", (field, expected) => {
    const styles = '<w:style w:type="paragraph" w:styleId="berschrift3"><w:name w:val="heading 3"/></w:style>';
    const named = styles.replace("berschrift3", "S-third").replace("heading 3", "Überschrift 3,h3");
    const body = [HEADING, heading("Terms"), '<p style="third">third «A»</p>', "."];
    expect(shown(body, { header: [field], styles: named + styles }).at(-1)).toBe(`header: ${expected}`);
  });

  test("in the body, the nearest before it", () => {
    const quote = "{STYLEREF 1|Zoe}";
    const lines = shown([quote, HEADING, heading("Terms<hidden> «B»</hidden>"), table(quote), "."]);
    expect([lines[0], lines[3]]).toEqual(["For one", "Terms"]);
  });
});

describe("a table of contents lists the merged letter's headings", () => {
  const marked = (name, text) => heading(`<bookmark name="${name}">${text}</bookmark>`);
  const entry = (name, text, page) => `{HYPERLINK \\l "${name}"|${text}\t{PAGEREF ${name}|${page}}}`;

  test.each([
    ["{TOC|For someone else}", "For one"],
    ["{TOC \\o|2.1\t<i>FOR <split/>ZOE</i>\t{PAGEREF x|3}}", "2.1\tFor one\t3"],
    ['{TOC \\t "Heading 1;1"|{HYPERLINK \\l "x"|For Zoe\t3}}', "For one\t3"],
    ['{TOC \\t "Quote,1"|By hand}', "By hand"],
  ])("%j", (field, expected) => expect(shown([field, HEADING])[0]).toBe(expected));

  test("entries follow their bookmarks, and go with a branch that is not taken", () => {
    const contents = [`{TOC \\o|${entry("a", "Debts of Zoe", 1)}`, entry("b", "Terms", 2), entry("c", "Zoe", 3), "}"];
    const debts = ['{IF «B» = 1 "', marked("a", "Debts of «A»"), '"}'];
    const lines = shown([...contents, ...debts, marked("b", "Terms"), marked("c", "«A»")]);
    expect(lines).toEqual(["Terms\t2", "one\t3", "", "Terms", "one"]);
  });

  test("each copy of a repeated heading has an entry, and the report says which lack a page", () => {
    const template = ["{TOC|For Zoe\t1}", "«TableStart:L»", HEADING, "«TableEnd:L»"];
    const merge = mergeOf(template, ["A", "one", "two"], { groupAll: true });
    const lines = showDocx([...merge.files()][0].bytes).map((line) => line.replace(/<[^>]*>/g, ""));
    expect(lines.slice(0, 2)).toEqual(["For one\t1", "For two"]);
    expect(merge.report.problems).toMatchObject([{ problem: expect.stringContaining("no page number") }]);
  });

  test.each([
    [["{TOC \\c Fig|Fig 1: Zoe\t2}", "Fig {SEQ Fig|1}: «A»"], "Fig 1: one\t2"],
    [["{TOC \\a Fig|Zoe\t2}", "Fig {SEQ Fig|1}: «A»"], "one\t2"],
    [["{TOC \\f|Zoe\t2}", 'x{TC "«A»" \\l 1}'], "one\t2"],
    [[`{TOC \\o|${entry("a", "Zoe", 2)}}`, '<bookmark name="a">«A»</bookmark> runs on'], "one\t2"],
    [['<block-control tag="t">{TOC|Zoe\t2</block-control>', "}", HEADING], "For one\t2"],
    [["{TOC|Zoe\t2", heading("}«A»")], "one\t2"],
    [["{INDEX|Zoe, 2}", 'x{XE "«A»"}'], ""],
  ])("%j", (lines, expected) => expect(shown(lines)[0]).toBe(expected));
});

test.each([
  [['{IF {NUMPAGES} = 1 "«A» short" "«A» long"|Zoe}'], ["one short"]],
  [['{IF {NUMPAGES|3} = 1 short "«A» on {PAGE} of {NUMPAGES|3}"}'], ["one on 1 of 3"]],
  [
    ['{IF {PAGE} &lt; {NUMPAGES} "«A» over" end}', '<pagebreak/>{IF {PAGE} &lt; {NUMPAGES} over "«A» end"}'],
    ["one over", "one end"],
  ],
  [['{IF {PAGE} > 1 "{A}"|Zoe}'], [""]],
  [['{IF {={PAGE} + B} = 3 "say \\"«A»\\""}'], ['say "one"']],
  [['{IF {=1/0} > {PAGE} "«A»" "«B»"}'], [""]],
])("%j stores its likeliest result", (lines, expected) => expect(shown(lines)).toEqual(expected));

test("for a PDF, that result takes the field's place, and its page numbers stay fields", () => {
  const template = buildTemplate(['{IF {PAGE} = 2 "«B»"}.'], { footer: ['{IF {PAGE} = 1 "«A» {PAGE}" "«B»"}'] });
  const [{ bytes }] = mergeOf(template, DATA).files();
  expect(showDocx(withConditionsAsText(bytes))).toEqual([".", 'footer: one <field code="PAGE">1</field>']);
});
