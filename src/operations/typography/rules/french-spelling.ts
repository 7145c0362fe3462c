import { FRENCH } from "../../../languages/locales";
import { textAfter, textBefore } from "../../../text/words";
import { replaceWith, type RuleGroup } from "../rule";

/** Whole words only, so that names such as Leboeuf and Schoeller stay. */
const WITH_OE =
  /^(?:(?:c|s|b|n|v|ch|m|ranc|cons|contrec|belles|crèvec)?oeu(?:rs?|fs?|ds?|x?)|soeurettes?|(?:man|dés)?oeuvr\p{L}*|écoeur\p{L}*|oeil(?:s|lets?|lères?|lades?|letons?)?|foet(?:us|ale?s?|aux)|oe(?:sophag|cuméni|nolog|strog[èé]|d[èé]m)\p{L}*|oedipe|coelacanthes?)$/iu;

/** Words that are neither English nor another French word without their accent. Only the first letter changes. */
const WITH_ACUTE =
  /^E(?:tats?|coles?|glises?|tudes?|tudiante?s?|quipes?|quipements?|tapes?|tablissements?|té|taient|tait|tant|galement|galité|videmment|ventuellement|tranger(?:s)?|trangères?|conomies?|conomiques?|crans?|crire|crit(?:e?s?|ures?)|crivez|coute[rz]?|changes?|chelles?|chéances?|chantillons?|checs?|clairages?|lèves?|léments?|lectricité|lectriques?|lectroniques?|nergies?|poques?|preuves?|tages?|tiquettes?|toiles?|vénements?|vènements?|viter|vitez|diteurs?|gypte|cosse|thiopie|quateur|lysée)$/iu;
/** Also English, so not after another capitalised word, as in “Home Edition”. */
const WITH_ACUTE_IN_FRENCH = /^E(?:dition|ducation|lection|valuation|volution|mission|quation)s?$/i;
const WITH_CIRCUMFLEX = /^(?:Etres?|Etes|Iles?)$/i;

/** What follows the preposition, and hardly ever the verb or the letter A. */
const AFTER_PREPOSITION =
  /^\s(?:l’|(?:la|partir|propos|cause|travers|côté|condition|défaut|demain|bientôt|présent|peine|noter|savoir|suivre|titre|compter|nouveau|chaque|ce|cet|cette|ces|mon|ton|son|notre|votre|leur|quoi|qui|quel|quelle|moins|vous)(?![\p{L}\d]))/u;

export const frenchSpelling: RuleGroup = {
  title: "French letters",
  rules: [
    {
      id: "ordinals",
      kind: ["ordinal", "ordinals"],
      description: "Ordinals are abbreviated 1er, 1re, 2e.",
      example: "la 1ère et la 2ème",
      locales: FRENCH,
      pattern:
        /(?:i?[èeé]me|è|i?[èe]re|ier)(?=s?(?![\p{L}\d]))(?<=(?<![\p{L}\d])(\d{1,6}|[IVX]{1,7})(?:i?[èeé]me|è|i?[èe]re|ier))/gu,
      check({ start, end, text: ending, groups: [number = ""] }, { fix }) {
        const isFirst = number === "1" || number === "I";
        // A Roman numeral could be the start of a word, so it is only trusted with an accented ending.
        if (isFirst !== ending.includes("r") || (/\D/.test(number) && !/ème|ère/.test(ending))) return;
        fix({ start, end, text: !isFirst ? "e" : ending.endsWith("r") ? "er" : "re" });
      },
    },
    {
      id: "raised-ordinals",
      kind: ["ordinal to raise", "ordinals to raise"],
      description: "The ending of an ordinal is set in superscript.",
      example: "le 1er et le 2e",
      locales: FRENCH,
      houseStyle: true,
      // Roman numerals need two letters or a century, so that “Ve” and “Xe” stay words.
      pattern:
        /(?:[er](?<=(?<![\p{L}\d])[1I].)(?:(?<=e)r|(?<=r)e)|n(?<=(?<![\p{L}\d])2n)de?|e(?<=(?<![\p{L}\d\u066B])(?:[2-9]|[1-9]\d{1,5}|[IVX]{2,7})e)|e(?<=(?<!\p{L})[VX]e)(?=\ssiècle))s?(?![\p{L}\d-])/gu,
      check: (match, { raise }) => raise(match),
    },
    {
      id: "oe-ligature",
      kind: ["“œ” ligature", "“œ” ligatures"],
      description: "“oe” becomes “œ” in the words that have it.",
      example: "le coeur de l’oeuvre",
      locales: FRENCH,
      pattern: /oe(?<=(?<!\p{L})(\p{L}{0,7})oe)(?=(\p{L}{1,20}))/giu,
      check: replaceWith(({ text, groups: [head, tail] }) => {
        if (WITH_OE.test(head + text + tail)) return text.startsWith("O") ? "Œ" : "œ";
      }),
    },
    {
      id: "ae-ligature",
      kind: ["“æ” ligature", "“æ” ligatures"],
      description: "“ae” becomes “æ” in Latin phrases.",
      example: "ex aequo",
      locales: FRENCH,
      houseStyle: true,
      pattern: /ae(?:(?<=\b[Ee]x[\s-]ae)(?=quo\b)|(?<=[Cc]urriculum[\s-][Vv]itae)\b|(?<=\b[Ee]t\scae)(?=tera\b))/g,
      check: replaceWith("æ"),
    },
    {
      id: "accented-capitals",
      kind: ["capital without an accent", "capitals without an accent"],
      description: "A capital keeps its accent or cedilla, in a list of words that leave no doubt.",
      example: "l’Etat et l’Ecole",
      locales: FRENCH,
      pattern: /[EIC](?<![\p{L}\p{M}\d].)(?=(\p{L}{1,20}))/gu,
      check({ start, end, text: initial, groups: [rest = ""] }, { text, fix }) {
        const word = initial + rest;
        const isFrench = WITH_ACUTE_IN_FRENCH.test(word) && !/\p{Lu}\p{L}*\s$/u.test(textBefore(text, start));
        if (isFrench || WITH_ACUTE.test(word)) fix({ start, end, text: "É" });
        else if (WITH_CIRCUMFLEX.test(word)) fix({ start, end, text: initial === "E" ? "Ê" : "Î" });
        else if (
          word === "Ca" &&
          /^a\s(?:va|ne|n’|y|fait|marche|dépend|suffit|alors|m’|me)(?:(?<=’)|\b)/.test(textAfter(text, end))
        ) {
          fix({ start, end, text: "Ç" });
        }
      },
    },
    {
      id: "capital-a-grave",
      kind: ["“A” for “À”", "cases of “A” for “À”"],
      description: "The preposition “À” keeps its accent at the start of a sentence.",
      example: "A partir de lundi",
      locales: FRENCH,
      pattern: /A(?<=(?:^\s{0,8}|[\v«“]\s{0,8}|^[—–]\s|[.!?…]\s{1,8})A)(?=\s)/g,
      check({ start, end }, { text, fix, doubt }) {
        const after = textAfter(text, end);
        if (AFTER_PREPOSITION.test(after)) fix({ start, end, text: "À" });
        else if (/^\s(?:\d|\p{Lu}\p{Ll})/u.test(after))
          doubt({ start, end }, "If this is the preposition, it should be “À”.");
      },
    },
  ],
};
