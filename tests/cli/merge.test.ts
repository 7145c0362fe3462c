import fs from "node:fs";
import { readZip } from "../../src/docx/package/zip";
import { workbook } from "../data/workbooks";
import { buildTemplate } from "../features/merge/support";
import { commandLine } from "../support/command-line";

const cli = commandLine();
const merge = (flags: string) => cli.run(`merge @/letter.docx @/people.csv --locale en-US ${flags}`);

beforeEach(() => {
  cli.write("letter.docx", buildTemplate(["Hello «Name»"]));
  cli.write("people.csv", "Name,Fee\nIda,1\nletter,2\n");
});
afterEach(() => void delete process.env.DOCFIXER_SOFFICE);

test("one document", async () => {
  const { code, out } = await merge("--out @/all.docx --json");
  expect([code, JSON.parse(out)]).toMatchObject([0, { documents: 2, records: 2, files: [cli.at("all.docx")] }]);
  expect(cli.show("all.docx")).toEqual(['<p section="nextPage">Hello Ida</p>', "Hello letter"]);
});

test("a zip", async () => {
  await merge("--out @/all.zip --where Fee>1");
  expect(readZip(fs.readFileSync(cli.at("all.zip"))).map(({ name }) => name)).toEqual(["2.docx"]);
});

test("files never replace the template or go through a link, and replacing others is mentioned", async () => {
  cli.write("elsewhere/keep.txt", "keep");
  if (process.platform === "win32") cli.linkToFolder("Ida.docx", "elsewhere");
  else fs.symlinkSync(cli.at("elsewhere/keep.txt"), cli.at("Ida.docx"));
  await merge("--out @ --name {Name}");
  expect((await merge("--out @ --name {Name}")).out).toMatch(/Replaced 2 earlier files/);
  expect([cli.show("Ida (2).docx"), cli.show("letter (2).docx")]).toEqual([["Hello Ida"], ["Hello letter"]]);
  expect(fs.readFileSync(cli.at("elsewhere/keep.txt"), "utf8")).toBe("keep");
  expect(cli.show("letter.docx")[0]).toMatch(/MERGEFIELD/);
});

test("mappings, answers and a folder of pictures", async () => {
  cli.write("letter.docx", buildTemplate(['«Who»«Gone» {FILLIN "1=yes"}{INCLUDEPICTURE "«Who».gif"}']));
  cli.write("photos/2030/ida.gif", "GIF89a\x01\0\x01\0");
  await merge("--out @/out --records 1 --map Who=Name --map Gone= --answer 1=yes=a=b --pictures @/photos");
  expect(cli.show("out/1.docx")).toEqual(["Ida a=b<img/>"]);
});

test("a missing column in a workbook of several sheets says which was read", async () => {
  cli.write("book.xlsx", workbook({ Fees: [["Fee"], [1]], People: [["Name"], ["Ida"]] }));
  const { err } = await cli.run("merge @/letter.docx @/book.xlsx --out @/out");
  expect(err).toMatch(/"Fees" was read. --sheet chooses among: Fees, People/);
});

test.each([
  ["--out @/letter.docx", /would be overwritten/],
  ["--out @/out --name {Nmae}", /no column "Nmae"/],
  ["--out @/all.docx --name {Name}", /Give --out a folder/],
  ["--out @/all.dotx", /cannot write/],
  ["--out @/out --map Name=Other", /--map FIELD=COLUMN/],
  ["--out @/out --answer yes", /NAME=VALUE/],
  ["--out @/out --pictures @/none", /no such file/],
  ["--out @/out --header-row x", /whole number/],
  ["--out @/out --pdf", /needs LibreOffice/],
])("%s is refused before anything is written", async (flags, message) => {
  process.env.DOCFIXER_SOFFICE = cli.at("none");
  expect(await merge(flags)).toMatchObject({ code: 2, err: expect.stringMatching(message) });
  expect(cli.list()).toEqual(["letter.docx", "people.csv"]);
});

(process.platform === "win32" ? test.skip : test)("each PDF comes from its own document", async () => {
  cli.write("soffice", '#!/bin/sh\nshift 6\nfor file; do cp "$file" "${file%.docx}.pdf"; done\n');
  fs.chmodSync((process.env.DOCFIXER_SOFFICE = cli.at("soffice")), 0o755);
  expect((await merge("--out @/out --name {Name} --pdf")).code).toBe(0);
  expect(cli.list("out")).toEqual(["Ida.docx", "Ida.pdf", "letter.docx", "letter.pdf"]);
  expect(cli.show("out/letter.pdf")).toEqual(["Hello letter"]);
});

test("sorted into folders, which are never reached through a link", async () => {
  await merge("--out @/out --sort=-Fee --name {Name}/{#}");
  expect([cli.show("out/letter/1.docx"), cli.show("out/Ida/2.docx")]).toEqual([["Hello letter"], ["Hello Ida"]]);
  cli.linkToFolder("Ida", "out/letter");
  expect(await merge("--out @ --name {Name}/x")).toMatchObject({ code: 2, err: expect.stringContaining("is a link") });
  expect(fs.readdirSync(cli.at("out/letter"))).toEqual(["1.docx"]);
});

test("an encoding, no header and a used sheet of labels", async () => {
  cli.write("letter.docx", buildTemplate(["«Name»/{NEXT}«Name»"]));
  fs.writeFileSync(cli.at("people.csv"), Buffer.from("An\xE8ka,1\n", "latin1"));
  await merge("--out @/all.docx --encoding cp1250 --header-row 0 --map Name=Column1 --start-at 2");
  expect(cli.show("all.docx").join()).toMatch(/Ančka$/);
});
