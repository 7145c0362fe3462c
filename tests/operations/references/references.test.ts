import { check } from "../../../src/library";
import { actOnFile } from "../../support/act";
import { ticked } from "../../support/check-fix";
import { buildDocx, showDocx } from "../../support/markup";

const SETTINGS = ticked({ references: {} });

async function found(lines: string[]) {
  const { changes, suggestions, findings } = await check(buildDocx(lines), SETTINGS);
  expect([changes, suggestions]).toEqual([[], []]);
  return findings.map(({ rule, excerpt }) => `${rule} ${excerpt.from}`);
}

const CLAUSES = [
  [0, "1.", "Rent"],
  [1, "1.1", "The tenant pays (i) monthly and (ii) in advance."],
  [1, "1.2", "The rent covers:"],
  [2, "(a)", "water; and"],
  [2, "(b)", "heating."],
  [0, "2.", "Repairs"],
  [1, "2.1", "The landlord mends the roof."],
  [0, "3.", "Ending the Lease"],
  [1, "3.1", "Either side may give notice."],
];
const REST = ["Schedule 1: Plan", "Schedule 2: Keys"];
const LEASES = {
  typed: [...CLAUSES.map(([, label, text]) => `${label}\t${text}`), ...REST],
  automatic: [...CLAUSES.map(([level, , text]) => `<p list="${level}">${text}</p>`), ...REST],
};

describe.each(Object.entries(LEASES))("with %s numbers", (_, lease) => {
  test.each([
    ["See clause 1.3.", "missing 1.3"],
    ["See clause 1.2(c).", "missing 1.2(c)"],
    ["See clause 2.1(a).", "missing 2.1(a)"],
    ["See clauses 1.2(a) and (d).", "missing (d)"],
    ["See Sections 1.1, 2.1 and 2.2 of this Lease.", "missing 2.2"],
    ["See clauses 2 to 4.", "missing 4"],
    ["See clauses 1.1–1.4.", "missing 1.4"],
    ["See sub-clause 40 above.", "missing 40"],
    ["See Schedules 1 and 3.", "missing 3"],
    ["Il est fait ainsi que le dit l'article 2.4 du présent bail, et pas autrement.", "missing 2.4"],
    ["Die Miete ist nach Ziffer 1.5 zu zahlen, und das gilt auch für sie.", "missing 1.5"],
    ["See clause 2 (Ending the Lease).", "title 2"],
    ["See clause 3, “Repairs”.", "title 3"],
  ])("%s", async (sentence, finding) => expect(await found([sentence, ...lease])).toEqual([finding]));

  test.each([
    "See clauses 1.1(ii), 1.2(b) and 3, paragraph (a), and Schedule 2.",
    "See clause 2 (Repairs), clause 3.1 (Ending the Lease) and clause 1 (If Any).",
    "Under clause 2, 30 days are allowed.",
    "See section 4 of the Housing Act, and so section 4 again.",
    "See clause 1.4 and Schedule 3 to the Head Lease.",
    "See RFC 2119, Section 5, and Tax Code Section 4.",
    "See Article 4(1) GDPR and section 5 thereof.",
    "See paragraph 4 of Annex 7.",
    "A section 21 notice may be served.",
    "That ends this section. 4 more follow.",
    'See <link href="https://example.org">Section 4</link>.',
    "Il est fait ainsi que le dit l'article 4 du Code civil, et pas autrement.",
    "Die Miete ist nach § 4 Abs. 2 Satz 1 BGB zu zahlen, und das gilt auch für sie.",
  ])("leaves: %s", async (sentence) => expect(await found([sentence, ...lease])).toEqual([]));
});

test("a document that is one schedule does not hold the others", async () => {
  expect(await found(["Schedule 8: Keys", "The plan is in Schedule 4."])).toEqual([]);
});

test("a subsection is looked for where the section has them", async () => {
  const lines = ["§ 1 Miete", "(1) Sie ist mit der Post zu zahlen.", "(2) Das gilt auch für sie.", "§ 2 Ende"];
  expect(await found([...lines, "Es gelten § 1 Abs. 2, § 2 Abs. 4 und § 1 Abs. 3."])).toEqual(["missing 1"]);
});

test.each([
  ["1. 2. 4. 5.", ["4."]],
  ["1. 2. 2. 3.", ["2."]],
  ["1. 2. 2. 4.", ["2."]],
  ["1. 2. 5. 4.", ["5."]],
  ["1. 1.2 1.3 2.", ["1.2"]],
  ["(a) (b) (d)", ["(d)"]],
  ["(i) (ii) (iv)", ["(iv)"]],
  ["1. 2. 3. 1. 2. 4.", []],
  ["1. 1.1 (a) (b) 1.2 (a) (i) (ii) (b) 2.", []],
  ["(a) (b) (c) (d) (e) (f) (g) (h) (i) (j)", []],
  ["(a) (b) (c) (d) (e) (f) (g) (h) (i) (ii) (i) (j)", []],
  ["3. 5. 12.", []],
  ["A. C.", []],
])("the typed numbers %s", async (labels, wrong) => {
  const lines = labels.split(" ").map((label, index) => `${label}\tRule number ${index} applies.`);
  expect(await found(lines)).toEqual(wrong.map((label) => `sequence ${label}`));
});

test("a number that was run into the line before is not skipped", async () => {
  expect(await found(["(a) bread; (b) cheese;", "(c) wine."])).toEqual([]);
});

test.each([
  [["See Figures 1–3.", "Figure 1: Dawn", "Figure 2: Noon", "Figure 3: Dusk"], []],
  [["See Fig. 1b and Figure 2(a).", "Figure 1: Dawn", "Figure 2: Noon", "Figure 2 (continued)"], []],
  [["See Figs. 1a–c and 2, and Figure3.", "Figure 1: Dawn\tFigure 2: Noon", "Figure 3: Dusk"], []],
  [["Nothing is mentioned.", "Figure 1: Dawn", "Figure 2: Noon"], []],
  [["See Figure 1 and Figure 4 in Smith (2001).", "Figure 1: Dawn"], []],
  [["See Figure 1 and Figure 17.", "Figure 1: Dawn"], ["missing 17"]],
  [["See Tables 2-1 and 2-3.", "Table 2-1: Dawn"], ["missing 2-3"]],
  [["See Figures 1 and 3.", "Figure 1: Dawn", "Figure 3: Dusk"], ["sequence Figure 3"]],
  [["See Tables 1 and 3.", "Table 1: Dawn", "Table 2: Noon", "Table 3: Dusk"], ["unmentioned Table 2"]],
])("captions: %j", async (lines, findings) => expect(await found(lines)).toEqual(findings));

test.each([
  ["Water \\r", "(a)", []],
  ["Water \\w", "1.1(a)", []],
  ["Water \\n \\p", "(a) above", []],
  ["Water \\w", "2.1(a)", ["stale 2.1(a)"]],
  ["Water \\r", "(b)", ["stale (b)"]],
  ["Plan \\h", "Figure 1", []],
  ["Plan \\h", "Figure 2", ["stale Figure 2"]],
])("REF %s that shows %s", async (code, shown, findings) => {
  const lines = [
    '<p list="0">Rent</p>',
    '<p list="1">It covers:</p>',
    '<p list="2"><bookmark name="Water">water</bookmark></p>',
    '<bookmark name="Plan">Figure 1</bookmark>: Plan',
    `See <field code="REF ${code}">${shown}</field>.`,
  ];
  expect(await found(lines)).toEqual(findings);
});

test("a reference is corrected from its title, or with a typed number", async () => {
  const bytes = buildDocx(["See clause 2 (Ending the Lease) and clause 1.3.", ...LEASES.typed]);
  const acted = await actOnFile(bytes, SETTINGS, { title: "renumber", missing: "correct=1.2" });
  expect(showDocx(acted.bytes)[0]).toBe("See clause 3 (Ending the Lease) and clause 1.2.");
});
