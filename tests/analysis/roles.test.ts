import { roleOf } from "../../src/analysis/roles";
import { isAboutCode } from "../../src/analysis/roles/code";
import { buildDocx } from "../support/markup";
import { readSnapshot } from "../support/snapshot";
import { withPart } from "../support/with-part";

const PROSE = "The ferry leaves the north quay at seven, and is back before the lamps are lit.";
const POEM = [
  "The tide has left the harbour to the gulls",
  "And all the boats lie tilted on the sand",
  "With weed and rust along their drying hulls",
  "As if the sea had tired of the land",
];

/** Each case is a document: its paragraphs, each with the role that it should get. All start with a line of prose. */
const CASES: Record<string, [paragraph: string, role: string][]> = {
  "running text": [
    ["", "empty"],
    ["the wind had dropped by then and the pilot thought that we could", "prose"],
    ["渡轮七点离开北码头，天黑之前返回。", "prose"],
    ["North Quay", "unknown"],
  ],
  headings: [
    ['<p style="Heading 2">Fares</p>', "heading"],
    [`<p style="Heading 2">${PROSE} ${PROSE}</p>`, "prose"],
    ["<b>2 Winter sailings</b>", "heading"],
    ["<b>Never stand under the ramp while it moves.</b>", "prose"],
    ["LOST PROPERTY", "heading"],
    [PROSE, "prose"],
  ],
  lists: [
    ['<p list="">rope</p>', "list item"],
    ["(b) oil for the lamps", "list item"],
    ["<img/>c) charts", "list item"],
    ["•\tflares", "list item"],
    ["4.2\tThe pilot boards at the buoy.", "list item"],
    ["J. R. Reed took the wheel at noon.", "prose"],
  ],
  captions: [
    ["Figure 3: The north quay", "caption"],
    ["Table 2", "caption"],
    ["Figure 3 shows the north quay at low water.", "prose"],
  ],
  contents: [["Fares ........ 12", "contents"]],
  verse: POEM.map((line) => [line, "verse"]),
  "verse in one paragraph": [[POEM.join("\v"), "verse"]],
  "rhymes in lower case": [
    "we rowed across before the light",
    "had found the chimneys of the town",
    "and kept the harbour wall in sight",
    "until the morning mist came down",
    "and every bell began to ring",
    "for boats that had no fish to bring",
  ].map((line) => [line, "verse"]),
  "free verse": [
    "all night the ropes",
    "knock on the masts like someone wanting shelter",
    "and nobody comes down",
    "to ask what the water has been carrying home",
    "under its coat",
    "from the other side of the winter islands",
  ].map((line) => [line, "verse"]),
  "verse in a language that we lack": [
    "Il porto dorme e la luna sale,",
    "E la mia barca resta sulla riva,",
    "La notte passa e non fa più male,",
    "E la marea lentamente arriva.",
  ].map((line) => [line, "verse"]),
  "even stanzas": [0, 1, 2].flatMap(() => [
    ["the ferry leaves at seven every morning", "verse"],
    ["with crates of eggs and letters from abroad", "verse"],
    ["", "empty"],
  ]),
  "a narrow column": [
    "the pilots go out to meet each of the",
    "ships that come in on the tide, and they",
    "bring them up the river as far as the quay,",
    "where the dues are paid by the master or",
    "by an agent who has been named to the port",
  ].map((line) => [line, "prose"]),
  "short lines that are no verse": [
    ["Ida Reed, harbour master", "unknown"],
    ["Tom Ash, senior pilot", "unknown"],
    ["Eva Birch, ticket clerk", "unknown"],
    ["Max Elm, deck hand", "unknown"],
  ],
  code: [
    ['<p style="Code">ls -l</p>', "code"],
    ["while (tide &lt; 3) {\v  wait(60);\v}", "code"],
    ["fare = base + 2", "code"],
    ["and with fare={base} set, which is what the clerk", "prose"],
    ["The fare (base = 2) is paid on board to one of the crew.", "prose"],
  ],
  references: [
    ["References", "unknown"],
    ["Reed, I. (2031). Tides of the north quay. Port Notes, 4, 1–9.", "reference entry"],
    ["[2] T. Ash, Pilotage, Brest.", "reference entry"],
    ['<p style="Heading 1">Annex</p>', "heading"],
    ["The quay was rebuilt in 2029 after a storm.", "prose"],
  ],
  forms: [
    ["Port: ________", "form line"],
    ["Berth <u>\t</u>", "form line"],
    ["☐ single ☐ return", "form line"],
    ["Date:", "form line"],
    ["I, ________, agree to pay the fare that is shown above.", "prose"],
  ],
  "typed tables": [
    ["Adult\t4", "typed table"],
    ["Child    2", "typed table"],
    [PROSE, "prose"],
    ["Day    Month    Year", "typed table"],
    [PROSE, "prose"],
    ["North    quay", "unknown"],
    ["   └─ the night ferry, which sails at ten.", "typed table"],
  ],
  signatures: [
    ["Yours faithfully,", "signature"],
    ["Żaneta Řezníčková", "signature"],
    [PROSE, "prose"],
  ],
};

test.each(Object.entries(CASES))("roles: %s", async (_, rows) => {
  const snapshot = await readSnapshot([PROSE, ...rows.map(([paragraph]) => paragraph)]);
  const roles = rows.map(([paragraph], index) => [paragraph, roleOf(snapshot, snapshot.paragraphs[index + 1])]);
  expect(roles).toEqual(rows);
});

test("roles: a title page", async () => {
  const snapshot = await readSnapshot(["", "", "", "", "Ferries", "", "Port Office<pagebreak/>", PROSE]);
  expect([4, 6, 7].map((id) => roleOf(snapshot, snapshot.paragraphs[id]))).toEqual([
    "title page",
    "title page",
    "prose",
  ]);
});

test("roles: a paragraph with its own outline level is a heading", async () => {
  const bytes = withPart(buildDocx(['<p after="6">Winter fares</p>', PROSE]), "word/document.xml", (xml) =>
    xml.replace("</w:pPr>", '<w:outlineLvl w:val="1"/></w:pPr>'),
  );
  const snapshot = await readSnapshot(bytes);
  expect(roleOf(snapshot, snapshot.paragraphs[0])).toBe("heading");
});

test("roles: “do not check spelling” on a whole document makes no listing of it", async () => {
  const snapshot = await readSnapshot(Array(6).fill(`<noproof>${PROSE}</noproof>`));
  expect(roleOf(snapshot, snapshot.paragraphs[0])).toBe("prose");
});

test("roles: a screenplay in a typewriter's font is no listing", async () => {
  const speech = '<p style="Code">We sail at seven, with or without him.</p>';
  const snapshot = await readSnapshot([PROSE, PROSE, speech, speech, speech]);
  expect(roleOf(snapshot, snapshot.paragraphs[3])).toBe("prose");
});

test.each([
  ["names from programs", "Call open(path) before you set max_depth.", 5, true],
  ["too few of them", "Call open(path) before you set max_depth.", 4, false],
  ["merge fields", "Send it to {first_name} by Friday.", 20, false],
])("a programmer's manual: %s", async (_, line, count, expected) =>
  expect(isAboutCode(await readSnapshot([...Array(count).fill(line), ...Array(20).fill(PROSE)]))).toBe(expected),
);
