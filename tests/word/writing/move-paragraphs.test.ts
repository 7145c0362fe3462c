import { DocxPackage } from "../../../src/docx/package/docx-package";
import { ooxmlFaults } from "../../simulated-word/writing/switches";
import { atCursor, h1, h2, normal, table, WORDS } from "./at-cursor";

const by = (count) => ({ kind: "moveParagraphs", by: count });
const to = (place) => ({ kind: "moveParagraphsTo", place });
const span = (paragraph, endParagraph, end = 1) => ({ paragraph, start: 0, endParagraph, end });
const item = (text) => `<p list="">${text}</p>`;
const indented = (text) => `<p indent="">${text}</p>`;
const T = table("x", "y");
const NESTED = table(`${table("deep")}<p>x</p>`);
const CONTROL = '<block-control tag="c"><p>x</p><p>y</p></block-control>';
const BREAK = "<pagebreak/>";
const RICH =
  '<p style="Quote"><b>A</b><note>n <i>i</i></note> <comment text="c">and</comment> <link href="https://example.com/">l</link><img/><endnote>e</endnote></p>';
const MARKED = '<bookmark name="here">A</bookmark> <bookmark name="_Ref1">more</bookmark>';

const MOVES: [string, string[], unknown, object, string[]][] = [
  ["down one", ["A", "B", "C", "D"], "A", by(1), ["B", "A", "C", "D"]],
  ["up two from an empty selection", ["A", "B", "C", "D"], { paragraph: 2 }, by(-2), ["C", "A", "B", "D"]],
  ["a partial selection", ["Aa", "Bb", "C", "D"], { ...span(0, 1), start: 1 }, by(1), ["C", "Aa", "Bb", "D"]],
  ["a selection that ends after a mark", ["A", "B", "C"], span(0, 1, 0), by(1), ["B", "A", "C"]],
  ["an empty paragraph", ["A", "", "B", "C"], { paragraph: 1 }, by(1), ["A", "B", "", "C"]],
  ["past the end", ["A", "B", "C"], "A", by(99), ["B", "C", "A"]],
  ["past the start", ["A", "B", "C"], "B", by(-99), ["B", "A", "C"]],
  ["the last paragraph", ["A", "B", "C"], "C", by(-1), ["A", "C", "B"]],
  ["a last paragraph of another style", [h1("A"), "B"], "B", by(-1), ["B", h1("A")]],
  ["a heading to the end", [h1("A"), "B"], "A", by(1), ["B", h1("A")]],
  ["a list item to the end", [item("A"), item("B"), "C"], "A", by(2), [item("B"), "C", item("A")]],
  ["a last list item", [item("A"), "B", item("C")], "C", by(-1), [item("A"), item("C"), "B"]],
  ["indented paragraphs at the end", [indented("A"), indented("B")], "A", by(1), [indented("B"), indented("A")]],
  ["down over a table", ["A", T, "B"], "A", by(1), [T, "A", "B"]],
  ["up over a table at the start", [T, "A", "B"], "A", by(-1), ["A", T, "B"]],
  ["to just above a nested table", ["A", "B", NESTED, "C"], "A", by(1), ["B", "A", NESTED, "C"]],
  ["over a content control", ["A", CONTROL, "B"], "A", by(1), [CONTROL, "A", "B"]],
  [
    "over a section break",
    ["A", '<p section="nextPage">B</p>', "C"],
    "A",
    by(1),
    ['<p section="nextPage">B</p>', "A", "C"],
  ],
  ["formatting, notes, comments, links and pictures", [RICH, "B", "C"], "A", by(1), ["B", RICH, "C"]],
  ["a field", ['A<field code="PAGE">1</field>', "B", "C"], "A", by(1), ["B", 'A<field code="PAGE">1</field>', "C"]],
  ["to the section's start", ["A", h1("H"), "B", "C", "D"], "C", to("sectionStart"), ["A", h1("H"), "C", "B", "D"]],
  [
    "to the section's end, past its subsections",
    [h1("H"), "A", h2("S"), "B", h1("I")],
    "A",
    to("sectionEnd"),
    [h1("H"), h2("S"), "B", "A", h1("I")],
  ],
  [
    "to the end, before a page break",
    [h1("H"), "A", "B", BREAK, h1("I")],
    "A",
    to("sectionEnd"),
    [h1("H"), "B", "A", BREAK, h1("I")],
  ],
  ["to the last section's end", [h1("H"), "A", "B"], "A", to("sectionEnd"), [h1("H"), "B", "A"]],
  [
    "a scene within its chapter",
    [h1("H"), h2("S"), "A", h2("U"), "B", h1("I")],
    span(3, 4),
    to("sectionStart"),
    [h1("H"), h2("U"), "B", h2("S"), "A", h1("I")],
  ],
  ["to a new Extras", ["A", "film extras"], "A", to("extras"), ["film extras", h1("Extras"), "A"]],
  ["the last paragraph to a new Extras", ["A", "B"], "B", to("extras"), ["A", h1("Extras"), "B"]],
  ["a list item to a new Extras", [item("A"), "B"], "A", to("extras"), ["B", h1("Extras"), item("A")]],
  [
    "to the end of Extras",
    ["A", h1("EXTRAS"), "B", h1("Index")],
    "A",
    to("extras"),
    [h1("EXTRAS"), "B", "A", h1("Index")],
  ],
  ["to an empty Extras", ["A", "B", h1("Extras")], "A", to("extras"), ["B", h1("Extras"), "A"]],
];

const STAYS: [string, string[], unknown, object, RegExp][] = [
  ["zero", ["A", "B"], "A", by(0), /zero/],
  ["the first paragraph up", ["A", "B"], "A", by(-1), /already at the start/],
  ["the last paragraph down", ["A", "B"], "B", by(3), /already at the end/],
  ["the whole document", ["A", "B"], span(0, 1), by(1), /already at the end/],
  ["the section's first", [h1("H"), "A", "B"], "A", to("sectionStart"), /already at the start of “H”/],
  ["the section's last", [h1("H"), "A", h1("I")], "A", to("sectionEnd"), /already at the end of “H”/],
  ["the last of Extras", ["A", h1("Extras"), "B"], "B", to("extras"), /already at the end of “Extras”/],
];

const comments = [1, 2, 3, 4].map((number) => `<comment text="c${number}">A</comment> `).join("");
const REFUSALS: [string, string[], unknown, object, RegExp][] = [
  ["in a table", ["A", T, "B"], "x", by(1), /in a table/],
  ["a selection across a table", ["A", T, "B", "C"], span(0, 3), by(1), /in a table/],
  ["in a content control", ["A", CONTROL, "B"], "x", by(-1), /content control/],
  ["in a note", ["A<note>in it</note>", "B"], "in it", by(1), /main text/],
  ["between two tables", [T, "A", T, "B"], "A", by(1), /two tables/],
  ["the paragraph after a last table", ["A", T, "B"], "B", by(-1), /needs a paragraph/],
  ["a section break", ['<p section="nextPage">A</p>', "B", "C"], "A", by(1), /section break/],
  ["a locked control", ['A<control tag="t" lock="">x</control>', "B", "C"], "A", by(1), /locked/],
  ["more comments than Word can undo", [comments, "B", "C"], "A", by(1), /4 comments/],
  ["a last mark that cannot be matched", [indented("A"), "B"], "A", by(1), /Add an empty paragraph/],
  ["a place after a deleted mark", ["A", '<p mark="del">B</p>', "C"], "A", by(1), /tracked deletion/],
  ["no heading above, to the start", ["A", "B", h1("H")], "B", to("sectionStart"), /no heading above/],
  ["no heading above, to the end", ["A", "B", h1("H")], "A", to("sectionEnd"), /no heading above/],
  ["the Extras heading", ["A", h1("Extras"), "B"], "Extras", to("extras"), /heading “Extras” itself/],
];

describe.each(WORDS)("moving paragraphs on %s", (_, options) => {
  test.each(MOVES)("%s", async (_, lines, at, command, expected) => {
    const { word, run, shown, original } = atCursor(lines, at, options);
    expect(await run(command)).toMatchObject({ intent: "success" });
    expect(shown()).toEqual(normal(expected));
    expect(word.counters.writingSyncs).toBe(1);
    word.undo();
    expect(shown()).toEqual(original);
  });

  test.each(MOVES)("tracked: %s", async (_, lines, at, command, expected) => {
    const { run, shown } = atCursor(lines, at, { ...options, tracked: true });
    expect(await run(command)).toMatchObject({ intent: "success" });
    expect(shown("accept")).toEqual(normal(expected));
    expect(shown("reject")).toEqual(normal(lines));
  });

  test.each(STAYS)("%s stays", async (_, lines, at, command, message) => {
    const { word, run } = atCursor(lines, at, options);
    expect(await run(command)).toEqual({ intent: "info", message: expect.stringMatching(message) });
    expect(word.counters.writingSyncs).toBe(0);
  });

  test.each(REFUSALS)("refuses %s", async (_, lines, at, command, message) => {
    const { word, run } = atCursor(lines, at, options);
    await expect(run(command)).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) });
    expect(word.counters.writingSyncs).toBe(0);
  });

  test("the moved text ends up selected, and the message says how far it went", async () => {
    const { word, run } = atCursor(["Aa", "Bb", "C", "D"], span(0, 1), options);
    expect((await run(by(1))).message).toBe("Moved 2 paragraphs down 1.");
    expect(word.selectedText()).toBe("Aa\rBb\r");
    expect((await run(by(5))).message).toBe("Moved 2 paragraphs down 1, to the end of the document.");
    expect(word.selectedText()).toBe("Aa\rBb\r");
  });

  test("bookmarks go along, hidden ones too, but not in a tracked move", async () => {
    const { run, shown } = atCursor([MARKED, "B", "C"], "A", options);
    expect((await run(by(1))).intent).toBe("success");
    expect(shown()).toEqual(normal(["B", MARKED, "C"]));
    await expect(atCursor([MARKED, "B", "C"], "A", { ...options, tracked: true }).run(by(1))).rejects.toThrow(
      /bookmark/,
    );
  });

  test("text moves within a bookmark around it, but does not take one end away", async () => {
    const { word, run } = atCursor(["A", "B", "C", "D", "E"], span(0, 3), options);
    word.document.bookmarks.insert(word.document.selection.span, "chapter");
    word.select({ paragraph: 1 });
    expect((await run(by(1))).intent).toBe("success");
    word.select({ paragraph: 0 });
    await expect(run(by(1))).rejects.toThrow(/bookmark reaches beyond/);
    expect(word.paragraphs().join("")).toBe("ACBDE");
  });

  test("text does not land at a hidden paragraph, where the markers could not be found", async () => {
    const styles = '<w:style w:styleId="S-aside"><w:name w:val="Aside"/><w:rPr><w:vanish/></w:rPr></w:style>';
    const { word, run } = atCursor(["A", "B", '<p style="Aside">C</p>'], { paragraph: 0 }, { ...options, styles });
    await expect(run(by(1))).rejects.toThrow(/hidden text/);
    expect(word.counters.writingSyncs).toBe(0);
  });

  test("a list item stays in its list", async () => {
    const { word, run } = atCursor([item("A"), item("B"), item("C")], "A", options);
    await run(by(1));
    const docx = DocxPackage.open(word.bytes());
    expect(
      docx
        .xml(docx.main)
        .descendants("w:numId")
        .map((node) => node.get("w:val")),
    ).toEqual(["1", "1", "1"]);
  });

  test("tracked moves pass over what earlier ones deleted", async () => {
    const { run, shown } = atCursor(["A", "B", "C"], "C", { ...options, tracked: true });
    for (const [count, expected] of [
      [-1, "ACB"],
      [1, "ABC"],
      [-2, "CAB"],
      [1, "ACB"],
    ] as const) {
      await run(by(count));
      expect(shown("accept").join("")).toBe(expected);
      expect(shown("reject").join("")).toBe("ABC");
    }
  });

  test.each(["A<box>boxed<img/></box>", "A<math/>", 'A<control tag="t">x</control>', "A<ins>new</ins><del>old</del>"])(
    "%s is read back before the original goes",
    async (line) => {
      const { word, run, shown } = atCursor([line, "B", "C"], { paragraph: 0 }, options);
      expect((await run(by(1))).intent).toBe("success");
      expect(shown()).toEqual(normal(["B", line, "C"]));
      expect(word.counters.writingSyncs).toBe(2);
    },
  );

  test("Extras ends in an empty paragraph only where Word's last mark cannot be matched, and reuses it", async () => {
    const { word, run, shown } = atCursor([indented("A"), "B", "C"], "A", options);
    expect((await run(to("extras"))).intent).toBe("success");
    word.select("B");
    await run(to("extras"));
    expect(shown()).toEqual(normal(["C", h1("Extras"), indented("A"), "B", ""]));
  });

  test.each([
    ["notAllowed", MARKED],
    ["insertsNothing", "A"],
    ["dropsComments", RICH],
    ["dropsNotes", RICH],
    ["dropsObjects", RICH],
    ["dropsObjects", `${MARKED}<math/>`],
  ] as const)("when insertOoxml %s, the document stays as it was", async (fault, line) => {
    for (const count of [1, 2]) {
      const { word, run, shown, original } = atCursor([line, "B", "C"], { paragraph: 0 }, options);
      ooxmlFaults.set(word, fault);
      await expect(run(by(count))).rejects.toThrow(/Nothing was moved/);
      expect(shown()).toEqual(original);
    }
  });

  test("wherever the batch fails, the text is still there and the user is told", async () => {
    for (let writes = 0; writes < 9; writes++) {
      const { word, run, shown, original } = atCursor([MARKED, "B", "C"], "A", options);
      word.failAfterWrites(writes);
      const { message } = await run(by(1)).catch((error) => error);
      expect(message).toMatch(/Nothing was moved|stopped part-way/);
      expect(word.paragraphs()).toContain("A more");
      if (message.includes("part-way")) word.undo();
      expect(shown()).toEqual(original);
    }
  });

  test("typing that slips in just before the write is reported", async () => {
    const { word, run } = atCursor(["A", "B", "C"], { paragraph: 0, start: 1 }, options);
    word.beforeSync = ({ writes }) => writes && word.type("h");
    expect(await run(by(1))).toMatchObject({ intent: "warning", message: expect.stringMatching(/edited while/) });
    word.undo();
    expect(word.paragraphs()).toEqual(["Ah", "B", "C"]);
  });
});

test("Word 2019 moves notes after reading them back, and refuses bookmarks", async () => {
  const { run, shown } = atCursor([RICH, "B", "C"], "A", { platform: "2019" });
  expect((await run(by(1))).intent).toBe("success");
  expect(shown()).toEqual(normal(["B", RICH, "C"]));
  await expect(atCursor([MARKED, "B", "C"], "A", { platform: "2019" }).run(by(1))).rejects.toThrow(/change bookmarks/);
});
