import { deleteComments, removeOrphanedNotes } from "../../src/docx/edit/remove-notes";
import { resolveChanges } from "../../src/docx/edit/resolve-changes";
import { effectOf, trackedChangesIn } from "../../src/docx/model/tracked-changes";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { parseXml } from "../../src/docx/xml/parse";
import { serialize } from "../../src/docx/xml/serialize";
import { buildDocx, showDocx } from "../support/markup";

// Markup without prefixes: `[a]` is a run, `[-a]` a deleted one, and an element in capitals is one of an equation.
const expand = (short: string) =>
  short
    .replace(/\[-(\w+)\]/g, "<r><delText>$1</delText></r>")
    .replace(/\[(\w+)\]/g, "<r><t>$1</t></r>")
    .replace(/<(\/?)([a-z])/g, "<$1w:$2")
    .replace(/<(\/?)([A-Z])/g, (_, slash, letter) => `<${slash}m:${letter.toLowerCase()}`)
    .replace(/ (\w+)=(\w+)/g, ' w:$1="$2"');
const bodyOf = (short: string) => parseXml(expand(`<body>${short}</body>`));

const p = (content: string, mark = "", more = "") => `<p><pPr>${more}<rPr>${mark}</rPr></pPr>${content}</p>`;
const cell = (content: string, properties = "") => `<tc><tcPr>${properties}</tcPr>${p(content)}</tc>`;
const row = (cells: string, mark = "") => `<tr><trPr>${mark}</trPr>${cells}</tr>`;
const table = (...rows: string[]) => `<tbl>${rows.join("")}</tbl>`;
const moved = (half: string, id: number, content: string) =>
  `<move${half}RangeStart id=${id} name=m/><move${half}>${content}</move${half}><move${half}RangeEnd id=${id}/>`;
const [START, END] = ["<bookmarkStart id=1/>", "<bookmarkEnd id=1/>"];
const [RESTART, CONTINUE] = ["<vMerge val=restart/>", "<vMerge/>"];
const HEADER = "<headerReference type=default/>";

test.each([
  ["text", p("<ins>[a]</ins><del>[-b]</del>"), p("[a]"), p("[b]")],
  ["an insertion that was deleted", p("<ins>[a]<del>[-b]</del></ins>"), p("[a]"), p("")],
  ["a move", p(moved("From", 1, "[a]") + "[b]" + moved("To", 2, "[a]")), p("[b][a]"), p("[a][b]")],
  ["a deleted mark", p("[a]", "<del/>") + p("[b]"), p("[a][b]"), p("[a]") + p("[b]")],
  ["an inserted mark", p("[a]", "<ins/>") + p("[b]"), p("[a]") + p("[b]"), p("[a][b]")],
  [
    "a paragraph before a table",
    p("<del>[-a]</del>", "<del/>") + table(row(cell("[b]"))),
    table(row(cell("[b]"))),
    p("[a]") + table(row(cell("[b]"))),
  ],
  ["the last paragraph", p("<del>[-a]</del>", "<del/>"), p(""), p("[a]")],
  ["a bookmark's end", p(`${START}[a]<del>[-b]${END}</del>`), p(`${START}[a]${END}`), p(`${START}[a][b]${END}`)],
  ["a link's whole text", p("<hyperlink><del>[-a]</del></hyperlink>"), p(""), p("<hyperlink>[a]</hyperlink>")],
  [
    "rows",
    table(row(cell("[a]"), "<ins/>"), row(cell("[b]"), "<del/>")),
    table(row(cell("[a]"))),
    table(row(cell("[b]"))),
  ],
  ["a whole table", table(row(cell("[a]"), "<del/>")) + p(""), p(""), table(row(cell("[a]"))) + p("")],
  [
    "a moved table",
    table(row(`<tc>${p("<moveFrom>[a]</moveFrom>", "<moveFrom/>")}</tc>`)) + p(""),
    p(""),
    table(row(`<tc>${p("[a]")}</tc>`)) + p(""),
  ],
  [
    "the top of a merged cell",
    table(row(cell("[a]", RESTART), "<del/>"), row(cell("", CONTINUE))),
    table(row(cell("", RESTART))),
    table(row(cell("[a]", RESTART)), row(cell("", CONTINUE))),
  ],
  [
    "cells",
    table(row(cell("[a]", "<cellIns/>") + cell("[b]", "<cellDel/>"))),
    table(row(cell("[a]"))),
    table(row(cell("[b]"))),
  ],
  [
    "a merge of cells",
    table(row(cell("[a]", "<shd/><cellMerge vMerge=rest/>"))),
    table(row(cell("[a]", `${RESTART}<shd/>`))),
    table(row(cell("[a]", "<shd/>"))),
  ],
  [
    "formatting",
    "<p><pPr><jc/><rPr><b/><rPrChange><rPr><i/></rPr></rPrChange></rPr><pPrChange><pPr><ind/></pPr></pPrChange></pPr></p>",
    p("", "<b/>", "<jc/>"),
    p("", "<i/>", "<ind/>"),
  ],
  ["numbering", p("", "", "<numPr><numId/><ins/></numPr>"), p("", "", "<numPr><numId/></numPr>"), p("")],
  [
    "a section break",
    `<p><pPr><rPr><del/></rPr><sectPr>${HEADER}</sectPr></pPr>[a]</p>${p("[b]")}<sectPr><pgSz/></sectPr>`,
    `${p("[a][b]")}<sectPr>${HEADER}<pgSz/></sectPr>`,
    `<p><pPr><rPr/><sectPr>${HEADER}</sectPr></pPr>[a]</p>${p("[b]")}<sectPr><pgSz/></sectPr>`,
  ],
  [
    "a content control",
    p(
      "<customXmlDelRangeStart id=1/><sdt><sdtPr/><sdtContent><customXmlDelRangeEnd id=1/>[a]" +
        "<customXmlDelRangeStart id=2/></sdtContent></sdt><customXmlDelRangeEnd id=2/>",
    ),
    p("[a]"),
    p("<sdt><sdtPr/><sdtContent>[a]</sdtContent></sdt>"),
  ],
  [
    "a fraction",
    p("<OMath><F><FPr><CtrlPr><del/></CtrlPr></FPr><Num><R><del><T>1</T></del></R></Num></F></OMath>"),
    p(""),
    p("<OMath><F><FPr><CtrlPr/></FPr><Num><R><T>1</T></R></Num></F></OMath>"),
  ],
])("%s", (_, tracked, accepted, rejected) => {
  const results = (["accept", "reject"] as const).map((verdict) => {
    const body = bodyOf(tracked);
    resolveChanges(body.descendants().filter(effectOf), verdict);
    return serialize(body);
  });
  expect(results).toEqual([accepted, rejected].map((each) => serialize(bodyOf(each))));
});

test("neighbouring marks are one change, which can be settled alone", () => {
  const body = bodyOf(
    p("<ins author=A>[a]</ins>", "<ins author=A/>") +
      p(`<ins author=A>[b]</ins><ins author=B>[c]</ins>${moved("From", 1, "[d]")}[e]<ins author=B>[f]</ins>`) +
      p(moved("To", 2, "[d]")),
  );
  const summary = () => trackedChangesIn(body).map(({ kind, author, marks }) => `${kind} ${author} ${marks.length}`);
  expect(summary()).toEqual(["insertion A 3", "insertion B 1", "move  6", "insertion B 1"]);
  resolveChanges(trackedChangesIn(body)[0].marks, "reject");
  resolveChanges(trackedChangesIn(body)[1].marks, "accept");
  expect([summary(), body.elements().map((each) => each.text())]).toEqual([
    ["insertion B 1", "insertion B 1"],
    ["cef", "d"],
  ]);
});

test("a comment goes with its replies and what the other parts say of it", () => {
  const docx = DocxPackage.open(buildDocx([[..."abc"].map((it) => `<comment text="${it}">${it}</comment>`).join("")]));
  const comments = docx.editOrCreate("comments").elements();
  comments.forEach((comment, index) => comment.child("w:p")!.set("w14:paraId", `P${index}`));
  const entries = {
    commentsExtended: '<e x:paraId="P0"/><e x:paraId="P1" x:paraIdParent="P0"/><e x:paraId="P2"/>',
    commentsIds: '<e x:paraId="P0" x:durableId="D0"/><e x:paraId="P2" x:durableId="D2"/>',
    commentsExtensible: '<e x:durableId="D0"/><e x:durableId="D2"/>',
  };
  for (const [type, xml] of Object.entries(entries))
    docx.editOrCreate(type).append(...parseXml(`<l>${xml}</l>`).children);

  deleteComments(docx, [comments[0].get("w:id")]);
  expect(showDocx(docx.save())).toEqual(['ab<comment text="c">c</comment>']);
  expect(Object.keys(entries).map((type) => docx.relatedXml(type)!.elements().length)).toEqual([1, 1, 1]);
  deleteComments(docx);
  expect([showDocx(docx.save()), docx.names().filter((name) => name.includes("comments"))]).toEqual([["abc"], []]);
});

test("a note goes with its mark, and a comment with the note that it is in", () => {
  const docx = DocxPackage.open(buildDocx(['a<note>b</note><del><note><comment text="c">d</comment></note></del>']));
  resolveChanges(docx.edit(docx.main).descendants().filter(effectOf), "accept");
  removeOrphanedNotes(docx);
  expect([docx.relatedXml("footnotes")!.text(), docx.related("comments")]).toEqual(["b", undefined]);
});
