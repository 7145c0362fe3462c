import fs from "node:fs";
import { simulate } from "../simulated-word/command-line";
import { commandLine } from "../support/command-line";
import { buildDocx } from "../support/markup";
import { FIGURES } from "../features/tools/figure-document";

const cli = commandLine();
const form = (name: string) => [`<bookmark name="Name">${name}</bookmark> <field code="REF Name">${name}</field>`];
const TABLE = (text: string) => `<table><tr><td>${text}</td><td>1,5</td></tr></table>`;

beforeEach(() => {
  cli.write("form.docx", buildDocx(form("x")));
  cli.write("people.csv", "Name,Age\nAnn,30\nBo,40\n");
  cli.write(
    "book.docx",
    buildDocx(['<p style="heading 1">book</p>', TABLE("a"), '<p style="heading 1">Two {=1+1}</p>', TABLE("b"), ""]),
  );
});

test.each([
  ["fill @/form.docx --out @/out.docx --set Name=a=b", "out.docx", "a=b"],
  ["fill @/form.docx --out @/out.docx --data @/people.csv --row 2", "out.docx", "Bo"],
  ["fill @/form.docx --in-place --data @/people.csv --row 2 --set name=Cy", "form.docx", "Cy"],
])("%s", async (command, file, value) => {
  expect(await cli.run(command)).toMatchObject({ code: 0, out: expect.stringContaining("Made 2 changes") });
  expect(cli.show(file)).toEqual(form(value));
});

test("fill lists what the document has", async () => {
  expect((await cli.run("fill @/form.docx --list")).out).toMatch(/#1 +Bookmark +Name = "x"\n +Property +Title/);
  expect(JSON.parse((await cli.run("fill @/form.docx --json")).out)[0]).toMatchObject({ name: "Name", value: "x" });
});

test("fill lists each place with its number and label, and takes those numbers", async () => {
  const lines = (town: string) => [`Name <control tag="Text">a</control> town <control tag="Text">${town}</control>`];
  cli.write("in.docx", buildDocx(lines("b")));
  expect((await cli.run("fill @/in.docx --list")).out).toMatch(/^#2 +Content control +Text#2 beside "town" = "b"$/m);
  await cli.run("fill @/in.docx --in-place --set #2=Oslo");
  expect(cli.show("in.docx")).toEqual(lines("Oslo"));
});

test.each([
  ["windows", 0, 1],
  // The web is first tried with a bookmark's name.
  ["web", 1, 2],
  ["2019", 2, 0],
])("fill goes through a simulated Word: %s", async (platform, skipped, writingSyncs) => {
  let out = "";
  const argv = [
    "--platform",
    platform,
    "fill",
    cli.at("form.docx"),
    "--out",
    cli.at("out.docx"),
    "--set",
    "Name=Ann",
    "--json",
  ];
  await simulate(argv, { out: (text) => (out += text), err: (text) => (out += text) } as any);
  const report = JSON.parse(out);
  expect([report.skipped.length, report.word.writingSyncs]).toEqual([skipped, writingSyncs]);
});

test("fields, in order: made, then frozen", async () => {
  await cli.run("fields @/book.docx --from-text --out @/made.docx");
  expect((await cli.run("fields @/made.docx")).out).toBe("Two {=1+1}\n");
  await cli.run("fields @/book.docx --freeze --from-text --in-place");
  expect(cli.show("book.docx")[2]).toBe('<p style="heading 1">Two 2</p>');
});

test("figures", async () => {
  cli.write("in.docx", FIGURES);
  const { out } = await cli.run([
    "figures",
    "@/in.docx",
    "--add",
    "Pin",
    "--after",
    "figure 1-1",
    "--table",
    "--in-place",
  ]);
  expect(out).toContain('Inserted "Figure 1-1.A: Pin". Inserted a table of 4 figures.');
  expect((await cli.run("figures @/in.docx")).out.split("\n")[1]).toBe("Figure 1-1.A: Pin");
});

test("split never writes over its input", async () => {
  await cli.run("split @/book.docx --heading 1 --out @");
  expect(cli.list()).toEqual(["Two {=1+1}.docx", "book (2).docx", "book.docx", "form.docx", "people.csv"]);
  expect(cli.show("book.docx")).toHaveLength(5);
});

(process.platform === "win32" ? test.skip : test)("split makes each PDF from its own part", async () => {
  cli.write("soffice", '#!/bin/sh\nshift 6\nfor file; do cp "$file" "${file%.docx}.pdf"; done\n');
  fs.chmodSync(cli.at("soffice"), 0o755);
  process.env.DOCFIXER_SOFFICE = cli.at("soffice");
  const { code } = await cli.run("split @/book.docx --heading 1 --out @/parts --pdf");
  delete process.env.DOCFIXER_SOFFICE;
  expect([code, cli.list("parts")]).toEqual([0, ["Two {=1+1}.docx", "Two {=1+1}.pdf", "book.docx", "book.pdf"]]);
  expect(cli.show("parts/book.pdf")).toEqual(cli.show("parts/book.docx"));
});

test("tables", async () => {
  await cli.run("tables @/book.docx --out @/all");
  expect(cli.list("all")).toEqual(["book table 1.csv", "book table 2.csv"]);
  await cli.run("tables @/book.docx --table 2 --locale de-DE --out @/one.csv");
  expect(fs.readFileSync(cli.at("one.csv"), "utf8")).toBe('\uFEFFb;"1,5"\r\n');
});

test.each([
  ["fill @/form.docx --out @/o.docx --set Nmae=x", /Nearest: Name/],
  ["fill @/form.docx --out @/o.docx --set Name", /NAME=VALUE/],
  ["fill @/form.docx --out @/o.docx", /nothing to write/],
  ["fill @/form.docx --set Name=x", /--out PATH or --in-place/],
  ["fill @/form.docx --out @/form.docx --set Name=x", /overwrite/],
  ["fill @/form.docx --out @/people.csv --data @/people.csv --row 1", /overwrite the data/],
  ["fill @/form.docx --out @/o.docx --data @/people.csv", /2 records.*--row/],
  ["fill @/form.docx --out @/o.docx --data @/people.csv --row 3", /no record 3/],
  ["fill @/people.csv --out @/o.docx --set Name=x", /\.docx/],
  ["figures @/form.docx --add x --out @/o.docx", /--after/],
  ["figures @/form.docx --table --out @/o.docx", /no "Figure" captions/],
  ["split @/book.docx --sections x --out @/o", /whole number/],
  ["split @/book.docx --heading 1 --out @/o.docx", /folder/],
  ["split @/book.docx --heading 1 --out @/o.zip", /folder/],
  ["tables @/book.docx --table 1 --out @/o.xlsx", /\.csv file or a folder/],
  ["tables @/book.docx --out @/o.csv", /--table/],
  ["tables @/book.docx --table 3 --out @/o.csv", /no table 3/],
])("%s is refused", async (command, message) => {
  expect(await cli.run(command)).toMatchObject({ code: 2, err: expect.stringMatching(message) });
  expect(cli.list()).toHaveLength(3);
});
