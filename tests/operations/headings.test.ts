import { check } from "../../src/library/fix";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";
import { planInWord, reasons } from "../word/in-word";

const TEXT = "The orchard is pruned in late winter, when the sap is low and the shape of each tree is plain to see.";
const withText = (lines) => [TEXT, ...lines.flatMap((line) => [line, TEXT])];
const real = (level, text) => `<p style="heading ${level}">${text}</p>`;
const large = (text) => `<size c="32">${text}</size>`;
const TAKEN = ticked({ headings: {} }, { suggestions: true });

async function levelsIn(body, extras?) {
  const { suggestions, changes } = await check(buildDocx(body, extras), ticked({ headings: {} }));
  expect(changes).toEqual([]);
  return suggestions.map(({ message }) => /Heading (\d)/.exec(message)![1]).join("");
}

test.each([
  ["by numbers", ["<b>1. Pears</b>", "<b>1.1 Grafts</b>", "<b>1.1.1 Wax</b>", "<b>2. Plums.</b>"], "1231"],
  ["by size", [large("Pears"), "<b>Grafts</b>", "<b>Pests</b>", large("Plums")], "1221"],
  ["by words in any language", ["<b>Fejezet 1: Alma</b>", "<b>Pont 1: Fa</b>", "<b>Fejezet 2: Dió</b>"], "121"],
  ["by words in any script", ["<b>Глава 1: Сад</b>", "<b>Пункт 1: Ива</b>", "<b>Глава 2: Дом</b>"], "121"],
  ["with I as a letter", ["<b>G. Pears</b>", "<b>H. Plums</b>", "<b>I. Figs</b>"], "111"],
  ["under a real heading", [real(2, "Pears"), "<u>Grafts</u>", "<u>Pests</u>"], "33"],
  ["beside the real heading before", [real(2, "3 Pears"), "<b>4 Plums</b>"], "2"],
  ["beside the real heading after", ["<b>3 Pears</b>", real(2, "4 Plums")], "2"],
  ["counted anew inside a section", [real(1, "3 Pears"), "<b>1. Grafts</b>"], "2"],
  ["in a character style", ['<style name="Strong">Pears</style>', '<style name="Strong">Plums</style>'], "11"],
  ["one bold line", ["<b>Mind the ladder</b>"], ""],
  ["sentences", ["<b>Do not climb the trees.</b>", "<b>Do not eat the fruit.</b>"], ""],
  ["labels", ["<b>Tools:</b>", "<b>Price: 12 pounds</b>", "<b>Weight: 3 kg</b>", "<b>Parts:</b>"], ""],
  ["speakers", ["<b>Ada</b>", "<b>Ada</b>", "<b>Ada</b>", "TOM", "EVE"], ""],
  ["captions", ["<b>Table 1: Pears</b>", "<b>Table 2: Plums</b>"], ""],
  ["bullets", ["<b>• Pears</b>", "<b>• Plums</b>"], ""],
])("levels: %s", async (_name, lines, levels) => {
  expect(await levelsIn(withText(lines))).toBe(levels);
});

test("a title, and bold lines with nothing under them, are no headings", async () => {
  const body = ["<b>The Orchard Year</b>", "by a gardener", TEXT, "<b>Pears</b>", "<b>Plums</b>", "<b>Figs</b>"];
  expect(await levelsIn(body)).toBe("");
});

test("the formatting that all the words share is dropped, and the rest stays", async () => {
  await checkFix(
    { headings: {} },
    {
      body: withText([large('<b><color c="C00000">1. Pears</color></b>'), "<b><u>1.1 On <i>Pyrus</i></u></b>"]),
      suggestions: [/navigation pane/, /navigation pane/],
      suggested: withText([real(1, "1. Pears"), real(2, "1.1 On <i>Pyrus</i>")]),
    },
  );
});

test("the language outlasts a reset of the font", async () => {
  const french = (text) => `<lang c="fr-FR">${text}</lang>`;
  const [body, suggested] = [withText([large(french("1. Poires"))]), withText([real(1, french("1. Poires"))])];
  await checkFix({ headings: {} }, { body, suggested });
});

test("the web drops bold, and says that a size may stay", async () => {
  const run = await planInWord(withText([large("<b>1. Pears</b>")]), TAKEN, { platform: "web" });
  expect((await run.apply()).notes).toEqual([expect.stringContaining("may keep theirs")]);
  expect(run.shown()[1]).toBe(real(1, large("1. Pears")));
});

test("Word leaves a heading whose page break a style might take", async () => {
  const run = await planInWord(withText(["<b>1. Pears</b>", '<p newpage=""><b>2. Plums</b></p>']), TAKEN);
  expect(reasons(await run.apply())).toEqual([expect.stringContaining("Page break before")]);
});

const style = (name, content) =>
  `<w:style w:type="paragraph" w:styleId="S-${name.replace(" ", "")}"><w:name w:val="${name}"/>${content}</w:style>`;

test.each([
  [
    "a style of the author's",
    style("rubric", "<w:rPr><w:b/></w:rPr>"),
    ['<p style="rubric">Pears</p>', '<p style="rubric">Plums</p>'],
    /“rubric”.*no outline level.*1 other place/,
  ],
  [
    "a heading style that numbers",
    style("heading 3", '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>'),
    [real(2, "Pears"), "<b>Grafts</b>", "<b>Pests</b>"],
    /“Heading 3” would give it an automatic number/,
  ],
  [
    "a skipped level",
    style("heading 3", ""),
    [real(1, "Pears"), real(3, "Grafts"), real(3, "Pests")],
    /level 3, directly under one at level 1\.$/,
  ],
])("%s is only reported", async (_name, styles, lines, finding) => {
  await checkFix({ headings: {} }, { body: withText(lines), styles, findings: [finding], suggestions: [] });
});
