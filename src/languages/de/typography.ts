import { beforeNumber, COMMON_RULES, dayAndMonth, SECTION_SIGN, SPACED_PERCENT } from "../common-rules";
import { afterNumber, type Conventions, CURRENCIES, NO_BREAK_SPACE } from "../conventions";

const MONTHS = "Januar|Jänner|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember";
const ABBREVIATIONS = String.raw`[zZ]\. [BT]|[dD]\. h|[uU]\. [aäÄU]|[vV]\. a|o\. [äÄg]|s\. [ou]|e\. V|[nv]\. Chr|i\. d\. R|i\. [SV]\. [dvm]|i\. [AV]`;

const low = { double: "„“", single: "‚‘", nested: "‚‘" };
const inward = { double: "»«", single: "›‹", nested: "›‹" };
const outward = { double: "«»", single: "‹›", nested: "‹›" };

const common = {
  spaces: { betweenDigitGroups: NO_BREAK_SPACE },
  dash: { mark: "–", isClosed: false },
  // Not "das" or "ein", with which a clause can end.
  endsWithArticle: /(?:^|[\s(])(?:[Dd]e[ms]|[Ee]ine[mns]|Das|Ein|[Jj]edes)\s$/,
  rules: {
    ...COMMON_RULES,
    "abbreviation-spacing": {
      example: "z.B.",
      pattern: RegExp(String.raw`(?<![\p{L}.])(?:${ABBREVIATIONS.replaceAll(" ", String.raw`\s?`)})\.`, "gu"),
    },
    "section-sign-spacing": SECTION_SIGN,
    "reference-spacing": beforeNumber("Nr|S|[Cc]a|Abs|Art|Abb|Tab|Kap|Bd", "Nr. 5"),
    "currency-spacing": { pattern: afterNumber({ stuck: CURRENCIES }) },
    "date-spacing": dayAndMonth(MONTHS, "3. Oktober"),
  },
};

const germany: Conventions = {
  ...common,
  quotes: { ...low, kept: "", otherStyles: [inward, outward] },
  rules: { ...common.rules, "dash-spacing": { pattern: /–/g }, "percent-spacing": SPACED_PERCENT },
};

export const conventions: Record<string, Conventions> = {
  "de-DE": germany,
  "de-AT": germany,
  "de-CH": { ...common, quotes: { ...outward, kept: "", otherStyles: [inward, low] } },
};
