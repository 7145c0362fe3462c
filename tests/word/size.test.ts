import { Cancelled } from "../../src/core/errors";
import { inBatches } from "../../src/word/locate/batches";
import { book, bookSettings } from "../bench/book";
import { ticked } from "../support/check-fix";
import { changesMade, planInWord, reasons } from "./in-word";

const BOLD = ticked({ keywords: { list: "k", bold: true } });
const lines = (count, text) => Array.from({ length: count }, (_, index) => `${index} ${text}`);

function typeOver(word, text) {
  word.select(text);
  word.type("mine");
}

test("a further page of a book takes at most 10 actions a change", async () => {
  const counts = async (pages) => {
    const options = { thresholds: { manyParagraphs: 0 }, history: false, ownLibrary: true };
    const run = await planInWord(book(pages), bookSettings(10), options);
    const trace = jest.spyOn(OfficeExtension.ClientRequestContext.prototype, "trace");
    const { applied } = await run.apply();
    const { actions, syncs, writingSyncs } = run.word.counters;
    expect([syncs, writingSyncs]).toEqual([5, 1]);
    // Traces do not grow with a long book.
    expect(trace.mock.calls.length).toBeLessThan(255);
    return { changes: changesMade(run.plan, applied), actions: actions - trace.mock.calls.length };
  };
  const [short, long] = [await counts(2), await counts(34)];
  expect((long.actions - short.actions) / (long.changes - short.changes)).toBeLessThanOrEqual(10);
});

test("batches are filled in order, and none is larger than it may be", () => {
  const items = [5, 4, 2, 30, 1].map((bytes) => ({ bytes }));
  expect(inBatches(items, 10).map((batch) => batch.map(({ bytes }) => bytes))).toEqual([[5, 4], [2], [30], [1]]);
});

describe("with more places than one batch holds", () => {
  const options = { history: false, thresholds: { manyParagraphs: Infinity } };

  test("no reading batch is over 2 MB, and an edit between two of them stops the write", async () => {
    const run = await planInWord(lines(60, "k ".repeat(100)), BOLD, options);
    const controller = new AbortController();
    const progress: string[] = [];
    const onProgress = ({ step, done, total }) => {
      progress.push(`${step} ${done}/${total}`);
      if (progress.at(-1) === "Checking the places 1/2") typeOver(run.word, "0 k");
      if (progress.at(-2) === "Checking the places 1/2") controller.abort();
    };
    await expect(run.apply({ signal: controller.signal, onProgress })).rejects.toBeInstanceOf(Cancelled);
    // It has started again, rather than write.
    expect(progress.slice(-3)).toEqual([
      "Checking the places 0/2",
      "Checking the places 1/2",
      "Reading the document 0/1",
    ]);
    expect(run.word.counters.largestRead).toBeLessThan(2e6);
    expect(run.word.counters.writingSyncs).toBe(0);
  });

  test("Cancel is heard between searches", async () => {
    const run = await planInWord(lines(700, "k"), BOLD, options);
    const controller = new AbortController();
    const onProgress = ({ step, done, total }) => /Finding/.test(step) && done === 0 && total > 1 && controller.abort();
    await expect(run.apply({ signal: controller.signal, onProgress })).rejects.toBeInstanceOf(Cancelled);
    expect(run.word.counters.searches).toBeLessThan(700);
  });
});

describe("a long run, which watches the body as a whole", () => {
  const SETTINGS = ticked({ tags: { open: "##", close: "##" }, blankLines: {} });
  const VERIFYING_SYNC = 4;
  const unnoticed = (word) => (word.office.selectionHandlers.clear(), word);

  test.each([
    ["typing that moves no selection", (word) => typeOver(unnoticed(word), "a"), "##mine##"],
    [
      "a word that is deleted and typed again",
      (word) => (word.select("##a##"), word.type(""), word.type("##a##"), new Promise((done) => setTimeout(done, 5))),
      "##a##",
    ],
  ])("leaves %s alone", async (_name, edit, expected) => {
    const run = await planInWord(["##a##", "##b##"], SETTINGS, { thresholds: { manyParagraphs: 0 } });
    run.word.beforeSync = ({ number }) => number === VERIFYING_SYNC && edit(run.word);
    expect(reasons(await run.apply())).toEqual([expect.stringMatching(/edited/)]);
    expect(run.shown()).toEqual([expected, '<hl c="yellow">b</hl>']);
    expect(run.word.office.selectionHandlers.size).toBe(0);
  });

  test("still checks the other stories one by one", async () => {
    const run = await planInWord(["x<note>##a##</note>"], SETTINGS, { thresholds: { manyParagraphs: 0 } });
    const onProgress = ({ step }) => {
      if (/Checking/.test(step) && run.word.undoSteps === 0) typeOver(unnoticed(run.word), "a");
    };
    expect(reasons(await run.apply({ onProgress }))).toEqual([expect.stringMatching(/edited/)]);
  });
});

describe("a slow write", () => {
  test.each([
    ["tooltips", { terms: { glossary: "lien = a right" } }, lines(20, "A lien.")],
    ["replacements", { replace: { list: "old,new" }, typography: { locale: "fr-FR" } }, lines(20, "old, oui!")],
    [
      "highlights and blank lines",
      { keywords: { list: "k", highlight: "red" }, blankLines: {} },
      [...lines(20, "k").flatMap((line) => [line, ""]), "z"],
    ],
  ])("of %s is foreseen to within a third", async (_name, operations, body) => {
    const isAsked = async (slowWriteBytes) => {
      const run = await planInWord(body, ticked(operations), { thresholds: { slowWriteBytes } });
      const confirmSlowWrite = jest.fn(async () => true);
      await run.apply({ confirmSlowWrite });
      return [confirmSlowWrite.mock.calls.length, run.word.counters.largestWrite];
    };
    const [, size] = await isAsked(Infinity);
    expect([await isAsked(size * 0.67), await isAsked(size * 1.33)]).toEqual([
      [1, size],
      [0, size],
    ]);
  });

  test("that is declined leaves the document untouched", async () => {
    const run = await planInWord(["k"], BOLD, { thresholds: { slowWriteBytes: 1 } });
    const confirmSlowWrite = jest.fn(async () => false);
    await expect(run.apply({ confirmSlowWrite })).rejects.toBeInstanceOf(Cancelled);
    expect(confirmSlowWrite.mock.calls).toEqual([[expect.stringMatching(/will be slow.*Fixing a copy/)]]);
    expect(run.word.counters.writingSyncs).toBe(0);
  });

  test("is counted as the summary counts it", async () => {
    const run = await planInWord(["a", "", "", "", "b"], ticked({ blankLines: {} }), {
      thresholds: { slowWriteBytes: 1 },
    });
    const confirmSlowWrite = jest.fn(async () => true);
    await run.apply({ confirmSlowWrite });
    expect(confirmSlowWrite.mock.calls).toEqual([[expect.stringContaining("Making 3 changes")]]);
  });

  test("is asked about once, and what is typed meanwhile is left alone", async () => {
    const run = await planInWord(["a k", "b k"], BOLD, { thresholds: { slowWriteBytes: 1 } });
    const confirmSlowWrite = jest.fn(async () => (typeOver(run.word, "a k"), true));
    await run.apply({ confirmSlowWrite });
    expect([confirmSlowWrite.mock.calls.length, run.shown()]).toEqual([1, ["mine", "b <b>k</b>"]]);
  });
});

test("a pause during any reading holds the write back, and what is typed meanwhile is left alone", async () => {
  for (let at = 1; ; at++) {
    const run = await planInWord(["a k", "b k"], BOLD);
    let [readings, isPaused, writtenWhenPaused] = [0, false, undefined];
    run.word.beforeSync = ({ writes }) =>
      void (isPaused ||= !writes && !run.word.counters.writingSyncs && ++readings === at);
    const wait = async () => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      writtenWhenPaused = run.word.counters.writingSyncs;
      typeOver(run.word, "a k");
      isPaused = false;
    };
    await run.apply({ paused: () => (isPaused ? wait() : undefined) });
    if (readings < at) return expect(at).toBeGreaterThan(2);
    expect([writtenWhenPaused, run.shown()]).toEqual([0, ["mine", "b <b>k</b>"]]);
  }
});
