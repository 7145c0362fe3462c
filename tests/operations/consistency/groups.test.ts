import { preferOption, replaceListOf, spellingGroups } from "../../../src/operations/consistency/choices";
import { planOf } from "./plan";

const FRENCH = "Elle est dans le bureau avec nous.¶";

test.each([
  ["Two on-line shops, one online bank, online help.", "online (2) / on-line (1)", "online"],
  ["Our website and websites link to a web site.", "website (2) / web site (1)", "website"],
  ["They re-used it, we reuse it, and it reuses us.", "reused (2) / re-used (1)", "reused"],
  ["A non-stop train, a non-stop bus, a non stop tram.", "non-stop (2) / non stop (1)", "non-stop"],
  [
    "Use third-party code or third-party data, not third party code of a third party.",
    "third-party (2) / third party (1), before a noun",
    "third-party",
  ],
  ["In the dining room, the dining room or the dining-room.", "dining room (2) / dining-room (1)", "dining room"],
  ["A flavour, two flavours, and well-flavored soup.", "flavour (2) / flavor (1)", "flavour"],
  ["We organize, you organized the organisation.", "organize (2) / organise (1)", "organize"],
  ["We realise, apologise, criticise and then summarize.", "summarise (0) / summarize (1)", "summarise"],
  ["An Authorised User, an Authorised User, an Authorized User.", "authorised (2) / authorized (1)", "authorised"],
  ["We rode with Star Dust, fed Star Dust and sold Old Stardust.", "Star Dust (2) / Stardust (1)", undefined],
  ["We saw Mr Grey, thanked Mr Grey and paid Mr Gray.", "Grey (2) / Gray (1)", undefined],
  [
    "We met Halloran, so Halloran ran, and Halloran won, but Haloran fell and Halloren left.",
    "Halloran (3) / Haloran (1) / Halloren (1)",
    undefined,
  ],
  ["One café, one more café and a cafe.", "café (2) / cafe (1)", "café"],
  [`${FRENCH}Un événement, un événement, un évènement.`, "événement (2) / évènement (1)", "événement"],
  [
    `${FRENCH}Le compte rendu, un compte rendu, ce compte-rendu.`,
    "compte rendu (2) / compte-rendu (1)",
    "compte rendu",
  ],
  ["The centre is a center.", "centre (1) / center (1)", undefined],
  ["Ask Phillips. We saw Phillips and Philips.", "Phillips (2) / Philips (1)", undefined],
  ["Lindqvist came. Lindqvist left. Lindkvist stayed.", "Lindqvist (2) / Lindkvist (1)", undefined],
  ["Ask Müller, then Müller or Muller.", "Müller (2) / Muller (1)", undefined],
])("%s", async (text, subject, suggested) => {
  const plan = await planOf(text);
  expect(spellingGroups(plan)).toMatchObject([{ subject, suggested }]);
  expect([plan.unticked.size > 0, plan.findings.length]).toEqual(suggested ? [true, 0] : [false, 1]);
  expect(plan.patch().changes).toEqual([]);
});

test.each([
  "A well-known cook is well known. The up-to-date list is up to date.",
  "The setup took an hour, so set up early. An everyday job is done every day.",
  "They recover, and recover again, but re-cover the sofa.",
  "The greenhouse is behind the green house. In sunshine the sun shines.",
  "A licence lets you license it. The meter is a metre high. The programme runs a program.",
  "The colour, the flavour and the harbour help us organize a judgment.",
  "Our organisation and your organisation joined the World Trade Organization.",
  "It was grey, so grey that Mr Gray left. Gray came back.",
  "Resume work, resume play, and send a résumé.",
  "Set keyUsage to show the key usage, and keyUsage again.",
  "The colour of a colour: see color.css, `color` and “the color”.",
  "Both Russia and Russia's neighbours speak Russian. Ask Maria, Maria or Marie.",
  "We met Tom Peterson, and Tom Peterson met Eva Petersen.",
  `${FRENCH}Il a mangé où il mange, ou à côté de la côte. L'Etat et un état. Il vint pour qu'elle vînt.`,
  "Das ist nicht schön, und sie ist schon mit dem Kunden auf der Wache für eine Woche, die Woche.",
  "A bookshop, a bookshop and the van of Book-Shop Ltd.",
  "With cooperation, more cooperation and the Upland Cooperation, we joined the Upland Co-operation.",
  "We met Barton, and then Barton left for Baron Street.",
  "Potom Novakova cte dopis, ale pro Novakovu ani Novakevu tam nic neni, jen colour, colour, color. ".repeat(8),
])("has nothing to say about: %s", async (text) => expect(spellingGroups(await planOf(text))).toEqual([]));

test("a suggestion gives the counts", async () => {
  const { changes } = await planOf("A website, a website and a Web-site.");
  expect(changes.map(({ summary }) => summary)).toEqual(["“Web-site” becomes “Website” (2 uses against 1)"]);
});

test("a chosen form makes sure changes, in a tie and against the suggestion too", async () => {
  const text = "An email, an email, an e-mail. The centre is a center.";
  const [mail, centre] = spellingGroups(await planOf(text));
  const plan = await planOf(text, { prefer: preferOption({ [mail.subject]: "e-mail", [centre.subject]: "centre" }) });
  expect(plan.changes.map(({ excerpt }) => excerpt.to)).toEqual(["e-mail", "e-mail", "centre"]);
  expect([plan.unticked.size, plan.findings]).toEqual([0, []]);
  expect(spellingGroups(plan)).toEqual([mail, centre]);
});

test("choices become a replace list with inflections, less those that depend on grammar", async () => {
  const list = await replaceListOf({
    "email (2) / e-mail (1)": "email",
    "colour (2) / color (1)": "colour",
    "Phillips (2) / Philips (1)": "Philips",
    "long-term (2) / long term (1), before a noun": "long-term",
  });
  const rows = [
    "find,replace",
    "e-mail,email",
    "e-mails,emails",
    "color,colour",
    "colored,coloured",
    "Phillips,Philips",
  ];
  expect(list.split("\n")).toEqual(expect.arrayContaining(rows));
  expect(list).not.toContain("term");
});
