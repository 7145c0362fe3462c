import type { Words } from "../../analysis/vocabulary";
import { groupBy } from "../../core/helpers/collections";
import { withoutAccents } from "../../core/helpers/strings";
import { isEnglishWord } from "../../languages/en/dictionary";
import { followsDeterminer } from "./grammar";
import { commonestFirst, type Group, ownUses } from "./group";

const SHORTEST = 4;
/** In French, an accent on the ending is grammar: "mange" and "mangé", "fut" and "fût". */
const FRENCH_ENDING = /(?:[eéè]e?s?|[aâiîuû]t|[iî]nt|[âîû][mt]es)$/;
/** French words that only an accent tells apart, without their accents. */
const FRENCH_HOMOGRAPH =
  /^(?:(?:cote|jeune|[nv]otre|mure?|sure?|matin|foret|chasse|crue?|croi|hale|gene|pale|male|acre|faite|mai|pre|colon|bohe?me|pate|entre|mode|due|age|cone)s?$|tach|pech|baill|rod[aeé]|re(?:part|form|cre|pond|sign))/;

/** Words that have an accent in one place, and none or another elsewhere. In other languages accents make other words. */
export function findAccents(words: Words): Group[] {
  const { language } = words;
  if (language !== "en" && language !== "fr") return [];
  const keyOf = (word: string): string => {
    const plain = withoutAccents(word);
    return language === "fr" ? `${plain} ${FRENCH_ENDING.exec(word)?.[0]}` : plain;
  };
  return [...groupBy(words.positions.keys(), keyOf).values()].flatMap((forms): Group | [] => {
    if (forms.length < 2) return [];
    const plain = withoutAccents(forms[0]!);
    // "résumé", "exposé" and "learnèd" are not "resume", "expose" and "learned".
    const isOtherWord =
      language === "fr"
        ? FRENCH_HOMOGRAPH.test(plain)
        : isEnglishWord(plain) && forms.some((form) => /[éè][sd]?$/.test(form));
    if (plain.length < SHORTEST || isOtherWord) return [];
    // Whether a French capital takes its accent is for the typography rules.
    const initials = new Set(forms.map((form) => form[0]));
    const counts = (position: number): boolean => {
      if (language !== "fr") return true;
      const written = words.written(position);
      const isEnglish = words.at(position) === plain && isEnglishWord(plain) && !followsDeterminer(words, position);
      return !isEnglish && !(written === written.toUpperCase() || (initials.size > 1 && /^[A-Z]/.test(written)));
    };
    const variants = commonestFirst(
      forms.map((text) => ({
        text,
        uses: ownUses(words, words.positions.get(text)!.filter(counts)),
        respell: () => text,
      })),
    );
    if (variants.length < 2) return [];
    if (!forms.every((form) => words.isName(form))) return { rule: "accent", variants };
    return { rule: "name", variants: variants.map((each) => ({ ...each, text: words.written(each.uses[0]!.first) })) };
  });
}
