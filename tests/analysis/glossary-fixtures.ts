// Invented documents, model-labelled: the terms that each surely defines, and what a check of its terms should find.

const heading = (text: string) => `<p style="Heading 1">${text}</p>`;
const table = (...rows: string[][]) =>
  `<table>${rows.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join("")}</tr>`).join("")}</table>`;

export const DOCUMENTS = [
  {
    body: [
      "This agreement is made on 2 June 2032 (the “Start Date”) between Kiln Lane Pottery Ltd (the “Maker”) and Fenwick Stores plc (the “Shop”).",
      "1. Definitions",
      "1.1 “Batch” means the pots of one firing.",
      "1.2 “Glaze Sheet” has the meaning given in Schedule 2.",
      "1.3 <b>Firing Day</b> means any weekday on which the kiln is lit.",
      "1.4 “Seconds”, in relation to a Batch, means pots with a flaw.",
      "1.5 “Slip” means liquid clay.",
      "2. Supply",
      "Delivery: the pots go by road.",
      "From the Start Date the Maker shall send the Shop one Batch after each Firing Day, with a Glaze Sheet.",
      "The Shop shall mark Seconds (such as “Chipped”) and keep them in the Display Room.",
      "A Batch that is late shall be deemed a “Missed Batch” unless the Shop takes it.",
      "The Maker may enter the Display Room after a Missed Batch, and on any other firing day.",
      "Complaints go to the Craft Council, and the Craft Council decides. The Shop keeps the glaze sheet.",
      "“Batch” means a dozen pots.",
    ],
    terms: ["Start Date", "Maker", "Shop", "Batch", "Glaze Sheet", "Firing Day", "Seconds", "Slip", "Missed Batch"],
    findings: ["unused Slip", "defined-twice Batch", "undefined Display Room", "lower-case Glaze Sheet"],
  },
  {
    body: [
      heading("Method"),
      "The PLT was logged at each lock, and the WQX was read from the gauge.",
      "We call it the peak lock time (PLT). The WQX is sent to the office as a PDF, and the PDF is kept.",
      "Boats do NOT wait at a weir or in a pound, and they do NOT moor at a sluice.",
      heading("Glossary"),
      "<b>Pound</b>: the water between two locks.",
      "<b>Sluice</b>: a gate that lets water through.",
      "Note: all levels are in metres.",
      "<b>Weir</b>: a low dam.",
      "<b>Windlass</b>: a handle for a lock's gear.",
      heading("Staff"),
      "Keeper: Ida Reed",
      table(["Boat", "Licensed"], ["Heron", "Yes"], ["Otter", "No"]),
    ],
    terms: ["Pound", "Sluice", "Weir", "Windlass"],
    findings: ["abbreviation-early PLT", "abbreviation-unexplained WQX", "unused Windlass"],
  },
  {
    body: [
      "La société Moulin Neuf SARL, dont le siège est à Dole, ci-après dénommée « le Meunier »,",
      "Article 1 – Définitions",
      "« Mouture » désigne le grain qui est moulu dans une journée.",
      "Par « Son », on entend les enveloppes du grain.",
      "Sac : désigne une mesure de vingt kilos.",
      "Article 2 – Livraison",
      "Le Meunier livre chaque Mouture dans un Sac, au Quai Bas, et il ne reste pas sur le Quai Bas.",
    ],
    terms: ["Meunier", "Mouture", "Son", "Sac"],
    findings: ["unused Son", "undefined Quai Bas"],
  },
  {
    body: [
      "Die Seilerei Funke GmbH (nachfolgend „Werk“ genannt) liefert die Taue, und sie haftet nicht für den Transport.",
      "§ 1 Begriffsbestimmungen",
      table(
        ["Begriff", "Bedeutung"],
        ["Tau", "ein Seil, das nicht dünner als ein Finger ist"],
        ["Takling", "ein Garn"],
      ),
      "Als „Bruchlast“ gilt die Kraft, bei der ein Tau reißt.",
      "§ 2 Prüfung",
      "Das Werk prüft die Bruchlast auf der Bank, und es nennt dem Kunden auch das Ergebnis von der Bank.",
    ],
    terms: ["Werk", "Tau", "Takling", "Bruchlast"],
    findings: ["unused Takling"],
  },
];
