import { FileHost } from "../../src/docx/file-host";
import { check, fix } from "../../src/library";
import { planFor } from "../../src/operations/run";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";
import { withPart } from "../support/with-part";
import { FIRST, LAST, ORCHARD, SECOND, withEmptyLines, wrapped } from "../support/wrapped-text";

const printed = (text) =>
  text.length + (text.match(/[mwA-Z]/g)?.length ?? 0) * 0.7 - (text.match(/[ iljt.,]/g)?.length ?? 0) * 0.45;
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
  ["a narrow column", [...wrapped(ORCHARD[1], 33), "", ...wrapped(ORCHARD[0], 33)], [ORCHARD[1], "", ORCHARD[0]]],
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
    ["stays between two words", "coppice-", "felling", "A coppice needs felling.", "coppice-felling"],
    ["keeps its space before “and”", "pre-", "and post-sale terms", "", "pre- and post-sale terms"],
    ["keeps it after a figure too", "5-", "to 9-year terms", "", "5- to 9-year terms"],
    ["keeps it where the halves make another word", "ten-", "or six-year terms", "", "ten- or six-year terms"],
    ["goes if it is a soft one", "pay\u00AD", "ment", "", "payment"],
    ["goes if the dictionary has the word", "ap-", "praisal", "", "appraisal"],
    ["goes before a syllable that looks like a conjunction", "a ve-", "to", "", "a veto"],
    ["goes from a word with a ligature", "ﬁnan-", "cing", "", "ﬁnancing"],
    ["stays in a compound that the dictionary lacks", "well-", "kept paths", "", "well-kept paths"],
    ["stays after a prefix", "non-", "payment", "Non-payment is rare.", "non-payment"],
    ["stays after a prefix that is no word", "anti-", "frost work", "", "anti-frost work"],
    ["stays after a short word in a chain", "up-to-", "scale maps", "", "up-to-scale maps"],
    ["stays in a chain", "out-of-", "hours work", "", "out-of-hours work"],
    ["stays in an address", "a.org/pay-", "ment", "Payment is due.", "a.org/pay-ment"],
  ])("%s", (_, head, tail, other, word) =>
    checkFix(
      { joinLines: {} },
      { body: [...lines(head, tail), other], expected: [whole(word), other], suggestions: [] },
    ),
  );

  test.each([
    ["no dictionary has the word", "cop-", "picing"],
    ["the hyphen may change the meaning", "re-", "covering"],
    ["both spellings are right, and no other word is split", "time-", "table"],
  ])("is a suggestion if %s", (_, head, tail) =>
    checkFix(
      { joinLines: {} },
      {
        body: lines(head, tail),
        expected: [whole(head + tail)],
        suggestions: [/nowhere else/],
        suggested: [whole(head.slice(0, -1) + tail)],
      },
    ),
  );

  test("is not settled by English words in a French text", () => {
    const body = ["Le relevé des champs que nous avons dans cette com-", "mune est remis pour une semaine."];
    return checkFix({ joinLines: {} }, { body, expected: [body.join("")], suggestions: [/nowhere else/] });
  });
});

describe("a slash or an address at a line's end", () => {
  const lines = (head, tail) => [FIRST, `ground had dried, and by then we had all ${head}`, `${tail} at the mill.`];

  test.each([
    ["seen him/", "her", ""],
    ["seen a.org/", "maps/4.pdf", ""],
    ["seen a.org", "/maps", ""],
    ["seen a.org/?map=", "tithe", ""],
    ["seen a.org/", "with care", " "],
    ["seen one /", "two", " "],
  ])("%j before %j", (head, tail, space) =>
    checkFix(
      { joinLines: {} },
      {
        body: lines(head, tail),
        expected: [
          lines(head, tail)
            .join(" ")
            .replace(`${head} `, head + space),
        ],
      },
    ),
  );

  test("is a suggestion before a word that may be part of the address", async () => {
    const body = [...ORCHARD.flatMap((each) => wrapped(each, 52)), ...lines("seen a.org/", "maps")];
    const { suggestions } = await check(buildDocx(body), ticked({ joinLines: {} }));
    expect(suggestions.at(-1).reason).toMatch(/address may go on/);
  });
});

test.each([
  ["a hyphen before a capital stays", "The survey of the upper field was put off until mid-", "Fenwick was dry."],
  ["an address goes on after a dot", "The survey of the upper field is now at a.org/maps.", "old/4 for all."],
])("among wrapped text, %s", async (_, first, last) => {
  const body = [...withEmptyLines(ORCHARD.map((each) => wrapped(each, 54))), first, last];
  const { bytes } = await fix(buildDocx(body), ticked({ joinLines: {} }));
  expect(showDocx(bytes).at(-1)).toBe(first + last);
});

test("where other words are split, one that is right either way is closed too", async () => {
  const body = [
    FIRST.replace("until the", "for an ap-"),
    "praisal of the hedge, and the society agreed a time-",
    "table.",
  ];
  const { bytes } = await fix(buildDocx(body), ticked({ joinLines: {} }));
  expect(showDocx(bytes)).toEqual([expect.stringMatching(/an appraisal of .* a timetable\.$/)]);
});

test.each(["the tithe map.", "the old maps.12"])("a full line that ends in %j is a suggestion", (close) => {
  const full = `back to the old line that is shown on ${close}`;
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

test.each([
  ["a numbered head", (page) => `Orchards of the Fenwick Valley, a history in parts, page ${page}`],
  ["a head that is always the same", () => "Orchards of the Fenwick Valley: a history in seven short parts"],
  [
    "a caption",
    (page) => `Figure ${page}: The ${["north", "south"][page % 2]} rows, as the parish map of that year has them`,
  ],
])("%s as wide as the text is not joined in", async (_, head) => {
  const lines = ORCHARD.flatMap((each) => wrapped(each, 60));
  const body = lines.toSpliced(8, 0, head(5)).toSpliced(3, 0, head(4));
  const { bytes } = await fix(buildDocx(body), ticked({ joinLines: {} }));
  expect(showDocx(bytes).filter((text) => text.startsWith(head(4).slice(0, 6)))).toHaveLength(2);
  expect(showDocx(bytes)[0]).toBe(lines.slice(0, 3).join(" "));
});

test("lines that a PDF reader gave as one are joined to the rest", () => {
  const lines = ORCHARD.flatMap((each) => wrapped(each, 62));
  const twice = [
    ...lines,
    ...lines,
    ...lines.toSpliced(6, 3, lines.slice(6, 9).join(" ")).toSpliced(1, 2, lines.slice(1, 3).join(" ")),
  ];
  return checkFix({ joinLines: {} }, { body: twice, expected: [...ORCHARD, ...ORCHARD, ...ORCHARD] });
});

test("a long title after wrapped text is no pair of lines", () => {
  const title = `${ORCHARD[2].slice(0, -1)} by the miller`;
  const body = [...[0, 1, 2].flatMap(() => ORCHARD.flatMap((each) => wrapped(each, 58))), title, ORCHARD[0]];
  return fix(buildDocx(body), ticked({ joinLines: {} })).then(({ bytes }) => expect(showDocx(bytes)).toContain(title));
});

test("a few lines of blank verse in lower case are a suggestion", () => {
  const body = [
    "The miller walks at dusk between the silent rows",
    "and counts the fallen apples where the evening wind",
    "has laid them down among the nettles growing tall",
    "beside the broken wheel that no more water turns.",
  ];
  return checkFix({ joinLines: {} }, { body, suggestions: [/may be verse/] });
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
      excerpt: { lead: "field was put off until the", from: "\n", to: " ", trail: "ground had dried, and by then" },
    },
  ]);
});

test("only the chosen pages are joined", async () => {
  const body = [FIRST, SECOND, LAST, "<pagebreak/>", FIRST, SECOND, LAST];
  const { bytes } = await fix(buildDocx(body), ticked({ joinLines: { pages: "2" } }));
  expect(showDocx(bytes)).toEqual([...body.slice(0, 4), WHOLE]);
});
