import { runNow } from "../../../src/core/progress";
import { DocxPackage } from "../../../src/docx/package/docx-package";
import { readDocument } from "../../../src/docx/snapshot/read/read-document";
import { headingsOf, outlineParts } from "../../../src/features/writing/outline";
import { newDocument } from "../../../src/docx/package/new-document";
import { buildDocx } from "../../support/markup";

const headingsIn = (bytes) => headingsOf(runNow(readDocument(DocxPackage.open(bytes))), ["Scene"]);

test("the outline has the headings as they read, with their levels and styles, and nothing else", () => {
  const styles =
    '<w:style w:type="paragraph" w:styleId="S-sceneedited"><w:name w:val="Scene Edited"/><w:basedOn w:val="S-heading2"/></w:style>';
  const lines = [
    '<p style="heading 1">Salt &amp; <del>old</del>&lt;tar><note>private</note></p>',
    "Text.",
    '<p style="Scene Edited"><pagebreak/>The\vquay</p>',
    '<p style="heading 2"></p>',
    '<table><tr><td><p style="heading 1">In a cell</p></td></tr></table>',
    "End.",
  ];
  const expected = [
    { text: "Salt & <tar>", level: 1, style: "heading 1" },
    { text: "The quay", level: 2, style: "Scene Edited" },
  ];
  const headings = headingsIn(buildDocx(lines, { styles }));
  expect(headings).toEqual(expected);
  expect(headingsIn(newDocument(outlineParts(headings)))).toEqual(expected);
});

test("notes in the chosen styles stand under their heading, and are no headings themselves", () => {
  const bytes = buildDocx(['<p style="heading 2">Quay</p>', "Text.", '<p style="Quote">Needs rain.</p>']);
  const entries = headingsOf(runNow(readDocument(DocxPackage.open(bytes))), [], ["quote"]);
  expect(entries[1]).toEqual({ text: "Needs rain.", level: 3, style: "Quote", isNote: true });
  expect(headingsIn(newDocument(outlineParts(entries))).map(({ text }) => text)).toEqual(["Quay"]);
});
