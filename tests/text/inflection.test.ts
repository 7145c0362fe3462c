import { loadLexicon } from "../../src/languages";
import { inflectionsOf, pluralsOf, stemOf } from "../../src/text/inflection";

test.each([
  ["en", "Event of Default", "Events of Default"],
  ["en", "SLA", "SLAs"],
  ["en", "tax", "taxes"],
  ["en", "analysis", "analyses"],
  ["fr", "bail", "baux"],
  ["fr", "compte rendu", "comptes rendus"],
  ["fr", "chiffre d’affaires", "chiffres d’affaires"],
])("%s: the plural of %s", async (code, term, plural) =>
  expect(pluralsOf(term, await loadLexicon([code]))).toContain(plural),
);

test.each([
  ["A", "As"],
  ["IT", "ITS"],
  ["price list", "prices lists"],
])("the plural of %s is not %s", async (term, word) =>
  expect(pluralsOf(term, await loadLexicon(["en"]))).not.toContain(word),
);

test.each([
  ["en", "Parties", "Party"],
  ["en", "Cookies", "Cookie"],
  ["en", "Events of Default", "Event of Default"],
  ["en", "Services", "Service(s)"],
  ["en", "Approve", "Approving"],
  ["de", "Kunde", "Kunden"],
])("%s: %s may be written %s", async (code, term, form) =>
  expect(inflectionsOf(term, await loadLexicon([code]))).toContain(form),
);

test.each([
  ["cookie", "cookies", true],
  ["party", "parties", true],
  ["email", "emailed", true],
  ["cookie", "cook", false],
  ["bed", "bing", false],
])("%s and %s are one word: %s", async (one, other, expected) => {
  const lexicon = await loadLexicon(["en"]);
  expect(stemOf(one, lexicon) === stemOf(other, lexicon)).toBe(expected);
});
