import type { Language } from "../language";
import { definitions } from "./definitions";
import { counting, editing } from "./editing";
import { aroundMarks, conventions } from "./typography";
import { wording } from "./wording";

export default {
  code: "en",
  wording: { ...wording, ...definitions, ...editing, ...aroundMarks },
  conventions,
  loadDictionary: () => import(/* webpackChunkName: "dictionary-en" */ "./dictionary"),
  counting,
  plurals: [
    [/(?<![sxz])$/i, "s"],
    [/(?<=[sxzo]|[cs]h)$/i, "es"],
    [/(?<=[^aeiou])y$/i, "ies"],
    [/(?<=[aeo]l|[eo]a|hie)f$|(?<=(?:kn|w|l)i)fe$/i, "ves"],
    [/(?<=s)is$/i, "es"],
    [/(?<=..[di])[ie]x$/i, "ices"],
    [/(?<=end|rand|dat|medi|imise|cul)um$|(?<=criteri|phenomen)on$/i, "a"],
    [/(?<=m)an$/i, "en"],
    [/(?<=child)$/i, "ren"],
  ],
  endings: ["s", "es", "e", "ed", "ing"],
  stemEnd: [/y$/, "i"],
  lostInPlural: ["y"],
  hasOpenCompounds: true,
} satisfies Language;
