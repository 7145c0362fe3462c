import fc from "fast-check";
import { runs } from "../../support/runs";
import { link, open } from "./harness";

test.each([
  ["smartCut", ["a b c"], ({ find }) => find("b").delete(), ["a c"], ["a  c"]],
  [
    "replaceRemovesBookmark",
    ['<bookmark name="m">a</bookmark>'],
    ({ find }) => find("a").insertText("X", "Replace"),
    ["X"],
    ['<bookmark name="m">X</bookmark>'],
  ],
  [
    "replaceRemovesComment",
    ['<comment text="c">a</comment>'],
    ({ find }) => find("a").insertText("X", "Replace"),
    ["X"],
    ['<comment text="c">X</comment>'],
  ],
  [
    "hyperlinkStyleApplied",
    ['<style name="Strong">a</style>'],
    ({ find }) => (find("a").hyperlink = "https://example.org"),
    [link("a")],
    [link('<style name="Strong">a</style>')],
  ],
  [
    "highlightTracked",
    ["a"],
    ({ document, body }) => {
      document.changeTrackingMode = "TrackAll";
      body.font.highlightColor = "Red";
    },
    ["a"],
    ['<hl c="red">a</hl>'],
  ],
])("%s", async (name, lines, edit, on, off) => {
  for (const [value, result] of [
    [true, on],
    [false, off],
  ]) {
    const { run, shown } = open(lines, { unknowns: { [name]: value } });
    await run(edit);
    expect(shown({ revisions: "reject" })).toEqual(result);
  }
});

test.each([
  ["longTipThrows", ({ find }) => find("a").hyperlinks.add(find("a"), { screenTip: "t".repeat(256) })],
  ["addingExistingStyleThrows", ({ document }) => document.addStyle("Strong", "Character")],
  ["englishStyleNamesFail", ({ find }) => (find("a").style = "Strong")],
])("%s", async (name, edit) => {
  const attempt = (value) => open(["a"], { styleNames: { Strong: "Élevé" }, unknowns: { [name]: value } }).run(edit);
  await attempt(false);
  await expect(attempt(true)).rejects.toMatchObject({ code: "InvalidArgument" });
});

test("a range loses its first word when that is replaced", async () => {
  await open(["one two"]).run(async ({ find, get }) => {
    const both = find("one two");
    expect(await get(find("one").insertText("1", "Replace"), "text")).toBe("1");
    expect(await get(both, "text")).toBe(" two");
  });
});

test("ranges follow their text through edits in any order", async () => {
  const letters = [..."abcdefgh"];
  const edit = fc.record({
    text: fc.constantFrom("", "1", "22", "3\n4"),
    location: fc.constantFrom("Replace", "Start", "End", "Before", "After"),
  });
  const order = fc.shuffledSubarray(letters);
  const property = fc.asyncProperty(order, fc.array(edit, { minLength: 8, maxLength: 8 }), async (chosen, edits) => {
    const { word, run } = open(["ab<b>cd</b>e", `${link("fg")}h`]);
    await run(async ({ context, find }) => {
      const ranges = chosen.map(find);
      await context.sync();
      ranges.forEach((range, index) => range.insertText(edits[index].text, edits[index].location));
    });
    const expected = [..."abcde\nfgh"].map((letter) => {
      const { text, location } = edits[chosen.indexOf(letter)] ?? { text: letter, location: "Replace" };
      return location === "Replace" ? text : /Start|Before/.test(location) ? text + letter : letter + text;
    });
    expect(word.paragraphs().join("\n")).toBe(expected.join(""));
  });
  await fc.assert(property, { seed: 11, numRuns: runs(50) });
});

test("a link's tip can be read and changed, and the link deleted", async () => {
  const { run, shown } = open(['<tip text="old">a</tip> <tip text="gone">b</tip>']);
  await run(async ({ document, each }) => {
    expect(await each(document.hyperlinks, "screenTip")).toEqual(["old", "gone"]);
    document.hyperlinks.items[0].screenTip = "new";
    document.hyperlinks.items[1].delete();
  });
  expect(shown()).toEqual(['<tip text="new">a</tip> b']);
});

test("a bookmark is found by name, and a bad name is refused", async () => {
  await open(['a<bookmark name="m">b</bookmark>']).run(async ({ context, document, find, get }) => {
    const missing = document.getBookmarkRangeOrNullObject("x");
    expect(await get(document.getBookmarkRangeOrNullObject("M"), "text")).toBe("b");
    expect(missing.isNullObject).toBe(true);
    find("a").insertBookmark("1st");
    await expect(context.sync()).rejects.toMatchObject({ code: "InvalidArgument" });
  });
});

test("a loaded comment can be read and deleted", async () => {
  const { run, shown } = open(['<comment text="x">a</comment> <comment text="y">b</comment>']);
  await run(async ({ body, get }) => {
    const [, second] = await get(body.getComments(), "items");
    expect([second.content, await get(second.getRange(), "text")]).toEqual(["y", "b"]);
    second.delete();
  });
  expect(shown()).toEqual(['<comment text="x">a</comment> b']);
});

const protection = (attributes) => ({ settings: `<w:documentProtection ${attributes} w:enforcement="1"/>` });

test.each([
  ["read-only", ["a"], protection('w:edit="readOnly"'), ({ find }) => find("a").insertComment("c")],
  ["comments only", ["a"], protection('w:edit="comments"'), ({ find }) => find("a").delete()],
  [
    "locked tracking",
    ["a"],
    protection('w:edit="trackedChanges"'),
    ({ document }) => (document.changeTrackingMode = "Off"),
  ],
  ["locked formatting", ["a"], protection('w:formatting="1"'), ({ body }) => (body.font.bold = true)],
  [
    "a locked control",
    ['<control tag="t" lock="">a</control>'],
    {},
    ({ find }) => find("a").insertText("X", "Replace"),
  ],
])("%s refuses", async (_, lines, extras, edit) => {
  const { word, run, shown } = open(lines, { extras });
  await expect(run(edit)).rejects.toMatchObject({ code: "AccessDenied" });
  expect([shown(), word.undoSteps]).toEqual([lines, 0]);
});
