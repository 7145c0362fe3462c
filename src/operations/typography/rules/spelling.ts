import { capitalised } from "../../../core/helpers/strings";
import { isCapitalised, isWordCharacterAt } from "../../../text/words";
import type { Rule } from "../rule";

/** No word in a table has more letters before the match. */
const LONGEST_START = 12;

/** The `check` of a rule that goes by the language's table of spellings. A capital stays one. */
export const respell: Rule["check"] = ({ start, end, text: typed }, { text, usage, fix, doubt }) => {
  let wordStart = start;
  while (start - wordStart < LONGEST_START && isWordCharacterAt(text, wordStart - 1)) wordStart--;
  const fits = ([, where]: [string, RegExp?]): boolean =>
    !where || Object.assign(where, { lastIndex: wordStart }).test(text);
  const [spelling] = usage.spellings!.find(fits) ?? [];
  if (spelling) fix({ start, end, text: isCapitalised(typed) ? capitalised(spelling) : spelling });
  else if (usage.doubt && fits(usage.doubt)) doubt({ start, end }, usage.doubt[0]);
};

/** Each runs where the language has a pattern for it. */
export const spelling: Rule[] = [
  { id: "ordinals", kind: ["ordinal", "ordinals"], check: respell },
  {
    id: "raised-ordinals",
    kind: ["ordinal to raise", "ordinals to raise"],
    description: "The ending of an ordinal is set in superscript.",
    houseStyle: true,
    check: (match, { raise }) => raise(match),
  },
  { id: "oe-ligature", kind: ["“œ” ligature", "“œ” ligatures"], check: respell },
  { id: "ae-ligature", kind: ["“æ” ligature", "“æ” ligatures"], houseStyle: true, check: respell },
  {
    id: "accented-capitals",
    kind: ["capital without an accent", "capitals without an accent"],
    description: "A capital keeps its accent or cedilla, in a list of words that leave no doubt.",
    check: respell,
  },
  { id: "capital-a-grave", kind: ["“A” for “À”", "cases of “A” for “À”"], check: respell },
  { id: "monsieur", kind: ["“Mr” for “M.”", "cases of “Mr” for “M.”"], houseStyle: true, check: respell },
];
