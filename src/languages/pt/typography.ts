import { beforeNumber, CLOSED_PERCENT, COMMON_RULES, ORDINAL_INDICATOR, speech } from "../common-rules";
import { type Conventions, NAME, NO_BREAK_SPACE, NUMBER } from "../conventions";

const SPEECH_VERBS =
  "disse|diz(?:ia)?|respond(?:eu|i)|(?:pergunt|exclam|grit|murmur|sussurr|acrescent|continu|torn)(?:ou|ei)";

const angled = { double: "«»", single: "‘’", nested: "“”" };
const curly = { double: "“”", single: "‘’", nested: "‘’" };

const portugal: Conventions = {
  quotes: { ...angled, kept: "„", otherStyles: [curly] },
  spaces: { betweenDigitGroups: NO_BREAK_SPACE },
  dash: { mark: "—", alsoRight: "–", isClosed: false },
  dialogue: { dash: "—", space: " ", ...speech(SPEECH_VERBS, "sim|não|olá|obrigad[oa]|claro|bom dia|adeus") },
  endsWithArticle: /(?:^|[\s(])(?:[Oo]s?|[Aa]s|d[oa]s?|[Cc]ada)\s$/,
  rules: {
    ...COMMON_RULES,
    ordinals: ORDINAL_INDICATOR,
    "title-spacing": {
      description: "A no-break space after an initial.",
      example: "J. Sousa",
      pattern: /\.(?<=(?:^|[\s(])\p{Lu}\.)(?=\s)/gu,
      follower: NAME,
    },
    "numero-spacing": {
      description: "A no-break space after n.º.",
      example: "n.º 5",
      pattern: /[nN]\.?º(?=\s)/g,
      follower: NUMBER,
    },
    "reference-spacing": beforeNumber("pp?|págs?|[Aa]rt", "p. 12"),
  },
};

export const conventions: Record<string, Conventions> = {
  "pt-PT": portugal,
  "pt-BR": {
    ...portugal,
    quotes: { ...curly, kept: "„", otherStyles: [angled] },
    rules: { ...portugal.rules, "percent-spacing": CLOSED_PERCENT },
  },
};
