import { COMMON_RULES, speech } from "../common-rules";
import { type Conventions, NO_BREAK_SPACE } from "../conventions";

const SPEECH_VERBS =
  "diss[ei]|dice(?:va)?|rispos[ei]|chies[ei]|(?:ag|sog)giunse|riprese|(?:domand|esclam|grid|mormor|sussurr)(?:ò|ai)";

const italy: Conventions = {
  quotes: {
    double: "«»",
    single: "‘’",
    nested: "“”",
    kept: "„",
    otherStyles: [{ double: "“”", single: "‘’", nested: "‘’" }],
  },
  spaces: { betweenDigitGroups: NO_BREAK_SPACE },
  dash: { mark: "–", alsoRight: "—", isClosed: false },
  dialogue: { dash: "–", space: " ", ...speech(SPEECH_VERBS, "sì|no|ciao|grazie|certo|buongiorno|va bene") },
  endsWithArticle: /(?:^|[\s(])(?:[Ii]l|[Ll][aeo]|[Uu]n|del|[Oo]gni)\s$/,
  rules: COMMON_RULES,
};

export const conventions = { "it-IT": italy };
