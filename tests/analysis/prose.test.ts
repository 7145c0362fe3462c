import { documentLanguage } from "../../src/analysis/language";
import { isProse, isQuoted } from "../../src/analysis/prose";
import { maskedText, OPAQUE } from "../../src/analysis/prose/mask";
import { snapshotOf } from "../operations/typography/retype";

test("addresses and code are masked at their own offsets", () => {
  const snapshot = snapshotOf(["Mail a@b.org or call f(x) today"]);
  expect(maskedText(snapshot.paragraphs[0]).text.replaceAll(OPAQUE, "#")).toBe("Mail ####### or call f### today");
  expect([0, 5].map((start) => isProse(snapshot, { paragraph: 0, start, end: start + 4 }))).toEqual([true, false]);
});

test("a quotation is found in either kind of mark, and over paragraphs", () => {
  const lines = ["It's a “big ‘red’ bus” or 'van'.", 'She said "stop', 'now" twice.'];
  const snapshot = snapshotOf(lines);
  const quoted = lines.map((line, paragraph) =>
    line
      .replace(/./g, (character, start) => (isQuoted(snapshot, { paragraph, start, end: start + 1 }) ? character : "|"))
      .split("|")
      .filter(Boolean),
  );
  expect(quoted).toEqual([["“big ‘red’ bus”", "'van'"], ['"stop'], ['now"']]);
});

test.each([
  ["The colour of the centre is not what you asked for.", undefined, ["en", "en-GB", "en-GB"]],
  ["The color of the center is not what you asked for.", "en-GB", ["en", "en-US", "en-US"]],
  ["This is the report that you asked for.", "fr-FR", ["en", undefined, "en-US"]],
  ["This is the report that you asked for.", "en-AU", ["en", "en-AU", "en-GB"]],
  ["Le devis est dans le dossier pour vous.", "en-US", ["fr", undefined, "fr-FR"]],
  ["Le devis est de 40 CHF pour vous.", undefined, ["fr", "fr-CH", "fr-CH"]],
  ["Das Angebot ist nicht mit der Post gekommen.", "de-AT", ["de", "de-AT", "de-AT"]],
  ["Facture", "fr-CA", ["fr", "fr-CA", "fr-CA"]],
  ["El informe que usted pidió está sobre la mesa de la oficina. ".repeat(4), "en-US", ["es", undefined, "es-ES"]],
  ["", undefined, []],
])("the language of %s, proofed as %s", (text, proofing, [language, variety, locale]) => {
  const snapshot = snapshotOf([text]);
  snapshot.paragraphs[0].language = proofing;
  expect(documentLanguage(snapshot)).toEqual({ language, variety, locale });
});

test.each(["—Lena idzie --dodał cicho.", "—Łucja idzie --dodał cicho."])(
  "%s is dialogue, and has no option",
  (line) => {
    expect(maskedText(snapshotOf([line]).paragraphs[0]).text).toBe(line);
  },
);
