import { gapPurpose } from "../../src/analysis/layout/gap-purpose";
import { gapsAt } from "../../src/analysis/layout/gaps";
import { spacePurpose } from "../../src/analysis/layout/space-purpose";
import { runNow } from "../../src/core/progress";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { readDocument } from "../../src/docx/snapshot/read/read-document";
import { loadLexicon } from "../../src/languages";
import { buildDocx } from "../support/markup";
import { withPart } from "../support/with-part";

beforeAll(() => loadLexicon());

const style = (name, xml) =>
  `<w:style w:type="paragraph" w:styleId="S-${name.toLowerCase()}"><w:name w:val="${name}"/>${xml}</w:style>`;
const styles =
  style("Centred", '<w:pPr><w:jc w:val="center"/></w:pPr>') +
  style("Large", '<w:rPr><w:sz w:val="56"/></w:rPr>') +
  style("Stops", '<w:pPr><w:tabs><w:tab w:val="left" w:pos="5000"/></w:tabs></w:pPr>');
const read = (bytes) => runNow(readDocument(DocxPackage.open(bytes))).snapshot;
const centred = (text) => `<p style="Centred">${text}</p>`;
const heading = (text) => `<p style="Heading 1">${text}</p>`;
const cell = (...lines) =>
  `<table><tr><td>${paragraphs(lines)
    .map((line) => `<p>${line}</p>`)
    .join("")}</td></tr></table>`;
const PROSE = "The ferry leaves the north quay at seven, and is back before the lamps are lit.";

/** A number stands for that many empty paragraphs. */
const paragraphs = (lines) => lines.flatMap((line) => (typeof line === "number" ? Array(line).fill("") : line));

function purposes(bytes) {
  const snapshot = read(bytes);
  const gaps = snapshot.paragraphs.flatMap((paragraph) => gapsAt(snapshot.paragraphs, paragraph));
  return gaps.map((gap) => gapPurpose(snapshot, gap) ?? "excess").join(" ");
}

test.each([
  [
    "a centred cover",
    [2, centred("Ferries"), 1, centred("2031<pagebreak/>"), PROSE, 1, PROSE],
    "titlePage titlePage excess",
  ],
  ["a cover in large type", ['<p style="Large">Ferries</p>', 1, "Port Office<pagebreak/>", PROSE], "titlePage"],
  ["a plain cover", [4, "Ferries", 1, '<p section="nextPage">Port Office</p>', PROSE], "titlePage titlePage"],
  ["a cover of line breaks", [centred("\v\vFerries\v\v\v2031<pagebreak/>"), PROSE], "titlePage titlePage"],
  [
    "a cover whose end is not recorded",
    [centred("Ferries"), 2, "2031", 9, heading("Aims"), 1, PROSE],
    "titlePage titlePage excess",
  ],
  [
    "a title of several lines",
    [centred("Lease"), 1, centred("of"), 1, centred("Berth 4"), 1, PROSE, 1, PROSE],
    "titlePage titlePage titlePage excess",
  ],
  [
    "a cover with an abstract",
    [centred("Ferries"), 3, PROSE.repeat(12), 1, `${PROSE.repeat(12)}<pagebreak/>`, PROSE],
    "titlePage titlePage",
  ],
  [
    "a cover before a page that starts itself",
    ["Ferries", 1, "Port Office", `<p newpage="">${PROSE}</p>`],
    "titlePage",
  ],
  ["a cover before empty lines", ["Ferries", 1, "Port Office", 6, `<newpage/>${PROSE}`], "titlePage newPage"],
  ["a centred heading and no cover", [centred("Ferries"), 1, centred("2031")], "excess"],
  ["a full first page", [centred("Ferries"), 3, PROSE.repeat(40), 1, `${PROSE}<pagebreak/>`, PROSE], "excess excess"],
  ["room under an attestation", [PROSE, "In witness whereof the parties have set their hands.", 2, PROSE], "signing"],
  ["a name above running text", [PROSE, "Masters", 2, "Ann Reed", PROSE], "excess"],
  ["room for a letterhead", [6, PROSE, 1, PROSE], "position excess"],
  ["a part's title page", [`${PROSE}<pagebreak/>`, 2, centred("Part Two<pagebreak/>"), PROSE], "titlePage"],
  [
    "a cover in bold type",
    [2, "<b>Charter</b>", 2, "between", 2, '<p section="nextPage">Port and Quay</p>', PROSE, 2, PROSE],
    "titlePage titlePage titlePage excess",
  ],
  [
    "a plain cover with no break after it",
    ["Port College", 4, "<b>Ferries</b>", 2, "a thesis", 3, "Brest 2031", 2, heading("Aims"), 1, PROSE],
    "titlePage titlePage titlePage titlePage excess",
  ],
  [
    "a cover behind an empty page",
    ["<pagebreak/>", centred("Ferries"), 2, "a report", 1, "2031<pagebreak/>", PROSE],
    "titlePage titlePage",
  ],
  [
    "a second title page",
    [centred("Ferries<pagebreak/>"), "Ferries", 2, "a thesis", 2, "Port College", 2, "2031<pagebreak/>", PROSE],
    "titlePage titlePage titlePage",
  ],
  [
    "a cover with long notices",
    [centred("Ferries"), 2, "Second draft", "2031", 1, `${PROSE.repeat(20)}<pagebreak/>`, PROSE],
    "titlePage titlePage",
  ],
  [
    "short lines that are only spaced widely",
    ["one", 2, "two", 2, "three", 2, "four<pagebreak/>", PROSE],
    "excess excess excess",
  ],
  ["a title over text", [centred("Ferries"), 2, PROSE, 1, `${PROSE}<pagebreak/>`, PROSE], "excess excess"],
  ["a short first page", [heading("Aims"), 1, "None<pagebreak/>", PROSE], "excess"],

  ["a push", [PROSE, 4, `<newpage/>${PROSE}`], "newPage"],
  ["a push by line breaks", [`${PROSE}\v\v\v`, `<newpage/>${PROSE}`], "newPage"],
  ["spacing that meets a page's end", [PROSE, 2, `<newpage/>${PROSE}`], "excess"],
  ["a run before a page break", [PROSE, 20, "<pagebreak/>", PROSE], "excess"],
  ["a long run between two sentences", [PROSE, 9, PROSE], "excess"],
  ["a long run before a heading, where pages are unknown", [PROSE, 6, heading("Fares")], "position"],
  ["text set low on its page", [`${PROSE}<pagebreak/>`, 4, PROSE], "position"],
  ["a notice at the foot of a page", [PROSE, PROSE, 7, `${PROSE}<pagebreak/>`, PROSE], "position"],

  ["an English letter", [PROSE, 1, "Yours faithfully,", "Quay Ltd", 3, "A. Pilot"], "excess signing"],
  ["a French letter", ["Je vous prie d’agréer, Madame, mes salutations distinguées.", 3, "A. Pilote"], "signing"],
  ["a German letter", ["Mit freundlichen Grüßen\v\v\vA. Lotse"], "signing"],
  ["a French contract", [PROSE, 1, "Fait à Brest, en deux exemplaires", "Le Bailleur", 3, "M. Quai"], "excess signing"],
  ["a German contract", ["Die Fähre ist ab Mai im Dienst.", 3, "Ort, Datum\tUnterschrift"], "signing"],
  ["a name that ends the text", [PROSE, 3, "Dr. Ida Reed, Harbour Master", "Port Office"], "signing"],
  ["a name in any alphabet", [PROSE, 3, "Żaneta Řezníčková"], "signing"],
  ["a title that text follows", [PROSE, 3, "Winter Fares", PROSE], "excess"],
  ["a declaration", [PROSE, 2, "Kiel, 04.05.2031", 3, "(I. Lotse)"], "signing signing"],
  ["a date under a name", [PROSE, 3, "Ida Reed", 1, "4 May 2031"], "signing signing"],
  ["a witness's details", [PROSE, "Witness", "Address", 1, "Occupation"], "signing"],
  ["a party's block", [PROSE, "Pour le Port", 3, "le directeur", PROSE], "signing"],
  ["the head of a letter", ["Port Office", 3, "4 Quay Road", 2, "Dear Ms Reed,", 1, PROSE], "letter letter excess"],
  ["a block in a cell", [cell("For the Port", 2, "Name:", 1, "Title:"), PROSE], "signing signing"],
  ["prose about signatures", ["The signature is checked at the gate by a clerk.", 2, PROSE], "excess"],
  ["a heading about signatures", [PROSE, 2, heading("Signatures"), 2, PROSE], "excess excess"],

  ["questions", ["Où est le quai ?", 2, "Décrivez la traversée.", 4, PROSE], "writing writing"],
  ["fields without colons", [PROSE, "Name", 2, "Home address", 3, PROSE], "writing writing"],
  ["numbered prompts", [PROSE, "1. Your usual route", 3, "2. Your wishes"], "writing"],
  ["a form's last prompt", [PROSE, "1. Your usual route", 3, "2. Your wishes", 3, PROSE], "writing writing"],
  ["a question and its answer", ["Where do I board?", 1, PROSE], "excess"],
  ["lines to write on", ["Port: ________", 1, "Berth: <u>\t</u>", 1, PROSE], "writing excess"],
  ["an empty box", [cell(3), PROSE], "writing"],
  ["a label before a list", ["Bring these:", 3, '<p list="">rope</p>'], "excess"],
  [
    "stanzas",
    [
      "The tide has left the quay\vAnd all the boats lie low\vOn sand and weed",
      1,
      "With rust along their hulls\vAs if the sea were tired\vOf all the land",
    ],
    "verse",
  ],
  ["a listing", [PROSE, '<p style="Code">a = 1</p>', 1, '<p style="Code">b = 2</p>'], "code"],
])("gaps: %s", (_, lines, expected) => expect(purposes(buildDocx(paragraphs(lines), { styles }))).toBe(expected));

test("gaps: those within a floating picture's height make room for it", () => {
  const inline = buildDocx(paragraphs([PROSE, 1, `${PROSE}<img/>`, 5, PROSE, PROSE, 1, PROSE]));
  const position = '<wp:positionV relativeFrom="paragraph"><wp:posOffset>0</wp:posOffset></wp:positionV>';
  const floating = withPart(inline, "word/document.xml", (xml) =>
    xml
      .replace(/<wp:inline[^>]*><wp:extent[^>]*>/, `<wp:anchor>${position}<wp:extent cx="9" cy="${60 * 12700}"/>`)
      .replace("</wp:inline>", "</wp:anchor>"),
  );
  expect(purposes(inline)).toBe("excess excess excess");
  expect(purposes(floating)).toBe("floating floating excess");
});

test.each([
  ["a first-line indent", [`\t${PROSE}`, `\t${PROSE}`, `    ${PROSE}`], "indent indent indent"],
  ["wide spaces in a sentence", ["The ferry     leaves   at seven."], "slip slip"],
  ["wide spaces in a line of unknown kind", ["North    quay", PROSE, "South   quay"], "position slip"],
  ["tabs before lines of unknown kind", ["\tNorth quay", PROSE, "\tSouth quay"], "position position"],
  ["the second line of a typed item", ["3. Fares are paid on board, to one of", "    the crew."], "nesting"],
  ["figures in columns", ["Adult  4\t\tDog  1", "Child  2\t\tCat  1"], "position position position position"],
  ["a listing in the ordinary font", ["if (tide) {\v  sail();\v}"], "code"],
  ["blanks between Chinese characters", ["渡轮于   时起航。"], "blank"],
  ["a blank at the end of a sentence", ["The ferry leaves from the    ."], "blank"],
  ["underlined spaces", ["Berth: <u>four     </u>"], "blank"],
  ["tabs that place text", ["\t\tThe Port", '<p style="Stops">\tThe Pilot</p>'], "position position"],
  ["text placed by spaces", [`${" ".repeat(30)}Brest`], "position"],
  ["boxes", ["(  ) return  [  x ] single"], "blank slip blank"],
  ["a highlighted blank", ['Berth <split/>no.<hl c="yellow">     </hl>is free today.'], "blank"],
  ["fields in a line", ["Port: ____    Berth: ____"], "position"],
  ["a date to fill in", ["Sailed on    /    /"], "position position"],
  ["labels in a line", ["Port: Brest   Berth: four"], "position"],
  ["a picture in a line", ["The ferry   <img/> leaves at seven, and is back by dusk."], "position"],
  ["the only indent", [PROSE, "\tIt is back by dusk."], "slip"],
  ["an indent in centred text", [centred(`\t${PROSE}`), `\t${PROSE}`, `\t${PROSE}`], "position indent indent"],
  ["columns", ["Adult    4", "Child    2"], "position position"],
  ["steps", ["Boats", "  Ferries", "    Night", "  Tugs"], "nesting nesting nesting"],
  ["items under a line", ["Bring", "   a) rope", "   b) oil"], "nesting nesting"],
  ["a line under an item's text", ["1.\tBerths", "\tand moorings"], "nesting"],
  ["a cover", [centred("   Ferries"), centred("2031<pagebreak/>"), PROSE], "titlePage"],
])("spaces: %s", (_, lines, expected) => {
  const snapshot = read(buildDocx(lines, { styles }));
  const found = snapshot.paragraphs.flatMap((paragraph) =>
    [...paragraph.text.matchAll(/^[ \t]+| {2,}/g)].map(
      ({ 0: white, index }) => spacePurpose(snapshot, paragraph, { start: index, end: index + white.length }) ?? "slip",
    ),
  );
  expect(found.join(" ")).toBe(expected);
});
