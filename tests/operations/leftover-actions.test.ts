import { askingTheSame } from "../../src/core/review/choices";
import { buildReport } from "../../src/core/report/report";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { actOnFile } from "../support/act";
import { ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";
import { withPart } from "../support/with-part";
import { actInWord } from "../word/in-word";

const ALONE = ticked({ leftovers: {} });
const TIDYING = ticked({ whitespace: {}, typography: { locale: "en-US" }, leftovers: {}, blankLines: {} });
const HL = (text) => `<hl c="yellow">${text}</hl>`;
const shown = (lines, options?) => showDocx(buildDocx([...lines, "End."]), options);

const CASES: [name: string, wishes: Record<string, any>, body: string[], expected: string[]][] = [
  [
    "one of two comments is deleted",
    { comment: [undefined, "delete"] },
    ['A <comment text="Why?">b</comment> and <comment text="Why?">c</comment>.'],
    ['A <comment text="Why?">b</comment> and c.'],
  ],
  [
    "all comments",
    { comment: "delete" },
    ['<comment text="x">A</comment>', 'B<comment text="y"></comment>'],
    ["A", "B"],
  ],
  [
    "one paragraph is accepted and one rejected",
    { revision: ["accept", "reject"] },
    ["A <ins>new</ins><del>old</del> one.", "A <ins>new</ins><del>old</del> two.", "<ins>Three</ins>."],
    ["A new one.", "A old two.", "<ins>Three</ins>."],
  ],
  ["a deleted paragraph goes", { revision: "accept" }, ["A", '<p mark="del"><del>Gone</del></p>', "B"], ["A", "B"]],
  ["a deleted paragraph returns", { revision: "reject" }, ['<p mark="del"><del>Back</del></p>'], ["Back"]],
  ["an inserted paragraph goes", { revision: "reject" }, ["A", '<p mark="ins"><ins>New</ins></p>', "B"], ["A", "B"]],
  ["a note goes with rejected text", { revision: "reject" }, ["A<ins> b<note>Note</note></ins>."], ["A."]],
  [
    "tidying is made beside what is accepted",
    { revision: "accept", highlight: "clear" },
    [`It's <ins>"new"</ins><del>old</del> and ${HL("bright")}.  `],
    ["It’s “new” and bright."],
  ],
  [
    "a space that a rejected mark brings into mid-line stays",
    { revision: "reject" },
    ['<p mark="ins">One</p>', " two"],
    ["One two"],
  ],
  ["tidying waits for a rejection", { revision: "reject" }, ["It's <ins>new</ins><del>old</del>."], ["It's old."]],
  [
    "a highlight is cleared from new quotes too",
    { highlight: "clear" },
    [`Say ${HL('"this"')} now.`],
    ["Say “this” now."],
  ],
  ["hidden text is shown", { hidden: "show" }, ["It's <hidden>not </hidden>so."], ["It’s not so."]],
  [
    "hidden text is deleted",
    { hidden: "delete" },
    ["It's <hidden>not </hidden>so.", "<hidden>Aside</hidden>"],
    ["It’s so."],
  ],
  [
    "a value takes the placeholder's formatting, but not its highlight",
    { placeholder: "fill=Ann & <Co>" },
    [`"Ask <b>${HL("[Client's name]")}</b>  now."`],
    ["“Ask <b>Ann &amp; &lt;Co></b> now.”"],
  ],
  [
    "brackets go and the words stay",
    { placeholder: "keep" },
    [`Pay ${HL("[within a month]")}.`],
    ["Pay within a month."],
  ],
  [
    "a note takes its space or its paragraph along",
    { placeholder: "delete" },
    ["Pay [Note to draft: ask] now [insert date].", "[Note to draft: all of this]"],
    ["Pay now."],
  ],
  [
    "a reminder's mark",
    { reminder: ["delete", "fill=ten"] },
    ["TODO: call them.", "It is XXX euros."],
    ["call them.", "It is ten euros."],
  ],
  ["both tags of a pair", { tag: "delete" }, ["Keep ##this## and ## that ## too."], ["Keep this and that too."]],
  ["a tagged passage", { tag: "delete-passage" }, ["Keep ##not this## that."], ["Keep that."]],
  ["a lone bracket", { bracket: "delete" }, ["It is (late and dark."], ["It is late and dark."]],
  ["a blank", { unfilled: "fill=ten" }, ["Pay within _____ days."], ["Pay within ten days."]],
  [
    "a content control",
    { unfilled: "fill=Ann" },
    [`It's for <control tag="who" prompt=""><i>Click here</i></control>.`],
    ['It’s for <control tag="who">Ann</control>.'],
  ],
  [
    "a form field",
    { unfilled: "fill=Ann" },
    ['For <field code="FORMTEXT">\u2002\u2002</field>.'],
    ['For <field code="FORMTEXT">Ann</field>.'],
  ],
  [
    "in a note and a text box",
    { revision: "accept", placeholder: "fill=May" },
    ["A<note>By [Date] <ins>only</ins>.</note><box>On [Date] <del>too</del>then.</box>"],
    ["A<note>By May only.</note><box>On May then.</box>"],
  ],
];

test.each(CASES)("%s", async (name, wishes, body, expected) => {
  const original = buildDocx([...body, "End."]);
  expect(showDocx((await actOnFile(original, TIDYING, wishes)).bytes)).toEqual(shown(expected));
  const inWord = await actInWord(original, TIDYING, wishes);
  const { skipped, failure } = await inWord.apply();
  expect([skipped, failure]).toEqual([inWord.host.foresee(inWord.plan), undefined]);
  if (name !== "a form field") expect(inWord.shown()).toEqual(shown(expected));
  if (wishes.revision) return;
  const { bytes } = await actOnFile(original, { ...TIDYING, track: true }, wishes);
  expect(showDocx(bytes, { revisions: "accept" })).toEqual(shown(expected));
  if (!wishes.comment) expect(showDocx(bytes, { revisions: "reject" })).toEqual(shown(body));
});

test("the report lists what was done, not the findings that it dealt with, and says what had to wait", async () => {
  const body = ["It's <ins>new</ins>.", `${HL("Bright")} TODO.`];
  const { plan, outcome } = await actOnFile(buildDocx(body), TIDYING, { revision: "reject", highlight: "clear" });
  expect(buildReport(plan, outcome)).toMatchObject({
    changes: [{ message: "Tracked changes rejected" }, { message: "Highlight cleared" }],
    findings: [{ rule: "reminder" }],
    notes: [expect.stringContaining("Check again for 1 change")],
  });
});

test("tracked, a run's own changes are not accepted with the old ones", async () => {
  const { bytes } = await actOnFile(
    buildDocx(["It's <ins>new</ins>."]),
    { ...TIDYING, track: true },
    { revision: "accept" },
  );
  expect(showDocx(bytes)).toEqual(["It's new."]);
});

test("places share a value only if they have the same name", async () => {
  const { plan } = await actOnFile(buildDocx(["[Client Name], [●], [CLIENT NAME], [Date] and [●]."]), ALONE, {});
  expect(plan.findings.map((finding) => askingTheSame(plan, finding).length)).toEqual([2, 1, 2, 1, 1]);
});

test("a bound control's value is stored too, or Word would bring the prompt back", async () => {
  const binding = `<w:dataBinding w:prefixMappings="xmlns:c='http://schemas.openxmlformats.org/package/2006/metadata/core-properties' xmlns:d='http://purl.org/dc/elements/1.1/'" w:xpath="/c:coreProperties[1]/d:title[1]"/>`;
  const original = withPart(buildDocx(['<control tag="Title" prompt="">Type</control>']), "word/document.xml", (xml) =>
    xml.replace("</w:sdtPr>", `${binding}</w:sdtPr>`),
  );
  const docx = DocxPackage.open((await actOnFile(original, ALONE, { unfilled: "fill=Tides" })).bytes);
  expect(docx.xml("docProps/core.xml").text()).toContain("Tides");
});

test("a value is one line, and cannot be empty", async () => {
  const original = buildDocx(["By [Date]."]);
  const { bytes } = await actOnFile(original, ALONE, { placeholder: "fill=1\r\nMay\0" });
  expect(showDocx(bytes)).toEqual(["By 1 May."]);
  await expect(actOnFile(original, ALONE, { placeholder: "fill= " })).rejects.toThrow("needs a value");
});

test.each([
  ["in a locked control", `<control tag="t" lock="">${HL("Fixed")}</control>`, ""],
  ["in a field's result", '<field code="QUOTE x">[Date]</field>', ""],
  ["against the protection", "<ins>New</ins>", '<w:documentProtection w:edit="trackedChanges" w:enforcement="1"/>'],
])("no action is offered %s", async (_name, line, settings) => {
  const { plan } = await actOnFile(buildDocx([line], { settings }), ALONE, {});
  expect(plan.findings.map(({ actions }) => actions)).toEqual([undefined]);
});

describe("tracked changes that reach over paragraphs", () => {
  const BY = 'w:author="A" w:date="2025-03-01T09:00:00Z"';
  const run = (text) => `<w:r><w:t>${text}</w:t></w:r>`;
  const moved = (side, id) =>
    `<w:p><w:move${side}RangeStart w:id="${id}" w:name="m" ${BY}/><w:move${side} w:id="${id + 1}" ${BY}>${run("Moved")}</w:move${side}>` +
    `<w:move${side}RangeEnd w:id="${id}"/>${run(side)}</w:p>`;
  const cell = (text) => `<w:tc><w:p>${run(text)}</w:p></w:tc>`;
  const table = (properties) =>
    `<w:tbl><w:tr>${cell("a")}${cell("b")}</w:tr><w:tr><w:trPr>${properties}</w:trPr>${cell("c")}${cell("d")}</w:tr></w:tbl>`;
  const character = (type, id) => `<w:ins w:id="${id}" ${BY}><w:r><w:fldChar w:fldCharType="${type}"/></w:r></w:ins>`;
  const documentOf = (xml) =>
    withPart(buildDocx(["End"]), "word/document.xml", (text) => text.replace("<w:body>", `<w:body>${xml}`));

  test.each([
    ["a move", moved("From", 1) + moved("To", 3), ["accept", "reject"], "FromMovedToEnd"],
    ["a row", table(`<w:ins w:id="1" ${BY}/>`), ["reject"], "abEnd"],
    ["a row's formatting", table(`<w:trPrChange w:id="1" ${BY}><w:trPr/></w:trPrChange>`), ["accept"], "abcdEnd"],
    [
      "a field",
      `<w:p>${character("begin", 1)}${character("separate", 2)}</w:p><w:p>${character("end", 3)}</w:p>`,
      ["reject"],
      "End",
    ],
  ])("%s is settled whole, by the first choice", async (_name, xml, revision, text) => {
    const docx = DocxPackage.open((await actOnFile(documentOf(xml), ALONE, { revision })).bytes);
    const body = docx.xml(docx.main);
    expect(body.text()).toBe(text);
    expect(body.descendants().filter((node) => node.get("w:id") ?? node.get("w:fldCharType"))).toEqual([]);
  });
});
