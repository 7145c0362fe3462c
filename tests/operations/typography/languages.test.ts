import { LOCALES } from "../../../src/languages/locales";
import { check } from "../../../src/library/fix";
import { checkFix } from "../../support/check-fix";
import { buildDocx } from "../../support/markup";
import { retype } from "./retype";

test.each([
  ["de-DE", `"Er rief 'Halt!'", sagte sie.`, "„Er rief ‚Halt!‘“, sagte sie."],
  ["de-DE", '"Das "Boot" sinkt" -- sagt Hans\' Vater.', "„Das ‚Boot‘ sinkt“~– sagt Hans’ Vater."],
  ["de-DE", '“Eins”, „zwei", „drei” und “vier“ , so geht‘s.', "„Eins“, „zwei“, „drei“ und „vier“, so geht’s."],
  ["de-DE", "\"Ich hab' 'ne Idee - warte !\"", "„Ich hab’ ’ne Idee~– warte!“"],
  ["de-DE", "»Ja –«¶»Nein.«¶\"Er sagt 'doch'.\"", "»Ja –«¶»Nein.«¶»Er sagt ›doch‹.«"],
  ["de-AT", "Am 3. Jänner: 5%, 20km, 8€, Nr. 4, § 312g", "Am 3.~Jänner: 5~%, 20~km, 8~€, Nr.~4, §~312g"],
  ["de-CH", "\"Ein 'Velo'\" - nur 5% von 12'500", "«Ein ‹Velo›» – nur 5% von 12'500"],
  ["es-ES", '"Uno.¶"Dos."', "«Uno.¶»Dos.»"],
  ["es-ES", '"Uno.¶¶"Dos."', "«Uno.¶¶»Dos.»"],
  ["es-ES", '"Uno.¶Salió de casa.¶"Dos."', "«Uno.¶Salió de casa.¶«Dos.»"],
  ["es-ES", "- ¿ Vienes ? -preguntó Ana-. Es tarde.", "—¿Vienes? —preguntó Ana—. Es tarde."],
  ["es-ES", "--Ya voy --dijo él--, espera.", "—Ya voy —dijo él—, espera."],
  ["es-ES", "Trae:¶— pan¶— vino", "Trae:¶— pan¶— vino"],
  ["es-ES", '“Sol”, "luna", 5%, Sra. Gil, EE. UU., 2020 ha', "“Sol”, “luna”, 5~%, Sra.~Gil, EE.~UU., 2020 ha"],
  ["es-MX", "\"El 'jefe'\" pide 5 %.", "“El ‘jefe’” pide 5%."],
  ["it-IT", "\"Va' via, un po' d'aria\" dell'\"Eco\", com´era", "«Va’ via, un po’ d’aria» dell’«Eco», com’era"],
  ["it-IT", "— Sì.¶- Vieni? - chiese lui.", "— Sì.¶— Vieni? — chiese lui."],
  ["pt-PT", '-Olá - disse ela. "O n.º 3", 1.° andar.', "— Olá — disse ela. «O n.º~3», 1.º andar."],
  ["pt-BR", "II - no prazo.↵- Outro prazo¶7.1 A firma", "II - no prazo.↵- Outro prazo¶7.1 A firma"],
  ["pt-BR", '"A "casa" azul"', "“A ‘casa’ azul”"],
  [
    "nl-NL",
    "'t Is 's avonds 'koud' in 's-Gravenhage, Jos' \"auto's\"",
    "’t Is ’s avonds ‘koud’ in ’s-Gravenhage, Jos’ “auto’s”",
  ],
  ["nl-NL", '„Ja,” zei hij. "Nee."', "„Ja,” zei hij. „Nee.”"],
  ["pl-PL", '"Czytam "Lalkę" dziś", „tak", 5 %, dr Nowak', "„Czytam «Lalkę» dziś”, „tak”, 5%, dr~Nowak"],
  ["cs-CZ", "\"Řekl 'ne'\" 1. 5. 2020, 3% úrok, 3 %", "„Řekl ‚ne‘“ 1.~5.~2020, 3% úrok, 3~%"],
  ["other", 'Hej , "du" ( där ) ... Vad ?', 'Hej, "du" (där) … Vad ?'],
])("%s: %s", (locale, input, text) => {
  expect(retype(input, { locale })).toMatchObject({ text, findings: [] });
  expect(retype(text, { locale }).changes).toEqual([]);
});

test("a lone mark at a paragraph's edge is set, and reported", () => {
  const findings = [expect.stringMatching(/no partner/)];
  expect(retype('"Querida Ana:¶Llego el lunes.', { locale: "es-ES" })).toMatchObject({
    text: "«Querida Ana:¶Llego el lunes.",
    findings,
  });
  expect(retype('Bis bald."', { locale: "de-DE" })).toMatchObject({ text: "Bis bald.“", findings });
});

const ENGLISH = 'The ferry is "late" and they have not told any of us.';
const FRENCH = 'Le bac est "en retard" et elle ne nous a pas dit pourquoi!';
const GERMAN = 'Die Fähre ist "spät" und wir haben das nicht gewusst.';
const SWEDISH = 'Färjan är "sen" och jag har inte fått veta det.';
const quotesIn = (source, options) => retype(source, options).text.replace(/[^"“”„«»¶]/g, "");

describe("a document of several languages", () => {
  test("each paragraph gets its own rules, and a note names them", () => {
    const source = [ENGLISH, GERMAN, FRENCH, SWEDISH].join("¶");
    expect(quotesIn(source, { locale: "en-GB" })).toBe('“”¶„“¶«»¶""');
    expect(retype(source, { locale: "en-GB" }).notes).toEqual([
      expect.stringMatching(/English in 1 paragraph \(en-GB\), German.*de-DE.*French.*Swedish/),
    ]);
    expect(quotesIn(source, { locale: "en-GB", eachLanguage: false })).toBe("“”¶“”¶“”¶“”");
  });

  test("a locale whose language the text lacks is used all the same, with a note", () => {
    expect(retype(GERMAN, { locale: "fr-FR" })).toMatchObject({
      text: expect.stringContaining("«~spät~»"),
      notes: [expect.stringMatching(/reads as German, but fr-FR/)],
    });
  });

  test("a paragraph that only quotes another language keeps its own", () => {
    const { text } = retype(`${FRENCH}¶Selon Smith: "they have not told any of us that it was late".`, {
      locale: "fr-FR",
    });
    expect(text).toContain("Smith~: «~they");
  });

  test("a short line between two languages gets only a suggestion", () => {
    const { text, suggestions } = retype([ENGLISH, '"Aurora"', GERMAN, ENGLISH, GERMAN].join("¶"), { locale: "en-GB" });
    expect([text.split("¶")[1], suggestions]).toEqual(['"Aurora"', [expect.stringMatching(/several languages/)]]);
  });

  test("a short cell has its column's language", () => {
    const table = (rows) => [
      `<table>${rows.map(([a, b]) => `<tr><td>${a}</td><td>${b}</td></tr>`).join("")}</table>`,
      "",
    ];
    const long = [ENGLISH, GERMAN].map((text) => text.replaceAll('"', ""));
    return checkFix(
      { typography: { locale: "de-DE" } },
      { body: table([long, long, ['"Aurora"', '"Aurora"']]), expected: table([long, long, ["“Aurora”", "„Aurora“"]]) },
    );
  });
});

describe("the general check", () => {
  const general = (lines) => check(buildDocx(lines), { general: true, operations: {} });

  test("names the language", async () => {
    expect((await general([GERMAN])).notes).toEqual([expect.stringContaining(LOCALES.get("de-DE").name)]);
  });

  test("in a language that we lack, runs what holds anywhere, and says so", async () => {
    const { changes, suggestions, notes } = await general([SWEDISH, "Det är Anna's båt , inte min."]);
    expect([changes, suggestions].map((each) => each.map(({ rule }) => rule))).toEqual([
      ["comma-spacing"],
      ["apostrophes"],
    ]);
    expect(notes.join(" ")).toMatch(/Swedish.*any language.*wording/);
  });
});

test.each([
  ["Is it far?“ asked Tom. “Not very.”", "Is it far?“ asked Tom. “Not very.”"],
  ["“Is it far?“ asked Tom.", "“Is it far?“ asked Tom."],
  ["“Go. He said ”no", "“Go. He said ”no"],
])("a reversed mark keeps its space, and is reported: %s", (input, text) => {
  expect(retype(input, { locale: "en-GB" })).toMatchObject({ text, findings: [expect.stringMatching(/wrong way/)] });
});

const MANUAL = "Call open_file() before you read from it.¶".repeat(6);

test.each([
  ["code in a manual", `${MANUAL}case 'red' : // Wrong`, /may be code/],
  ["a blank", "The capital of Peru is      .", /room to write/],
  ["a form", "Name : ________", /form/],
  ["a typed table", "Nails\t12 , 14\t3¶Screws\t15\t4", /typed table/],
  ["a reference", "References¶Roy, A. (1990). Les ports. Paris : Seuil.", /reference/],
  ["doubled hyphens", "An up--to--date list.", /hyphen/],
  ["a text whose hyphens are doubled", "A user--friendly tool.¶It helps pre-- or non--users.", /hyphen/],
])("a change in %s is only suggested", (_, text, reason) => {
  const result = retype(text, { locale: "en-GB" });
  expect(result.text).toBe(text);
  expect(new Set(result.suggestions)).toEqual(new Set([expect.stringMatching(reason)]));
});

test("one doubled hyphen among many dashes leaves the other paragraphs sure", () => {
  const { text } = retype(`${"He came--and went.¶".repeat(30)}It helps non--experts.`, { locale: "en-US" });
  expect(text).toBe(`${"He came—and went.¶".repeat(30)}It helps non--experts.`);
});

test.each(["---NOTES---", "Start with “-- ” or ( // ) here."])("leaves %s", (text) => {
  expect(retype(text, { locale: "en-US" })).toMatchObject({ changes: [], suggestions: [] });
});
