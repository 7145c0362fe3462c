import { unzipSync } from "fflate";
import { fromFlatOpc } from "../../../src/docx/package/flat-opc";
import { namespaceUri } from "../../../src/docx/xml/namespaces";
import { showDocx } from "../../support/markup";
import { blankDocx } from "../model/blank";
import { open } from "./harness";

const shape = (id, text?) =>
  `<wps:wsp><wps:cNvPr id="${id}" name="Shape ${id}"/><wps:cNvSpPr/>` +
  `${text ? `<wps:txbx><w:txbxContent><w:p><w:r><w:t>${text}</w:t></w:r></w:p></w:txbxContent></wps:txbx>` : ""}<wps:bodyPr/></wps:wsp>`;
const GROUP = blankDocx(
  `<w:p xmlns:wps="${namespaceUri("wps")}" xmlns:wpg="urn:group"><w:r><w:drawing><wpg:wgp>${shape(2, "in")}${shape(3)}</wpg:wgp></w:drawing></w:r></w:p>`,
);

test("asking for a missing header creates it, and a linked one is the same story", async () => {
  const { word, run, shown } = open(['<p section="nextPage">a</p>', "b"]);
  await run(async ({ context, document, get }) => {
    const [first, second] = await get(document.sections, "items");
    const header = second.getHeader("Primary");
    await context.sync();
    expect(word.counters.writingSyncs).toBe(1);
    header.insertText("top", "Start");
    expect(await get(first.getHeader("Primary"), "text")).toBe("top");
  });
  expect(shown().slice(2)).toEqual(["header: top"]);
});

test("a header cannot hold a comment", async () => {
  const comment = open(["a"], { extras: { header: ["top"] } }).run(({ document }) =>
    document.sections.getFirst().getHeader("Primary").getRange().insertComment("c"),
  );
  await expect(comment).rejects.toMatchObject({ code: "GeneralException" });
});

test("a group's shapes are reached, and the body of one without text is a change", async () => {
  const { word, run } = open(GROUP);
  await run(async ({ context, body, get }) => {
    const { shapes } = body.shapes.getByTypes(["Group"]).getFirst().shapeGroup;
    shapes.load("items/id,items/textFrame/hasText");
    await context.sync();
    expect(shapes.items.map(({ id, textFrame }) => [id, textFrame.hasText])).toEqual([
      [2, true],
      [3, false],
    ]);
    expect(await get(shapes.items[0].body, "text")).toBe("in");
    expect(word.undoSteps).toBe(0);
    expect(await get(shapes.items[1].body, "type")).toBe("Shape");
    expect(word.undoSteps).toBe(1);
  });
});

test.each([
  [false, ["TextBox", "Picture"]],
  [true, []],
])("compatibilityModeHidesShapes: %s", async (compatibilityModeHidesShapes, types) => {
  const { run } = open(["<box>a</box><img/>"], {
    extras: { settings: "<w:compat/>" },
    unknowns: { compatibilityModeHidesShapes },
  });
  expect(await run(({ body, each }) => each(body.shapes, "type"))).toEqual(types);
});

test("only the edited part is written anew", async () => {
  const { word, original, run } = open(["a<note>n</note>"], { extras: { header: ["top"], settings: "<w:compat/>" } });
  await run(async ({ document, body, each }) => {
    document.changeTrackingMode = "TrackAll";
    await each(body.search("a"), "text");
    body.footnotes.getFirst().body.insertText("X", "End");
    document.changeTrackingMode = "Off";
  });
  const [before, after] = [unzipSync(original), unzipSync(word.bytes())];
  expect(Object.keys(after).filter((name) => String(after[name]) !== String(before[name]))).toEqual([
    "word/footnotes.xml",
  ]);
});

test.each([
  [false, ["a<note>n</note>", "b"], ["b"]],
  [true, ["a<note>n</note>", "b", ""], ["b", ""]],
])("getOoxml with ooxmlAddsParagraph: %s", async (ooxmlAddsParagraph, whole, part) => {
  const { run } = open(["a<note>n</note>", "b"], { unknowns: { ooxmlAddsParagraph } });
  const results = await run(({ body, paragraph }) => [body.getOoxml(), paragraph(1).getOoxml()]);
  expect(results.map(({ value }) => showDocx(fromFlatOpc(value).save()))).toEqual([whole, part]);
});

test("a created document opens beside the untouched one", async () => {
  const { word, run } = open(["a"]);
  await run(({ context }) => {
    const created = context.application.createDocument();
    created.body.insertText("new", "Start");
    created.open();
  });
  expect([word.opened.map((bytes) => showDocx(bytes)), word.paragraphs(), word.counters.writingSyncs]).toEqual([
    [["new"]],
    ["a"],
    0,
  ]);
});
