import { glossaryOf, listTerms } from "../../src/analysis/glossary";
import { FileHost } from "../../src/docx/file-host";
import { loadLexicon } from "../../src/languages";
import { buildDocx } from "../support/markup";

beforeAll(() => loadLexicon());

const table = (...rows) =>
  `<table>${rows.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join("")}</tr>`).join("")}</table>`;
const heading = (text, level = 1) => `<p style="Heading ${level}">${text}</p>`;
const item = (text) => `<p list="">${text}</p>`;
const snapshotOf = async (body) => (await new FileHost(buildDocx([body].flat())).read()).snapshot;

/** `Term|Alias = definition`, with "?" before a guess. */
async function termsOf(body, source?) {
  return glossaryOf(await snapshotOf(body), source).terms.map(
    ({ term, aliases = [], definition, doubt }) => `${doubt ? "?" : ""}${[term, ...aliases].join("|")} = ${definition}`,
  );
}
const defines = async (body, ...expected) => expect(await termsOf(body)).toEqual(expected);
const examples = (name, rows) =>
  describe(name, () => rows.forEach((row) => test(JSON.stringify(row[0]).slice(0, 90), () => defines(...row))));

examples("sentences", [
  ["“Rent” shall mean the yearly sum;", "Rent = the yearly sum"],
  ['(a) "Rent” shall have the same meaning as in the Lease; and', "Rent = shall have the same meaning as in the Lease"],
  ["(4) ‘hive’ means a keeper’s box of bees;", "hive = a keeper’s box of bees"],
  ["'Owner's Share' means half.", "Owner's Share = half."],
  ["“Parent”, in relation to a company, means its holder.", "Parent = in relation to a company, its holder."],
  ["“Parent” means, for any company, its holder.", "Parent = for any company, its holder."],
  ["“Lessee” or “Tenant” means the occupier.", "Lessee = the occupier.", "Tenant = the occupier."],
  ["“Net Weight” (“NW”) means the load.", "Net Weight = the load.", "NW = the load."],
  ["“Lot(s)” means the plots.", "Lot(s)|Lot|Lots = the plots."],
  ["The term “vessel” refers to any ship.", "vessel = any ship."],
  ["Pay on time. For this purpose, “Late” means after noon. Interest is due.", "Late = after noon."],
  ["“Dock” means the quay. “Crane” means the hoist.", "Dock = the quay.", "Crane = the hoist."],
  ["1.3 Rent. “Rent” means the sum.", "Rent = the sum."],
  ["“Yield” means w, where w = weight.", "Yield = w, where w = weight."],
  ["“This Deed” means these pages, and the “Plan” means the map.", "Deed = these pages", "Plan = the map."],
  [
    "Definitions. “Lid” means the top; and “Hive” refers, collectively, to the rest. Both are wood.",
    "Lid = the top",
    "Hive = the rest.",
  ],
  ["“Tools” includes ladders.", "Tools = includes ladders."],
  ["<b>Quarter Day</b> means 25 March.", "Quarter Day = 25 March."],
  ["Quarter Day means 25 March.", "Quarter Day = 25 March."],
  ["Silence means consent.", "?Silence = consent."],
  ["Loyer : désigne la somme due.", "Loyer = la somme due."],
  [[heading("Définitions"), "« Locaux » sont les pièces louées."], "Locaux = les pièces louées."],
  ["« Site » désigne le terrain loué ;", "Site = le terrain loué"],
  ["«\u00A0Jour ouvré\u00A0» s’entend de tout jour de semaine.", "Jour ouvré = tout jour de semaine."],
  ["On entend par « ruche » l’abri des abeilles.", "ruche = l’abri des abeilles."],
  ["Par « Loyer », il faut entendre la somme due.", "Loyer = la somme due."],
  ["„Werktag“ bezeichnet jeden Tag außer Sonntag.", "Werktag = jeden Tag außer Sonntag."],
  ["Unter »Ware« versteht man das Mehl.", "Ware = das Mehl."],
  ["Als „Mangel“ gilt jede Abweichung.", "Mangel = jede Abweichung."],
  ["(2) Imker im Sinne dieses Gesetzes ist, wer Bienen hält.", "Imker = wer Bienen hält."],
  ["„Vertrauliche Daten“ sind alle Pläne.", "Vertrauliche Daten = alle Pläne."],
  ["A “Swarm Event” occurs when the bees leave.", "Swarm Event = occurs when the bees leave."],
  ["A “Spare Hive” is one without bees.", "Spare Hive = one without bees."],
  ["To “rob” a hive means to take its honey.", "rob = a hive, to take its honey."],
  ["“Crop” generally means pears.", "Crop = pears."],
  ["By “Crop” we mean the pears.", "Crop = the pears."],
  ["References to the “Farm” are to both fields.", "Farm = both fields."],
  ["<i>Queen cell</i> or <i>cup</i> means a large cell.", "Queen cell = a large cell.", "cup = a large cell."],
  ["Est réputé « Essaim » tout groupe d’abeilles.", "Essaim = tout groupe d’abeilles."],
  ["Ici, on entend par miel brut tout miel non chauffé.", "miel brut = tout miel non chauffé."],
  ["“Licensed Area” is the field.", "?Licensed Area = the field."],
]);

examples("more ways to say it", [
  ["“Yield” shall, for any year, mean the honey sold.", "Yield = for any year, the honey sold."],
  [
    "Terms: (a) Hive Box means any box; and (b) Field Day means a weekday.",
    "Hive Box = any box",
    "Field Day = a weekday.",
  ],
  ["We weighed them. Least Squares means were used."],
  ["<b>Note</b> means a promise to pay.", "Note = a promise to pay."],
  ["Als „Wabe“ im Sinne dieser Satzung gilt jeder Rahmen.", "Wabe = jeder Rahmen."],
  ["Halter ist jede natürliche Person mit Bienen.", "Halter = jede natürliche Person mit Bienen."],
  ["« Rucher » fait référence à tout terrain.", "Rucher = tout terrain."],
  ["Alder Bank plc [the “Agent”] collects.", "Agent = Alder Bank plc"],
  ['We hire ____("Keeper") today.', "Keeper = We hire ____"],
  ["This lease is between Ida Reed (the Keeper) and us.", "Keeper = Ida Reed"],
  ["She wrote a novel (“The Salt Marsh”).", "?Salt Marsh = a novel"],
  ["A hive is Vacant if no queen lives there.", "Vacant = A hive is Vacant if no queen lives there."],
  ["The gate is “Open” if the lamp is lit."],
  [
    ["Each of these is a “Loss”:", "(a) fire; or", "(b) theft.", "Pay it."],
    "Loss = Each of these is a “Loss”: (a) fire; or (b) theft.",
  ],
  ["Abbreviations: HW, high water; LW, low water.", "HW = high water", "LW = low water"],
  [[heading("Acronyms"), "High water (HW)"], "HW = High water"],
  [[heading("3.1 Definitions"), heading("3.1.1 comb"), "sheet of wax cells"], "comb = sheet of wax cells"],
  [[heading("Symbols"), table(["Hs", "m", "wave height"])], "Hs = wave height"],
  [
    [heading("Glossary"), "Loan: a sum lent.", "Note: a promise to pay.", "Pledge: a charge.", "Note: some are rare."],
    "Loan = a sum lent.",
    "Note = a promise to pay.",
    "Pledge = a charge.",
  ],
]);

examples("definitions that go on", [
  [["“Costs” means:", "(a) fuel; and", "(b) wages.", "Costs are shared."], "Costs = (a) fuel; and (b) wages."],
  [
    ["“Costs” means the sum of", item("fuel;"), item("wages;"), "“Day” means a weekday."],
    "Costs = the sum of fuel; wages",
    "Day = a weekday.",
  ],
  [["(a) “Costs” means fuel;", "(b) headings do not count."], "Costs = fuel"],
  ["“Costs” means all\vfuel used.\v“Day” means a weekday.", "Costs = all fuel used.", "Day = a weekday."],
  [[table(["Term", "Meaning"], ["Costs", "fuel, and"], ["", "wages"])], "Costs = fuel, and wages"],
]);

examples("names in passing", [
  [
    "This deed is between Oak Farms Ltd, a company registered in Wales (“Seller”) and Ann Birch of Leeds (the “Buyer”).",
    "Seller = Oak Farms Ltd, a company registered in Wales",
    "Buyer = Ann Birch of Leeds",
  ],
  [
    "(1) Oak Farms Ltd incorporated with company number 12 (the “Company”);",
    "Company = Oak Farms Ltd incorporated with company number 12",
  ],
  ["This deed is made on 4 May 2031 (the “Start Date”).", "Start Date = 4 May 2031"],
  ["The seller shall deliver the apples listed in Annex 2 (the “Crop”).", "Crop = the apples listed in Annex 2"],
  ["We give the keeper a written report (the “Hive Report”).", "Hive Report = a written report"],
  ["Ann sells pears to Oak Farms Ltd (the “Buyer”).", "Buyer = Oak Farms Ltd"],
  ["Ann and Bob (each a “Party” and together the “Parties”) agree.", "Party = Ann and Bob", "Parties = Ann and Bob"],
  ["Oak Farms Ltd (together with its heirs, the “Owner”) lets it.", "Owner = Oak Farms Ltd"],
  ["The trees that are felled shall be referred to as the “Timber.”", "Timber = The trees that are felled"],
  [
    "If you sue a keeper (the one whom you sue is referred to as the “Defendant”), stop.",
    "Defendant = the one whom you sue",
  ],
  ["Oak Farms Ltd (<b>Owner</b>) lets it.", "Owner = Oak Farms Ltd"],
  ["Oak Farms Ltd (hereinafter referred to as the Owner) lets it.", "Owner = Oak Farms Ltd"],
  ["Oak Farms Ltd, hereinafter called “the Owner”, lets it.", "Owner = Oak Farms Ltd"],
  ["She shall send a report (the “Survey Report”) listing each tree.", "Survey Report = a report listing each tree"],
  [
    ["Entre :", "La société Chêne SA, au capital de 100 euros,", "ci-après dénommée « le Bailleur »,"],
    "Bailleur = La société Chêne SA, au capital de 100 euros",
  ],
  ["Chêne SA (ci-après l’« Acheteur ») paie.", "Acheteur = Chêne SA"],
  [["zwischen", "Eiche GmbH, Ulm", "– nachfolgend „Vermieter“ genannt –"], "Vermieter = Eiche GmbH, Ulm"],
  ["Die Eiche GmbH (im Folgenden: Vermieter) zahlt.", "Vermieter = Die Eiche GmbH"],
  ["Oak Farms Ltd (hereinafter “Owner”) lets it.", "Owner = Oak Farms Ltd"],
  ["She lets the old barn (the Barn) in Wales (the West).", "Barn = the old barn"],
  [
    "Rent is due. A field that floods shall be deemed a “Wet Field” unless drained. Ann pays.",
    "Wet Field = A field that floods shall be deemed a “Wet Field” unless drained.",
  ],
  ["Pears and plums (all of the foregoing “Fruit”) are sold.", "Fruit = Pears and plums"],
  [
    "Ann and Bob are referred to individually as a “Keeper” and together as the “Keepers”.",
    "Keeper = Ann and Bob",
    "Keepers = Ann and Bob",
  ],
  [
    "It is made between Oak Ltd (“Seller”) and Elm Ltd (“Buyer”, and with Seller, the “Parties”).",
    "Seller = Oak Ltd",
    "Buyer = Elm Ltd",
    "Parties = Seller, Buyer",
  ],
  ["Die Eiche GmbH, kurz „Pächter“ genannt, zahlt.", "Pächter = Die Eiche GmbH"],
  ["Die Eiche GmbH, in der Folge „Pächter“, zahlt.", "Pächter = Die Eiche GmbH"],
  ["Le verger, désigné ci-après par le terme « Fonds », est loué.", "Fonds = Le verger"],
  ["Oak Farms Ltd (“we”) grows pears.", "?we = Oak Farms Ltd"],
]);

examples("lists under a title", [
  [
    [
      heading("Terminology"),
      "<b>Hive:</b>",
      "A box for bees.",
      "<b>Keeper:</b>",
      "Its owner.",
      "The keeper can:",
      item("feed them"),
      "<b>Frame:</b>",
      "A rack.",
    ],
    "Hive = A box for bees.",
    "Keeper = Its owner.",
    "Frame = A rack.",
  ],
  [[heading("Definitions"), "An <b>apiary</b> is a group of hives."], "apiary = a group of hives."],
  [
    [
      "§ 2 Begriffsbestimmungen",
      "(1) Imker ist, wer Bienen hält.",
      "(2) Beuten sind Kästen für Bienen.",
      "§ 3 Pflichten",
      "Honig ist ein Lebensmittel.",
    ],
    "Imker = wer Bienen hält.",
    "Beuten = Kästen für Bienen.",
  ],
  [
    [
      "<b>Project Glossary</b>",
      table(["Hive", "a box"]),
      "Next come the visits.",
      "They are weekly.",
      "Call us first.",
      table(["Office", "the old mill"]),
    ],
    "Hive = a box",
  ],
  [["Contents", "Definitions", "Payment", "Term and early termination"]],
  [
    [heading("Glossary"), "Drone – a male bee", "Nuc: a small colony", "Q\tqueen", heading("Care"), "Feed: in March"],
    "Drone = a male bee",
    "Nuc = a small colony",
    "?Q = queen",
  ],
  [["<b>2. DEFINITIONS</b>", "Hive: the box.", "<b>3. PAYMENT</b>", "Deposit: ten pounds."], "Hive = the box."],
  [
    ["1.1 Definitions", "<b>Hive</b> the box.", "<b>Frame</b> the rack.", "1.2 Notices: these go by post."],
    "Hive = the box.",
    "Frame = the rack.",
  ],
  [
    [
      "The following words have these meanings:",
      "<b>Hive.</b> The box.",
      "<b>Frame.</b> The rack.",
      "Note: both are wood.",
    ],
    "Hive = The box.",
    "Frame = The rack.",
  ],
  [
    [
      "A. Definitions",
      "“Hive” means the box.",
      "“Frame” means the rack.",
      "Late Payment",
      "Interest runs from the first day.",
    ],
    "Hive = the box.",
    "Frame = the rack.",
  ],
  [
    [
      heading("3 Terms and definitions"),
      "3.1",
      "<b>brood box</b>",
      "<b>BB</b>",
      "lowest part of a hive",
      "Note 1 to entry: It is heavy.",
      "3.2",
      "super",
      "box for honey",
    ],
    "brood box|BB = lowest part of a hive",
    "super = box for honey",
  ],
  [
    [
      heading("Definitions"),
      heading("Varroa mite (VM)", 2),
      "A parasite of bees.",
      heading("References", 2),
      "Smith: Bees, 1990",
    ],
    "Varroa mite|VM = A parasite of bees.",
  ],
  [
    [
      "Aux fins du présent règlement, on entend par:",
      "1) «miel», la substance sucrée;",
      "2) «cire», la matière des rayons.",
    ],
    "miel = la substance sucrée",
    "cire = la matière des rayons.",
  ],
  [
    ["Im Sinne dieser Verordnung bezeichnet der Ausdruck:", "1. „Honig“ den süßen Stoff;", "2. „Wachs“ den Baustoff."],
    "Honig = den süßen Stoff",
    "Wachs = den Baustoff.",
  ],
  [
    [heading("Abkürzungsverzeichnis"), "DIB\tDeutscher Imkerbund", "z. B.\tzum Beispiel"],
    "DIB = Deutscher Imkerbund",
    "z. B. = zum Beispiel",
  ],
  [[heading("Liste des sigles"), "AOP : appellation d’origine protégée"], "AOP = appellation d’origine protégée"],
  [["<b>Drone</b>: a male bee.", "<b>Nuc</b>: a small colony."], "?Drone = a male bee.", "?Nuc = a small colony."],
  [["“Drone”: a male bee.", "“Nuc”: a small colony."], "Drone = a male bee.", "Nuc = a small colony."],
]);

examples("entries without bold type or a sign", [
  [
    ["LIST OF ABBREVIATIONS", "BB      brood box", "QE Queen Excluder", "RH- Relative humidity"],
    "BB = brood box",
    "QE = Queen Excluder",
    "RH = Relative humidity",
  ],
  [[heading("Abkürzungen"), "u. a.\tunter anderem"], "u. a. = unter anderem"],
  [
    [heading("Definitions of Key Terms in the Study"), "Drone. A male honey bee.", "Forage. This refers to nectar."],
    "Drone = A male honey bee.",
    "Forage = nectar.",
  ],
  [
    [heading("Key terms"), "Robbing is theft of honey.", "Late swarming occurs when bees leave in July."],
    "Robbing = theft of honey.",
    "Late swarming = occurs when bees leave in July.",
  ],
  [
    ["Im Sinne dieser Satzung ist", "1. Beute ein Kasten für Bienen,", "2. Imker jede Person mit Bienen."],
    "Beute = ein Kasten für Bienen",
    "Imker = jede Person mit Bienen.",
  ],
  [[heading("Begriffe"), "Als Tracht gilt jede Blüte."], "Tracht = jede Blüte."],
]);

examples("entries of standards and contracts", [
  [
    [heading("Terms"), "The terms given in Part 1 and the following apply:", "<b>nuc</b> [BS 12]: a small colony"],
    "nuc = a small colony",
  ],
  [[heading("Definitions"), "Term base: available at https://example.org", "Hive: a box"], "Hive = a box"],
  [[heading("Glossary"), "<b>Levy</b>", "The sum you must pay."], "Levy = The sum you must pay."],
  [
    [heading("Definitions"), "<b>Keeper, Apiary and Pest:</b> as defined in the Act."],
    ...["Keeper", "Apiary", "Pest"].map((term) => `${term} = as defined in the Act.`),
  ],
]);

examples("where a list ends", [
  [
    ["1. Definitions", "“Hive” means the box.", "2. Notices go to:", "Address: the mill", "Name: Ann"],
    "Hive = the box.",
  ],
  [["GLOSSARY", "Hive: a box", "References", "Leeds: Bee Press"], "Hive = a box"],
  [[heading("Definitions"), "Hive: a box", heading("Interpretation", 2), "Gender: one includes all"], "Hive = a box"],
  [
    ["<b>Definitions.</b> These apply:", "“Hive” means the box.", "<b>Law.</b> This deed is under Welsh law."],
    "Hive = the box.",
    "?Law = This deed is under Welsh law.",
  ],
  [
    ["<b>Acronyms</b>", table(["BB", "brood box"]), "Revision history", table(["Draft", "first text"])],
    "BB = brood box",
  ],
]);

examples("equations", [
  [
    ["Node.js = a runtime", "ccTLD = country domain", ".NET = a platform", "Set point = the target"],
    "Node.js = a runtime",
    "ccTLD = country domain",
    ".NET = a platform",
    "Set point = the target",
  ],
]);

examples("tables", [
  [
    [table(["Term", "Definition"], ["Drone; Worker", "as in the Act"])],
    "Drone = as in the Act",
    "Worker = as in the Act",
  ],
  [[table(["No.", "Term", "Definition", "Source"], ["1", "Hive", "the box", "Act"])], "Hive = the box"],
  [
    [table(["Abbreviation", "Term", "Definition"], ["BB", "Brood box", "the lowest box"])],
    "Brood box|BB = the lowest box",
  ],
  [[table(["Acronym", "Stands for"], ["BB", "brood box"])], "BB = brood box"],
  [[table(["“Hive”", "means the box;"], ["“Frame”", "means the rack."])], "Hive = the box", "Frame = the rack."],
  [
    [heading("Definitions"), table(["1.1", "Hive", ":", "the box"], ["1.2", "Keeper or Owner", ":", "the farmer"])],
    "Hive = the box",
    "Keeper|Owner = the farmer",
  ],
  [[heading("Glossary"), table(["<p>Hive</p><p>[BS 12]</p>", "the box"])], "Hive = the box"],
  [[heading("Glossaire"), table(["Sigle", "Intitulé"], ["RP", "ruche pleine"])], "RP = ruche pleine"],
  [[heading("Acronyms"), table(["BB", "brood box", "QE", "queen excluder"])], "BB = brood box", "QE = queen excluder"],
  [[heading("Definitions"), table(["Hive: the box"], ["Frame: the rack"])], "Hive = the box", "Frame = the rack"],
  [[table(["Aim", "Keep bees well."], ["Definitions", "Hive: the box"])], "Hive = the box"],
  [[table(["Hive", "a box for bees"], ["Frame", "a rack in it"])], "?Hive = a box for bees", "?Frame = a rack in it"],
]);

examples("what defines nothing", [
  [[table(["Name:", "[insert name]"], ["Date:", "________"])]],
  [[table(["Smoker", "Yes"], ["Veil", "No"])]],
  [[table(["Smoker", "yes"], ["Veil", "no"])]],
  [[table(["Honey", "4.50"], ["Wax", "2.00"])]],
  [["date = year month day", "year = 4DIGIT", 'sign = "+" / "-"']],
  [["Set box = Hives.First", "With box", ".Painted = True", "End With", "label = Trim(box.Name)", 'Call Paint("Lid")']],
  ["Yield = frames × weight"],
  ['&lt;a href="page">'],
  [[heading("Problem definition"), "Cause: the frost came late."]],
  [["<b>Payment</b>: The buyer shall pay.", "<b>Delivery</b>: The seller shall ship."]],
  ["“Never,” she said. “Home” is far, and this means trouble."],
  ["Pick a colour (such as “Red”) or a size (see “Sizes”)."],
  ["See clause 4 (<b>Payment</b>) and Nachfolgend die Preise."],
  ["A young queen is called a “virgin” until she mates."],
  ["Pay as in Section 3 (“Fees”)."],
  [[heading("Definitions"), table(["Term", "Section"], ["Crop", "Preamble"])]],
  [[heading("Definitions"), "[Drafter: add the terms here]"]],
  [[heading("Message definitions"), "Length: the number of bytes."]],
  [["List of Abbreviations\tiv", "List of Figures\tv"]],
  ["The tool is a “farm item” as defined in the Act, and is sold “AS IS”."],
  [[...Array(5).fill("openHive(box);"), "size = count"]],
  ["Capitalised terms have the meanings given in the Lease."],
]);

test.each([
  ["It is let to [name of tenant] (the “Tenant”).", /blank/],
  ['It is let to <hl c="yellow">Tenant Name</hl> (the “Tenant”).', /blank/],
  [["Chêne SA, ci-après nommée plus bas,", "ci-après « le Groupe »"], /does not say clearly/],
  ["We refer to the lease (the “Lease”).", /does not say clearly/],
  [
    [`The Tenant ${"mows and ".repeat(12)}pays.`, heading("Annex 2: Form of notice"), "To Oak Ltd (the “Tenant”)."],
    /only in an annex/,
  ],
])("a sure term whose wording will not do: %j", async (body, flaw) =>
  expect(glossaryOf(await snapshotOf(body)).terms).toMatchObject([
    { doubt: undefined, flaw: expect.stringMatching(flaw) },
  ]),
);

examples("what only looks like a term", [
  ["Weak colonies (n = 12) were fed twice a week."],
  ["After the keeper has seen the frame with State = “full”, it is taken out."],
  ["Red = brood, blue = pollen, green = honey"],
  ["skep, gum = an old kind of hive", "skep = an old kind of hive", "gum = an old kind of hive"],
  [
    [heading("Terminology"), "<b>Keeper:</b>", "A person who has bees.", "A Keeper:", item("feeds them in winter.")],
    "Keeper = A person who has bees.",
  ],
  [
    [
      "The state takes one of the following values, with these meanings:",
      "“full”: It has honey.",
      "“dry”: It has none.",
    ],
  ],
  [["Table 4: Mode definitions", "<b>Idle</b>: set in bit 7."]],
  [[heading("Definitions"), table(["0x01", "the lid is open"], ["0x02", "the lid is shut"])]],
  [[heading("Definitions"), "<b>(bee) keeper</b>", "person who has bees"], "bee keeper|keeper = person who has bees"],
]);

const HIVE = "Hive: the box for bees.";
const NOTICES = "Notices: by post only.";

examples("what ends a section of definitions", [
  [["1. Definitions", "1. Hive: the box.", "2. Frame: the rack."], "Hive = the box.", "Frame = the rack."],
  [["Definitions", HIVE, "Article 2", NOTICES], "Hive = the box for bees."],
  [[heading("Definitions"), `Hive: the box.<note>${NOTICES}</note>`], "Hive = the box."],
  [[heading("3.1 Definitions"), heading("3.1.1 Bees"), HIVE, heading("3.2 Aims"), NOTICES], "Hive = the box for bees."],
  [[heading("Definitions"), HIVE, heading("References", 2), NOTICES], "Hive = the box for bees."],
  [["Definitions", HIVE, "Interpretation", NOTICES], "Hive = the box for bees."],
  [["Table 3: Mode definitions", table(["Fast", "1"], ["Slow", "the quiet one"])]],
]);

examples("what a definition takes in", [
  [["“Kit” means the tools", "(a) a veil", "(b) a smoker"], "Kit = the tools (a) a veil (b) a smoker"],
  [["“Kit” means the tools", "• a veil", "• a smoker"], "Kit = the tools • a veil • a smoker"],
  [["“Kit” means the tools.", "and so it goes on"], "Kit = the tools."],
  [["“Kit” means the tools:", heading("Payment")], "Kit = the tools:"],
  [["“Kit” means the tools:", table(["veil"])], "Kit = the tools:"],
  [["Definitions", "Hive (type: tall): the box."], "Hive = the box."],
  [["Definitions", "Hive: the box that a Hive is sold in."], "Hive = the box that a Hive is sold in."],
  [["Definitions", "Cover: Covers of felt or straw."], "Cover = Covers of felt or straw."],
]);

examples("terms that need a sign", [
  ["“A Shares” means the voting shares.", "A Shares = the voting shares."],
  ['<style name="Strong">Hive stand</style> means the table.', "Hive stand = the table."],
  ["Alder and Birch (the “Parties”) agree.", "Parties = Alder and Birch"],
  ["A keeper shall be deemed “Absent” if she is away.", "Absent = A keeper shall be deemed “Absent” if she is away."],
  ["She wrote a novel (“Work”).", "Work = a novel"],
  [["<b>3.1</b>", "<b>hive</b>", "box for bees"]],
  [[heading("Terms and definitions"), "3.1", "hive", "box for bees"], "hive = box for bees"],
  [[heading("Terms and definitions"), "3.1", "<b>hive</b>", "<b>skep</b>", "box for bees"], "hive|skep = box for bees"],
  [
    [heading("Glossary"), "Queen cell", "The cup in which a queen is reared"],
    "Queen cell = The cup in which a queen is reared",
  ],
  [[table(["Glossary"], ["Hive", "a box"], ["Frame", "a rack"])], "Hive = a box", "Frame = a rack"],
  [[table(["“Hive”", "a box"], ["“Frame”", "a rack"])], "Hive = a box", "Frame = a rack"],
  [[table(["No.", "Acronym", "In full"], ["1", "QC", "Königinzelle"])], "QC = Königinzelle"],
  [[table(["Hive", "means", "a box"], ["Frame", "means", "a rack"])], "?Hive = a box", "?Frame = a rack"],
  ["Set the switch to “AUTO”, which is the “ON”."],
  ["The keeper shall mean what she says."],
  ["“Hive” means the box ........ 3"],
  ["<noproof>hive = the box for bees</noproof>"],
]);

test("a definition that says something wins over one that points to it", () =>
  defines(
    ["“Crop” has the meaning given in clause 2.", "The pears of this year (the “Crop”) are sold."],
    "Crop = The pears of this year",
  ));

test.each([
  ["The Department for Rural Affairs (DRA) pays.", "DRA = Department for Rural Affairs"],
  ["We tested two bee space gauges (BSGs).", "BSG|BSGs = bee space gauges"],
  ["It is in Extensible Hive Language (XHL; see below).", "XHL = Extensible Hive Language"],
  ["Selon l’Union des Éleveurs (UE), oui.", "UE = Union des Éleveurs"],
  ["Es gilt die Bienenseuchen-Verordnung (BSVO).", "BSVO = Bienenseuchen-Verordnung"],
  ["The RH (relative humidity) fell.", "RH = relative humidity"],
  ["The loss rose (mite drop index [MDI] 4.2).", "MDI = mite drop index"],
  ["We made a two-dimensional (2D) map.", "2D = two-dimensional"],
  ["It spins at 300 revolutions per minute (rpm).", "rpm = revolutions per minute"],
  [
    "We gave vitellogenin (Vg) and juvenile hormone III (JH III).",
    "Vg = vitellogenin",
    "JH III = juvenile hormone III",
  ],
  ["Then the comb weight (W(C)) fell.", "W(C) = comb weight"],
  ["It holds 5-hydroxymethylfurfural (HMF).", "HMF = 5-hydroxymethylfurfural"],
  ["Use a pest (the small hive beetle, SHB) trap.", "SHB = small hive beetle"],
  ["We counted each queen (Q) twice.", "?Q = queen"],
  ["He must (A) buy bees (B) sell combs (C) pay insurance (i) and costs (s)."],
  ["See the Hive Safety Framework [HIVESF] and the table (Table 2)."],
  ["It is trade between beekeepers (B2B)."],
  ["We met in Leeds (UK) and the BBC (see below) came."],
])("abbreviations: %s", async (line, ...expected) =>
  expect(await termsOf(line, { abbreviations: true })).toEqual(expected),
);

test.each([
  ["Hive: a box, with a lid\nFrame: a rack; of wood", "Hive = a box, with a lid", "Frame = a rack; of wood"],
  ["- Hive – a box\n- Frame – a rack", "Hive = a box", "Frame = a rack"],
  ["Hive = a box: wooden\nRatio = 1:2", "Hive = a box: wooden", "Ratio = 1:2"],
  ["Term,Definition\nHive,a box: wooden", "Hive = a box: wooden"],
  ["Brood box (BB)\ta box", "Brood box (BB)|Brood box|BB = a box"],
])("the list %j", async (glossary, ...expected) => expect(await termsOf("Text", { glossary })).toEqual(expected));

test.each([
  [
    "an entry in sentence case",
    ["Brood box: the lowest box", "Smoker: a can"],
    "The smoker is by the brood box.",
    [1, 1],
  ],
  ["a Defined Term", ["“Hive” means the box.", "“Site” means the field."], "A hive is at the Site, on site.", [0, 1]],
  [
    "a statute's term",
    ["“Bee farm” means a holding.", "“Keeper” means its owner."],
    "A keeper of a bee farm pays.",
    [1, 1],
  ],
  ["a term defined in capitals", ["“HONEY CROP” means the yield."], "The Honey Crop is sold.", [1]],
  [
    "part of a longer name",
    ["“Party” means a signer."],
    "No Party uses any Third Party Tools or the Non-Party list.",
    [1],
  ],
  ["a document's title", ["“Hive” means the box.", "“Agreement” means this."], "Sign the Hive Agreement.", [0, 0]],
  ["its own definition", ["“Hive” means any Hive on the Site.", "“Site” means the field."], "None.", [0, 1]],
])("uses of %s", async (_, glossary, line, counts) =>
  expect(
    listTerms(await snapshotOf([heading("Definitions"), ...glossary, heading("Rules"), line])).map(({ uses }) => uses),
  ).toEqual(counts),
);
