import { ooxmlFaults } from "../../simulated-word/writing/switches";
import { atCursor, normal, table, WORDS } from "./at-cursor";

const by = (count) => ({ kind: "moveSentence", by: count });
const NOTED = 'One <i>day</i>.<note>n</note> <comment text="c">Two</comment> days.';
const NOTED_SWAPPED = '<comment text="c">Two</comment> days. One <i>day</i>.<note>n</note>';

const MOVES: [string, string, unknown, number, string, string][] = [
  ["right", "One. Two. Three.", "One", 1, "Two. One. Three.", "One."],
  ["left from the very end", "One. Two.  Three.", { paragraph: 1, start: 17 }, -1, "One. Three.  Two.", "Three."],
  ["by two", "One. Two. Three.", "One", 2, "Two. Three. One.", "One."],
  ["among repeats", "No. Yes. No. Yes.", { paragraph: 1, start: 10 }, 1, "No. Yes. Yes. No.", "No."],
  [
    "with abbreviations and quotes",
    "Dr. Ng said “Go.” We went.",
    "Ng",
    1,
    "We went. Dr. Ng said “Go.”",
    "Dr. Ng said “Go.”",
  ],
  ["formatted, past a plain one", "One <i>day</i>. Two.", "One", 1, "Two. One <i>day</i>.", "One day."],
  ["with its note", NOTED, "One", 1, NOTED_SWAPPED, "One day.\x02"],
  ["past one with a note", NOTED, "days", -1, NOTED_SWAPPED, "Two days."],
  ["with its comment", NOTED_SWAPPED, "days", 1, NOTED, "Two days."],
  [
    "wholly commented",
    '<comment text="c">One.</comment> <b>Two.</b> Three.',
    "One",
    1,
    '<b>Two.</b> <comment text="c">One.</comment> Three.',
    "One.",
  ],
  [
    "with a link",
    'See <link href="https://example.com/">this</link>. <b>Two.</b>',
    "See",
    1,
    '<b>Two.</b> See <link href="https://example.com/">this</link>.',
    "See this.",
  ],
  [
    "in a styled list item",
    '<p style="Quote" list=""><b>One.</b> <i>Two.</i></p>',
    "One",
    1,
    '<p style="Quote" list=""><i>Two.</i> <b>One.</b></p>',
    "One.",
  ],
  ["in a table", table("One. Two."), "One", 1, table("Two. One."), "One."],
  ["formatted, in a table", table("<b>One.</b> <i>Two.</i>"), "One", 1, table("<i>Two.</i> <b>One.</b>"), "One."],
  ["in a note", "Text<note>One. Two.</note>", "One", 1, "Text<note>Two. One.</note>", "One."],
];

describe.each(WORDS)("moving a sentence on %s", (_, options) => {
  test.each(MOVES)("%s", async (_, line, at, count, expected, selected) => {
    const { word, run, shown, original } = atCursor(["First", line, "Last"], at, options);
    expect(await run(by(count))).toMatchObject({ intent: "success" });
    expect(shown()).toEqual(normal(["First", expected, "Last"]));
    expect(word.selectedText().replace("\x05", "")).toBe(selected);
    expect(word.counters.writingSyncs).toBe(1);
    word.undo();
    expect(shown()).toEqual(original);
  });

  test.each(MOVES)("tracked: %s", async (_, line, at, count, expected) => {
    const { run, shown, original } = atCursor(["First", line, "Last"], at, { ...options, tracked: true });
    expect(await run(by(count))).toMatchObject({ intent: "success" });
    expect(shown("accept")).toEqual(normal(["First", expected, "Last"]));
    expect(shown("reject")).toEqual(original);
  });

  test.each([
    ["One day. Two days. Three days.", false],
    ["One day. Two days. Three days.", true],
    ["<b>One day.</b> <i>Two days.</i> <u>Three days.</u>", false],
    ["<b>One day.</b> <i>Two days.</i> <u>Three days.</u>", true],
  ])("the only paragraph, there and back: %s, tracked %s", async (line, tracked) => {
    const { run, shown, original } = atCursor([line], "One", { ...options, tracked });
    for (const count of [1, 1, -1, -1]) expect(await run(by(count))).toMatchObject({ intent: "success" });
    expect(shown("accept")).toEqual(original);
  });

  test("a bookmark goes along", async () => {
    const { run, shown } = atCursor(['<bookmark name="b">One</bookmark>. <b>Two.</b>'], "One", options);
    expect((await run(by(1))).intent).toBe("success");
    expect(shown()).toEqual(normal(['<b>Two.</b> <bookmark name="b">One</bookmark>.']));
  });

  test.each([
    ["One. Two.", "One", -1],
    ["One. Two.", "Two", 1],
    ["One. Two.", "One", 0],
    ["", { paragraph: 0 }, 1],
  ])("%j at %j by %d stays", async (line, at, count) => {
    const { word, run } = atCursor([line], at, options);
    expect((await run(by(count))).intent).toBe("info");
    expect(word.counters.writingSyncs).toBe(0);
  });

  test.each([
    ['One <link href="https://example.com/">day. Two</link> days.', "One", /link/],
    ['One <comment text="c">day. Two</comment> days.', "One", /comment reaches beyond/],
    ["One. Two.", { paragraph: 0, endParagraph: 1, end: 2 }, /one paragraph/],
  ])("refuses %s", async (line, at, message) => {
    const { word, run } = atCursor([line, "Last"], at, options);
    await expect(run(by(1))).rejects.toThrow(message);
    expect(word.counters.writingSyncs).toBe(0);
  });

  test.each(["insertsNothing", "dropsNotes"] as const)(
    "when insertOoxml %s, the paragraph stays as it was",
    async (fault) => {
      const { word, run, shown, original } = atCursor([NOTED], "One", options);
      ooxmlFaults.set(word, fault);
      await expect(run(by(1))).rejects.toThrow(/Nothing was moved/);
      expect(shown()).toEqual(original);
    },
  );

  test("typing that slips in just before the write is reported", async () => {
    const { word, run } = atCursor(["One. Two."], { paragraph: 0, start: 2 }, options);
    word.beforeSync = ({ writes }) => writes && word.type("c");
    expect((await run(by(1))).intent).toBe("warning");
    word.undo();
    expect(word.paragraphs()).toEqual(["Once. Two."]);
  });

  test("a refused insertion deletes nothing", async () => {
    const { word, run } = atCursor(["One. Two."], "One", options);
    word.failAfterWrites(0);
    await expect(run(by(1))).rejects.toThrow(/Nothing was moved/);
    expect(word.paragraphs()).toEqual(["One. Two."]);
  });
});
