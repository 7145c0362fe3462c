import { loadLanguages } from "../../src/analysis/language";
import { judgeLineEnds } from "../../src/analysis/wrapping/verdicts";
import { runNow } from "../../src/core/progress";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { readDocument } from "../../src/docx/snapshot/read/read-document";
import { buildDocx } from "../support/markup";
import { FIRST, LAST, ORCHARD, SECOND, withEmptyLines, wrapped } from "../support/wrapped-text";

const styles =
  '<w:style w:type="paragraph" w:styleId="S-centred"><w:name w:val="Centred"/><w:pPr><w:jc w:val="center"/></w:pPr></w:style>';
const WRAPPED_TEXT = withEmptyLines(ORCHARD.map((each) => wrapped(each, 54)));

/** For the end of the first of `lines`: "joined", "stays", or the doubt of a suggestion. */
async function verdictOn(lines: string[], before: string[] = []) {
  const snapshot = runNow(readDocument(DocxPackage.open(buildDocx([...before, ...lines], { styles })))).snapshot;
  await loadLanguages(snapshot);
  const verdict = judgeLineEnds(snapshot, snapshot.stories[0]).find(
    ({ end }) => end.above.paragraph.id === before.length,
  );
  return verdict ? (verdict.doubt ?? "joined") : "stays";
}

describe("where the text around shows the width, a full line", () => {
  test.each([
    ["a line like itself", [FIRST, SECOND, LAST]],
    ["a dash that was wrapped", [FIRST, `— ${SECOND}`, LAST]],
    ["a line that hangs under a label", [`a) ${FIRST}`, `<p indent="">${SECOND}</p>`, `<p indent="">${LAST}</p>`]],
    ["the rest of an item with a tab after its number", [`1.\t${FIRST}`, SECOND, LAST]],
    [
      "an initial",
      [
        "The survey of the upper field was put off until young",
        "J. Orme had come back from the sale at the mill and",
        LAST,
      ],
    ],
    ["a figure that the sentence goes on after", [FIRST, "2.5 acres had dried, and by then the hedge was cut", LAST]],
  ])("is joined to %s", async (_, lines) => expect(await verdictOn(lines, WRAPPED_TEXT)).toBe("joined"));

  test.each([
    ["two empty lines", [FIRST, "", "", SECOND, LAST]],
    ["a typed bullet", [FIRST, `• ${SECOND}`, LAST]],
    ["an item of a list", [FIRST, `<p list="">${SECOND}</p>`]],
    ["a deeper typed indent", [FIRST, `   ${SECOND}`, LAST]],
    ["a first-line indent", [FIRST, `<p indent="">${SECOND}</p>`, LAST]],
    ["another style", [FIRST, `<p style="Quote">${SECOND}</p>`]],
    ["a new page", [FIRST, `<p newpage="">${SECOND}</p>`, LAST]],
    ["smaller type", [FIRST, `<size c="16">${SECOND}</size>`]],
    ["space above", [FIRST, `<p before="12">${SECOND}</p>`, LAST]],
    ["columns", [FIRST, "ground\tdry\thedge\tcut back to the old line"]],
    ["a picture", [FIRST, `${SECOND} <img/>`]],
    ["text in the style of code", [FIRST, `<style name="HTML Code">${SECOND}</style>`]],
  ])("stays before %s", async (_, lines) => expect(await verdictOn(lines, WRAPPED_TEXT)).toBe("stays"));

  test.each([
    ["has space below it", [`<p after="12">${FIRST}</p>`, SECOND, LAST]],
    ["is an item of a list", [`<p list="">${FIRST}</p>`, SECOND, LAST]],
    ["is centred", [FIRST, SECOND, LAST].map((line) => `<p style="Centred">${line}</p>`)],
    ["is in the head of a letter", ["Subject: the survey of the upper field and of the", "Date: the ninth of May."]],
    [
      "is one of two titles",
      ["Fenwick Valley Fruit Growers and Cider Makers Union", "Lower Fenwick Branch Office, Old Mill Lane"],
    ],
    [
      "is a line of a program",
      ["upper.field.acres = lower.field.acres + meadow.acres", "lower.field.rows = upper.field.rows + meadow.rows"],
    ],
  ])("stays if it %s", async (_, lines) => expect(await verdictOn(lines, WRAPPED_TEXT)).toBe("stays"));

  test.each([
    ["a label", [FIRST, "(b) ground had dried, and by then the hedge was cut", LAST], /item of a list/],
    ["a number and a capital", [FIRST, "2.5 Ground had dried, and by then the hedge was cut", LAST], /item of a list/],
    ["a last line with a capital and no stop", [FIRST, "Orchards of the valley", "", "It rained."], /heading/],
    [
      "a capital after half a word",
      [FIRST.replace("until the", "to inter-"), "Orchards of the valley were all cut back by then."],
      /heading/,
    ],
  ])("is a suggestion before %s", async (_, lines, doubt) =>
    expect(await verdictOn(lines, WRAPPED_TEXT)).toMatch(doubt),
  );

  test("is a suggestion if the next word had room", async () => {
    const lines = [
      "The survey of the upper field was put off until",
      "a day when it was dry, and then the hedge was cut",
      LAST,
    ];
    expect(await verdictOn(lines, WRAPPED_TEXT)).toMatch(/would have fitted/);
  });
});

describe("a few lines by themselves", () => {
  test("are joined if they make a plain paragraph", async () => expect(await verdictOn([FIRST, LAST])).toBe("joined"));

  test.each([
    ["start in lower case", [FIRST.toLowerCase(), LAST]],
    ["have no full stop", [FIRST, LAST.slice(0, -1)]],
    ["have an empty line between them", [FIRST, "", LAST]],
    ["end wider than they start", [FIRST, `${SECOND} ${LAST}`]],
    ["are mostly an address", ["See example.org/maps/lower-fenwick/tithe/1841/sheet-4 for the", LAST]],
  ])("are a suggestion if they %s", async (_, lines) => expect(await verdictOn(lines)).toMatch(/Too few lines/));

  test("are joined in Chinese, whose lines have no spaces", async () => {
    const text =
      "这片果园是一位磨坊主种下的他并不需要苹果只想有些树木可以挡风他的女儿卖掉了磨坊却留下了果树那时树已经长得比房子还高她在旧日的水轮房里榨果汁再装进木桶顺着河水运到下游去。";
    expect(await verdictOn(text.match(/.{1,24}/g))).toBe("joined");
  });

  test("stay if they are narrow", async () =>
    expect(await verdictOn(["The survey was put off until the", "ground had dried."])).toBe("stays"));

  test.each([
    [
      "in a form",
      ["Signed for and on behalf of the society by its", "secretary in the presence of the witness below:"],
      [],
    ],
    ["on a title page", [FIRST, LAST, "<pagebreak/>", "It rained."], ['<size c="56">Orchards</size>', "", "", "", ""]],
  ])("are a suggestion %s", async (_, lines, before) => expect(await verdictOn(lines, before)).toMatch(/on purpose/));
});
