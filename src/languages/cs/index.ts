import type { Language } from "../language";
import { conventions } from "./typography";
import { wording } from "./wording";

export default {
  code: "cs",
  wording,
  conventions,
  turnedQuotes: ["„“", "»«", "‚‘", "›‹"],
  plurals: [
    [/a$/i, "y"],
    [/(?<=[bdhkmnprtv])$/i, "y"],
    [/o$/i, "a"],
    [/(?<=tel)$/i, "é"],
  ],
  endings: ["a", "e", "ě", "i", "o", "u", "y", "ů", "em", "ou", "ům", "ám", "ovi", "ami", "ech", "ách"],
} satisfies Language;
