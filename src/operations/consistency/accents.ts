import { groupBy } from "../../core/helpers/collections";
import { withoutAccents } from "../../core/helpers/strings";
import { isCapitalised } from "../../text/words";
import { commonestFirst, type Group, type Text, type Use, usesAt } from "./group";
import { sparingNames } from "./names";

const SHORTEST = 4;

/** Words that have an accent in one place, and none or another elsewhere. In other languages accents make other words. */
export function findAccents(document: Text): Group[] {
  const { words, language, dictionary, english, own } = document;
  const accents = language?.accents;
  if (!accents && !dictionary) return [];
  const keyOf = (word: string): string => {
    const plain = withoutAccents(word);
    return accents ? `${plain} ${accents.endings.exec(word)?.[0]}` : plain;
  };
  return [...groupBy(words.positions.keys(), keyOf).values()].flatMap((forms): Group | [] => {
    if (forms.length < 2) return [];
    const plain = withoutAccents(forms[0]!);
    // "résumé", "exposé" and "learnèd" are not "resume", "expose" and "learned".
    const isOtherWord = accents
      ? accents.homographs.test(plain)
      : dictionary!.has(plain) && forms.some(dictionary!.needsAccent);
    if (plain.length < SHORTEST || isOtherWord) return [];
    // Whether a French capital takes its accent is for the typography rules.
    const initials = new Set(forms.map((form) => form[0]));
    const counts = (position: number): boolean => {
      if (!accents) return true;
      const written = words.written(position);
      const isEnglish = words.at(position) === plain && english.has(plain) && !words.followsDeterminer(position);
      return !isEnglish && !(written === written.toUpperCase() || (initials.size > 1 && isCapitalised(written)));
    };
    const usesOf = (form: string): Use[] => own(usesAt(words.positions.get(form)!.filter(counts)));
    const variants = commonestFirst(forms.map((text) => ({ text, uses: usesOf(text), respell: () => text })));
    if (variants.length < 2) return [];
    if (!forms.every((form) => words.isName(form))) return sparingNames(document, { rule: "accent", variants });
    return { rule: "name", variants: variants.map((each) => ({ ...each, text: words.written(each.uses[0]!.first) })) };
  });
}
