import { beforeNumber, COMMON_RULES, dayAndMonth, oneLetterWords, SECTION_SIGN } from "../common-rules";
import { afterNumber, type Conventions, NO_BREAK_SPACE } from "../conventions";

const MONTHS = "ledna|února|března|dubna|května|června|července|srpna|září|října|listopadu|prosince";

const czechia: Conventions = {
  quotes: {
    double: "„“",
    single: "‚‘",
    nested: "‚‘",
    kept: "",
    otherStyles: [{ double: "»«", single: "›‹", nested: "›‹" }],
  },
  spaces: { betweenDigitGroups: NO_BREAK_SPACE },
  dash: { mark: "–", isClosed: false },
  rules: {
    ...COMMON_RULES,
    "dash-spacing": { pattern: /–/g },
    // A company may be registered without the spaces, so none is added.
    "abbreviation-spacing": { example: "s. r. o.", pattern: /(?<![\p{L}.])(?:s\.\sr\.\so|a\.\ss|v\.\so\.\ss)\./gu },
    "section-sign-spacing": SECTION_SIGN,
    "reference-spacing": beforeNumber("[čČ]|s|str|[Oo]br|[Tt]ab|odst|čl", "č. 5"),
    "short-word-spacing": oneLetterWords("ksvzouai", "v lese"),
    // "3% úrok" is an adjective, so none is added here either.
    "percent-spacing": { example: "15 %", pattern: afterNumber({ spaced: "[%‰]" }) },
    "date-spacing": dayAndMonth(MONTHS, "28. října"),
  },
};

export const conventions = { "cs-CZ": czechia };
