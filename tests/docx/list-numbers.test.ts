import { buildDocx } from "../support/markup";
import { readSnapshot } from "../support/snapshot";
import { withPart } from "../support/with-part";

const labels = async (bytes: Uint8Array) =>
  (await readSnapshot(bytes)).paragraphs.map(({ list }) => list?.number?.label);
const at = (...levels: number[]) => levels.map((level) => `<p list="${level}">Tea</p>`);

test("a deleted paragraph, and a section break on a line of its own, take no number", async () => {
  const lines = [
    '<p list="0" section="continuous"></p>',
    '<p list="0" mark="del"><del>Gone</del></p>',
    ...at(0, 1, 2, 0, 1),
  ];
  expect(await labels(buildDocx(lines))).toEqual([undefined, undefined, "1.", "1.1", "(a)", "2.", "2.1"]);
});

test("a style gives the list, and the level that names the style", async () => {
  const styles =
    '<w:style w:type="paragraph" w:styleId="S-sub"><w:name w:val="Sub"/><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>';
  const bytes = withPart(buildDocx([...at(0), '<p style="Sub">Milk</p>'], { styles }), "word/numbering.xml", (xml) =>
    xml.replace('<w:lvl w:ilvl="1">', '$&<w:pStyle w:val="S-sub"/>'),
  );
  expect(await labels(bytes)).toEqual(["1.", "1.1"]);
});

test("a level that never restarts counts on", async () => {
  const bytes = withPart(buildDocx(at(0, 1, 0, 1)), "word/numbering.xml", (xml) =>
    xml.replace('<w:lvl w:ilvl="1">', '$&<w:lvlRestart w:val="0"/>'),
  );
  expect(await labels(bytes)).toEqual(["1.", "1.1", "2.", "2.2"]);
});
