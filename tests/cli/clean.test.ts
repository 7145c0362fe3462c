import { core, documentWith, DRAFT } from "../features/clean/documents";
import { commandLine } from "../support/command-line";

const { write, run, show, list } = commandLine();
beforeEach(() => write("in/a.docx", DRAFT));

test("it lists values, and says before and after that changes are accepted", async () => {
  expect((await run("clean @/in/a.docx --list")).out).toMatch(
    /--keep names\):\n {4}Author: Ines Varga\n[^]*cannot remove:\n {2}About page 1: White text[^]*2 tracked changes will be accepted/,
  );
  expect((await run("clean @/in/a.docx --out @/b.docx")).out).toMatch(
    /2 tracked changes were accepted[^]*none of it was found/,
  );
  expect(show("b.docx")[0]).toBe("The fee is 1,200 a day.");
});

test("a bad file does not stop the others, and kinds are kept under any of their names", async () => {
  write("in/b.docx", "not a zip");
  const { code, out } = await run("clean @/in --out @/out --keep Comment --keep tracked-changes,names --json");
  expect([code, list("out"), show("out/a.docx")[0]]).toEqual([2, ["a.docx"], show("in/a.docx")[0]]);
  expect(JSON.parse(out)).toMatchObject([{ kept: { length: 3 }, acceptedChanges: 0 }, { error: expect.any(String) }]);
});

test.each([
  ["", "either --out PATH or --list"],
  [" --out @/in/a.docx", "Choose another --out"],
  [" --out @/b.docx --keep all", "is not a kind"],
])("clean%s is refused", async (flags, message) => {
  expect(await run(`clean @/in/a.docx${flags}`)).toMatchObject({ code: 2, err: expect.stringContaining(message) });
});

test("the general check has a row for it, which fails nothing", async () => {
  write("b.docx", documentWith(["The tide is at its height by noon."], core("<dc:creator>Ines Varga</dc:creator>")));
  const { code, out } = await run("check @/b.docx --fail-on-findings");
  expect([code, out]).toEqual([0, expect.stringContaining("The file also holds 1 name (Ines Varga). To see it:")]);
});
