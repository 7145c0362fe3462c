import { ENGLISH, FRENCH, NO_BREAK_SPACE } from "../../../languages/locales";
import { textBefore } from "../../../text/words";
import { gapBefore, setGap, SPACE } from "../gaps";
import type { Rule, RuleGroup } from "../rule";

/** With a prefix: kΩ, µF, ns, GHz. Micro and ohm each have two code points. */
const PREFIXED = "[pnµμmkMGT](?:[ΩΩVWJNH]|Hz|Wh|Pa|eV|VA|Ah?|Bq|Gy|Sv|mol)|[pnµμm][FsS]|[µμ][lLT]|[mnµμ]M|mT|mbar";
/** These are units even when stuck to their number. */
const UNITS = `${PREFIXED}|[kcdmµμnp]?m[²³23]?|[kmµμn]?g|[mcdh][lL]|Wh?|Hz|[ΩΩÅ]|[kKMGT]i?[oB]|°[CF]|min|ha|dB[Aim]?|k?cal|hPa|[kMG](?:bits?|bps|b)|eV|mol`;
/** Stuck to a number, these are more often a time, a label or a plural: 14h, 2A, 1990s. */
const SPACED_UNITS = "[hslLtVAJKNFHT]|bars?|Pa|ppm|px|pt|VA|Ah|Nm|Bq|Gy|Sv|lm|lx|cd|rad|tr|bits?|bauds?|ohms?|dpi|ppp";
const CURRENCIES = "(?:Mds?|[kKMG])?[€$£¥]|EUR|USD|CHF|CAD|GBP|JPY";
const MONTHS = "janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre";
const COUNTED_WORDS = "(?:million|milliard|euro|dollar|franc|an|jour|heure|minute|seconde|(?:kilo|centi)?mètre)s?|mois";

/** Matches a number's last digit, and the spaces up to one of `signs`. */
function afterNumber(signs: string, spacedSigns = "(?!)"): RegExp {
  return new RegExp(
    String.raw`[\d¼½¾](?:${SPACE}*(?=(?:${signs})(?![\p{L}\d’'-]))|${SPACE}+(?=(?:${spacedSigns})(?![\p{L}\d’'-])))`,
    "gu",
  );
}

const tieToNumber: Rule["check"] = ({ start, end }, { text, fix }) => {
  const before = textBefore(text, start + 1);
  // Neither A400m nor “Figure 1 A view” holds a quantity.
  const isInName = /[\p{L}_#%][\d\u066B]+$/u.test(before);
  const isHeading = /\b(?:Figure|Tableau|Table|Article|Annexe|Chapitre)\s[\d\u066B]+$/.test(before);
  if (!isInName && !isHeading) fix(setGap(text, gapBefore(text, end), NO_BREAK_SPACE));
};

export const numbers: RuleGroup = {
  title: "Numbers",
  rules: [
    {
      id: "digit-groups",
      kind: ["number with grouped digits", "numbers with grouped digits"],
      description: "The spaces that group a number’s digits become narrow no-break spaces.",
      example: "1 250 000",
      locales: FRENCH,
      pattern: new RegExp(String.raw`\d(?<!\d\d)\d*(?:${SPACE}\d+)+`, "g"),
      check({ start, end, text: digits }, { text, conventions, fix }) {
        // A year may come first. Any other neighbour makes it a telephone, account or serial number.
        const number = /^((?:19|20)\d\d\s)?[1-9]\d{0,2}(?:\s\d{3}){1,6}$/.exec(digits);
        if (!number || /[\p{L}+\u066B]/u.test(text[start - 1] ?? "") || /^-\d/.test(text.slice(end, end + 2))) return;
        const gaps = [...digits.matchAll(/\s/g)].slice(number[1] ? 1 : 0).map(({ index }) => start + index);
        fix(...gaps.map((at) => ({ start: at, end: at + 1, text: conventions.betweenDigitGroups })));
      },
    },
    {
      id: "unit-spacing",
      kind: ["space before a unit", "spaces before a unit"],
      description: "A no-break space between a number and its unit.",
      example: "25 kg",
      locales: FRENCH,
      pattern: afterNumber(UNITS, SPACED_UNITS),
      check: tieToNumber,
    },
    {
      id: "percent-spacing",
      kind: ["space before %", "spaces before %"],
      description: "A no-break space before % and ‰.",
      example: "15%",
      locales: FRENCH,
      pattern: afterNumber("[%‰]"),
      check: tieToNumber,
    },
    {
      id: "currency-spacing",
      kind: ["space before a currency", "spaces before a currency"],
      description: "A no-break space between an amount and its currency.",
      example: "30€",
      locales: FRENCH,
      pattern: afterNumber(`${CURRENCIES}|\\$(?:CA|US)`),
      check: tieToNumber,
    },
    {
      id: "counted-word-spacing",
      kind: ["space before a unit in full", "spaces before a unit in full"],
      description: "A no-break space between a number and a unit written in full.",
      example: "3 millions",
      locales: FRENCH,
      houseStyle: true,
      pattern: afterNumber("(?!)", COUNTED_WORDS),
      check: tieToNumber,
    },
    {
      id: "date-spacing",
      kind: ["space in a date", "spaces in a date"],
      description: "A no-break space between a day and its month.",
      example: "14 juillet",
      locales: FRENCH,
      houseStyle: true,
      pattern: new RegExp(String.raw`\d(?:er)?${SPACE}+(?=(?:${MONTHS})(?!\p{L}))`, "gu"),
      check: tieToNumber,
    },
    {
      id: "english-unit-spacing",
      kind: ["space before a unit", "spaces before a unit"],
      description: "The space between a number and its unit becomes a no-break space.",
      example: "25 kg",
      locales: ENGLISH,
      houseStyle: true,
      pattern: afterNumber("(?!)", `${UNITS}|${SPACED_UNITS}|lbs?|oz|ft|mph`),
      check: tieToNumber,
    },
  ],
};
