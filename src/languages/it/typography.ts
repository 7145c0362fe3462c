import { COMMON_RULES, speech } from "../common-rules";
import { type Conventions, NO_BREAK_SPACE } from "../conventions";

export const aroundMarks = {
  usualElisions: String.raw`\d00|ndrangheta`,
  possibleElisions: "st[aeio]|na",
  clippedWords: "po|mo|be|ca|[dfv]a|di|sta|[dn]e|a|co|su|que|pe|to|e",
  yearLeads: "(?:de|ne|da|a|su|i)l|anni",
  shortWords: "a[dil]|c[ei]|d[ai]|ed|h[ao]|i[lno]|l[aeio]|m[aei]|n[eo]|s[eiìu]|t[eiu]|un|vi",
  markNames: "segno|simbolo|carattere|operatore|tasto",
  typingVerbs: "usa|digita|premi",
};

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
