import { validateSettings } from "../../src/core/planner/planner";
import { runNow } from "../../src/core/progress";
import { freezeFields, textToFields, updateFields } from "../../src/features/field-tools";
import { insertPointFigure, makeTableOfFigures } from "../../src/features/figures";
import { fill, fix, merge, split } from "../../src/library";
import { OPERATIONS } from "../../src/operations";
import { buildTemplate } from "../features/merge/support";
import { FIGURE_LINES } from "../features/tools/figure-document";
import { actOnFile } from "../support/act";
import { buildDocx } from "../support/markup";
import { withPart } from "../support/with-part";
import { validationErrors } from "./validator";

// Each file costs a process, so every feature gets one fixture with all that it can touch, and edits are chained.

/** `content` in every kind of place that a document has. */
const everywhere = (content: string) => [
  `<p style="heading 1">${content}</p>`,
  `<b>${content}</b> <link href="https://example.org/">${content}</link> <img/><math/>`,
  `<comment text="Why?">${content}</comment><note>${content}</note><endnote>${content}</endnote>`,
  `<ins>${content}</ins><del>gone</del> <control tag="Inner">${content}</control>`,
  `<p list="1">${content}</p>`,
  `<table><tr><td>${content}</td><td><p></p><p></p></td></tr></table>`,
  `<box>${content}</box>`,
  `<p section="nextPage">${content}</p>`,
];
const withHeaders = (content: string) => ({ header: [content], footer: [content] });

const UNTIDY = ' The  "heron" -- a wader [[check]] stands by the weir... ';
const DRAFT = buildDocx(
  [
    ...everywhere(UNTIDY),
    "",
    "",
    '<p style="Quote">A line that was broken in the middle of a sentence, as happens when the text</p>',
    '<p style="Quote">was pasted from a page of fixed width, and that goes on for a little while.</p>',
    "<pagebreak/>",
    "",
    "The end.",
  ],
  withHeaders(UNTIDY),
);
const OPTIONS = {
  replace: { list: "wader\twading bird" },
  restyle: { from: "Quote", to: "heading 2" },
  language: { language: "en-GB" },
  terms: { glossary: "heron = a tall grey bird" },
  keywords: { list: "weir\tWhich one?", highlight: "yellow", bold: true },
};
/** Every operation that can run with these options, so that a new one is covered without being named here. */
const operations = Object.fromEntries(
  OPERATIONS.map(({ id }) => [id, { enabled: true, options: OPTIONS[id] }]).filter(
    ([id, chosen]) => id in OPTIONS || validateSettings(OPERATIONS, { operations: { [id]: chosen } }).length === 0,
  ),
);

async function fixed(track: boolean) {
  const { bytes, report } = await fix(DRAFT, { operations, track, suggestions: true });
  expect(report.changes.map(({ operation }) => operation)).toEqual(
    expect.arrayContaining([...Object.keys(OPTIONS), "tags", "whitespace", "typography", "blankLines"]),
  );
  return bytes;
}

const TEMPLATE = buildTemplate(
  [
    ...everywhere("«Name»"),
    '<bookmark name="Greeting">{IF «Due» > 0 "Please pay <img/><note>Soon</note>" "Thank you"}</bookmark>',
    "{REF Greeting \\h} {INCLUDEPICTURE dot.gif} {PAGE|1} «Site»",
  ],
  withHeaders("For «Name»"),
);
const RECORDS = [
  { Name: "A & <B>\nSecond line", Due: 1, Site: "https://example.org/a" },
  { Name: "C", Due: 0, Site: "" },
  { Name: "D", Due: 2, Site: "d@example.org" },
];
const GIF = Buffer.from("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7", "base64");
const MERGE = { locale: "en-GB", linkAddresses: true, pictures: [{ name: "dot.gif", bytes: GIF }] };

const PLACE = '<control tag="Town">old</control> <field code="REF Name">old</field> <field code="TITLE">old</field>';
const FORM = buildDocx(['<bookmark name="Name">o<b>ld</b></bookmark>', ...everywhere(PLACE), ""], withHeaders(PLACE));

async function filled(document: Uint8Array, value: string, track: boolean) {
  const request = { values: { Name: `${value}\n${value}`, Town: value }, properties: { Title: value, Client: value } };
  const { bytes, report } = await fill(document, { ...request, addProperties: true, track });
  expect(report.changes.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(["bookmark", "control", "field", "property"]),
  );
  return bytes;
}

/** A tool that changes nothing gives no bytes, and so fails the test. */
const run = (tool, bytes: Uint8Array, options = {}) => runNow<any>(tool(bytes, { locale: "en-GB", ...options })).bytes;
const NOTATION = '{IF {=1+1} = 2 "a↵b" "c"} {HYPERLINK "https://example.org/"} <field code="QUOTE new">old</field>';
const withFields = () =>
  run(updateFields, run(textToFields, buildDocx([...everywhere(NOTATION), ""], withHeaders(NOTATION))));

const OUTPUTS: Record<string, () => Uint8Array | Promise<Uint8Array>> = {
  fix: () => fixed(false),
  "fix, tracked": () => fixed(true),
  "actions, then tracked ones": async () => {
    const left = '<hl c="yellow">[Date]</hl> <hidden>a</hidden> <control tag="t" prompt="">Type</control> TODO';
    const leftovers = { operations: { leftovers: { enabled: true } } };
    const first = { comment: "delete", revision: "accept", placeholder: "fill=May" };
    const { bytes } = await actOnFile(buildDocx(everywhere(left), withHeaders(left)), leftovers, first);
    const second = { hidden: ["show", "delete", "show"], unfilled: "fill=Ann", reminder: "delete" };
    return (await actOnFile(bytes, { ...leftovers, track: true }, second)).bytes;
  },
  "merge, combined": async () => (await merge(TEMPLATE, RECORDS, MERGE)).bytes,
  "merge, separate": async () => (await merge(TEMPLATE, RECORDS, { ...MERGE, separate: true })).files[1].bytes,
  "fill, then a tracked fill": async () => filled(await filled(FORM, "R&D", false), "new", true),
  "fields, made from text and updated": withFields,
  "fields, frozen": () => run(freezeFields, withFields()),
  figures: () =>
    run(makeTableOfFigures, run(insertPointFigure, buildDocx(FIGURE_LINES), { after: "Figure 1-1", text: "Ring" })),
  split: async () => {
    const lines = ['<p style="heading 1">First<note>n</note></p>', ...everywhere("a"), '<p style="heading 1">Last</p>'];
    return (await split(buildDocx(lines, withHeaders("h")), { headingLevel: 1 })).files[1].bytes;
  },
};

test.concurrent.each(Object.entries(OUTPUTS))("the Open XML SDK accepts the output of %s", async (_, output) => {
  expect(await validationErrors(await output())).toEqual([]);
});

test("the validator does find faults", async () => {
  const broken = withPart(buildDocx(["a"]), "word/document.xml", (xml) => xml.replace("<w:p>", "<w:p><w:tbl/>"));
  expect(await validationErrors(broken)).toEqual([expect.stringContaining("tbl")]);
});
