import { FileHost } from "../../src/docx/file-host";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { buildDocx, showDocx } from "../support/markup";
import { planOf } from "../support/propose";

test.each([
  ["a", { kind: "setSpacing", side: "before", points: 13.5 }, '<p before="13.5">a</p>'],
  [
    '<p before="3" after="6">a</p>',
    { kind: "setSpacing", side: "after", points: 24 },
    '<p before="3" after="24">a</p>',
  ],
  ['<p style="Quote" indent="">a</p>', { kind: "pageBreakBefore" }, '<p style="Quote" indent="" newpage="">a</p>'],
])("%s with %j", async (line, edit, expected) => {
  const host = new FileHost(buildDocx([line]));
  const reading = await host.read();
  const made = async (track) =>
    (await host.apply(reading, planOf(reading.snapshot, [[{ edits: [{ paragraph: 0, ...edit }] }]], { track }))).bytes!;

  expect(showDocx(await made(false))).toEqual([expected]);
  const tracked = await made(true);
  expect(showDocx(tracked, { revisions: "accept" })).toEqual([expected]);
  expect(showDocx(tracked, { revisions: "reject" })).toEqual([line]);
});

test.each([
  ['<p list="">a</p>', undefined],
  ['<p list="" auto="after">a</p>', undefined],
  ['<p style="Web">a</p>', "0"],
])("spacing on %s names Auto only to overrule a style, since LibreOffice then closes up a list", async (line, auto) => {
  const styles = '<w:style w:styleId="S-web"><w:pPr><w:spacing w:afterAutospacing="1"/></w:pPr></w:style>';
  const host = new FileHost(buildDocx([line], { styles }));
  const reading = await host.read();
  const edits = [{ paragraph: 0, kind: "setSpacing", side: "after", points: 24 }];
  const bytes = (await host.apply(reading, planOf(reading.snapshot, [[{ edits }]]))).bytes!;

  const docx = DocxPackage.open(bytes);
  expect(docx.xml(docx.main).descendants("w:spacing")[0]!.get("w:afterAutospacing")).toBe(auto);
  expect((await new FileHost(bytes).read()).snapshot.paragraphs[0]!.layout!.spaceAfter).toBe(24);
});
