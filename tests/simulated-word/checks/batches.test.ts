import { readFileSync } from "node:fs";
import { API } from "../api";
import { fullName } from "../profiles";
import { nextTask, open } from "./harness";

test("every member is in Microsoft's typings, with the requirement set given there", () => {
  const typings = readFileSync(require.resolve("@types/office-js/index.d.ts"), "utf8");
  const word = typings.slice(typings.indexOf("\ndeclare namespace Word {"));
  const declaredSet = (type, name) => {
    const start = word.indexOf(`\n    class ${type} `);
    const source = word.slice(start, word.indexOf("\n    }", start));
    const at = source.search(new RegExp(`\n {8}(readonly )?${name}[(:?]`));
    return at < 0 ? "missing" : /Api set: ([^\]]+)/.exec(source.slice(source.lastIndexOf("/**", at), at))?.[1];
  };
  const wrong = Object.entries(API).flatMap(([type, members]) =>
    Object.entries(members).flatMap(([name, { set }]) =>
      declaredSet(type, name) === fullName(set) ? [] : `${type}.${name}: ${declaredSet(type, name)}`,
    ),
  );
  expect(wrong).toEqual([]);
});

test.each([
  ["web", ({ body }) => body.shapes, "ApiNotFound"],
  ["web", ({ find, get }) => get(find("a"), "languageId"), "ApiNotFound"],
  ["2019", ({ find }) => find("a").insertComment("c"), "ApiNotFound"],
  ["2019", ({ document }) => (document.changeTrackingMode = "Off"), "ApiNotFound"],
  ["windows", ({ body }) => body.getHtml(), "NotImplemented"],
  ["windows", ({ find }) => find("z"), "ItemNotFound"],
  ["windows", ({ paragraph }) => paragraph(0).text, "PropertyNotLoaded"],
  ["windows", ({ paragraph }) => paragraph(0).uniqueLocalId, "PropertyNotLoaded"],
])("on %s, %s throws %s", async (platform, batch, code) => {
  await expect(open(["a"], { platform }).run(batch)).rejects.toMatchObject({ code });
});

test("only a tracked object outlives its run", async () => {
  const { word, run } = open(["ab"]);
  word.select("a");
  const [kept, dropped] = await run(({ document }) => [document.getSelection().track(), document.getSelection()]);
  const remove = (range) => word.globals.Word.run(range, async () => range.delete());
  await remove(kept);
  await expect(remove(dropped)).rejects.toMatchObject({ code: "InvalidObjectPath" });
  expect(word.paragraphs()).toEqual(["b"]);
});

test("counts syncs, writing syncs and searches", async () => {
  const { word, run } = open(["a", "b"]);
  await run(async ({ document, paragraph, get }) => {
    document.changeTrackingMode = "TrackAll";
    const [hit] = await get(paragraph(1).search("b"), "items");
    hit.font.bold = hit.font.italic = true;
  });
  expect(word.counters).toMatchObject({ syncs: 2, writingSyncs: 1, searches: 1 });
  expect([...word.searchedParagraphs]).toEqual(["b"]);
});

test("a batch that fails part-way keeps what it did and returns its traces", async () => {
  const { word, run } = open(["a b c"]);
  word.failAfterWrites(2);
  const failing = run(({ context, find }) => {
    for (const letter of "abc") {
      find(letter).insertText("X", "Replace");
      context.trace(letter);
    }
  });
  await expect(failing).rejects.toMatchObject({ code: "GeneralException", traceMessages: ["a", "b"] });
  expect([word.paragraphs(), word.undoSteps]).toEqual([["X X c"], 1]);
});

test("the user can edit between two syncs", async () => {
  const { word, run } = open(["a b"]);
  word.beforeSync = ({ writes }) => {
    if (!writes) return;
    word.select({ paragraph: 0, start: 0, end: 1 });
    word.type("one\ntwo");
  };
  await run(async ({ body, get }) => (await get(body.search("b"), "items"))[0].insertText("X", "Replace"));
  expect([word.paragraphs(), word.undoSteps, word.counters.writingSyncs]).toEqual([["one", "two X"], 2, 1]);
});

test("undo and redo go a sync at a time", async () => {
  await open([""]).run(async ({ context, document, body, get }) => {
    for (const letter of "abc") {
      body.insertText(letter, "End");
      await context.sync();
    }
    document.undo(2);
    expect(await get(body, "text")).toBe("a");
    document.redo();
    expect(await get(body, "text")).toBe("ab");
  });
});

test.each([
  ["abc", false],
  ["abcd", true],
])("undoing comments on %s hangs: %s", async (letters, hangs) => {
  const { word, run } = open(["abcd"]);
  await run(({ find }) => [...letters].forEach((letter) => find(letter).insertComment("c")));
  const failed = await run(({ document }) => document.undo()).then(
    () => false,
    () => true,
  );
  expect([failed, word.hung]).toEqual([hangs, hangs]);
});

test("webExpandToAddsUndoStep", async () => {
  const { word, run } = open(["ab"], { platform: "web", unknowns: { webExpandToAddsUndoStep: true } });
  await run(({ find }) => find("a").expandTo(find("b")));
  expect([word.undoSteps, word.counters.writingSyncs]).toEqual([1, 0]);
});

test("paragraph events name the paragraph until the handler is removed", async () => {
  const { word, run } = open(["a", "b"]);
  const events = [];
  const handle = await run(({ document }) => document.onParagraphChanged.add(async (event) => events.push(event)));
  word.select("b");
  word.type("c");
  await nextTask();
  const changed = await run(({ document, get }) =>
    get(document.getParagraphByUniqueLocalId(events[0].uniqueLocalIds[0]), "text"),
  );
  await word.globals.Word.run(handle.context, async () => handle.remove());
  word.type("d");
  await nextTask();
  expect([changed, events.length]).toEqual(["c", 1]);
});
