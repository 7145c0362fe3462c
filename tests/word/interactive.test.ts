import { planInSteps } from "../../src/core/planner/planner";
import { runNow } from "../../src/core/progress";
import { OPERATIONS } from "../../src/operations";
import { planFor } from "../../src/operations/run";
import { API } from "../simulated-word/api";
import { ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";
import { openInWord, planInWord } from "./in-word";

describe("selecting a place", () => {
  const BODY = ["", "a  a ##b## a<note>in ##note##</note>", "last"];
  const SETTINGS = ticked({ tags: { open: "##", close: "##" }, blankLines: {} });

  test("before and after a run", async () => {
    const { host, word, plan, apply } = await planInWord(BODY, SETTINGS);
    const places = plan.changes.filter(({ operation }) => operation === "tags").map(({ place }) => place);
    const selected = async (select) => {
      const texts = [];
      for (const place of places) texts.push((await select(place)) && word.selectedText());
      return texts;
    };
    expect(await selected((place) => host.select(plan.snapshot, place))).toEqual(["##b##", "##note##"]);
    const outcome = await apply();
    expect(await selected((place) => host.selectAfter(plan, outcome, place))).toEqual(["b", "note"]);
  });

  test("says so when the text has gone", async () => {
    const { host, word, plan } = await planInWord(BODY, SETTINGS);
    word.select("##b##");
    word.type("x");
    expect(await host.select(plan.snapshot, plan.changes[0].place)).toBe(false);
  });
});

describe("the selection", () => {
  const BODY = [
    "same",
    "same",
    "a<del>gone</del> b<note>Ibid.</note> c<note>Ibid.</note> d",
    "<table><tr><td>cell</td></tr></table>",
    "end",
  ];
  test.each([
    ["nothing", [{ paragraph: 1 }], []],
    ["the second of two equal paragraphs", ["am", 1], [[1, 1, 3]]],
    ["text after a deletion and a note mark", [" c"], [[2, 4, 6]]],
    [
      "several paragraphs",
      [{ paragraph: 0, start: 2, endParagraph: 2, end: 1 }],
      [
        [0, 2, 4],
        [1, 0, 4],
        [2, 0, 1],
      ],
    ],
    ["a cell", ["ell"], [[3, 1, 4]]],
    ["a header", ["top"], [[5, 0, 3]]],
    ["the second of two equal notes", ["Ibid", 1], [[7, expect.any(Number), expect.any(Number)]]],
  ])("%s", async (_name, what, expected) => {
    const { host, word } = openInWord(buildDocx(BODY, { header: ["top line"] }));
    word.select(...what);
    const places = await host.selection((await host.read()).snapshot);
    expect(places.map(({ paragraph, start, end }) => [paragraph, start, end])).toEqual(expected);
  });

  test("paragraphs that do not follow one another, as in a table's column, are refused", async () => {
    const { host, word } = openInWord(["a", "b", "c"]);
    const { snapshot } = await host.read();
    word.select({ paragraph: 0, endParagraph: 2, end: 1 });
    const { get } = API.Range.paragraphs;
    const withoutB = (range) => () => get(range)().filter(({ order }) => order !== 1);
    const spy = jest.spyOn(API.Range.paragraphs, "get").mockImplementation(withoutB);
    await expect(host.selection(snapshot).finally(() => spy.mockRestore())).rejects.toThrow(/could not be placed/);
  });

  test("the text at the cursor follows it", async () => {
    const { host, word } = openInWord(["one", "a lien here"], { platform: "web" });
    let stop;
    const moved = new Promise<void>((resolve) => (stop = host.onSelectionChanged(resolve)));
    word.select("lien");
    await moved;
    expect(await host.textAtCursor()).toEqual({ text: "a lien here", start: 2, end: 6 });
    stop();
    expect([...word.office.selectionHandlers]).toEqual([]);
  });
});

test("bytes open as a new document", async () => {
  const { host, word, original } = openInWord(["a"], { platform: "2019" });
  await host.openDocument(original);
  expect(word.opened.map((bytes) => showDocx(bytes))).toEqual([["a"]]);
});

test("character styles are listed and created, once", async () => {
  const { host } = openInWord(["a"]);
  await host.createCharacterStyle("Key term", { bold: true });
  expect(await host.characterStyles()).toEqual(["Strong", "Emphasis", "HTML Code", "Key term"]);
  await expect(host.createCharacterStyle("key term", {})).rejects.toThrow(/already/);
  await expect(openInWord(["a"], { platform: "2019" }).host.createCharacterStyle("A", {})).rejects.toThrow(/styles/);
});

test("reading many times leaves no file open", async () => {
  const { host, word } = openInWord(["a"]);
  for (let count = 0; count < 4; count++) await host.read();
  expect([word.office.reads, word.office.openFiles]).toEqual([4, 0]);
});

describe("keywords as you type", () => {
  const settings = ticked({ keywords: { list: "key", style: "Strong" } });
  const settle = () => new Promise((resolve) => setTimeout(resolve, 30));

  async function watch(options = {}) {
    const opened = openInWord(["key untouched", "second"]);
    const plan = jest.fn((snapshot) => runNow(planInSteps(snapshot, OPERATIONS, settings)));
    const errors = [];
    const stop = await opened.host.watchTyping({ plan, onError: (error) => errors.push(error), pause: 1, ...options });
    const type = (text) => (opened.word.select("second"), opened.word.type(text));
    const written = async () => {
      for (let tries = 0; tries < 300 && opened.word.counters.writingSyncs === 0; tries++) await settle();
      await settle();
    };
    return { ...opened, plan, errors, stop, type, written };
  }

  test("restyles only the changed paragraph, once", async () => {
    const { type, written, stop, shown, plan, errors } = await watch();
    type("second k");
    type("a key, second");
    await written();
    await stop();
    expect(shown()).toEqual(["key untouched", 'a <style name="Strong">key</style>, second k']);
    expect([plan.mock.calls.length, errors]).toEqual([1, []]);
  });

  test("waits while a run is under way", async () => {
    let refusals = 2;
    const exclusively = async (work) => (refusals-- > 0 ? "busy" : (await work(), "done"));
    const { type, written, stop, shown } = await watch({ exclusively });
    type("key.");
    await written();
    await stop();
    expect(shown()[1]).toBe('<style name="Strong">key</style>.');
  });

  test("leaves the word that is still being typed", async () => {
    const { type, written, stop, shown } = await watch();
    type("key, key");
    await written();
    await stop();
    expect(shown()[1]).toBe('<style name="Strong">key</style>, key');
  });

  test("does not take a run for typing", async () => {
    const { host, stop, plan } = await watch();
    const run = await planFor(host, ticked({ replace: { list: "second,a key word" } }));
    expect((await host.apply(run.reading, run.plan)).applied).toHaveLength(1);
    await settle();
    await stop();
    expect(plan).not.toHaveBeenCalled();
  });

  test("leaves a paragraph in which the user has typed again meanwhile", async () => {
    let isPlanned = false;
    const plan = (snapshot) => {
      opened.word.document.events.send = () => {};
      if (!isPlanned) opened.word.type(" my key!");
      isPlanned = true;
      return runNow(planInSteps(snapshot, OPERATIONS, settings));
    };
    const opened = await watch({ plan });
    opened.type("key.");
    while (!isPlanned) await settle();
    await opened.stop();
    expect([opened.shown()[1], opened.word.counters.searches]).toEqual(["key. my key!", 0]);
  });

  test.each([
    ["a long paste", (opened) => opened.type("key.\n".repeat(21))],
    [
      "a co-author",
      ({ word }) => {
        const uniqueLocalIds = [word.document.body.first.id];
        for (const listener of word.document.events.listeners.keys()) listener({ source: "Remote", uniqueLocalIds });
      },
    ],
  ])("ignores %s", async (_name, edit) => {
    const opened = await watch();
    edit(opened);
    await settle();
    await opened.stop();
    expect(opened.plan).not.toHaveBeenCalled();
  });

  test("does nothing once stopped", async () => {
    const { type, stop, plan } = await watch();
    await stop();
    type("key");
    await settle();
    expect(plan).not.toHaveBeenCalled();
  });
});

test("a Word without paragraph ids says that it cannot follow typing", async () => {
  const { host, word } = openInWord(["a"]);
  Object.assign(word.document.body.paragraphs()[0], { id: "" });
  await expect(host.watchTyping({})).rejects.toThrow(/subscription/);
});
