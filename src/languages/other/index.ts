import type { Conventions } from "../conventions";
import type { Language } from "../language";

/** Only what holds everywhere. Quotation marks, dashes and the space before ; : ! ? differ between languages. */
const anyLanguage: Conventions = {
  quotes: { double: "", single: "", kept: "" },
  spaces: {},
  rules: {
    apostrophes: {
      pattern: /'(?<=\p{L}')(?=\p{L})/gu,
      suggestion: "The language is unknown, and some languages write this mark as a letter.",
    },
    elisions: false,
    "quote-spacing": false,
    "english-mark-spacing": false,
  },
};

export default {
  code: "other",
  wording: {},
  conventions: { other: anyLanguage },
  plurals: [],
  endings: [],
} satisfies Language;
