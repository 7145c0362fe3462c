import type { Language } from "../language";
import { conventions } from "./typography";
import { counting, wording } from "./wording";

export default {
  code: "fr",
  wording,
  conventions,
  counting,
  plurals: [
    [/(?<![sxz])$/i, "s"],
    [/(?<=au|eu|ou)$/i, "x"],
    [/(?<=.a)i?l$/i, "ux"],
  ],
  endings: ["s", "e", "es"],
  lostInPlural: ["l"],
  adjectivesAgree: true,
  hasOpenCompounds: true,
  accents: {
    endings: /(?:[eéè]e?s?|[aâiîuû]t|[iî]nt|[âîû][mt]es)$/,
    homographs:
      /^(?:(?:cote|jeune|[nv]otre|mure?|sure?|matin|foret|chasse|crue?|croi|hale|gene|pale|male|acre|faite|mai|pre|colon|bohe?me|pate|entre|mode|due|age|cone)s?$|tach|pech|baill|rod[aeé]|re(?:part|form|cre|pond|sign))/,
  },
} satisfies Language;
