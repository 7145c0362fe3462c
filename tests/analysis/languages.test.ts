import { lexiconOf } from "../../src/analysis/language";
import { roleOf } from "../../src/analysis/roles";
import { lexiconFor, PROFILES } from "../../src/languages";
import { detectLanguage } from "../../src/languages/detect";
import { alternativesOf } from "../../src/languages/lexicon";
import { check } from "../../src/library/fix";
import { glossary } from "../../src/library/glossary";
import { bracketedIn } from "../../src/text/placeholders";
import { splitSentences } from "../../src/text/sentences";
import { snapshotOf } from "../operations/typography/retype";
import { buildDocx } from "../support/markup";

test.each([
  ["es", "El barco sale por la mañana con los pasajeros y vuelve al puerto cuando hay marea."],
  ["pt", "O barco sai pela manhã com os passageiros e volta ao porto quando há maré."],
  ["it", "La barca parte al mattino con i passeggeri e torna nel porto quando la marea è alta."],
  ["nl", "De boot vertrekt in de ochtend met de passagiers en komt bij vloed naar de haven terug."],
  ["de", "Das Boot fährt am Morgen mit den Gästen ab und kommt bei Flut in den Hafen zurück."],
  ["pl", "Łódź wypływa rano z pasażerami i wraca do portu, kiedy jest przypływ."],
  ["cs", "Loď vyplouvá ráno s cestujícími a vrací se do přístavu, když je příliv."],
  ["Slovak", "Loď vypláva ráno s cestujúcimi a vracia sa do prístavu, keď je príliv, ako vždy."],
  ["Catalan", "El vaixell surt al matí amb els passatgers i torna al port quan la marea és alta."],
  ["Swedish", "Båten går på morgonen med passagerarna och kommer tillbaka till hamnen."],
  ["Hungarian", "A hajó reggel indul az utasokkal, és csak dagálykor tér vissza, ha nem fúj a szél."],
  ["Romanian", "Barca pleacă dimineața cu pasagerii și se întoarce în port la flux."],
  ["Turkish", "Tekne sabah yolcular ile yola çıkar ve akşam bu limana döner."],
  [undefined, "x y z w v k"],
  [undefined, "Wałęsa, Dvořák, São João"],
])("%s: %s", (expected, text) => {
  const { language, lacking } = detectLanguage(text);
  expect(language ?? lacking).toBe(expected);
});

test.each(PROFILES)("the lists of $code are patterns", ({ code, anywhere }) => {
  const lists = Object.values({ ...lexiconFor([code]).languages[0].wording, ...anywhere });
  for (const list of lists) expect(() => RegExp(alternativesOf([list]), "u")).not.toThrow();
});

test("an article of a statute is no reference to the document", async () => {
  const lines = [
    "Art. 1. Najem jest zgodny z art. 9 ust. 2 ustawy o lokalach.",
    "Art. 2. Czynsz płaci się z góry.",
    "Art. 3. Umowa jest ważna.",
  ];
  expect((await check(buildDocx(lines), { operations: { references: { enabled: true } } })).findings).toEqual([]);
});

test("a few words bring in no language that they do not show", () => {
  const codesFor = (text) => lexiconOf(snapshotOf([text])).languages.map(({ code }) => code);
  expect(codesFor("Invoice, example.com")).toEqual(["en", "fr", "de"]);
  expect(codesFor("Hoogachtend,")).toEqual(["en", "fr", "de", "nl"]);
});

describe.each([
  [
    "es",
    "Atentamente,",
    "Tabla 2. Ventas",
    "Lo firma la Sra. Gil. Ya está.",
    "[Nombre]",
    "«Barco» significa el buque con sus velas.",
  ],
  [
    "it",
    "Cordiali saluti,",
    "Tabella 2. Vendite",
    "Lo firma il dott. Rossi. Non io.",
    "[Cognome]",
    "Per «Barca» si intende la nave con le vele.",
  ],
  [
    "pt",
    "Com os melhores cumprimentos,",
    "Quadro 2. Vendas",
    "Assina a Dra. Reis. Eu não.",
    "[Endereço]",
    "Entende-se por «Barco» o navio com as suas velas.",
  ],
  [
    "nl",
    "Met vriendelijke groet,",
    "Tabel 2. Omzet",
    "Dat tekent mevr. Smit. Ik niet.",
    "[Naam]",
    "Onder “Boot” wordt verstaan het schip met zijn zeilen.",
  ],
  [
    "pl",
    "Z poważaniem",
    "Rysunek 2. Sprzedaż",
    "To np. Nowak. Nie ja.",
    "[Kwota]",
    "„Barka” oznacza statek wraz z żaglami.",
  ],
  [
    "cs",
    "S pozdravem",
    "Tabulka 2. Prodej",
    "Je to např. Novák. Já ne.",
    "[Jméno]",
    "„Bárka“ znamená plavidlo, které má plachty.",
  ],
])("the words of %s", (code, closing, caption, sentences, placeholder, definition) => {
  const roleOfFirst = (line) => {
    const snapshot = snapshotOf([line, "Eva Roth"]);
    return roleOf(snapshot, snapshot.paragraphs[0]);
  };

  test("closings, captions, abbreviations and placeholders", () => {
    expect([closing, caption].map(roleOfFirst)).toEqual(["signature", "caption"]);
    expect(splitSentences(sentences, lexiconFor([code]))).toHaveLength(2);
    expect(bracketedIn(placeholder)).toMatchObject([{ verdict: "value" }]);
  });

  test("a definition", async () => {
    expect((await glossary(buildDocx([definition]))).terms).toMatchObject([{ term: expect.stringMatching(/^B/) }]);
  });
});
