import { FileHost } from "../../src/docx/file-host";
import { check, fix } from "../../src/library";
import { planFor } from "../../src/operations/run";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";
import { withPart } from "../support/with-part";

const ORCHARD = [
  "The orchard was planted by a miller who had no use for apples and wanted only something to break the wind. " +
    "His daughter sold the mill and kept the trees, which by then had grown taller than the house. She pressed " +
    "the fruit in the old wheel room and sent it down the river in barrels that came back full of salt.",
  "Nobody now remembers which of the rows came first, although the parish map shows four of them running from " +
    "the lane to the water. The rest were added in a hurry one spring, when a nursery in the next valley failed " +
    "and gave its stock away to anyone who could bring a cart.",
  "A frost in the second year took every tenth tree, and the gaps have been filled with pears ever since.",
];

function wrapped(paragraph: string, width: number, measure = (text) => text.length, indent = 0): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(" ")) {
    const room = lines.length === 1 ? width - indent : width;
    if (lines.length > 0 && measure(`${lines.at(-1)} ${word}`) <= room) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines;
}
const printed = (text) =>
  text.length + (text.match(/[mwA-Z]/g)?.length ?? 0) * 0.7 - (text.match(/[ iljt.,]/g)?.length ?? 0) * 0.45;
const withEmptyLines = (paragraphs: string[][]) => paragraphs.flatMap((lines) => [...lines, ""]);
const FIRST = "The survey of the upper field was put off until the";
const SECOND = "ground had dried, and by then the hedge had been cut";
const LAST = "back to the old line.";
const WHOLE = `${FIRST} ${SECOND} ${LAST}`;

test.each([
  [
    "an e-mail",
    withEmptyLines(ORCHARD.map((each) => wrapped(each, 66))),
    withEmptyLines(ORCHARD.map((each) => [each])),
  ],
  ["lines of print", ORCHARD.flatMap((each) => wrapped(each, 64, printed)), ORCHARD],
  ["print that lost its indents", ORCHARD.flatMap((each) => wrapped(each, 56, printed, 9)), ORCHARD],
  ["a few lines of a narrow column", wrapped(ORCHARD[1], 38), [ORCHARD[1]]],
  ["a narrow column", [...wrapped(ORCHARD[1], 31), "", ...wrapped(ORCHARD[0], 31)], [ORCHARD[1], "", ORCHARD[0]]],
  ["line breaks", ORCHARD.map((each) => wrapped(each, 58).join("\v")), ORCHARD],
  [
    "an empty line after every line",
    ORCHARD.flatMap((each) => wrapped(each, 70).flatMap((line) => [line, ""])),
    withEmptyLines(ORCHARD.map((each) => [each])),
  ],
  ["two widths", [...wrapped(ORCHARD[0], 76), ...wrapped(ORCHARD[1], 50)], ORCHARD.slice(0, 2)],
  ["a block among whole paragraphs", [ORCHARD[0], FIRST, SECOND, LAST, ORCHARD[1]], [ORCHARD[0], WHOLE, ORCHARD[1]]],
  ["two lines by themselves", [FIRST, "ground had dried."], [`${FIRST} ground had dried.`]],
  [
    "a name at a line's start",
    [FIRST, "ground had dried, and by then the hedge at the farm of", "Mr Orme had gone."],
    [`${FIRST} ground had dried, and by then the hedge at the farm of Mr Orme had gone.`],
  ],
  ["a passage in capitals", wrapped(ORCHARD[1].toUpperCase(), 60), [ORCHARD[1].toUpperCase()]],
  ["spaces at the ends", [`${FIRST} `, ` ${SECOND}  `, LAST], [WHOLE]],
  ["a typed item", [`- ${FIRST}`, `  ${SECOND}`, `  ${LAST}`, "- The gate."], [`- ${WHOLE}`, "- The gate."]],
  ["a lettered item", [`B. ${FIRST}`, `   ${SECOND}`, `   ${LAST}`], [`B. ${WHOLE}`]],
  ["a note", [`a<note><p>${FIRST}</p><p>${SECOND}</p><p>${LAST}</p></note>`], [`a<note>${WHOLE}</note>`]],
  ["the first line's indent", [`<p indent="">${FIRST}</p>`, SECOND, LAST], [`<p indent="">${WHOLE}</p>`]],
  ["the last line's space below", [FIRST, SECOND, `<p after="12">${LAST}</p>`], [`<p after="12">${WHOLE}</p>`]],
  [
    "formatting, notes, comments and bookmarks",
    [
      `${FIRST.slice(0, -3)}<comment text="Why?"><u>the</u></comment>`,
      `${SECOND}<note>In May.</note>`,
      `back to the <bookmark name="m">old</bookmark> line.`,
    ],
    [
      `${FIRST.slice(0, -3)}<comment text="Why?"><u>the</u></comment> ${SECOND}<note>In May.</note> back to the <bookmark name="m">old</bookmark> line.`,
    ],
  ],
])("joins %s", (_, body, expected) => checkFix({ joinLines: {} }, { body, expected, findings: [] }));

test.each([
  ["whole paragraphs", ORCHARD],
  ["a heading", [`<p style="Heading 1">${FIRST}</p>`, `<p style="Heading 1">${LAST}</p>`]],
  ["another style", [FIRST, `<p style="Quote">${LAST}</p>`]],
  ["a list", [`<p list="">${FIRST}</p>`, `<p list="">${SECOND}</p>`, `<p list="">${LAST}</p>`]],
  ["a list that lost its bullets", ["Bring:", SECOND, "a copy of the deed with the plan that was drawn for it", LAST]],
  ["code", [FIRST, SECOND, LAST].map((line) => `<p style="Code">${line}</p>`)],
  [
    "code with no style",
    ["north", "south", "upper", "lower", "river", "water"].map(
      (row) => `orchard.rows.${row}.yield = barrels.${row} / trees.${row}`,
    ),
  ],
  ["a cell", [`<table><tr><td><p>${FIRST}</p><p>${SECOND}</p><p>${LAST}</p></td></tr></table>`, ""]],
  ["a quoted e-mail", [FIRST, SECOND, LAST].map((line) => `> ${line}`)],
  ["a section's end", [`<p section="nextPage">${FIRST}</p>`, LAST]],
  ["an address", ["Orme and Daughter\vthe Old Mill\vLower Fenwick"]],
  ["a greeting", ["Dear Mrs Orme and all the members of the committee,", "thank you for the plan."]],
  [
    "verse",
    [
      "The miller's trees stand leaning to the lane,",
      "and drop their fruit in water no one draws,",
      "the wheel is still, the race is full of rain,",
      "and wasps walk slowly on the pressing floors.",
    ],
  ],
])("leaves %s", (_, body) => checkFix({ joinLines: {} }, { body }));

test("leaves a paragraph that has an outline level of its own", async () => {
  const bytes = withPart(buildDocx([`<p after="0">${FIRST}</p>`, SECOND, LAST]), "word/document.xml", (xml) =>
    xml.replace("</w:pPr>", '<w:outlineLvl w:val="0"/></w:pPr>'),
  );
  const fixed = await fix(bytes, ticked({ joinLines: {} }, { suggestions: true }));
  expect(showDocx(fixed.bytes)[0]).toBe(showDocx(bytes)[0]);
});

describe("a hyphen at a line's end", () => {
  const lines = (head, tail) => [`The survey of the upper field was put off until ${head}`, `${tail} had been agreed.`];
  const whole = (word) => `The survey of the upper field was put off until ${word} had been agreed.`;

  test.each([
    ["goes if the document has the word closed", "pay-", "ment", "Payment is due.", "payment"],
    ["stays if it has the word with one", "co-", "operation", "Co-operation helps.", "co-operation"],
    ["stays between two words", "sub-", "letting", "A sub may be letting it.", "sub-letting"],
    ["keeps its space before “and”", "pre-", "and post-sale terms", "", "pre- and post-sale terms"],
    ["goes if it is a soft one", "pay\u00AD", "ment", "", "payment"],
  ])("%s", (_, head, tail, other, word) =>
    checkFix(
      { joinLines: {} },
      { body: [...lines(head, tail), other], expected: [whole(word), other], suggestions: [] },
    ),
  );

  test("is a suggestion if the document shows nothing", () =>
    checkFix(
      { joinLines: {} },
      {
        body: lines("pay-", "ment"),
        expected: [whole("pay-ment")],
        suggestions: [/nowhere else/],
        suggested: [whole("payment")],
      },
    ));
});

test("a full line that ends a sentence is a suggestion", () => {
  const full = "back to the old line that is shown on the tithe map.";
  const body = [FIRST, SECOND, full, "Nobody has complained."];
  return checkFix(
    { joinLines: {} },
    {
      body,
      expected: [`${FIRST} ${SECOND} ${full}`, body[3]],
      suggestions: [/may end here/],
      suggested: [body.join(" ")],
    },
  );
});

test.each([
  ["a signature", ["Secretary of the Fenwick Valley Fruit Growers Society", "The Old Mill, Lower Fenwick"]],
  ["a web address", ["Parish map", "https://example.org/maps/lower-fenwick/tithe/1841/sheet-4"]],
])("%s under wrapped text stays", async (_, lines) => {
  const body = [...withEmptyLines(ORCHARD.map((each) => wrapped(each, 54))), ...lines];
  const { bytes } = await fix(buildDocx(body), ticked({ joinLines: {} }));
  expect(showDocx(bytes)).toEqual([...withEmptyLines(ORCHARD.map((each) => [each])), ...lines]);
});

test.each(["17", "Orchards of the Valley"])("a page's %j in mid-sentence is not joined in", async (header) => {
  const lines = ORCHARD.flatMap((each) => wrapped(each, 60));
  const { bytes } = await fix(buildDocx(lines.toSpliced(8, 0, header)), ticked({ joinLines: {} }));
  expect(showDocx(bytes)).toEqual([
    ORCHARD[0],
    lines.slice(6, 8).join(" "),
    header,
    lines.slice(8, 11).join(" "),
    ORCHARD[2],
  ]);
});

test("free verse is at most a suggestion", async () => {
  const body = [
    "Nobody climbs the ladder that leans in the last row",
    "where the pears hang on",
    "until the frost has come down the valley to fetch them away",
    "one at a time and without a sound",
    "into the long wet grass.",
  ];
  const { bytes } = await fix(buildDocx(body), ticked({ joinLines: {} }));
  expect(showDocx(bytes)).toEqual(body);
});

test("one break among whole paragraphs is a suggestion", () =>
  checkFix({ joinLines: {} }, { body: [ORCHARD[0], `${FIRST}\v${LAST}`], suggestions: [/Too few lines/] }));

test("a suggested join keeps its space when the spaces around it are trimmed", async () => {
  const host = new FileHost(buildDocx([ORCHARD[0], `${FIRST} `, LAST]));
  const { reading, plan } = await planFor(host, ticked({ joinLines: {}, whitespace: {} }));
  const { bytes } = await host.apply(reading, plan, { excluded: [] });
  expect(showDocx(bytes!)).toEqual([ORCHARD[0], `${FIRST} ${LAST}`]);
});

test("later operations see the whole paragraph", () =>
  checkFix(
    {
      joinLines: {},
      whitespace: {},
      typography: { locale: "en-GB" },
      keywords: { list: "cut back", comment: "Check" },
      blankLines: {},
    },
    {
      body: [`${FIRST.replace("put", '"put')} `, SECOND.replace(",", '",'), LAST, "", "End."],
      expected: [
        WHOLE.replace("put", "“put").replace(",", "”,").replace("cut back", '<comment text="Check">cut back</comment>'),
        "End.",
      ],
    },
  ));

test("a paragraph is one change, shown at its first line end", async () => {
  const { changes } = await check(buildDocx([FIRST, SECOND, LAST]), ticked({ joinLines: {} }));
  expect(changes).toMatchObject([
    {
      message: "3 lines joined",
      count: 2,
      excerpt: { lead: FIRST.slice(-30), from: "\n", to: " ", trail: SECOND.slice(0, 30) },
    },
  ]);
});

test("only the chosen pages are joined", async () => {
  const body = [FIRST, SECOND, LAST, "<pagebreak/>", FIRST, SECOND, LAST];
  const { bytes } = await fix(buildDocx(body), ticked({ joinLines: { pages: "2" } }));
  expect(showDocx(bytes)).toEqual([...body.slice(0, 4), WHOLE]);
});
