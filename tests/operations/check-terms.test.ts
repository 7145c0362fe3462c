import fc from "fast-check";
import { check } from "../../src/library";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";

async function found(body, options = {}, rest = {}, extras = {}) {
  const report = await check(buildDocx(body, extras), ticked({ checkTerms: options }, rest));
  expect(report.changes).toEqual([]);
  const all = [...report.findings, ...report.suggestions];
  for (const { place } of all) expect(place).toBeDefined();
  return all.map(({ rule, subject }) => [rule, subject].join(" ").trim());
}

const HIVE = ["“Hive” means the box.", "The Hive is painted."];

test.each([
  [["“Hive” means the box.", "The hive is painted."], "unused Hive"],
  [[...HIVE, "“Hive” means the colony."], "defined-twice Hive"],
  [[...HIVE, "Open the Honey Store. Lock the Honey Store."], "undefined Honey Store"],
  [[...HIVE, "We pay the Contractor. We thank the Contractor."], "undefined Contractor"],
  [
    ["« Ruche » désigne la boîte.", "La Ruche va dans la Zone Verte, et reste dans la Zone Verte."],
    "undefined Zone Verte",
  ],
  [["The RH is high.", "Log the relative humidity (RH) daily."], "abbreviation-early RH"],
  [["Log the relative humidity (RH), then the room heat (RH)."], "abbreviation-two-ways RH"],
  [["Look for EFB in May, and report EFB at once."], "abbreviation-unexplained EFB"],
])("%j", async (body, ...expected) => expect(await found(body)).toEqual(expected));

test.each([
  ["a plural or a verb", ["“Parties” means us.", "“Approve” means to agree.", "Each Party has Approved it."]],
  [
    "a term whose plural is defined too",
    ["Definitions", "Cookie: a small file.", "Cookies: all such files.", "We set cookies, and you may refuse cookies."],
  ],
  ["a capitalised adjective", [...HIVE, "Keep to Applicable Hive Rule Books, and read Applicable Hive Rule Books."]],
  ["an act's title", [...HIVE, "Read the Bee Health 2004 rules. Keep the Bee Health 2004 rules."]],
  ["a button", [...HIVE, "Open the Feed Plan dialog. Close the Feed Plan dialog."]],
  ["an abbreviation inside a longer term", ["“QC” means a cell.", "“QC Frame” means its rack.", "Lift the QC Frame."]],
  ["an abbreviation inside a name", ["We use the Honey QRT tool, and we like the Honey QRT tool."]],
  ["an abbreviation in a note", ["Keep it dry.<note>The RH is high.</note>", "Log the relative humidity (RH)."]],
  [
    "German nouns",
    ["„Beute“ bezeichnet den Kasten.", "Die Beute ist in der Grünen Zone und bleibt mit dem Volk in der Grünen Zone."],
  ],
  ["one of two names", ["“Keeper” or “Owner” means Ann.", "The Owner signs."]],
  [
    "a definition that points or adds",
    [
      "“Crop” has the meaning given below.",
      "Ann sells pears (the “Crop”).",
      "“Crop” includes seed.",
      "The Crop is ripe.",
    ],
  ],
  ["names and places", [...HIVE, "Ask the Home Office by the River Wye. The Home Office is by the River Wye."]],
  [
    "a phrase that quotation marks introduce",
    [...HIVE, "We say “Honey Store” for short. Open the Honey Store. Lock the Honey Store."],
  ],
  [
    "a long form in the plural, or in part",
    ["Log the brood box keeper (BBK), two brood box keepers (BBK) and a BB keeper (BBK)."],
  ],
  [
    "a heading",
    [...HIVE, '<p style="Heading 1">Winter Care</p>', "See the Winter Care rules, and keep the Winter Care rules."],
  ],
  ["another document's title", [...HIVE, "Read the Welfare Policy, and keep to the Welfare Policy."]],
  ["a meaning for one clause", [...HIVE, "In this clause, “Hive” means the colony."]],
  ["a programmer's abbreviations", [...Array(5).fill("openHive(box);"), "Send the HQL first, and log the HQL later."]],
  ["capitals where nothing is defined", ["Open the Honey Store. Lock the Honey Store."]],
  [
    "German nouns",
    [
      "„Stock“ bezeichnet den Kasten, der nicht leer ist und auf der Wiese steht.",
      "Der Stock ist an Orten, die nicht nass sind, und er ist auch an Orten mit der Sonne.",
    ],
  ],
  [
    "a quotation or the ordinary sense",
    ["“Honey Store” means the shed.", "The Honey Store is “a honey store” like any other honey store."],
  ],
  [
    "common abbreviations and stress",
    ["Send a PDF to the EU. Do NOT send the PDF to the EU; do NOT wait. It is COLD, so COLD and cold."],
  ],
  ["codes and numerals", ["Follow BS 1300 in part III, and BS 1300 in part III."]],
  [
    "an abbreviation in a title or a glossary",
    [
      '<p style="Title">RH in hives</p>',
      "Log the relative humidity (RH).",
      "Look for EFB, as EFB kills.",
      "Abbreviations",
      "EFB: European foulbrood",
    ],
  ],
  [
    "a pointer in brackets",
    ["We dried the seeds (<b>Full Methods</b>).", "We weighed the pods (<b>Full Methods</b>)."],
  ],
  [
    "a paper that names a few things",
    [
      "We made a wire cage (the “Cage”), and put the Cage by the Long Meadow.",
      "Later we made a wooden cage (the “Cage”), and left it by the Long Meadow.",
    ],
  ],
  ["labels on a screen", [...HIVE, "Open the Add Queen dialog, and then close the Add Queen dialog again."]],
  ["a board or a committee", [...HIVE, "Ask the Board of Keepers, since the Board of Keepers decides."]],
  [
    "a list of references",
    [
      ...HIVE,
      "References",
      "Reed, I. (2001). Wax. The Bee Keeper, 3, 1.",
      "Ash, O. (2003). Comb. The Bee Keeper, 5, 9.",
    ],
  ],
  [
    "capitals that are a habit",
    [...HIVE, ...Array(16).fill("Then open the Honey Store again, and wash the Honey Press in warm water.")],
  ],
  [
    "a language that we lack",
    [
      "Definitioner",
      "Bikupa: en låda.",
      ...Array(12).fill("Varje biodlare letar efter LQE i maj och juni, för att vara säker."),
    ],
  ],
  ["an abbreviation in a name", ["We asked the KRT Leeds office, and then wrote to Radio KRT about it."]],
  [
    "insiders' abbreviations, where none is spelt out",
    [
      "Look for EFB in May, and report EFB at once.",
      ...Array(60).fill("The rest of the year is for the honey and the wax."),
    ],
  ],
  [
    "a long form in square brackets",
    ["It fell (relative heat index [RHI] 4).", "The RHI is low, and the RHI is stable."],
  ],
  ["the same long form", ["Log the Relative Humidity (RH) and the relative humidities (RH)."]],
])("no alarm for %s", async (_, body) => expect(await found(body)).toEqual([]));

test.each([
  ["Swarming/Casting", "Swarming starts in May."],
  ["Brood (or Nest) Box", "Open the Brood Box."],
])("%s, which no text writes out whole, is not called never used", async (term, use) => {
  const body = [
    '<p style="Heading 1">Glossary</p>',
    `<b>${term}</b>: A word that keepers of bees use.`,
    "<b>Veil</b>: A net for the face.",
    '<p style="Heading 1">Work</p>',
    `${use} Wear the Veil.`,
  ];
  expect(await found(body)).toEqual([]);
});

test("a term that only its own definition uses is not called never used", async () => {
  const body = ["“Cookie” means a small file. Some cookies last a year."];
  const { findings } = await check(buildDocx(body), ticked({ checkTerms: {} }));
  expect(findings).toMatchObject([{ message: expect.stringContaining("never used outside its definition") }]);
});

test("a term in lower case is a suggestion that keeps its formatting", () =>
  checkFix(
    { checkTerms: {} },
    {
      body: ["“Honey Store” means the shed.", "The Honey Store is dry. Lock the honey <b>store</b>."],
      suggestions: [/ordinary words/],
      suggested: ["“Honey Store” means the shed.", "The Honey Store is dry. Lock the Honey <b>Store</b>."],
    },
  ));

test("a glossary from elsewhere defines terms, and need not be used up", async () => {
  const body = [...HIVE, "Open the Honey Store for EFB. Lock the Honey Store for EFB."];
  expect(await found(body, { glossary: "Honey Store: the shed\nEFB: a disease\nVeil: a net" })).toEqual([]);
});

test("a schedule that leans on another document's definitions gets one finding", async () => {
  const uses = ["Store", "Jar", "Press", "Tank", "Cart", "Knife"].map(
    (noun) => `Wash the Honey ${noun}, and dry the Honey ${noun}.`,
  );
  expect(await found([...HIVE, ...uses])).toEqual(["defined-elsewhere"]);
});

test("a text for specialists gets one finding for its abbreviations", async () => {
  const uses = [..."BCDFGHK"].map((letter) => `Test for ${letter}QV now, and for ${letter}QV later.`);
  expect(await found(uses)).toEqual(["abbreviation-list"]);
});

test("many unused terms are one finding that names them all", async () => {
  const terms = ["Jar", "Press", "Tank", "Cart", "Knife", "Veil", "Glove"];
  const body = [...HIVE, ...terms.map((term) => `“${term}” means a tool.`)];
  const { findings } = await check(buildDocx(body), ticked({ checkTerms: {} }));
  expect(findings).toMatchObject([{ rule: "unused", message: expect.stringContaining(terms.join(", ")) }]);
});

test("a name in passing that is given twice counts in a contract", async () => {
  const body = ["Ann shall sell the pears (the “Crop”).", "Bob shall pick the plums (the “Crop”), and weigh the Crop."];
  expect(await found(body)).toEqual(["defined-twice Crop"]);
});

test("a use in a story that is left out still counts", async () =>
  expect(
    await found(["“Hive” means the box.<note>The Hive is red.</note>"], {}, { skipStories: ["footnote"] }),
  ).toEqual([]));

test("faults planted in clean text are found", async () => {
  const first = ["Brood", "Pollen", "Nectar", "Swarm", "Winter", "Apiary", "Comb", "Harvest", "Drone"];
  const second = ["Record", "Frame", "Period", "Charge", "Survey", "Plan", "Notice", "Permit", "Sample"];
  const phrases = first.flatMap((a) => second.map((b) => `${a} ${b}`));
  const definitions = [
    (term, text) => `“${term}” means ${text}.`,
    (term, text) => `4.2\t"<b>${term}</b>" shall mean ${text};`,
    (term, text) => `<b>${term}</b> means ${text}.`,
  ];
  const sentences = [
    (words) => `The keeper shall check the ${words} every week.`,
    (words) => `No fee is due until each ${words} has been agreed.`,
    (words) => `If it rains, the inspector may put off the ${words}.`,
    (words) => `Any ${words} that is late (for whatever reason) lapses.`,
    (words) => `Both sides will keep a copy of such ${words}, at their own cost.`,
  ];
  const shortOf = (phrase) => `${phrase.replace(/[^A-Z]/g, "")}L`;
  const longOf = (phrase, last = "list") => `${phrase.toLowerCase()} ${last}`;
  const faults = {
    unused: (term, define) => [term, define(term, "a spare")],
    "defined-twice": (term, define, use) => [term, define(term, "the first"), use(term), define(term, "another")],
    undefined: (term, _, use) => [term, use(term), use(term)],
    "lower-case": (term, define, use) => [term, define(term, "a thing"), use(term), use(term.toLowerCase())],
    "abbreviation-early": (term, _, use) => [
      shortOf(term),
      use(shortOf(term)),
      use(`${longOf(term)} (${shortOf(term)})`),
    ],
    "abbreviation-two-ways": (term, _, use) => [
      shortOf(term),
      ...["list", "log"].map((last) => use(`${longOf(term, last)} (${shortOf(term)})`)),
    ],
    "abbreviation-unexplained": (term, _, use) => [shortOf(term), use(shortOf(term)), use(shortOf(term))],
  };
  const draws = fc.sample(
    fc.tuple(fc.shuffledSubarray(phrases, { minLength: 5, maxLength: 5 }), fc.infiniteStream(fc.noBias(fc.nat(999)))),
    { seed: 7, numRuns: 20 },
  );
  const misses = Object.fromEntries(Object.keys(faults).map((rule) => [rule, 0]));
  for (const [[planted, ...sound], numbers] of draws) {
    const pick =
      (forms) =>
      (...parts) =>
        forms[numbers.next().value % forms.length](...parts);
    const [define, use] = [pick(definitions), pick(sentences)];
    const clean = [...sound.map((term) => define(term, "what the annex lists")), ...sound.map((term) => use(term))];
    expect(await found(clean)).toEqual([]);
    for (const [rule, plant] of Object.entries(faults)) {
      const [subject, ...lines] = plant(planted, define, use);
      if (!(await found([...clean, ...lines])).includes(`${rule} ${subject}`)) misses[rule]++;
    }
  }
  for (const rule of Object.keys(faults)) expect([rule, misses[rule] <= draws.length * 0.05]).toEqual([rule, true]);
});
