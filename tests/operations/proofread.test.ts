import { check } from "../../src/library";
import { actOnFile } from "../support/act";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";

const SETTINGS = ticked({ proofread: {} });
const FRENCH = "Il est dans la maison et elle ne sait pas que les enfants sont avec lui.";
const GERMAN = "Er ist mit dem Hund im Haus, und sie weiß auch nicht, dass die Kinder bei ihm sind.";

async function found(line: string) {
  const { changes, suggestions, findings } = await check(buildDocx([line]), SETTINGS);
  expect(changes).toEqual([]);
  return [...suggestions, ...findings].map(({ rule }) => rule);
}

test.each([
  ["word", "It is is late."],
  ["word", "The the tide turned."],
  ["word", "We sat in in the boat."],
  ["word", `${FRENCH} Il ferme la la porte.`],
  ["word", `${GERMAN} Der Garten Garten ist groß.`],
  ["punctuation", "Bring bread,, cheese and wine."],
  ["punctuation", "Bring your passport., then wait."],
  ["punctuation", "It ends here;."],
  ["figures", "Pay within fourteen (15) days."],
  ["figures", "Pay within two (3) business days."],
  ["figures", "It is one hundred and twenty-five (25)."],
  ["figures", "Pay Five Thousand Dollars ($6,000.00) now."],
  ["figures", "Interest is ten per cent (12%)."],
  ["figures", "Pay within 30 (sixty) days."],
  ["figures", `${FRENCH} Le délai est de quatre-vingt-dix (80) jours.`],
  ["figures", `${GERMAN} Die Frist beträgt einundzwanzig (12) Tage.`],
  ["date", "It ends on February 29, 2023."],
  ["date", "It ends on the 31st of June."],
  ["date", "It ends on 31/09/2024."],
  ["date", "It ends on 2024-02-30."],
  ["date", `${FRENCH} Il part le 31 novembre 2024.`],
  ["date", `${GERMAN} Er geht am 30. Februar.`],
  ["weekday", "We sail on Sunday, July 1st, 2024."],
  ["weekday", "We sail on Tue. 1 Jul 2024."],
  ["weekday", `${FRENCH} Il part le mardi 1er juillet 2024.`],
  ["weekday", `${GERMAN} Er geht am Freitag, den 01.07.2024.`],
  ["ligature", "The \uFB01rst boat."],
])("%s: %s", async (rule, line) => expect(await found(line)).toEqual([rule]));

test.each([
  "What it is is a very very old boat from Bora Bora.",
  "Log in in the morning, and use the built-in in time.",
  "She gave her her coat. “Run run,” she said.",
  'Type <style name="HTML Code">go go,,</style> there.',
  `${FRENCH} Nous nous levons.`,
  `${GERMAN} Das sind Leute, die die Stadt kennen.`,
  "Ask Reed, J., et al., or Acme Corp.; see fig., vol., ../up and std::vector... or not.",
  "Allow two thirty (30) day periods, or between ten and twenty (20) days.",
  "Twenty (45%) said so, as did the first three (1999) and the other two (14).",
  "It is two million five hundred thousand dollars ($2,500,000).",
  `${FRENCH} Il y a soixante et onze (71) jours et quatre vingt dix sept (97) jours.`,
  `${GERMAN} Es sind zweihundertvierunddreißig (234) Tage.`,
  "It ends on 29 February 2024, 29 February, 12/31/2024 or Monday, 07/01/2024.",
  "Shakespeare died on Tuesday, 23 April 1616. We sat 4 March 2025 out.",
])("leaves: %s", async (line) => expect(await found(line)).toEqual([]));

test("suggestions keep the formatting of what stays", () =>
  checkFix(
    { proofread: {} },
    { body: ["An o\uFB03ce <b>by</b> by the quay,, then."], suggested: ["An office <b>by</b> the quay, then."] },
  ));

test("findings can be put right", async () => {
  const bytes = buildDocx(["On Sunday, 1 July 2024, pay two thousand (3,000) euros,."]);
  const acted = await actOnFile(bytes, SETTINGS, { weekday: "weekday", figures: "figures", punctuation: "second" });
  expect(showDocx(acted.bytes)).toEqual(["On Monday, 1 July 2024, pay two thousand (2,000) euros."]);
});
