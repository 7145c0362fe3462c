import fc from "fast-check";
import { UNKNOWNS } from "../../simulated-word";
import { runs } from "../../support/runs";
import { atCursor, h1, h2, table, WORDS } from "./at-cursor";

const KINDS = [
  (name) => name,
  (name) => `<b>${name}</b> and <i>more</i>`,
  (name) => h1(name),
  (name) => h2(name),
  (name) => `<p list="">${name}</p>`,
  (name) => `${name}<note>note of ${name}</note>`,
  (name) => `<comment text="on ${name}">${name}</comment>`,
  (name) => `<bookmark name="at${name}">${name}</bookmark>`,
  (name) => `${name}<img/>`,
  () => "",
  (name) => table(name),
];
const isTable = (line) => line.startsWith("<table");

const scenario = fc.record({
  kinds: fc.array(fc.nat(KINDS.length - 1), { minLength: 3, maxLength: 9 }),
  start: fc.nat(6),
  length: fc.integer({ min: 1, max: 2 }),
  platform: fc.constantFrom("windows", "web"),
  unknowns: fc.record(Object.fromEntries(Object.keys(UNKNOWNS).map((name) => [name, fc.boolean()]))),
});

function open({ kinds, start, length, ...options }) {
  // Word keeps a paragraph between two tables and after the last.
  const lines = kinds
    .map((kind, index) => KINDS[kind]!(`P${index}`))
    .flatMap((line) => (isTable(line) ? [line, "After"] : line));
  const paragraph = start % lines.length;
  const endParagraph = Math.min(paragraph + length, lines.length) - 1;
  return atCursor(lines, { paragraph, endParagraph, end: 1 }, options);
}

/** A refusal is an answer too, as long as nothing has changed. */
const orRefusal = (error) => (error.name === "InputError" ? { intent: "refused" } : Promise.reject(error));

test("no move loses or duplicates content", async () => {
  const command = fc.oneof(
    fc.record({ kind: fc.constant("moveParagraphs"), by: fc.integer({ min: -5, max: 5 }) }),
    fc.record({
      kind: fc.constant("moveParagraphsTo"),
      place: fc.constantFrom("sectionStart", "sectionEnd", "extras"),
    }),
  );
  let moves = 0;
  await fc.assert(
    fc.asyncProperty(scenario, command, async (chosen, each) => {
      const { run, shown, original } = open(chosen);
      const { intent } = await run(each).catch(orRefusal);
      expect(intent).not.toBe("warning");
      if (intent === "success") moves++;
      else expect(shown()).toEqual(original);
      expect(
        shown()
          .filter((line) => !line.includes(">Extras<"))
          .sort(),
      ).toEqual(original.toSorted());
    }),
    { seed: 7, numRuns: runs(40) },
  );
  expect(moves).toBeGreaterThan(runs(40) * 0.35);
});

test("down N and then up N restores the document", async () => {
  let trips = 0;
  await fc.assert(
    fc.asyncProperty(scenario, fc.integer({ min: 1, max: 4 }), async (chosen, count) => {
      const { run, shown, original } = open(chosen);
      const down = await run({ kind: "moveParagraphs", by: count }).catch(orRefusal);
      if (down.intent !== "success") return;
      // The document's end may have stopped it sooner.
      const made = Number(/down (\d+)/.exec(down.message)![1]);
      const up = await run({ kind: "moveParagraphs", by: -made });
      expect([up.intent, shown()]).toEqual(["success", original]);
      trips++;
    }),
    { seed: 7, numRuns: runs(30) },
  );
  expect(trips).toBeGreaterThan(runs(30) * 0.45);
});

describe.each(WORDS)("on %s", (_, options) => {
  const book = (chapters) => [
    ...Array.from({ length: chapters }, (_, chapter) => [
      h2(`Scene ${chapter}`),
      ...Array.from({ length: 24 }, (_, line) => `Line ${chapter}-${line}. It goes on.`),
    ]).flat(),
    h1("Extras"),
    "Cut",
  ];
  const [short, long] = [book(6), book(40)];

  test.each([
    [{ kind: "moveParagraphs", by: 3 }, 6],
    [{ kind: "moveParagraphsTo", place: "sectionEnd" }, 7],
    [{ kind: "moveParagraphsTo", place: "extras" }, 10],
    [{ kind: "moveSentence", by: 1 }, 4],
    [{ kind: "cycleStyle" }, 2],
    [{ kind: "markScene", createMissing: true }, 4],
    [{ kind: "selectSection", withHeading: true }, 4],
  ])("%j costs the same in a long document as in a short one", async (command, mostSyncs) => {
    const costs = [];
    for (const lines of [short, long]) {
      const { word, run } = atCursor(lines, { paragraph: 62 }, { ...options, history: false });
      expect((await run(command)).intent).toBe("success");
      costs.push({ ...word.counters, loadedItems: (word as any).objects.items.size });
    }
    expect(costs[1]).toEqual(costs[0]);
    expect(costs[0].syncs).toBeLessThanOrEqual(mostSyncs);
  });
});
