import type { Language } from "../language";
import { conventions } from "./typography";
import { counting, wording } from "./wording";

export default {
  code: "de",
  wording,
  counting,
  conventions,
  turnedQuotes: ["„“", "„”", "»«", "‚‘", "›‹", "‹›"],
  plurals: [],
  endings: ["e", "n", "en", "s", "es", "er", "em"],
  capitalisesNouns: true,
} satisfies Language;
