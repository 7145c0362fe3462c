import { ticked } from "../support/check-fix";
import { showDocx } from "../support/markup";
import { openInWord, passesInWord, planInWord, reasons } from "./in-word";
import { replacing } from "./passes";
import { atCursor } from "./writing/at-cursor";

const REFUSING = { platform: "web", unknowns: { bookmarkNamesRefusedOnWeb: true } };
const marked = (name, text) => `<bookmark name="${name}">${text}</bookmark>`;
const HIDDEN = { hiddenBookmarks: true };

describe.each([
  ["a web that refuses some bookmark names", REFUSING],
  ["Word 2019", { platform: "2019" }],
])("%s", (_name, options) => {
  test("removes every empty line, though one holds Word's own bookmark", async () => {
    const body = ["One ends.", "", "Two ends.", marked("_GoBack", ""), "Three ends.", "", "Four ends."];
    const run = await planInWord(body, ticked({ blankLines: {} }), options);
    expect(await run.apply({ excluded: [] })).toEqual({ applied: [0, 1, 2], skipped: [], undoSteps: 1, notes: [] });
  });

  test.each(["_ref1", "Mine"])("leaves alone the text that it would lose the bookmark %s with", async (name) => {
    const body = ["x", marked(name, "x"), marked("_GoBack", "x")];
    const run = await passesInWord(body, [replacing(/x/, "y")], options);
    const outcome = await run.apply();
    expect([outcome.failure, reasons(outcome)]).toEqual([undefined, [expect.stringContaining(name)]]);
    expect(run.shown(HIDDEN)).toEqual(["y", marked(name, "x"), "y"]);
  });

  test("fills every placeholder, and says that they cannot be filled again", async () => {
    const { host, shown } = openInWord(["To [Client name] on [Date of meeting]."], options);
    const { report } = await host.fill({ values: { "Client name": "Ada", "Date of meeting": "Monday" } });
    expect(shown(HIDDEN)).toEqual(["To Ada on Monday."]);
    expect([report.failure, report.notes]).toEqual([undefined, [expect.stringMatching(/cannot be filled again/)]]);
  });
});

test("a web that refuses some names fills the other bookmarks, and leaves those for a copy", async () => {
  const control = `<control tag="Town">${marked("_Ref1", "c")}</control>`;
  const { host, shown } = openInWord([marked("Client", "a"), marked("date", "b"), control], REFUSING);
  const { report } = await host.fill({ values: { Client: "1", date: "2", Town: "3" } });
  expect(shown(HIDDEN)).toEqual([marked("Client", "a"), marked("date", "2"), control]);
  expect(report.skipped).toMatchObject(["Client", "Town"].map((name) => ({ name, possibleOnCopy: true })));
});

test("a web that refuses some names does not move text that holds one", async () => {
  const { run, shown, original } = atCursor([marked("_Ref1", "A"), "B", "C"], "A", REFUSING);
  await expect(run({ kind: "moveParagraphs", by: 1 })).rejects.toThrow(/_Ref1.*Nothing was moved/);
  expect(shown()).toEqual(original);
});

test("on a web that takes the name, the trial leaves nothing, and one Undo takes the run back", async () => {
  const run = await passesInWord([marked("_Ref1", "x")], [replacing(/x/, "y")], { platform: "web" });
  expect((await run.apply()).undoSteps).toBe(1);
  expect(run.shown(HIDDEN)).toEqual([marked("_Ref1", "y")]);
  run.word.undo();
  expect(run.shown(HIDDEN)).toEqual(showDocx(run.original, HIDDEN));
});

test("one change that was made before Word stopped is counted in the singular", async () => {
  const run = await passesInWord(["x", "x", "x"], [replacing(/x/, "y")]);
  run.word.failAfterWrites(1);
  expect((await run.apply()).failure.message).toContain("Of 3 changes, 1 was made and 1 may");
});
