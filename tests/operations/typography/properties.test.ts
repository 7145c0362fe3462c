import fc from "fast-check";
import { LOCALES } from "../../../src/languages/locales";
import { RULES } from "../../../src/operations/typography/rules";
import { spelling } from "../../../src/operations/typography/rules/spelling";
import { symbols } from "../../../src/operations/typography/rules/symbols";
import { runs } from "../../support/runs";
import { retype } from "./retype";

const RUNS = { seed: 4, numRuns: runs(120) };

const WORDS = [
  "mot",
  "Oui",
  "a",
  "A",
  "la",
  "l'eau",
  "til",
  "90s",
  "M.",
  "Mme",
  "n°",
  "p.",
  "etc",
  "coeur",
  "Etat",
  "2ème",
];
const NUMBERS = ["1", "24", "000", "1,5", "12:30", "kg", "h", "%", "€"];
const TECHNICAL = ["https://example.org/a?b=1", "a.txt", "jo@example.org", ":-)", "f(x)"];
const MARKS = [...`""''“”‘’«».,;:!?()[]-—…†¶↵\t~^`, "--", "..."];

/** Words, numbers and marks in any order, with or without spaces: far worse than any real text. */
const texts = fc
  .array(
    fc.tuple(
      fc.constantFrom(...WORDS, ...NUMBERS, ...TECHNICAL, ...MARKS, ...MARKS),
      fc.constantFrom("", "", " ", " ", "  "),
    ),
    { maxLength: 12, size: "max" },
  )
  .map((pieces) => pieces.flat().join(""));

// Austria has Germany's conventions, and the others differ from their neighbour in data alone.
const DISTINCT = [...LOCALES.keys()].filter((tag) => !["de-AT", "es-MX", "pt-BR"].includes(tag));

describe.each(DISTINCT)("%s", (locale) => {
  test("a second run finds nothing to do, with or without whitespace and narrow spaces", () => {
    const isStable = (text, withWhitespace, narrowSpaces) => {
      const run = (input) => retype(input, { locale, narrowSpaces }, { withWhitespace });
      expect(run(run(text).text).changes).toEqual([]);
    };
    fc.assert(fc.property(texts, fc.boolean(), fc.boolean(), isStable), RUNS);
  });

  test("spacing and quote rules change no letter or digit", () => {
    const respelling = [...symbols, ...spelling];
    const rules = Object.fromEntries(RULES.map((rule) => [rule.id, !respelling.includes(rule)]));
    const lettersOf = (text) => text.replace(/[^\p{L}\p{N}†¶]/gu, "");
    const keepsLetters = (text) => expect(lettersOf(retype(text, { locale, rules }).text)).toBe(lettersOf(text));
    fc.assert(fc.property(texts, keepsLetters), RUNS);
  });
});
