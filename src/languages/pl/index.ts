import type { Language } from "../language";
import { conventions } from "./typography";
import { wording } from "./wording";

export default {
  code: "pl",
  wording,
  conventions,
  turnedQuotes: ["„”", "„“", "»«", "‚’"],
  plurals: [
    [/a$/i, "y"],
    [/(?<=[kg])a?$/i, "i"],
    [/(?<=[bdmnprstwz])$/i, "y"],
    [/[eo]$/i, "a"],
  ],
  endings: ["a", "ą", "e", "ę", "i", "o", "u", "y", "em", "om", "ów", "owi", "ami", "ach"],
} satisfies Language;
