import { check } from "../../../src/library";
import { actOnFile } from "../../support/act";
import { ticked } from "../../support/check-fix";
import { buildDocx, showDocx } from "../../support/markup";

const SETTINGS = ticked({ consistency: {} });
const found = async (lines: string[], extras = {}) =>
  (await check(buildDocx(lines, extras), SETTINGS)).findings.map(({ excerpt }) => excerpt.from);

describe.each([
  ["typed", (item) => `•\t${item}`],
  ["automatic", (item) => `<p list="">${item}</p>`],
])("in a %s list", (_, listed) => {
  test.each([
    ["red tea;|black tea,|green tea;|mint tea; or|no tea.", ["black tea,"]],
    ["Boil it.|Pour it.|Stir it.|Drink it", ["Drink it"]],
    ["Red tea|Black tea.|Green tea|Mint tea", ["Black tea."]],
    ["Red tea|black tea|Green tea|Mint tea", ["black tea"]],
    ["a cup|a pot|The spoon|a tray", ["The spoon"]],
    ["red tea;|black tea;|green tea; and|mint tea.", []],
    ["red tea|black tea|green tea|mint tea.", []],
    ["red tea|Assam tea|green tea|mint tea", []],
    ["Red tea|Cups, pots, etc.|Green tea|Mint tea", []],
    ["Boil it.|Is it hot?|Stir it.|Drink it.", []],
    ["Red tea.|Black tea|Green tea.|Mint tea", []],
  ])("%s", async (items, odd) => expect(await found(items.split("|").map(listed))).toEqual(odd));
});

test("an item is made like the others", async () => {
  const bytes = buildDocx(["1. Boil it.", "2. Pour it", "3. stir it.", "4. Drink it."]);
  const acted = await actOnFile(bytes, SETTINGS, { "list-item": "match" });
  expect(showDocx(acted.bytes)).toEqual(["1. Boil it.", "2. Pour it.", "3. Stir it.", "4. Drink it."]);
});

const headed = (titles: string, style = "Heading 1") =>
  titles.split("|").flatMap((title) => [`<p style="${style}">${title}</p>`, "Put the water, leaves and cups out."]);

test.each([
  ["Boiling water|Adding leaves|Warming Cups|Pouring milk", ["Warming Cups"]],
  ["Boiling Water|Adding Leaves|Warming Cups|Pouring milk", ["Pouring milk"]],
  ["Boiling water|Adding leaves|WARMING CUPS|Pouring milk", ["WARMING CUPS"]],
  ["Boiling water|Adding leaves|Tea from Ceylon|Pouring milk|HTML|Sugar", []],
  ["Boiling Water|Adding Leaves|Warming cups|Pouring milk", []],
])("headings: %s", async (titles, odd) => expect(await found(headed(titles))).toEqual(odd));

test("an abbreviation is no word in capitals, even where code has it in small letters", async () => {
  const lines = [...headed("Boiling water|Adding leaves|JSON API|Pouring milk"), "Keep JSON in the json folder."];
  expect(await found(lines)).toEqual([]);
});

test("headings that are shown in capitals may be typed in any way", async () => {
  const styles =
    '<w:style w:type="paragraph" w:styleId="S-loud"><w:name w:val="Loud"/><w:pPr><w:outlineLvl w:val="0"/></w:pPr><w:rPr><w:caps/></w:rPr></w:style>';
  expect(await found(headed("Boiling water|Adding leaves|WARMING CUPS|Pouring milk", "Loud"), { styles })).toEqual([]);
});
