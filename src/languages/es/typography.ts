import { CLOSED_PERCENT, COMMON_RULES, ORDINAL_INDICATOR, SPACED_PERCENT, speech } from "../common-rules";
import { type Conventions, NAME, NO_BREAK_SPACE } from "../conventions";

const SPEECH_VERBS =
  "dij[eo]|dice|decía|repuso|(?:respond|añad|insist|repit)(?:ió|e)|(?:pregunt|contest|exclam|grit|murmur|susurr)(?:ó|é|a)";

const angled = { double: "«»", single: "‘’", nested: "“”", resumed: "»" };
const curly = { double: "“”", single: "‘’", nested: "‘’" };

const spain: Conventions = {
  quotes: { ...angled, kept: "„", otherStyles: [curly] },
  spaces: { betweenDigitGroups: NO_BREAK_SPACE },
  dash: { mark: "—", isClosed: false },
  dialogue: { dash: "—", space: "", ...speech(SPEECH_VERBS, "sí|no|hola|gracias|bueno|claro|vale|adiós") },
  endsWithArticle: /(?:^|[\s(])(?:[Ee]l|[Ll](?:a|os|as)|[Uu]n|del|[Cc]ada)\s$/,
  rules: {
    ...COMMON_RULES,
    "spaced-en-dash": {
      description: "In a line of dialogue, the hyphens around the narrator’s words become dashes.",
      example: "—Ven -dijo-.",
      houseStyle: false,
      pattern: /-(?:(?<=\s-)(?=[\p{L}¿¡\s])|(?<=[\p{L}.!?…]-)(?=[\s.,;:]|$))(?<=(?:^|\v)—[^\s][^\v]{0,2000})/gu,
    },
    "opening-bracket-spacing": { description: "No space after an opening bracket, ¿ or ¡.", pattern: /[([¿¡](?=\s)/g },
    ordinals: ORDINAL_INDICATOR,
    "title-spacing": {
      description: "A no-break space after Sr., Dra. and other titles.",
      example: "Sra. Ruiz",
      pattern: /(?:Sr(?:a|ta|es)?|Dra?|Dña)\.(?=\s)/g,
      follower: NAME,
    },
    "abbreviation-spacing": {
      example: "EE. UU.",
      pattern: /(?<![\p{L}.])(?:(\p{Lu})\1\.\s(\p{Lu})\2|[pP]\.\sej|[ad]\.\sC|S\.\s[AL])\./gu,
    },
    "percent-spacing": SPACED_PERCENT,
  },
};

export const conventions: Record<string, Conventions> = {
  "es-ES": spain,
  "es-MX": {
    ...spain,
    quotes: { ...curly, kept: "„", otherStyles: [angled] },
    rules: { ...spain.rules, "percent-spacing": CLOSED_PERCENT },
  },
};
