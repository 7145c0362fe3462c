import { commandLine } from "../support/command-line";
import { buildDocx } from "../support/markup";

const { write, run, show } = commandLine();
const ENGLISH =
  "The pilot boards at the outer buoy, and the ship comes in with the tide, which is at its height by noon.";
const FRENCH = "Le pilote monte à bord dans la rade, et le navire entre au port avec la marée, qui est haute à midi.";

test("with no operation, it counts each kind and shows the first few", async () => {
  const reminders = ["one", "two", "three", "four"].map((word) => `It was TODO ${word}.`);
  write("in.docx", buildDocx([ENGLISH, ENGLISH, 'She said "now" to them.', ...reminders]));
  const { code, out } = await run("check @/in.docx");
  expect(code).toBe(1);
  expect(out).toMatch(
    /^.*: Not ready: 4 reminders such as TODO.\nBefore sending:\n.*\n( {4}About page 1: .*TODO.*\n){3}To change:\n[^]*⇒ “[^]*--general/,
  );
});

test("it follows the document's own language", async () => {
  write("in.docx", buildDocx([FRENCH, FRENCH, "Est-ce le port?"]));
  const { changes } = JSON.parse((await run("check @/in.docx --json")).out);
  expect(changes).toMatchObject([
    { operation: "typography", excerpt: { to: expect.stringMatching(/[\u00A0\u202F]/) } },
  ]);
});

test("findings fail the check only on request", async () => {
  write("in.docx", buildDocx([ENGLISH, "It was TODO."]));
  expect((await run("check @/in.docx")).code).toBe(0);
  expect((await run("check @/in.docx --fail-on-findings")).code).toBe(1);
});

test("a protected document is checked all the same", async () => {
  const settings = '<w:documentProtection w:edit="readOnly" w:enforcement="1"/>';
  write("in.docx", buildDocx([`${ENGLISH}  `], { settings }));
  expect(await run("check @/in.docx")).toMatchObject({ code: 1, out: expect.stringContaining("is protected") });
});

test("fix --general makes the sure changes, and gives the verdict on what is left", async () => {
  write("in.docx", buildDocx([ENGLISH, ENGLISH, 'She said "now".  ']));
  expect((await run("fix @/in.docx --general --out @/out.docx")).out).toContain("Ready to send: nothing is left.");
  expect(show("out.docx").at(-1)).toBe("She said “now”.");
  expect(await run("check @/out.docx")).toMatchObject({
    code: 0,
    out: expect.stringContaining("Ready to send: nothing is left. Not checked: spelling and grammar.\n"),
  });
  const tracked = await run("fix @/in.docx --general --track --out @/tracked.docx");
  expect(tracked.out).toMatch(/Not ready: \d new tracked changes/);
});

test("flags and presets say what to ignore", async () => {
  write("in.docx", buildDocx([ENGLISH, 'Ask [Client Name] by [Date], <hl c="yellow">or me</hl>.']));
  const verdict = async (flags) => JSON.parse((await run(`check @/in.docx --json ${flags}`)).out).verdict.sentence;
  expect(await verdict("--ignore-word date --ignore-kind leftovers.highlight")).toBe("Not ready: 1 placeholder.");
  const settings = { ignore: { words: ["[client name]"], kinds: ["leftovers.highlight"] } };
  write("team.json", JSON.stringify({ format: "documentfixer-preset", version: 1, settings }));
  expect(await verdict("--preset @/team.json --ignore-word Date")).toMatch(/^Ready/);
  expect(await run("check @/in.docx --ignore-kind highlights")).toMatchObject({
    code: 2,
    err: expect.stringContaining("leftovers.highlight"),
  });
});

test("excerpts have whole words, stand out from the text's own brackets, and are coloured on a terminal", async () => {
  write(
    "in.docx",
    buildDocx([`${ENGLISH} Nevertheless notwithstanding all [insert name] unquestionably misunderstanding it.`]),
  );
  expect((await run("check @/in.docx")).out).toContain("“notwithstanding all ⟦[insert name]⟧ unquestionably”");
  const coloured = (await run("check @/in.docx", { hasColours: true })).out;
  expect(coloured).toContain("all \x1B[33m\x1B[7m[insert name]\x1B[27m");
  expect((await run("check @/in.docx --json", { hasColours: true })).out).not.toContain("u001b");
});
