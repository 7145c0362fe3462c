import { CLOSED_PERCENT, COMMON_RULES, oneLetterWords, speech } from "../common-rules";
import { type Conventions, NAME, NO_BREAK_SPACE } from "../conventions";

const SPEECH_VERBS = "(?:(?:od)?powiedzia|(?:za|s)?pyta|zawoła|doda|szepną|szepnę|krzykną|krzyknę|rzek|odpar|mówi)ła?";

const marks = { double: "„”", single: "‚’", nested: "«»" };

const poland: Conventions = {
  quotes: { ...marks, kept: "«»", otherStyles: [{ ...marks, nested: "»«" }] },
  spaces: { betweenDigitGroups: NO_BREAK_SPACE },
  dash: { mark: "–", alsoRight: "—", isClosed: false },
  dialogue: { dash: "–", space: " ", ...speech(SPEECH_VERBS, "tak|nie|dobrze|dziękuję|cześć|dzień dobry") },
  rules: {
    ...COMMON_RULES,
    "title-spacing": {
      description: "A no-break space after an initial, dr, prof. and other titles.",
      example: "dr Nowak",
      pattern: /(?:\.(?<=(?:^|[\s(])\p{Lu}\.)|[Dd]r|[Mm]gr|(?:[Pp]rof|inż|hab|ks)\.)(?=\s)/gu,
      follower: NAME,
    },
    "short-word-spacing": oneLetterWords("aiouwz", "w domu"),
    "percent-spacing": CLOSED_PERCENT,
  },
};

export const conventions = { "pl-PL": poland };
