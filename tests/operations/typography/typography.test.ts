import { validateSettings } from "../../../src/core/planner/planner";
import { FileHost } from "../../../src/docx/file-host";
import { LOCALES } from "../../../src/languages/locales";
import { check, fix } from "../../../src/library/fix";
import { typography } from "../../../src/operations/typography";
import { checkFix, ticked } from "../../support/check-fix";
import { buildDocx } from "../../support/markup";
import { retype } from "./retype";

test.each([
  ["fr-FR", 'Elle demande: "pourquoi?" ; il se tait...', "Elle demande~: «~pourquoi^?~»^; il se tait…"],
  ["fr-CA", 'Elle demande: "pourquoi ?" ; il se tait...', "Elle demande~: «~pourquoi?~»; il se tait…"],
  ["fr-CH", 'Elle demande: "pourquoi?" ; 10\'000 CHF', "Elle demande^: «^pourquoi^?^»^; 10'000~CHF"],
  ["fr-FR", '"Il a crié "stop!" puis \'non\'."', "«~Il a crié “stop^!” puis “non”.~»"],
  ["fr-FR", '" Premier alinéa¶et sa fin. "', "«~Premier alinéa¶et sa fin.~»"],
  ["fr-FR", "- A demain, Mme Roy!", "—~À demain, Mme~Roy^!"],
  [
    "fr-FR",
    "Vu sur https://example.org/?q=a:b! Ecrire à jo@example.org?",
    "Vu sur https://example.org/?q=a:b^! Écrire à jo@example.org^?",
  ],
  ["fr-FR", 'Ouvrez "notes.txt", puis ( C:\\Temp ) : 5 $US', "Ouvrez «~notes.txt~», puis (C:\\Temp)~: 5~$US"],
  ["fr-FR", "Vraiment†? Le mot « Да »: oui", "Vraiment†^? Le mot «~Да~»~: oui"],
  ["en-US", '"Rock \'n\' roll -- in \'69 ," I said . "I--"', "“Rock ’n’ roll—in ’69,” I said. “I—”"],
  ["en-GB", "'She said \"don't\" -- twice ...'", "‘She said “don’t” — twice …’"],
  ["en-US", '"I am 6\'2" tall," he said.', "“I am 6'2\" tall,” he said."],
])("%s: %s", (locale, input, text) => {
  expect(retype(input, { locale })).toMatchObject({ text, findings: [] });
});

test.each([
  "https://example.org/l'oeuvre--2;a?b:c...d www.example.org/?x!y",
  "jo.o'neil@example.org mailto:jo@example.org",
  "D:\\Jeanne d'Arc\\coeur ../.. ./coeur /usr/oeuvre docs/coeur/Etat",
  "rapport-2ème.docx *.txt .gitignore .NET",
  "08:15:30 9h05 14 h 30 4:3 v2.10.1 3,14 0.5",
  ":-) ;) :D :'( ;-P :/",
  'a::b x!=y a?.b --dry-run i--; w:tbl Feuil1!B2 &amp; print("a , b"); `a : "b"`',
  '<a href="x" title=\'y z\'> {"a": {"b": "c"}} {tc "{seq a}"} name="a b"',
  `git commit -m "a fix" --author 'A B'`,
  'const label = ok ? "yes" : "no";',
  'Пушкин «Полтава»: поэма!¶获得“奥斯卡”奖¶קמ"ר and some words',
])("no locale touches %s", (text) => {
  for (const locale of LOCALES.keys()) expect(retype(text, { locale })).toMatchObject({ text, findings: [] });
});

test("without narrow spaces, U+00A0 is used everywhere", () => {
  expect(retype("«a»: 1^000^!", { locale: "fr-CH", narrowSpaces: false }).text).toBe("«~a~»~: 1~000~!");
});

test("a rule can be switched off, and a house-style rule on", () => {
  const rules = { ellipsis: false, "number-range": true };
  expect(retype("it's 10-20...", { locale: "en-GB", rules }).text).toBe("it’s 10–20...");
});

test("what a late rule uncovers for an early one is corrected in the same run", () => {
  expect(retype("Paris ,, Rome", { locale: "en-GB" }).text).toBe("Paris, Rome");
});

test("an unknown rule is refused, with the nearest name", () => {
  const [error] = validateSettings([typography], ticked({ typography: { rules: { elipsis: false } } }));
  expect(error.message).toMatch(/“elipsis”.*“ellipsis”/);
});

test("the switches are those of the locale, with its own examples", async () => {
  const switches = (locale) => (typography.options.rules as any).items({ locale });
  expect((await switches("fr-CA")).find(({ id }) => id === "question-mark-spacing").example.after).toBe("Paris?");
  expect((await switches("en-US")).map(({ id }) => id)).not.toContain("guillemets");
});

test("the chosen conventions are loaded for a document in another language", async () => {
  await jest.isolateModulesAsync(async () => {
    const fresh = await import("../../../src/library/fix");
    const english = buildDocx(['She said that it was "the end" of the line.']);
    const { changes } = await fresh.check(english, ticked({ typography: { locale: "fr-FR" } }));
    expect(changes.map(({ rule }) => rule)).toContain("guillemets");
  });
});

describe("in a document", () => {
  const french = { typography: { locale: "fr-FR" } };

  test.each([
    ['"<i>mot</i>"', "«\u00A0<i>mot</i>\u00A0»"],
    ['<link href="https://example.org">site</link>!', '<link href="https://example.org">site</link>\u202F!'],
    ['p. <field code="PAGE">3</field>?', 'p.\u00A0<field code="PAGE">3</field>\u202F?'],
    ["mot<note>Ibid: oui</note>!", "mot<note>Ibid\u00A0: oui</note>\u202F!"],
    ["soit <math/>: fin.<split/>..", "soit <math/>\u00A0: fin…"],
    ['<style name="HTML Code">a"b</style>: "c"', '<style name="HTML Code">a"b</style>\u00A0: «\u00A0c\u00A0»'],
  ])("%s", (before, after) => checkFix(french, { body: [before], expected: [after], findings: [] }));

  test.each([
    '<field code="TITLE">Quoi? "Oui"</field>',
    "<noproof>Quoi? l'eau</noproof>",
    '<p style="Code">a ? "b" : c</p>',
    '<control tag="t" lock="">Quoi?</control>',
    '<p list="">- Oui.</p>',
  ])("leaves %s", (line) => checkFix(french, { body: [line], findings: [] }));

  test("raises the ending that it has just shortened, and only once", async () => {
    const operations = { typography: { locale: "fr-FR", rules: { "raised-ordinals": true } } };
    const { bytes } = await fix(buildDocx(["la 2ème fois"]), ticked(operations));
    const { text, runs } = (await new FileHost(bytes).read()).snapshot.paragraphs[0];
    expect(text).toBe("la 2e fois");
    expect(runs.filter(({ format }) => format.superscript)).toMatchObject([{ start: 4, end: 5 }]);
    expect((await check(bytes, ticked(operations))).changes).toEqual([]);
  });

  test("keeps the space beside a tracked deletion, and says so", () =>
    checkFix(french, { body: ["bon <del>mot</del>, fin"], findings: [/tracked deletion/] }));

  test("does not pair quotation marks across table cells", () =>
    checkFix(french, {
      body: ['<table><tr><td>"a</td><td>b"</td></tr></table>', ""],
      findings: [/no partner/, /no partner/],
    }));
});

test("the space between an address and a full stop may be meant", () =>
  checkFix(
    { typography: { locale: "en-GB" } },
    { body: ["The fares are at https://example.org/fares.csv . Read them."], suggestions: [/out of the address/] },
  ));
