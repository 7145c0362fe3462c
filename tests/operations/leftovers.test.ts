import fc from "fast-check";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { check, fillables } from "../../src/library";
import { ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";

async function found(lines: string[], bytes = buildDocx(lines)) {
  const { changes, suggestions, findings } = await check(bytes, ticked({ leftovers: {} }));
  expect([changes, suggestions]).toEqual([[], []]);
  return findings;
}

const FAULTS = [
  ["comment", '<comment text="Sure?">soon</comment>', "soon"],
  ["revision", "<ins>soon</ins>", "soon"],
  ["revision", "<del>soon </del>then", ""],
  ["highlight", '<hl c="green">soon</hl>', "soon"],
  ["hidden", "<hidden>our lowest price</hidden>", "\uFFFC"],
  ["placeholder", "[insert the harbour]", "[insert the harbour]"],
  ["placeholder", "[Client name]", "[Client name]"],
  ["placeholder", "[●]", "[●]"],
  ["placeholder", "[à compléter]", "[à compléter]"],
  ["placeholder", "{{town}}", "{{town}}"],
  ["placeholder", "{start_date}", "{start_date}"],
  ["placeholder", "&lt;Company name>", "<Company name>"],
  ["placeholder", '<hl c="yellow">[six weeks]</hl>', "[six weeks]"],
  ["unfilled", "at ______ pounds", "______"],
  ["unfilled", '<field code="FORMTEXT">\u2002\u2002</field>', "\u2002\u2002"],
  ["reminder", "TODO", "TODO"],
  ["reminder", "XXX", "XXX"],
  ["reminder", "???", "???"],
  ["tag", "##ask Jo##", "##"],
  ["tag", "[[is this so?]]", "[["],
  ["tag", "&lt;g1>", "<g1>"],
  ["bracket", "(or so", "("],
  ["bracket", "or thereabouts]", "]"],
  ["reference", "Error! Reference source not found.", "Error! Reference source not found"],
  ["reference", '<field code="REF _Ref12 \\h">clause 2</field>', "clause 2"],
  ["reference", '<field code="HYPERLINK \\l &quot;Annex&quot;">the annex</field>', "the annex"],
];

const CLEAN = [
  "The ferry (which is old) leaves at nine [12], as the timetable [sic] says.",
  "Bring a) the ticket, b) a coat and 3) patience.",
  "Chapter XXX",
  "Signed: ______________",
  'Values lie in [0, 1) and items[index] is code, as is <style name="HTML Code">TODO(x</style>.',
  '<bookmark name="Fares">Fares</bookmark> are in <field code="REF fares \\h">Fares</field>.',
  "She said that “[the harbour master] was late”, citing [RFC 5280].",
  "[  ] Tick here :)",
];

test.each(FAULTS)("%s: %s", async (rule, fault, text) => {
  expect(await found([`We sail ${fault} and return.`])).toMatchObject([{ rule, excerpt: { from: text } }]);
});

test("an author's initials in a reference are no reminder, but a missing page is", async () => {
  const references = ["Orme TK, Reed IA. Old orchards. Fenwick Rev. 2004;3:1–9.", "Reed IA. Mills. 1999, pp. TK."];
  const findings = await found(['<p style="Heading 1">References</p>', ...references]);
  expect(findings).toMatchObject([{ rule: "reminder", excerpt: { lead: expect.stringMatching(/pp\. $/) } }]);
});

test("a key is no placeholder, but a year after a publisher is", async () => {
  const findings = await found(["Type it and press &lt;Enter>.", "Press [Delete] twice.", "Fenwick Press [Year]"]);
  expect(findings).toMatchObject([{ rule: "placeholder", excerpt: { from: "[Year]" } }]);
});

test.each(["Test TK-10 passed.", "Fares ................ 36", "Signed by ida reed ..............."])(
  "%s is no leftover",
  async (line) => expect(await found([line])).toEqual([]),
);

test("a note in doubled brackets is one pair of tags", async () =>
  expect(await found(["Sail at [[Add the hour.]]"])).toMatchObject([{ rule: "tag" }]));

test("a white highlight cannot be seen", async () => expect(await found(['<hl c="white">soon</hl>'])).toEqual([]));

test("a list's letter after a picture is no bracket", async () => expect(await found(["<img/>c) rope"])).toEqual([]));

test("clean text has no leftovers", async () => expect(await found(CLEAN)).toEqual([]));

test("a bracket may close in a later paragraph", async () =>
  expect(await found(["Bring these (if you", "can find them)."])).toEqual([]));

test("in a template, other bracketed wording is a choice still to be made", async () => {
  const findings = await found(["[Date] [Name] [Address] within [ten days]"]);
  expect(findings.at(-1)).toMatchObject({
    message: expect.stringMatching(/still in brackets/),
    excerpt: { from: "[ten days]" },
  });
});

test("a content control that shows its prompt is unfilled, and one that is merely locked is not", async () => {
  const docx = DocxPackage.open(
    buildDocx(['<control tag="a" lock="">Click here</control> <control tag="b" lock="">Fixed</control>']),
  );
  docx.edit(docx.main).descendants("w:lock")[0].name = "w:showingPlcHdr";
  docx.edit(docx.main).descendants("w:showingPlcHdr")[0].set("w:val", "1");
  expect(await found([], docx.save())).toMatchObject([{ rule: "unfilled", excerpt: { from: "Click here" } }]);
});

test("faults planted at random in clean text are found", async () => {
  const sentence = "The pilot boards at the outer buoy and takes the ship in on the rising tide.".split(" ");
  const plants = fc.sample(fc.tuple(fc.constantFrom(...FAULTS), fc.integer({ min: 1, max: sentence.length - 1 })), {
    seed: 15,
    numRuns: 100,
  });
  let hits = 0;
  for (const [[rule, fault], at] of plants) {
    const findings = await found([CLEAN[0], sentence.toSpliced(at, 0, fault).join(" "), CLEAN[2]]);
    if (findings.some((each) => each.rule === rule && each.place?.paragraph === 1)) hits++;
  }
  expect(hits).toBeGreaterThanOrEqual(95);
});

describe("bracketed text", () => {
  const textsOf = async (lines) => (await found(lines)).map(({ excerpt }) => excerpt.from);

  test.each([
    [
      "on a line of its own",
      ["[Tabel 2. vaarten per week]", "[Slotwoord]"],
      ["[Tabel 2. vaarten per week]", "[Slotwoord]"],
    ],
    ["that comes again and again", Array(3).fill("Tides are late [bron] here."), Array(3).fill("[bron]")],
    ["in doubled brackets, if it names a value", ["Dear [[Client name]],"], ["[[Client name]]"]],
    ["that asks for a source", ["Tides are late [refs] here."], ["[refs]"]],
    ["in braces, by one word or with a number", ["At {harbour}, for {pilot_2_name}."], ["{harbour}", "{pilot_2_name}"]],
  ])("%s is a placeholder", async (_, lines, expected) => expect(await textsOf(lines)).toEqual(expected));

  test.each([
    ["a play's direction", ["<i>[Exit the pilot]</i>"]],
    ["an editor's words in a quotation", Array(3).fill("She wrote: “We saw [the ferry] leave.”")],
    ["a unit or a source", Array(3).fill("Draught [cm], after [Reed 2031] and [RFC 9].")],
    ["a remark to the reader", ["[Signature page follows]"]],
  ])("%s is none", async (_, lines) => expect(await textsOf(lines)).toEqual([]));

  test("is found by Fill and by the check alike, and each place has its own name and sentence", async () => {
    const lines = ["The ship lies in [port or bay], [state], under {flag}."];
    const places = (await fillables(buildDocx(lines))).filter(({ kind }) => kind === "placeholder");
    expect(places.map(({ prompt }) => prompt)).toEqual(await textsOf(lines));
    expect(places.map(({ name }) => name)).toEqual(["port or bay", "state", "flag"]);
    expect(places[1]).toMatchObject({
      label: expect.not.stringContaining("port"),
      sentence: expect.stringContaining("bay], [state], under"),
    });
  });
});

test("TODO among capitals is a word in another language, and a reminder in English", async () => {
  expect(await found(["El barco sale del muelle a las siete.", "CERRADO TODO EL INVIERNO"])).toEqual([]);
  expect(await found(["The ferry leaves from the quay.", "TODO ASK THE PILOT"])).toHaveLength(1);
});
